package lcdsim.vcd.format.vcd;

import java.util.List;
import java.util.Locale;
import lcdsim.vcd.format.UnitSuffixes;

/** What a VCD's header gives away about the instrument that recorded it. */
final class VcdOrigin {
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
  void note(String text) {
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

  void noteSignal(String name) {
    triggerSignal |= name.equals("_TRIGGER");
  }

  boolean isAnalyser() {
    return analyser;
  }

  boolean isSigrok() {
    return sigrok;
  }

  /** The stated sample rate; not positive if there is none. */
  long hertz() {
    return hertz;
  }

  /** Vivado's ILA declares 1 ps, but its timestamps are sample numbers. */
  boolean countsSamples() {
    return vivado && triggerSignal;
  }
}
