package lcdsim.vcd.format.vcd;

import java.util.List;
import java.util.Locale;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/** What the header of a VCD, or of an FST made from it, tells of the instrument behind it. */
public final class VcdOrigin {
  private static final List<String> ANALYSERS =
      List.of(
          "chronovu",
          "saleae",
          "kingst",
          "dsview",
          "dslogic",
          "sigrok",
          "pulseview",
          "zeroplus",
          "digilent",
          "logic analyzer",
          "logic analyser");

  private static final String RATE_PREFIX = " channels at ";

  private boolean analyser;
  private long hertz;
  private boolean vivado;
  private boolean sigrok;
  private boolean triggerSignal;

  /** Takes the text of a {@code $version} or a {@code $comment}. */
  public void note(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    for (String name : ANALYSERS) {
      analyser |= lower.contains(name);
    }
    vivado |= lower.startsWith("vivado");
    sigrok |= lower.startsWith("libsigrok");
    // sigrok and DSView: "Acquisition with 7/8 channels at 8 MHz".
    int rate = lower.indexOf(RATE_PREFIX);
    if (lower.startsWith("acquisition with") && rate >= 0) {
      hertz = UnitSuffixes.hertz(lower.substring(rate + RATE_PREFIX.length()));
    }
  }

  public void noteSignal(String name) {
    triggerSignal |= name.equals("_TRIGGER");
  }

  /** Whether the times lie on a grid of samples whose period nobody has stated. */
  public boolean hidesSampling(long resolutionPs) {
    return analyser && resolutionPs <= 0 && hertz <= 0;
  }

  boolean isSigrok() {
    return sigrok;
  }

  /** The period that the user or the header states; exact if neither does. */
  public Sampling statedSampling(long resolutionPs) {
    return resolutionPs > 0 || hertz > 0
        ? SampleClock.sampling(hertz, resolutionPs)
        : Sampling.EXACT;
  }

  /** Vivado's ILA declares 1 ps, but its timestamps are sample numbers. */
  boolean countsSamples() {
    return vivado && triggerSignal;
  }
}
