package lcdsim.cli.report.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Margin;
import lcdsim.cli.report.Markup;
import lcdsim.cli.report.Phrases;
import lcdsim.cli.report.Resources;
import lcdsim.io.Text;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.session.Report;
import lcdsim.verdict.Outcome;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;

/** The report as one page that needs no script and no other file. */
public final class HtmlReport {
  /** Were anything to get past the escaping, the browser would neither run nor fetch it. */
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

  private final Markup page = new Markup();

  private HtmlReport() {}

  public static String of(List<Result> results) throws IOException {
    HtmlReport report = new HtmlReport();
    report.write(results);
    return report.page.toString();
  }

  private void write(List<Result> results) throws IOException {
    String subject = results.size() == 1 ? results.get(0).source() : results.size() + " inputs";
    page.raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    page.empty("meta", "charset", "utf-8");
    page.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
    page.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    page.element("title", "lcdsim: " + Text.plain(subject)).newline();
    page.open("style").raw(Resources.text("report.css")).close().close().open("body").newline();
    if (results.size() > 1) {
      contents(results);
    }
    for (int i = 0; i < results.size(); i++) {
      page.open("section", "id", anchor(i));
      result(results.get(i));
      page.close().newline();
    }
    page.element(
        "footer",
        "lcdsim "
            + Resources.version()
            + ". The model follows the datasheet; nothing was compared with silicon.");
    page.close().close().newline();
  }

  private void contents(List<Result> results) {
    page.open("nav");
    for (int i = 0; i < results.size(); i++) {
      page.open("p");
      badge(results.get(i));
      page.element("a", Text.plain(results.get(i).source()), "href", "#" + anchor(i)).close();
    }
    page.close().newline();
  }

  private void result(Result result) throws IOException {
    page.open("h1");
    badge(result);
    page.text(Text.plain(result.source())).close().newline();
    if (result instanceof Result.Unusable unusable) {
      page.element("pre", unusable.message());
    } else if (result instanceof Verdict verdict) {
      details(verdict);
    }
  }

  private void badge(Result result) {
    boolean passes =
        result instanceof Verdict verdict && verdict.outcome().kind() == Outcome.Kind.PASS;
    String remark = passes && ((Verdict) result).hasWarnings() ? " with warnings" : "";
    String style = !result.passed() ? "fail" : passes && remark.isEmpty() ? "pass" : "doubt";
    page.element("span", Phrases.verdict(result) + remark, "class", "verdict " + style).text(" ");
  }

  private void details(Verdict verdict) throws IOException {
    page.element("p", Phrases.board(verdict.report().setup()) + ": " + Phrases.summary(verdict));
    List<FoldedFinding> findings = new ArrayList<>(verdict.findings());
    findings.removeIf(verdict::isFolded);
    if (verdict.cause().isPresent()) {
      finding(verdict, findings.remove(0));
    }
    new Figures(page).show(verdict);
    facts(Phrases.glass(verdict));
    if (!findings.isEmpty() || !verdict.advice().isEmpty()) {
      page.element("h2", "Findings").newline();
    }
    for (FoldedFinding finding : findings) {
      finding(verdict, finding);
    }
    for (FoldedFinding advice : verdict.advice()) {
      openArticle("advice", Phrases.advice(advice));
      page.close().newline();
    }
    new CommandList(page, verdict).show();
    if (!verdict.report().margins().isEmpty()) {
      page.element("h2", "Timing margins").newline();
      margins(verdict.report());
    }
    facts(Phrases.caveats(verdict));
  }

  private void openArticle(String style, String twoLines) {
    String[] lines = twoLines.split("\n", 2);
    page.open("article", "class", style);
    page.element("h3", lines[0]).element("p", lines[1].strip()).newline();
  }

  private void finding(Verdict verdict, FoldedFinding finding) {
    openArticle(
        verdict.policy().waives(finding) ? "waived" : finding.severity().id(),
        Phrases.finding(finding, verdict.policy()));
    Excerpt excerpt = verdict.illustrations().excerpts().get(finding);
    if (excerpt != null) {
      new TimingDiagram(page, verdict.report().setup(), finding, excerpt).draw();
    } else if (finding.interval().isPresent()) {
      page.element("p", "No diagram: its edges were not kept. See run --vcd.");
    }
    List<FoldedFinding> folded = verdict.consequencesOf(finding);
    if (!folded.isEmpty()) {
      page.open("details").element("summary", Phrases.consequences(folded)).open("ul");
      for (FoldedFinding each : folded) {
        page.element("li", Phrases.finding(each, verdict.policy()).split("\n", 2)[0]);
      }
      page.close().close();
    }
    page.close().newline();
  }

  private void margins(Report report) {
    page.open("table", "class", "margins");
    row("th", Phrases.MARGIN_HEADINGS, "headings");
    for (Margin margin : report.margins()) {
      row(
          "td",
          Phrases.margin(margin, report.setup().sampling()),
          margin.status().name().toLowerCase(Locale.ROOT));
    }
    page.close().newline();
  }

  private void row(String tag, List<String> cells, String style) {
    page.open("tr", "class", style);
    for (String cell : cells) {
      page.element(tag, cell);
    }
    page.close().newline();
  }

  private void facts(List<Phrases.Fact> facts) {
    page.open("dl");
    String previous = "";
    for (Phrases.Fact fact : facts) {
      page.element("dt", fact.label().equals(previous) ? "" : fact.label())
          .element("dd", fact.text());
      previous = fact.label();
    }
    page.close().newline();
  }

  private static String anchor(int index) {
    return "input-" + (index + 1);
  }
}
