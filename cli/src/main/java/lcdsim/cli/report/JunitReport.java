package lcdsim.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Margin;
import lcdsim.io.Text;
import lcdsim.verdict.Policy;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;

/**
 * The report as JUnit XML: a suite for each input, and a case for each limit and for each other
 * rule that has findings. A case's name is its rule, so a CI server can follow it across runs.
 */
public final class JunitReport {
  private static final String INPUT_CASE = "input";

  /** A case's state is also the name of the element that says so. */
  private enum State {
    PASSED("system-out"),
    SKIPPED("skipped"),
    FAILED("failure"),
    UNUSABLE("error");

    private final String element;

    State(String element) {
      this.element = element;
    }
  }

  private record Case(String name, State state, String message, String detail) {}

  private JunitReport() {}

  public static String of(List<Result> results) {
    Markup suites = new Markup();
    List<Case> all = new ArrayList<>();
    for (Result result : results) {
      List<Case> cases = casesOf(result);
      all.addAll(cases);
      String source = Text.plain(result.source());
      suites
          .open(
              "testsuite",
              "name",
              source,
              "tests",
              cases.size(),
              "failures",
              count(cases, State.FAILED),
              "errors",
              count(cases, State.UNUSABLE),
              "skipped",
              count(cases, State.SKIPPED))
          .newline();
      for (Case each : cases) {
        write(suites, source, each);
      }
      if (result instanceof Verdict verdict) {
        suites.element("system-out", TextReport.of(verdict)).newline();
      }
      suites.close().newline();
    }
    Markup xml = new Markup().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    // The schema of Jenkins' xUnit allows no "skipped" here.
    xml.open(
            "testsuites",
            "name",
            "lcdsim",
            "tests",
            all.size(),
            "failures",
            count(all, State.FAILED),
            "errors",
            count(all, State.UNUSABLE))
        .newline();
    return xml.raw(suites.toString()).close().newline().toString();
  }

  private static List<Case> casesOf(Result result) {
    if (result instanceof Result.Unusable unusable) {
      return List.of(new Case(INPUT_CASE, State.UNUSABLE, unusable.message(), unusable.message()));
    }
    Verdict verdict = (Verdict) result;
    Map<String, Case> cases = new LinkedHashMap<>();
    cases.put(INPUT_CASE, new Case(INPUT_CASE, State.PASSED, "", ""));
    for (Margin margin : verdict.report().margins()) {
      String rule = margin.bound().limit().symbol();
      // A write and a read cycle share their symbol; it was checked if either was seen.
      if (margin.status() != Margin.Status.NOT_SEEN) {
        cases.put(rule, new Case(rule, State.PASSED, "", ""));
      } else {
        cases.putIfAbsent(rule, new Case(rule, State.SKIPPED, "not seen in this input", ""));
      }
    }
    for (FoldedFinding finding : verdict.findings()) {
      Case next = caseOf(finding, verdict.policy());
      Case earlier = cases.get(finding.rule());
      cases.put(
          finding.rule(),
          earlier == null || earlier.detail().isEmpty() ? next : joined(earlier, next));
    }
    return List.copyOf(cases.values());
  }

  private static Case caseOf(FoldedFinding finding, Policy policy) {
    String detail = Phrases.finding(finding, policy);
    if (policy.waives(finding)) {
      return new Case(finding.rule(), State.SKIPPED, "waived: " + finding.message(), detail);
    }
    State state = policy.failsOn(finding) ? State.FAILED : State.PASSED;
    return new Case(finding.rule(), state, finding.message(), detail);
  }

  /** Findings come gravest first, so the earlier one decides. */
  private static Case joined(Case earlier, Case next) {
    return new Case(
        earlier.name(),
        earlier.state(),
        earlier.message(),
        earlier.detail() + "\n" + next.detail());
  }

  private static void write(Markup xml, String source, Case each) {
    xml.raw("  ").open("testcase", "classname", source, "name", each.name());
    if (each.state() != State.PASSED) {
      xml.element(each.state().element, each.detail(), "message", each.message());
    } else if (!each.detail().isEmpty()) {
      xml.element(each.state().element, each.detail());
    }
    xml.close().newline();
  }

  private static long count(List<Case> cases, State state) {
    return cases.stream().filter(each -> each.state() == state).count();
  }
}
