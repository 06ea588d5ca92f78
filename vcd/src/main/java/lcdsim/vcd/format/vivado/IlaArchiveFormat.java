package lcdsim.vcd.format.vivado;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.ZipArchive;
import lcdsim.vcd.format.csv.CsvFormat;

/** Vivado's .ila files. Their CSV is read, which unlike their VCD shows where a window ends. */
public final class IlaArchiveFormat implements WaveformFormat {
  private static final String CSV = "waveform.csv";

  @Override
  public boolean recognises(Source source) {
    return ZipArchive.holds(source, CSV);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      ZipArchive archive = ZipArchive.open(source);
      source.inflate(archive.read(List.of(CSV)), archive.size(List.of(CSV)));
    } catch (IOException e) {
      throw source.failure(e);
    }
    source.decodeText();
    return new CsvFormat().open(source, resolutionPs);
  }
}
