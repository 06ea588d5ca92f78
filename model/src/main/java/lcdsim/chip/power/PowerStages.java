package lcdsim.chip.power;

import java.util.List;
import java.util.Optional;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.io.Units;

/** The flags of a Power Control register, held to the order and waits of a power-up flow. */
public final class PowerStages {
  /** Flags that are turned on together, and the wait after them. */
  public record Stage(String name, int flags, long settlePs) {}

  private final Board board;
  private final long[] onSince = new long[8];
  private int flags;

  public PowerStages(Board board) {
    this.board = board;
  }

  public void reset() {
    flags = 0;
  }

  public int flags() {
    return flags;
  }

  /** Whether all of these flags are set. */
  public boolean has(int wanted) {
    return (flags & wanted) == wanted;
  }

  public void set(int newFlags, List<Stage> flow) {
    int turnedOn = newFlags & ~flags;
    flags = newFlags;
    for (int rest = turnedOn; rest != 0; rest &= rest - 1) {
      onSince[Integer.numberOfTrailingZeros(rest)] = board.now();
    }
    for (int i = 1; i < flow.size(); i++) {
      if ((turnedOn & flow.get(i).flags()) != 0) {
        requireSettled(flow.get(i - 1), flow.get(i).name(), flow);
      }
    }
  }

  public void displayTurnsOn(List<Stage> flow) {
    for (int i = 0; i < flow.size(); i++) {
      if (!has(flow.get(i).flags()) || i == flow.size() - 1) {
        requireSettled(flow.get(i), "the display", flow);
        return;
      }
    }
  }

  /** The blank screen that the first stage still off causes. */
  public Optional<Controller.Blank> firstMissing(List<Stage> flow, String hint) {
    for (Stage stage : flow) {
      if (!has(stage.flags())) {
        return Controller.blankBecause("the power stage " + stage.name() + " is off", hint);
      }
    }
    return Optional.empty();
  }

  private void requireSettled(Stage earlier, String later, List<Stage> flow) {
    long elapsed = Long.MAX_VALUE;
    for (int rest = earlier.flags(); rest != 0; rest &= rest - 1) {
      elapsed = Math.min(elapsed, board.now() - onSince[Integer.numberOfTrailingZeros(rest)]);
    }
    String when;
    if (!has(earlier.flags())) {
      when = "before " + earlier.name();
    } else if (elapsed < earlier.settlePs()) {
      when = (elapsed == 0 ? "together with " : Units.time(elapsed) + " after ") + earlier.name();
    } else {
      return;
    }
    StringBuilder hint = new StringBuilder("The datasheet's flow is ");
    for (Stage stage : flow) {
      hint.append(stage.name()).append(", ").append(Units.time(stage.settlePs())).append(", ");
    }
    board.report(Rule.SEQUENCE, later, later + " was turned on " + when, hint + "display on.");
  }
}
