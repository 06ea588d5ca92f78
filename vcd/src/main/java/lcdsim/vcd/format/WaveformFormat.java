package lcdsim.vcd.format;

import lcdsim.io.Source;
import lcdsim.vcd.Waveform;

/** One kind of waveform file. Each lives in its own package, and is listed in {@code Waveforms}. */
public interface WaveformFormat {
  /** Whether the source's first bytes are this format's. */
  boolean recognises(Source source);

  /**
   * Reads the header. The waveform then owns the source.
   *
   * @param resolutionPs the sample period that the user gave, or 0
   */
  Waveform open(Source source, long resolutionPs);
}
