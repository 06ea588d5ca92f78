package lcdsim.chip.power;

import java.util.Optional;
import lcdsim.chip.Controller;

/** Power circuits that are turned on stage by stage before the display is. */
public interface StagedPower {
  /** Follows the state, and checks what must never hold. */
  void stateChanged(PowerStages.Clocking clocking);

  /** Checks that the stages have had their time. */
  void displayTurnsOn();

  /** Why the rails are not up, if they are not. */
  Optional<Controller.Blank> blank();
}
