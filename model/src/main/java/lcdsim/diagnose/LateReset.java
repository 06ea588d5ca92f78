package lcdsim.diagnose;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.chip.Controller;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.io.Units;
import lcdsim.session.Report;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Notices a reset, by the pin or by software, that undoes the set-up, which is then not sent again.
 */
final class LateReset implements TransferListener {

  private final Session session;
  private Set<Instruction> sent = new HashSet<>();
  private Set<Instruction> undone = Set.of();
  private long undoneAt;
  private @Nullable Instruction undoneBy;
  private @Nullable Instruction latest;
  private int softwareResets;
  private boolean hasEssentialSettings;
  private boolean showedPicture;
  private boolean showsPicture;

  LateReset(Session session) {
    this.session = session;
    session.chip().onStateChange(this::noteState);
    session.chip().runStart().onRestart(() -> undone = Set.of());
  }

  @Override
  public boolean followsWrites() {
    return false;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    sent.add(instruction);
    latest = instruction;
  }

  @Override
  public void reset(boolean asserted) {
    if (asserted) {
      undo(null);
    }
  }

  /** {@code by} is the software reset, or null for the pin. */
  private void undo(@Nullable Instruction by) {
    if (isSetUp()) {
      // If the driver turned the display off first, the reset is deliberate.
      undone = showsPicture || !showedPicture ? sent : Set.of();
      undoneAt = session.setup().origin() + session.simulation().now();
      undoneBy = by;
      sent = new HashSet<>();
    }
    sent.clear();
    showedPicture = false;
  }

  /** When a reset undid the set-up; empty if none did, or the set-up has been sent again. */
  OptionalLong undoneAt() {
    return undone.isEmpty() || isSetUp() ? OptionalLong.empty() : OptionalLong.of(undoneAt);
  }

  Optional<Explanation> explain(Report report) {
    boolean hasSymptom = report.has(Rule.NO_PICTURE) || report.has(Rule.NEVER_SET);
    if (!hasSymptom || undoneAt().isEmpty() || undoneAt < report.setup().since()) {
      return Optional.empty();
    }
    FoldedFinding cause = undoneBy == null ? ofPin() : ofSoftware(undoneBy);
    return Optional.of(
        Explanation.observed(
            cause,
            other ->
                other.is(Rule.PICTURE_MISMATCH)
                    || (other.has(Trait.ABOUT_THE_STATE)
                        && (other.is(Rule.NO_PICTURE)
                            || other.is(Rule.CONTRAST)
                            || other.firstPs() >= undoneAt))));
  }

  private FoldedFinding ofPin() {
    boolean endsInReset = (session.chip().busInterface().coreLevels() & Pins.RST) == 0;
    // A sample earlier, so that rounding cannot put it after the edge.
    long samplePs = session.setup().sampling().periodPs();
    String until = "--until " + Units.instant(undoneAt - samplePs, samplePs).replace(" ", "");
    return Cause.finding(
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
  }

  private FoldedFinding ofSoftware(Instruction reset) {
    return FoldedFinding.of(
        Rule.LATE_RESET,
        undoneAt,
        reset.title() + " comes after the set-up, and undoes it",
        "Send the software reset first, or send the set-up again after it.");
  }

  /**
   * Whether the instructions since the last reset make a set-up: there are enough of them, and they
   * repeat at least half of those that the reset undid.
   */
  private boolean isSetUp() {
    int again = 0;
    for (Instruction instruction : undone) {
      again += sent.contains(instruction) ? 1 : 0;
    }
    return sent.size() >= Garble.MIN_INSTRUCTIONS && 2 * again >= undone.size();
  }

  /**
   * A software reset counts only if it takes the picture or Vop away. On some chips it keeps both.
   */
  private void noteState() {
    Controller controller = session.chip().controller();
    boolean shows = session.chip().blank().isEmpty();
    boolean hasSettings = controller.hasEssentialSettings();
    if (controller.softwareResets() != softwareResets
        && ((showsPicture && !shows) || (hasEssentialSettings && !hasSettings))) {
      undo(latest);
    }
    softwareResets = controller.softwareResets();
    hasEssentialSettings = hasSettings;
    showsPicture = shows;
    showedPicture |= shows;
  }
}
