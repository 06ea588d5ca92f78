package lcdsim.chip;

import java.util.Optional;
import lcdsim.check.Rule;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.PowerStages;
import lcdsim.chip.power.StagedPower;
import lcdsim.chip.scan.Drive;
import lcdsim.io.Units;

/** What the ST7591 and ST7592 share: oscillator, standby and the display's switches. */
public abstract class MultiLineController extends Controller {
  protected boolean oscillatorOn;
  protected boolean standby;
  protected boolean displayOn;
  protected boolean allOn;
  protected boolean inverse;
  protected boolean mirrorComs;
  private final int leaveStandbyCode;
  private final int displayOnCode;

  /** The two command codes appear only in the hints for a blank screen. */
  protected MultiLineController(
      Board board, InstructionTable table, Drive drive, int leaveStandbyCode, int displayOnCode) {
    super(board, table, drive);
    this.leaveStandbyCode = leaveStandbyCode;
    this.displayOnCode = displayOnCode;
  }

  protected abstract StagedPower power();

  protected final void resetModes() {
    oscillatorOn = false;
    standby = false;
    displayOn = false;
    allOn = false;
    inverse = false;
    mirrorComs = false;
  }

  protected final void setDisplay(Fields f) {
    if (f.isSet('d') && !displayOn) {
      power().displayTurnsOn();
    }
    displayOn = f.isSet('d');
  }

  @Override
  protected final void stateChanged() {
    boolean clocked = board.hasExternalClock() ? board.externalClockRuns() : oscillatorOn;
    power()
        .stateChanged(
            standby
                ? PowerStages.Clocking.STANDBY
                : clocked ? PowerStages.Clocking.RUNNING : PowerStages.Clocking.STOPPED);
  }

  @Override
  protected final boolean scans() {
    return !standby && (oscillatorOn || board.hasExternalClock() || !board.isHigh("MS"));
  }

  /** Reports an input that ends in a test mode. */
  protected final void auditTestMode(Audit audit, boolean inTestMode, int leaveCode) {
    if (inTestMode) {
      audit.report(
          Rule.SEQUENCE,
          "test",
          "the input leaves the chip in a test mode",
          "Leave it with " + Units.hex(leaveCode) + ".");
    }
  }

  @Override
  protected final boolean displayOn() {
    return displayOn;
  }

  @Override
  protected final Optional<Blank> blank() {
    if (standby) {
      return blankBecause(
          "the chip is in standby", "Send " + Units.hex(leaveStandbyCode) + ", then Display ON.");
    } else if (!scans()) {
      return blankBecause("the oscillator is off", "Send Oscillator ON, ABh.");
    }
    Optional<Blank> unpowered = power().blank();
    return unpowered.isPresent() || displayOn
        ? unpowered
        : blankBecause("the display is off", "Send Display ON, " + Units.hex(displayOnCode) + ".");
  }
}
