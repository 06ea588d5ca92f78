package lcdsim.chip;

import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.scan.FramePlan;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;

/** Judges a chip's state as it changes, and the state that the input leaves it in. */
final class ChipChecks {
  private final Chip chip;
  private final @Nullable Chip master;
  private final Board board;
  private final Controller controller;
  private final StateJudge judge;
  private final DcBias dcBias;
  private boolean shownSinceReset;
  private boolean shownSinceStart;

  ChipChecks(Chip chip, @Nullable Chip master) {
    this.chip = chip;
    this.master = master;
    board = chip.board();
    controller = chip.controller();
    judge = new StateJudge(board, this::audit);
    dcBias = new DcBias(board, chip.scan());
  }

  StateJudge judge() {
    return judge;
  }

  void reset() {
    shownSinceReset = false;
    board.noteSetUpSeen();
  }

  void restart() {
    shownSinceStart = false;
  }

  boolean hasShownPicture() {
    return shownSinceStart;
  }

  void stateChanged() {
    judge.stateChanged();
    shownSinceReset |= isShown();
    shownSinceStart |= shownSinceReset;
    if (shownSinceReset && board.mayHaveMissedSetUp() && controller.hasEssentialSettings()) {
      board.noteSetUpSeen();
    }
  }

  /** {@code at} is the time of the last transfer. */
  void conclude(Findings findings, long at) {
    judge.conclude(findings);
    Audit atEnd = new Audit(board, isShown());
    controller.auditEnd(atEnd);
    for (Audit.Fault fault : atEnd.faults()) {
      StateJudge.report(fault, at, findings);
    }
    Settings settings = controller.collectSettings();
    for (Setting setting : settings.list()) {
      if (shownSinceReset && controller.settingsToBeWritten().contains(setting.kind())) {
        SettingChecks.adviseIfNeverSet(
            setting, controller.assumesResetValue(setting.kind()), at, findings);
      } else if (isShown() && setting.kind() == Setting.Kind.ALL_PIXELS) {
        SettingChecks.adviseIfHidden(setting, Units.hex(settings.showRamCommand()), at, findings);
      }
    }
  }

  private boolean scansWithDisplayOn() {
    return chip.scan().isRunning() && chip.displayOn();
  }

  private boolean isShown() {
    return scansWithDisplayOn() && chip.rails().allUp();
  }

  private Audit audit() {
    Audit audit = new Audit(board, isShown());
    audit.ratings();
    controller.audit(audit, chip.rails());
    if (!scansWithDisplayOn()) {
      return audit;
    }
    FramePlan plan = chip.currentPlan();
    List<String> differences =
        master == null ? List.of() : plan.differencesFrom(master.currentPlan());
    if (!differences.isEmpty()) {
      audit.report(
          Rule.SEQUENCE,
          "slave",
          "the slave's frame differs from the master's in its " + String.join(", ", differences),
          "Send those settings to both chips, or the slave's half is garbled.");
    } else if (chip.lacksClock()) {
      dcBias.auditFrozen(audit, chip.rails());
    } else {
      dcBias.audit(audit, plan, chip.rails());
    }
    return audit;
  }
}
