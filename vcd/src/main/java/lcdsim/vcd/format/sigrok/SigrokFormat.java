package lcdsim.vcd.format.sigrok;

import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;

/** sigrok sessions (.sr). */
public final class SigrokFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    return source.startsWith('P', 'K', 3, 4);
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    return SigrokReader.open(source, resolutionPs);
  }
}
