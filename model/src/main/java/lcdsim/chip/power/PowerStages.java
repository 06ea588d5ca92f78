package lcdsim.chip.power;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.Controller;
import lcdsim.io.Units;

/**
 * The flags of a Power Control register, checked against the order and waits of a power-up flow. A
 * stage's wait counts from when it has both its flags set and a clock.
 */
public final class PowerStages {
  /** The subject of the findings about power without a clock. */
  public static final String NO_CLOCK = "clock";

  /**
   * Flags that are turned on together, and the wait after them. A stage without flags stands for
   * the board's rail of that name.
   */
  public record Stage(String name, int flags, long settlePs) {
    boolean isExternal() {
      return flags == 0;
    }

    String title() {
      return isExternal() ? "the external " + name : name;
    }
  }

  /** Whether the stages have the clock that they need. */
  public enum Clocking {
    RUNNING,
    STOPPED,
    /**
     * In standby. A flow may turn the stages on before leaving it, so the waits between stages
     * count, but the wait before Display ON starts again afterwards.
     */
    STANDBY
  }

  private final Board board;
  private final long[] runningSince = new long[8];
  private Clocking clocking = Clocking.STOPPED;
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

  public void setClocking(Clocking next) {
    if (next == Clocking.RUNNING && clocking != next) {
      Arrays.fill(runningSince, board.now());
    }
    clocking = next;
  }

  public void set(int newFlags, List<Stage> flow) {
    int turnedOn = newFlags & ~flags;
    flags = newFlags;
    for (int rest = turnedOn; rest != 0; rest &= rest - 1) {
      runningSince[Integer.numberOfTrailingZeros(rest)] = board.now();
    }
    for (int i = 1; i < flow.size(); i++) {
      if ((turnedOn & flow.get(i).flags()) != 0) {
        // An external rail may come up at any time, so check back to the last built-in stage.
        int earlier = i;
        do {
          requireSettled(flow.get(--earlier), flow.get(i).name(), flow);
        } while (earlier > 0 && flow.get(earlier).isExternal());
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

  /** Names the first stage that is still off as the cause of a blank screen. */
  public Optional<Controller.Blank> firstMissing(List<Stage> flow, String hint) {
    for (Stage stage : flow) {
      if (!has(stage.flags())) {
        return Controller.blankBecause("the power stage " + stage.name() + " is off", hint);
      }
    }
    return Optional.empty();
  }

  private void requireSettled(Stage earlier, String later, List<Stage> flow) {
    long elapsed = ranFor(earlier);
    if (!has(earlier.flags())) {
      report(Rule.SEQUENCE, later, "before " + earlier.title(), flow);
    } else if (clocking == Clocking.STOPPED && !earlier.isExternal()) {
      board.report(
          Rule.SEQUENCE,
          NO_CLOCK,
          later + " was turned on before " + earlier.name() + " had run, since no clock runs",
          "Start the oscillator (ABh) or the external clock first; the waits count from then.");
    } else if (elapsed < earlier.settlePs()) {
      report(
          elapsed == 0 ? Rule.SEQUENCE : Rule.SEQUENCE_WAIT,
          later,
          elapsed == 0
              ? "together with " + earlier.title()
              : Units.time(elapsed) + " after " + earlier.title() + " started",
          flow);
    }
  }

  private long ranFor(Stage stage) {
    long elapsed = stage.isExternal() ? board.suppliedFor(stage.name()) : Long.MAX_VALUE;
    for (int rest = stage.flags(); rest != 0; rest &= rest - 1) {
      elapsed = Math.min(elapsed, board.now() - runningSince[Integer.numberOfTrailingZeros(rest)]);
    }
    return elapsed;
  }

  private void report(Rule rule, String later, String when, List<Stage> flow) {
    StringBuilder hint = new StringBuilder("The datasheet's flow is ");
    for (Stage stage : flow) {
      hint.append(stage.title()).append(", ").append(Units.time(stage.settlePs())).append(", ");
    }
    board.report(
        rule,
        later,
        later + " was turned on " + when,
        hint + "display on. Standby or a stopped clock is assumed to halt the stages.");
  }
}
