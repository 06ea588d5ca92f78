package lcdsim.chip;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import lcdsim.check.Findings;

/**
 * Reports the faults in a chip's state that persist, whatever caused them.
 *
 * <p>It looks at the state just before something may change it, and at most once in {@link
 * Audit#GRACE}. So a state that lasts that long is always seen, and a stream of instructions costs
 * next to nothing.
 */
final class StateJudge {
  private final Board board;
  private final Supplier<Audit> auditor;

  /** When each fault that the latest look found first appeared. */
  private Map<String, Long> heldSince = Map.of();

  private long lookedAt;
  private long changedAt;

  StateJudge(Board board, Supplier<Audit> auditor) {
    this.board = board;
    this.auditor = auditor;
  }

  void stateMayChange() {
    if (board.now() - lookedAt >= Audit.GRACE) {
      look();
    }
  }

  void stateChanged() {
    changedAt = board.now();
  }

  void look() {
    lookedAt = board.now();
    Map<String, Long> held = new HashMap<>();
    for (Audit.Fault fault : auditor.get().faults()) {
      long since = since(fault);
      held.put(fault.key(), since);
      if (lookedAt - since >= fault.gracePs()) {
        report(fault, since, board.findings());
      }
    }
    heldSince = held;
  }

  /** Forgets the earlier looks, so that present faults count as new. */
  void restart() {
    heldSince = Map.of();
    stateChanged();
    look();
  }

  /** Reports the faults of the final state, however briefly it has held. */
  void conclude(Findings findings) {
    for (Audit.Fault fault : auditor.get().faults()) {
      report(fault, since(fault), findings);
    }
  }

  static void report(Audit.Fault fault, long since, Findings findings) {
    findings.reportState(
        since, fault.rule(), fault.severity(), fault.subject(), fault.message(), fault.hint());
  }

  private long since(Audit.Fault fault) {
    return heldSince.getOrDefault(fault.key(), changedAt);
  }
}
