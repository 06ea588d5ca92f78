package lcdsim.diagnose;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.io.Units;
import lcdsim.session.Report;
import lcdsim.session.Session;

/** Notices a hardware reset that undoes the set-up, which is then not sent again. */
final class LateReset implements TransferListener {
  /** Fewer different instructions than this are no set-up. */
  private static final int LEAST_INSTRUCTIONS = 3;

  private final Session session;
  private Set<Instruction> sent = new HashSet<>();
  private Set<Instruction> undone = Set.of();
  private long undoneAt;
  private boolean showedPicture;
  private boolean showsPicture;

  LateReset(Session session) {
    this.session = session;
    session.chip().onStateChange(this::noteState);
  }

  @Override
  public boolean followsWrites() {
    return false;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    sent.add(instruction);
  }

  @Override
  public void reset(boolean asserted) {
    if (!asserted) {
      return;
    }
    if (isSetUp()) {
      // A driver that turns the display off first means its reset.
      undone = showsPicture || !showedPicture ? sent : Set.of();
      undoneAt = session.setup().origin() + session.simulation().now();
      sent = new HashSet<>();
    }
    sent.clear();
    showedPicture = false;
  }

  Optional<Diagnosis> explain(Report report) {
    boolean shows =
        Symptoms.has(report.findings(), Rule.NO_PICTURE)
            || Symptoms.has(report.advice(), Rule.NEVER_SET);
    if (!shows || undone.isEmpty() || isSetUp() || undoneAt < report.setup().since()) {
      return Optional.empty();
    }
    boolean endsInReset = (session.chip().busInterface().coreLevels() & Pins.RST) == 0;
    String until = "--until " + Units.time(undoneAt).replace(" ", "");
    FoldedFinding finding =
        Cause.finding(
            Rule.LATE_RESET,
            undoneAt,
            Pins.RST,
            "reset falls again after the set-up, and undoes it",
            endsInReset
                ? "If the input ends with power-off, cut that with "
                    + until
                    + ". Else keep reset high, also while the MCU sleeps."
                : "Keep reset high, also while the MCU sleeps or another driver starts, or send the set-up again. "
                    + until
                    + " shows the state before.");
    return Optional.of(
        Diagnosis.of(
            report,
            new Cause(finding, Optional.empty()),
            other ->
                Symptoms.is(other, Rule.NO_PICTURE)
                    || Symptoms.is(other, Rule.PICTURE_MISMATCH)
                    || Symptoms.is(other, Rule.CONTRAST)));
  }

  /** Whether enough has been sent since the last reset, and half of what that undid. */
  private boolean isSetUp() {
    int again = 0;
    for (Instruction instruction : undone) {
      again += sent.contains(instruction) ? 1 : 0;
    }
    return sent.size() >= LEAST_INSTRUCTIONS && 2 * again >= undone.size();
  }

  private void noteState() {
    showsPicture = session.chip().blank().isEmpty();
    showedPicture |= showsPicture;
  }
}
