package lcdsim.vcd.format.vivado;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.io.TextLines;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.ArchiveFormat;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.ZipArchive;
import lcdsim.vcd.format.csv.CsvFormat;
import lcdsim.vcd.format.vcd.VcdFormat;

/**
 * Vivado's .ila files, which hold the same samples as a VCD and as a CSV file. The values come from
 * the VCD, because the CSV shows them as the user's window did: in any radix, perhaps unstated, or
 * as the names of states. Only the CSV shows where a capture window ends.
 */
public final class IlaArchiveFormat implements ArchiveFormat {
  private static final String CSV = "waveform.csv";
  private static final String VCD = "waveform.vcd";

  @Override
  public boolean recognises(ZipArchive archive) {
    return archive.has(CSV);
  }

  @Override
  public Waveform open(Source source, ZipArchive archive, long resolutionPs) throws IOException {
    if (!archive.has(VCD) || archive.size(List.of(VCD)) == 0) {
      readInside(source, archive, CSV);
      return new CsvFormat().open(source, resolutionPs);
    }
    SampleClock clock = SampleClock.of(0, resolutionPs, source);
    long endPs = clock.timeOf(lastSampleOfFirstWindow(source, archive), source);
    readInside(source, archive, VCD);
    return new FirstWindow(VcdFormat.openSampleNumbers(source, resolutionPs), endPs);
  }

  private static void readInside(Source source, ZipArchive archive, String file)
      throws IOException {
    source.inflate(archive.read(List.of(file)), archive.size(List.of(file)));
    source.decodeText();
  }

  /** The second column, "Sample in Window", starts again from 0 in each window. */
  private static long lastSampleOfFirstWindow(Source source, ZipArchive archive)
      throws IOException {
    long last = -1;
    try (TextLines lines = TextLines.open(archive.read(List.of(CSV)), source.name())) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String[] cells = line.split(",", 3);
        long sample = cells.length < 3 ? Decimal.INVALID : Decimal.scaled(cells[1], 0);
        if (sample == 0 && last >= 0) {
          source.warn(CsvFormat.SEVERAL_WINDOWS);
          break;
        }
        last = Math.max(last, sample);
      }
    }
    if (last < 0) {
      throw source.error("holds no samples. Save it again once the ILA has triggered");
    }
    return last;
  }
}
