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

  /**
   * Near relatives ignore each other's few extra commands. So where the fitted chip shows a
   * picture, a relative would show the same, and is not tried.
   */
  static List<Hypothesis> than(Setup setup, boolean showsPicture) {
    List<Hypothesis> all = new ArrayList<>();
    ChipSpec fitted = setup.chip();
    for (ChipSpec chip : Chips.all()) {
      if (!chip.id().equals(fitted.id()) && !(showsPicture && areRelatives(chip, fitted))) {
        all.add(driverFor(chip, setup));
      }
    }
    return all;
  }

  /** One class models each family. */
  private static boolean areRelatives(ChipSpec one, ChipSpec other) {
    return one.getClass() == other.getClass();
  }

  private static Hypothesis driverFor(ChipSpec chip, Setup setup) {
    Setup board = new Setup(chip).vdd(setup.vdd());
    if (chip.buses().contains(setup.bus())) {
      board.bus(setup.bus().id());
    }
    List<String> relatives = new ArrayList<>();
    for (ChipSpec other : Chips.all()) {
      if (areRelatives(other, chip)
          && !other.id().equals(chip.id())
          && !other.id().equals(setup.chip().id())) {
        relatives.add(other.title());
      }
    }
    String fitted = setup.chip().title();
    return new Hypothesis(
        Rule.WRONG_CHIP,
        0,
        Hypothesis.Basis.GUESSED,
        0,
        new Hypothesis.Wording(
            "the driver seems to be for the "
                + chip.title()
                + (relatives.isEmpty()
                    ? ""
                    : " or a relative (" + String.join(", ", relatives) + ")")
                + ", not for the "
                + fitted,
            "Played to that chip",
            "Use a driver for the "
                + fitted
                + ", or give --chip "
                + chip.id()
                + " if that is the chip on the board."),
        new Hypothesis.OnWords(board, WordEdit.NONE));
  }
}
