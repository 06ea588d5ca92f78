package lcdsim.diagnose;

import java.util.Optional;
import lcdsim.chip.Controller;
import lcdsim.chip.instruction.Instruction;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Plays the logged words through an edit straight to a chip, bypassing its pins. */
final class WordReplayer implements Trials.Replayer {
  /** How the words begin if every one is taken as a command or its parameter. */
  record InitStart(int words, int instructions, int withParameters, boolean setsVopAndBias) {}

  private final Session original;
  private final TransferLog log;

  WordReplayer(Session original, TransferLog log) {
    this.original = original;
    this.log = log;
  }

  ReplayRun unchanged() {
    Hypothesis.Fix none = new Hypothesis.OnWords(original.setup().copy(), WordEdit.NONE);
    return play(none, Integer.MAX_VALUE).orElseThrow();
  }

  @Override
  public Optional<ReplayRun> play(Hypothesis.Fix fix, int maxFaults) {
    Hypothesis.OnWords onWords = (Hypothesis.OnWords) fix;
    ReplayRun replay = start(onWords.board());
    int writes = 0;
    for (int i = 0; i < log.count(); i++) {
      WordEdit.Play play =
          log.isWrite(i) ? onWords.edit().apply(writes++, log.isData(i)) : WordEdit.Play.AS_COMMAND;
      if (play != WordEdit.Play.DROPPED) {
        log.play(i, replay.session(), play == WordEdit.Play.AS_DATA);
      }
      if (maxFaults != Integer.MAX_VALUE && replay.faults() > maxFaults) {
        return Optional.empty();
      }
    }
    replay.finish(log.isCut());
    return Optional.of(replay);
  }

  /**
   * Plays the words as commands and their parameters, whatever A0 was. It stops at the second
   * fault, which comes soon once the pixel data begins.
   */
  InitStart readAsInit() {
    ReplayRun replay = start(original.setup().copy());
    Controller controller = replay.session().chip().controller();
    int due = 0;
    int withParameters = 0;
    int played = 0;
    for (; played < log.count() && replay.faults() <= 1; played++) {
      Instruction next =
          due == 0 && log.isWrite(played)
              ? controller.table().find(controller.page(), log.value(played) & 0xFF)
              : null;
      log.play(played, replay.session(), due > 0 && controller.table().parametersAreData());
      withParameters += due == 1 ? 1 : 0;
      due = next != null ? next.parameterPatterns().size() : Math.max(0, due - 1);
    }
    return new InitStart(played, replay.instructions(), withParameters, controller.hasVopAndBias());
  }

  @Override
  public boolean isExhausted() {
    return false;
  }

  @Override
  public boolean isCut() {
    return log.isCut();
  }

  private ReplayRun start(Setup board) {
    ReplayRun replay = new ReplayRun(board, original.setup().chip(), ReplayRun.Fidelity.WORDS);
    if (original.chip().board().mayBeginLate()) {
      replay.session().chip().board().noteThatInputMayBeginLate();
    }
    return replay;
  }
}
