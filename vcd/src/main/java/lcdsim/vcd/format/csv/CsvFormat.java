package lcdsim.vcd.format.csv;

import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;

/** Logic analysers' CSV exports. They have no signature, so any text is tried as one. */
public final class CsvFormat implements WaveformFormat {
  @Override
  public boolean recognises(Source source) {
    return true;
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    return CsvReader.open(source, resolutionPs);
  }
}
