package lcdsim.cli.report;

import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Margin;
import lcdsim.io.Text;
import lcdsim.session.Report;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;

/** The report on standard output. */
public final class TextReport {
  private TextReport() {}

  public static String of(Verdict verdict) {
    StringBuilder text = new StringBuilder(Text.plain(verdict.source()));
    text.append(": ").append(Phrases.board(verdict.report().setup())).append("\n\n");
    text.append(findings(verdict));
    text.append(facts(Phrases.glass(verdict))).append('\n');
    if (!verdict.report().margins().isEmpty()) {
      text.append(margins(verdict.report())).append('\n');
    }
    text.append(facts(Phrases.caveats(verdict))).append('\n');
    return text + Phrases.verdict(verdict) + "  " + Phrases.summary(verdict) + "\n";
  }

  /** A line for each of several inputs. */
  public static String summaryOf(List<Result> results) {
    Table table = new Table("lll");
    int passed = 0;
    for (Result result : results) {
      String tally = result instanceof Verdict verdict ? Phrases.summary(verdict) : "";
      table.row(Phrases.verdict(result), Text.plain(result.source()), tally);
      passed += result.passed() ? 1 : 0;
    }
    return table.toString() + passed + " of " + results.size() + " inputs passed\n";
  }

  private static String findings(Verdict verdict) {
    StringBuilder text = new StringBuilder();
    for (FoldedFinding finding : verdict.findings()) {
      if (!verdict.isFolded(finding)) {
        text.append(Phrases.finding(finding, verdict.policy())).append('\n');
        List<FoldedFinding> folded = verdict.consequencesOf(finding);
        text.append(folded.isEmpty() ? "" : "  " + Phrases.consequences(folded) + "\n");
      }
    }
    for (FoldedFinding advice : verdict.advice()) {
      text.append(Phrases.advice(advice)).append('\n');
    }
    return text.isEmpty() ? "" : text + "\n";
  }

  private static Table margins(Report report) {
    Table table = new Table("llrrrl").row(Phrases.MARGIN_HEADINGS);
    for (Margin margin : report.margins()) {
      table.row(Phrases.margin(margin, report.setup().sampling()));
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
