package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;
import lcdsim.session.Report;
import lcdsim.session.Setup;

/** Plays the transfers to the other chips, to see whether the driver is for one of them. */
final class OtherChips {
  private final Setup setup;
  private final TransferLog log;

  OtherChips(Setup setup, TransferLog log) {
    this.setup = setup;
    this.log = log;
  }

  Optional<Diagnosis> explain(Report report) {
    ReplayRun own = play(setup.copy(), Integer.MAX_VALUE);
    if (own.faults() >= 2 && St7565Family.isInitialisedBy(log)) {
      return Optional.of(
          diagnosis(
              report,
              "the ST7565 family",
              "Every command is one of that family's, and they power it up and turn it on. Use a driver for the "
                  + setup.chip().title()
                  + "."));
    }
    List<ReplayRun> sound = new ArrayList<>();
    for (ChipSpec chip : Chips.all()) {
      if (chip != setup.chip()) {
        ReplayRun replay = play(boardOf(chip), ReplayRun.MOST_FAULTS);
        if (replay.isSound() && replay.showedPicture() && replay.isFarBetterThan(own)) {
          sound.add(replay);
        }
      }
    }
    if (sound.size() != 1) {
      return Optional.empty();
    }
    ChipSpec other = sound.get(0).session().setup().chip();
    return Optional.of(
        diagnosis(
            report,
            "the " + other.title(),
            "Its bytes are a complete "
                + other.title()
                + " init. Use a driver for the "
                + setup.chip().title()
                + ", or give --chip "
                + other.id()
                + " if that is the chip on the board."));
  }

  private Setup boardOf(ChipSpec chip) {
    Setup board = new Setup(chip).vdd(setup.vdd());
    return chip.buses().contains(setup.bus()) ? board.bus(setup.bus().id()) : board;
  }

  private ReplayRun play(Setup board, int mostFaults) {
    ReplayRun replay = new ReplayRun(board);
    for (int i = 0;
        i < log.count() && (mostFaults == Integer.MAX_VALUE || replay.faults() <= mostFaults);
        i++) {
      log.play(i, replay.session(), log.isData(i));
    }
    replay.finish(log.isCut());
    return replay;
  }

  private Diagnosis diagnosis(Report report, String family, String hint) {
    FoldedFinding finding =
        Cause.finding(
            Rule.WRONG_CHIP,
            Symptoms.firstTime(report, 0),
            0,
            "the driver seems to be for " + family + ", not for the " + setup.chip().title(),
            hint);
    return Diagnosis.of(
        report,
        new Cause(finding, Optional.empty()),
        other ->
            Symptoms.dependsOnWords(other)
                && !Symptoms.is(other, Rule.NO_RESET)
                && (other.severity() != Severity.ERROR
                    || Symptoms.is(other, Rule.PICTURE_MISMATCH)));
  }
}
