package lcdsim.cli.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.session.Report;
import lcdsim.session.Setup;
import lcdsim.vcd.Sampling;
import lcdsim.verdict.Policy;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;
import lcdsim.verdict.Voltages;

/** The words that the text report and the HTML page have in common. */
public final class Phrases {
  public static final List<String> MARGIN_HEADINGS =
      List.of("Limit", "", "Required", "Worst seen", "Margin", "");

  /** A line of the report's small print. */
  public record Fact(String label, String text) {}

  private Phrases() {}

  public static String board(Setup setup) {
    return setup.chip().title()
        + (setup.hasSlave() ? " with a slave, " : ", ")
        + setup.bus().title()
        + ", "
        + Units.trimmed(setup.vdd(), 2)
        + " V, "
        + Units.trimmed(setup.temperature(), 1)
        + " C";
  }

  /** The display's state and, where they were measured, its voltages. */
  public static List<Fact> glass(Verdict verdict) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Display", display(verdict.report().display())));
    if (verdict.voltages().isPresent()) {
      Voltages voltages = verdict.voltages().get();
      facts.add(new Fact("Pixels", pixels(voltages)));
      for (Voltages.Pixel probe : voltages.probes()) {
        String measured = volts(probe.rms()) + " RMS, " + volts(probe.dc()) + " DC";
        facts.add(new Fact("Probe", probe.name() + ": " + measured));
      }
    }
    return facts;
  }

  /** What the verdict rests on, and what it leaves open. */
  public static List<Fact> caveats(Verdict verdict) {
    List<Fact> facts = new ArrayList<>();
    for (Limits.Unchecked item : verdict.report().unchecked()) {
      facts.add(new Fact("Not checked", item.what() + ": " + item.why()));
    }
    facts.add(new Fact("Sampling", sampling(verdict.report().setup().sampling())));
    for (String note : verdict.notes()) {
      facts.add(new Fact("Note", Text.plain(note)));
    }
    return facts;
  }

  /** The cells under {@link #MARGIN_HEADINGS}. */
  public static List<String> margin(Margin margin) {
    OptionalLong spare = margin.marginPs();
    return List.of(
        margin.bound().limit().symbol(),
        margin.bound().limit().title(),
        (margin.bound().isMaximum() ? "<= " : ">= ") + Units.time(margin.bound().ps()),
        spare.isEmpty() ? "-" : Units.time(margin.worstPs().getAsLong()),
        spare.isEmpty() ? "-" : (spare.getAsLong() > 0 ? "+" : "") + Units.time(spare.getAsLong()),
        switch (margin.status()) {
          case MET -> "ok";
          case UNRESOLVED -> "unresolved";
          case BROKEN -> "BROKEN";
          case NOT_SEEN -> "not seen";
        });
  }

  /** A finding on two lines of plain text. */
  public static String finding(FoldedFinding finding, Policy policy) {
    return (policy.waives(finding) ? "waived " : "") + plainLines(finding.toString());
  }

  /** As in {@code 2 errors, 1 warning, 1 waived}. */
  public static String tally(Verdict verdict) {
    int[] counts = new int[Severity.values().length];
    int waived = 0;
    for (FoldedFinding finding : verdict.findings()) {
      if (verdict.policy().waives(finding)) {
        waived++;
      } else {
        counts[finding.severity().ordinal()]++;
      }
    }
    List<String> parts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      int count = counts[severity.ordinal()];
      if (count > 0) {
        boolean plural = count > 1 && severity != Severity.UNRESOLVED;
        parts.add(count + " " + severity.id() + (plural ? "s" : ""));
      }
    }
    if (waived > 0) {
      parts.add(waived + " waived");
    }
    String strict = verdict.policy().strict() ? " (strict)" : "";
    return parts.isEmpty() ? "no findings" : String.join(", ", parts) + strict;
  }

  public static String verdict(Result result) {
    if (result instanceof Result.Unusable) {
      return "UNUSABLE";
    }
    return result.passed() ? "PASS" : "FAIL";
  }

  /** {@link Text#plain} for a message of several lines. */
  public static String plainLines(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      lines.add(Text.plain(line));
    }
    return String.join("\n", lines);
  }

  private static String display(Report.Display display) {
    return (display.on() ? "on, " : "off; set to ")
        + display.lines()
        + " lines, "
        + Units.fixed(display.frameHz(), 1)
        + " Hz, Vop "
        + Units.volts(display.vop());
  }

  private static String pixels(Voltages voltages) {
    if (!voltages.isDriven()) {
      return (voltages.worstDc() > 0 ? "no picture" : "not driven")
          + ", worst DC "
          + volts(voltages.worstDc());
    }
    return "on "
        + volts(voltages.onRms())
        + " RMS, off "
        + volts(voltages.offRms())
        + " RMS, ratio "
        + Units.fixed(voltages.onRms() / voltages.offRms(), 3)
        + ", worst DC "
        + volts(voltages.worstDc());
  }

  private static String volts(double volts) {
    return Units.fixed(volts, 3) + " V";
  }

  private static String sampling(Sampling sampling) {
    if (sampling.periodPs() == 0) {
      return "none; the times are taken as exact";
    }
    return "every "
        + Units.time(sampling.periodPs())
        + " ("
        + Units.frequency(1e12 / sampling.periodPs(), RoundingMode.HALF_UP)
        + "), "
        + switch (sampling.origin()) {
          case EXACT, STATED -> "as the file states";
          case INFERRED -> "inferred from the time grid; --resolution overrides it";
          case OPTION -> "from --resolution";
        };
  }
}
