package lcdsim.vcd.format.csv;

import lcdsim.io.Source;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.WaveformFormat;

/** Logic analysers' CSV exports. They have no signature, so any text is tried as one. */
public final class CsvFormat implements WaveformFormat {
  /** The warning for a Vivado ILA that triggered more than once. */
  public static final String SEVERAL_WINDOWS =
      "has several capture windows; only the first was read";

  @Override
  public boolean recognises(Source source) {
    return true;
  }

  @Override
  public Waveform open(Source source, long resolutionPs) {
    return CsvReader.open(source, resolutionPs);
  }
}
