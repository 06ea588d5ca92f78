package lcdsim.diagnose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import lcdsim.bus.PinRecording;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** Records the start of a run, and afterwards looks for the one fault behind its findings. */
public final class Diagnoser {
  /** A search of fewer pin changes and words than this takes a few milliseconds. */
  private static final int SHORT_RUN = 4096;

  private final Session session;
  private final PinRecording pins;
  private final TransferLog transfers;
  private final LateReset lateReset;

  // The result of each search, by the set of rules that were broken. They are dropped when the run
  // begins anew, has grown enough beyond searchedLength, or loses or regains its set-up.
  private final Map<Set<Rule>, Explanation> explanations = new HashMap<>();
  private long searchedLength = -1;
  private OptionalLong searchedUndoneAt = OptionalLong.empty();

  private @Nullable PinActivity activity;

  /** Create it before the input is played. */
  public Diagnoser(Session session) {
    this.session = session;
    pins = session.chip().busInterface().record();
    transfers = new TransferLog(session.simulation());
    lateReset = new LateReset(session);
    session.chip().addListener(transfers);
    session.chip().addListener(lateReset);
    session.chip().runStart().onRestart(this::restart);
  }

  public PinRecording recordedPins() {
    return pins;
  }

  public EdgeCounts edges() {
    if (session.isScripted()) {
      return EdgeCounts.NONE;
    }
    activity = activity == null ? new PinActivity(pins, session) : activity.updated(pins, session);
    return new EdgeCounts(activity.changesByName(), pins.isCut());
  }

  /** For a run that has ended. */
  public Diagnosis diagnose(Report report) {
    return search(report, session.isScripted()).applyTo(report);
  }

  /**
   * For a run that goes on. So that asking after every word stays cheap, a long run is searched
   * again only once it has grown by a quarter, or breaks a new set of rules.
   *
   * @param scripted whether lcdsim's own bus master made the edges, so no wiring fault is possible
   */
  public Diagnosis diagnoseSoFar(Report report, boolean scripted) {
    long growth = length() - searchedLength;
    boolean hasGrown = growth != 0 && (searchedLength <= SHORT_RUN || 4 * growth >= searchedLength);
    if (hasGrown || !lateReset.undoneAt().equals(searchedUndoneAt)) {
      searchedUndoneAt = lateReset.undoneAt();
      explanations.clear();
      searchedLength = length();
    }
    return explanations
        .computeIfAbsent(rulesOf(report), rules -> search(report, scripted))
        .applyTo(report);
  }

  private void restart() {
    transfers.clear();
    explanations.clear();
    searchedLength = -1;
  }

  private Explanation search(Report report, boolean scripted) {
    return new CauseSearch(session, report, pins, transfers, lateReset).run(scripted);
  }

  private long length() {
    return (long) pins.count() + transfers.count();
  }

  private static Set<Rule> rulesOf(Report report) {
    Set<Rule> rules = new HashSet<>();
    for (FoldedFinding finding : report.findings()) {
      rules.add(finding.kind());
    }
    return rules;
  }
}
