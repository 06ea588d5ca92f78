package lcdsim.cli.report;

import java.util.List;
import lcdsim.finding.FoldedFinding;
import lcdsim.timing.Margin;
import lcdsim.vcd.Text;

/** The report on standard output. */
public final class TextReport {
  private TextReport() {}

  public static String of(Outcome outcome) {
    StringBuilder text = new StringBuilder(Text.plain(outcome.source()));
    text.append(": ").append(Phrases.board(outcome.report().setup())).append("\n\n");
    for (FoldedFinding finding : outcome.findings()) {
      text.append(Phrases.finding(finding, outcome.policy())).append('\n');
    }
    text.append(outcome.findings().isEmpty() ? "" : "\n");
    text.append(facts(Phrases.glass(outcome))).append('\n');
    text.append(margins(outcome.report().margins())).append('\n');
    text.append(facts(Phrases.caveats(outcome))).append('\n');
    return text + Phrases.verdict(outcome) + "  " + Phrases.tally(outcome) + "\n";
  }

  /** A line for each of several inputs. */
  public static String summaryOf(List<Result> results) {
    Table table = new Table("lll");
    int passed = 0;
    for (Result result : results) {
      String tally = result instanceof Outcome outcome ? Phrases.tally(outcome) : "";
      table.row(Phrases.verdict(result), Text.plain(result.source()), tally);
      passed += result.passed() ? 1 : 0;
    }
    return table.toString() + passed + " of " + results.size() + " inputs passed\n";
  }

  private static Table margins(List<Margin> margins) {
    Table table = new Table("llrrrl").row(Phrases.MARGIN_HEADINGS);
    for (Margin margin : margins) {
      table.row(Phrases.margin(margin));
    }
    return table;
  }

  private static Table facts(List<Phrases.Fact> facts) {
    Table table = new Table("ll");
    String previous = "";
    for (Phrases.Fact fact : facts) {
      table.row(fact.label().equals(previous) ? "" : fact.label(), fact.text());
      previous = fact.label();
    }
    return table;
  }
}
