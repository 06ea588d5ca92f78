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

  /** A credit such as "Exported from Saleae Logic" names its tool within this many characters. */
  private static final int CREDIT_LENGTH = 20;

  private boolean hasVersion;
  private boolean versionNamesAnalyser;
  private boolean commentCreditsAnalyser;
  private long hertz;
  private boolean vivado;
  private boolean sigrok;
  private boolean triggerSignal;

  /** The origin of a dump that is known to come from Vivado's ILA. */
  static VcdOrigin countingSamples() {
    VcdOrigin origin = new VcdOrigin();
    origin.vivado = true;
    origin.triggerSignal = true;
    return origin;
  }

  /** Takes the text of {@code $version}, which names the program that wrote the file. */
  public void noteVersion(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    hasVersion |= !lower.isEmpty();
    versionNamesAnalyser |= namesAnalyserWithin(lower, lower.length());
    vivado |= lower.startsWith("vivado");
    sigrok |= lower.startsWith("libsigrok");
  }

  /** Takes the text of a {@code $comment}, in which people may mention any tool. */
  public void noteComment(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    commentCreditsAnalyser |= namesAnalyserWithin(lower, CREDIT_LENGTH);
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
    boolean analyser = hasVersion ? versionNamesAnalyser : commentCreditsAnalyser;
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

  private static boolean namesAnalyserWithin(String text, int characters) {
    for (String name : ANALYSERS) {
      int at = text.indexOf(name);
      if (at >= 0 && at < characters) {
        return true;
      }
    }
    return false;
  }
}
