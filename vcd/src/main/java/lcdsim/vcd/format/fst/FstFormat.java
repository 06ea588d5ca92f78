package lcdsim.vcd.format.fst;

import java.io.IOException;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;

/** GTKWave's FST. */
public final class FstFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    // A header block of 329 bytes, or the block that wraps a whole compressed file.
    return source.startsWith(0, 0, 0, 0, 0, 0, 0, 0x01, 0x49) || source.startsWith(0xFE, 0, 0, 0);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    FstFile file = source.own(new FstFile(source));
    try {
      file.open();
      return new FstReader(source, file, resolutionPs);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
