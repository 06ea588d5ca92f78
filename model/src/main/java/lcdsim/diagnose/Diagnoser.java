package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.bus.PinRecording;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;
import lcdsim.session.Session;

/** Keeps the start of a run, and afterwards looks for the one fault behind its findings. */
public final class Diagnoser {
  /** A search of fewer pin changes and words than this takes a few milliseconds. */
  private static final int SHORT_RUN = 4096;

  private final Session session;
  private final PinRecording pins;
  private final TransferLog transfers;
  private final LateReset lateReset;

  // The last search, and what the run was like then.
  private Explanation explanation = Explanation.NONE;
  private List<Rule> searchedRules = List.of();
  private long searchedLength = -1;

  /** Create it before the input is played. */
  public Diagnoser(Session session) {
    this.session = session;
    pins = session.chip().busInterface().record();
    transfers = new TransferLog(session.simulation());
    lateReset = new LateReset(session);
    session.chip().addListener(transfers);
    session.chip().addListener(lateReset);
    session.chip().runStart().onRestart(transfers::clear);
  }

  public PinRecording recordedPins() {
    return pins;
  }

  public EdgeCounts edges() {
    return session.isScripted()
        ? EdgeCounts.NONE
        : new EdgeCounts(new PinActivity(pins, session).changesByName(), pins.isCut());
  }

  /** For a run that has ended. */
  public Diagnosis diagnose(Report report) {
    return search(report, session.isScripted());
  }

  /**
   * For a run that goes on. So that asking after every word stays cheap, a long run is searched
   * again only once it has grown by a quarter, or has findings of other rules.
   *
   * @param scripted whether a master of ours sent words, whose edges say nothing about the wiring
   */
  public Diagnosis diagnoseSoFar(Report report, boolean scripted) {

    long growth = length() - searchedLength;
    boolean isCurrent =
        (growth == 0 || (searchedLength > SHORT_RUN && 4 * growth < searchedLength))
            && rulesOf(report).equals(searchedRules);
    return isCurrent ? explanation.applyTo(report) : search(report, scripted);
  }

  private Diagnosis search(Report report, boolean scripted) {
    explanation = new CauseSearch(session, report, pins, transfers, lateReset).run(scripted);
    searchedLength = length();
    searchedRules = rulesOf(report);
    return explanation.applyTo(report);
  }

  private long length() {
    return (long) pins.count() + transfers.count();
  }

  private static List<Rule> rulesOf(Report report) {
    List<Rule> rules = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      rules.add(finding.kind());
    }
    return rules;
  }
}
