package lcdsim.cli.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.cli.report.Markup;
import lcdsim.cli.report.Phrases;
import lcdsim.io.Units;
import lcdsim.output.excerpt.CommandLog;
import lcdsim.verdict.Verdict;

/** The decoded commands of the HTML page, with each finding among them at its first time. */
final class CommandList {
  private record Remark(long ps, String style, String text) {}

  private final Markup page;
  private final long samplePs;
  private final List<CommandLog.Entry> entries;
  private final Deque<Remark> remarks;

  CommandList(Markup page, Verdict verdict) {
    this.page = page;
    samplePs = verdict.report().setup().sampling().periodPs();
    entries = verdict.illustrations().commands();
    List<Remark> all = new ArrayList<>();
    for (FoldedFinding finding : verdict.findings()) {
      if (!verdict.isFolded(finding)) {
        all.add(
            new Remark(
                finding.firstPs(),
                finding.severity().id(),
                Phrases.finding(finding, verdict.policy())));
      }
    }
    for (FoldedFinding advice : verdict.advice()) {
      all.add(new Remark(advice.firstPs(), "advice", Phrases.advice(advice)));
    }
    all.sort(Comparator.comparingLong(Remark::ps));
    remarks = new ArrayDeque<>(all);
  }

  void show() {
    if (entries.isEmpty()) {
      return;
    }
    page.element("h2", "Commands").open("div", "class", "commands").open("table").newline();
    long next = 0;
    for (CommandLog.Entry entry : entries) {
      if (entry.number() > next) {
        wide("gap", (entry.number() - next) + " left out; lcdsim decode lists them all");
      }
      remarksBefore(entry.ps());
      page.open("tr")
          .element("td", Units.instant(entry.ps(), samplePs))
          .element("td", entry.bytes())
          .element("td", entry.meaning())
          .close()
          .newline();
      next = entry.number() + 1;
    }
    remarksBefore(Long.MAX_VALUE);
    page.close().close().newline();
  }

  private void remarksBefore(long ps) {
    while (!remarks.isEmpty() && remarks.getFirst().ps() < ps) {
      Remark remark = remarks.removeFirst();
      wide(remark.style(), remark.text().split("\n", 2)[0]);
    }
  }

  private void wide(String style, String text) {
    page.open("tr", "class", style).element("td", text, "colspan", 3).close().newline();
  }
}
