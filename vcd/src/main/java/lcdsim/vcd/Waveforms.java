package lcdsim.vcd;

import java.io.InputStream;
import java.nio.file.Path;
import lcdsim.vcd.read.Formats;
import lcdsim.vcd.read.Source;

/**
 * Opens waveform files: VCD, FST, sigrok sessions and logic analysers' CSV, gzipped or not. The
 * content tells the format; the name plays no part. Bad input is an {@link InputException}.
 */
public final class Waveforms {
  private Waveforms() {}

  public static Waveform open(Path file) {
    return open(file, 0);
  }

  /**
   * Opens a file whose sample period the user gave.
   *
   * @param resolutionPs replaces the file's {@link Sampling}, and times the samples of a file that
   *     has neither times nor a rate; 0 if not given
   */
  public static Waveform open(Path file, long resolutionPs) {
    return Formats.open(Source.open(file), resolutionPs);
  }

  /** Reads a stream, and closes it with the waveform; {@code name} stands for it in messages. */
  public static Waveform open(InputStream in, String name) {
    return open(in, name, 0);
  }

  /** Reads a stream, with a sample period as in {@link #open(Path, long)}. */
  public static Waveform open(InputStream in, String name, long resolutionPs) {
    return Formats.open(Source.of(in, name), resolutionPs);
  }
}
