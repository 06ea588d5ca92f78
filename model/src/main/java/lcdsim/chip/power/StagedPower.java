package lcdsim.chip.power;

import java.util.Optional;
import lcdsim.chip.Controller;

/** Power circuits that are turned on stage by stage before the display is. */
public interface StagedPower {
  /** Takes note of a change of state, and reports forbidden combinations. */
  void stateChanged(PowerStages.Clocking clocking);

  /** Checks that every stage has been on for its settling time. */
  void displayTurnsOn();

  /** Why the rails are not up, if they are not. */
  Optional<Controller.Blank> blank();
}
