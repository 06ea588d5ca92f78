package lcdsim.vcd.format.fst;

import java.io.IOException;
import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;
import lcdsim.vcd.format.vcd.VcdFormat;

/** GTKWave's FST. */
public final class FstFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    // A header block of 329 bytes, or the block that wraps a whole compressed file.
    return source.startsWith(0, 0, 0, 0, 0, 0, 0, 0x01, 0x49) || source.startsWith(0xFE, 0, 0, 0);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    try {
      source.replaceWith(new FstInput(source.asFile()));
    } catch (IOException e) {
      throw source.failure(e);
    }
    return new VcdFormat().open(source, resolutionPs);
  }
}
