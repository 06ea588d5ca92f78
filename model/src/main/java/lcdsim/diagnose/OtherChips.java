package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Rule;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;
import lcdsim.session.Setup;

/** The hypotheses that the driver is for another chip. */
final class OtherChips {
  private OtherChips() {}

  static List<Hypothesis> than(Setup setup) {
    List<Hypothesis> all = new ArrayList<>();
    for (ChipSpec chip : Chips.all()) {
      if (!chip.id().equals(setup.chip().id())) {
        all.add(driverFor(chip, setup));
      }
    }
    return all;
  }

  private static Hypothesis driverFor(ChipSpec chip, Setup setup) {
    Setup board = new Setup(chip).vdd(setup.vdd());
    if (chip.buses().contains(setup.bus())) {
      board.bus(setup.bus().id());
    }
    String fitted = setup.chip().title();
    return new Hypothesis(
        Rule.WRONG_CHIP,
        0,
        Hypothesis.Basis.GUESSED,
        0,
        new Hypothesis.Wording(
            "the driver seems to be for the " + chip.title() + ", not for the " + fitted,
            "Played to that chip",
            "Use a driver for the "
                + fitted
                + ", or give --chip "
                + chip.id()
                + " if that is the chip on the board."),
        new Hypothesis.OnWords(board, WordEdit.NONE));
  }
}
