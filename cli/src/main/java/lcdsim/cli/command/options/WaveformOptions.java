package lcdsim.cli.command.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.chip.ChipSpec;
import lcdsim.io.Text;
import lcdsim.output.trace.TraceOptions;
import lcdsim.output.trace.TraceOptions.Probe;
import lcdsim.session.Setup;

/** The options that say what a trace holds. */
public final class WaveformOptions {
  private final Argument file;
  private final Argument levels;
  private final Argument from;
  private final Argument to;
  private final Argument signals;
  private final Argument clocks;
  private final Argument probes;

  public WaveformOptions(Syntax syntax) {
    file =
        syntax.file(
            "--vcd",
            "Write the waveforms: .vcd, .vcd.gz or .fst. Beside it go a GTKWave save file and the"
                + " level names for it.");
    levels =
        syntax.value(
            "--levels",
            "code|volts",
            List.of("code", "volts"),
            "Trace COM and SEG as level codes (the default) or as volts.");
    from = syntax.value("--from", "TIME", "Trace from this time on, as in 120ms.");
    to = syntax.value("--to", "TIME", "Trace up to this time.");
    signals =
        syntax.repeatable(
            "--signals", "GLOB", "Trace only these signals, as in 'COM?,FR'. Repeatable.");
    clocks = syntax.flag("--clocks", "Trace fOSC and fCL too.");
    probes =
        syntax.repeatable(
            "--probe",
            "SEG,COM",
            "Trace that pixel's COM - SEG voltage, and report its RMS and DC. Repeatable.");
  }

  public Argument file() {
    return file;
  }

  public TraceOptions toOptions(Setup setup) {
    long fromPs = from.instant(Long.MIN_VALUE);
    long toPs = to.instant(Long.MAX_VALUE);
    if (toPs < fromPs) {
      throw to.fault("it lies before --from");
    }
    List<Probe> pixels = new ArrayList<>();
    for (String text : probes.all()) {
      Probe probe = probe(text, setup);
      if (!pixels.contains(probe)) {
        pixels.add(probe);
      }
    }
    return new TraceOptions(inVolts(), fromPs, toPs, signals.items(), clocks.isSet(), pixels);
  }

  private boolean inVolts() {
    return switch (levels.isGiven() ? levels.text().toLowerCase(Locale.ROOT) : "code") {
      case "code" -> false;
      case "volts" -> true;
      default -> throw levels.fault(Text.quoted(levels.text()) + " is neither code nor volts");
    };
  }

  private Probe probe(String text, Setup setup) {
    ChipSpec chip = setup.chip();
    int segs = chip.segs() * (setup.hasSlave() ? 2 : 1);
    Matcher pads =
        Pattern.compile("(?i)(?:SEG)?(\\d{1,6}),\\s*(?:(?:COM)?(\\d{1,6})|COMS)").matcher(text);
    if (pads.matches() && (pads.group(2) != null || chip.hasIconLine())) {
      int seg = Integer.parseInt(pads.group(1));
      int com = pads.group(2) == null ? chip.coms() - 1 : Integer.parseInt(pads.group(2));
      if (seg < segs && com < chip.coms()) {
        return new Probe(seg, com);
      }
    }
    throw probes.fault(
        Text.quoted(text)
            + " is no pixel of the "
            + chip.title()
            + "; give SEG,COM from 0,0 to "
            + (segs - 1)
            + ","
            + (chip.coms() - 1));
  }
}
