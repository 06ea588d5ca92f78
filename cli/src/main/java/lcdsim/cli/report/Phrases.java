package lcdsim.cli.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;
import lcdsim.chip.Setting;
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

  private static final int SETTINGS_WIDTH = 84;
  private static final Set<Setting.Kind> ON_DISPLAY_LINE =
      Set.of(Setting.Kind.VOP, Setting.Kind.DUTY, Setting.Kind.FRAME_RATE);

  /** A line of the report's small print. */
  public record Fact(String label, String text) {}

  private Phrases() {}

  public static String board(Setup setup) {
    return setup.chip().titleWithRevision()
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
    boolean isLate = verdict.report().evidence().setUp().leavesRegistersUnknown();
    facts.add(
        new Fact(
            "Display",
            isLate
                ? "unknown; the set-up is not in the capture"
                : display(verdict.report().display())));
    for (String line :
        settings(
            isLate
                ? verdict.settings().stream().filter(Setting::written).toList()
                : verdict.settings(),
            isLate)) {
      facts.add(new Fact("Settings", line));
    }
    if (verdict.voltages().isPresent() && !(isLate && !verdict.report().display().on())) {
      Voltages voltages = verdict.voltages().get();
      facts.add(new Fact("Pixels", pixels(voltages)));
      for (Voltages.Pixel probe : voltages.probes()) {
        String measured = volts(probe.rms()) + " RMS, " + volts(probe.dc()) + " DC";
        facts.add(new Fact("Probe", probe.name() + ": " + measured));
      }
    }
    facts.addAll(EvidenceLines.of(verdict));
    return facts;
  }

  /** What the verdict rests on, and what it leaves open. */
  public static List<Fact> caveats(Verdict verdict) {
    List<Fact> facts = new ArrayList<>();
    for (Limits.Unchecked item : verdict.report().unchecked()) {
      facts.add(new Fact("Not checked", item.what() + ": " + item.why()));
    }
    if (!verdict.report().margins().isEmpty()) {
      facts.add(new Fact("Sampling", sampling(verdict.report().setup().sampling())));
    }
    for (String note : verdict.notes()) {
      facts.add(new Fact("Note", Text.plain(note)));
    }
    return facts;
  }

  /** The cells under {@link #MARGIN_HEADINGS}. */
  public static List<String> margin(Margin margin, Sampling sampling) {
    long samplePs = sampling.periodPs();
    OptionalLong spare = margin.marginPs();
    return List.of(
        margin.bound().limit().symbol(),
        margin.bound().limit().title(),
        (margin.bound().isMaximum() ? "<= " : ">= ") + Units.time(margin.bound().ps()),
        spare.isEmpty() ? "-" : Units.duration(margin.worstPs().getAsLong(), samplePs),
        spare.isEmpty()
            ? "-"
            : (spare.getAsLong() > 0 ? "+" : "") + Units.duration(spare.getAsLong(), samplePs),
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

  /** A piece of advice on two lines, like a finding. */
  public static String advice(FoldedFinding advice) {
    return "advice" + plainLines(advice.toString()).substring(advice.severity().id().length());
  }

  /** As in {@code 3 other findings follow from this: tR, no-picture.} */
  public static String consequences(List<FoldedFinding> folded) {
    List<String> rules = folded.stream().map(FoldedFinding::rule).distinct().toList();
    return folded.size()
        + (folded.size() == 1 ? " other finding follows" : " other findings follow")
        + " from this: "
        + String.join(", ", rules)
        + ".";
  }

  /** The tally, and what a reader of this one line must not miss. */
  public static String summary(Verdict verdict) {
    String reason = verdict.outcome().reason();
    return tally(verdict)
        + (reason.isEmpty() ? "" : "; " + reason)
        + verdict.cause().map(cause -> "; cause: " + cause.finding().rule()).orElse("");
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
    return result instanceof Verdict verdict ? verdict.outcome().kind().name() : "UNUSABLE";
  }

  /** {@link Text#plain} for a message of several lines. */
  public static String plainLines(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      lines.add(Text.plain(line));
    }
    return String.join("\n", lines);
  }

  /**
   * Some lines of them. The display's own line has Vop, duty and frame rate, unless they were never
   * set.
   */
  private static List<String> settings(List<Setting> settings, boolean isLate) {
    List<String> items = new ArrayList<>();
    for (Setting setting : settings) {
      if (isLate || !setting.written() || !ON_DISPLAY_LINE.contains(setting.kind())) {
        items.add(setting.kind().title() + " " + setting.words() + (setting.written() ? "" : "*"));
      }
    }
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (line.length() + item.length() > SETTINGS_WIDTH) {
        lines.add(line + ",");
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : ", ").append(item);
    }
    lines.add(line + (settings.stream().allMatch(Setting::written) ? "" : " (* never written)"));
    return items.isEmpty() ? List.of() : lines;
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
