package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of chips, of their relatives, and of built-in panels. */
class ChipNamesTest {
  @Test
  void eachIdNamesItsChip() {
    assertThat(Chips.all()).extracting(ChipSpec::id).isEqualTo(Chips.IDS);
  }

  @ParameterizedTest
  @CsvSource({"st7565, ST7565R", "ST7565P, ST7565R", "st7567a, ST7567S"})
  void aRelativeGetsTheNearestModelAndANote(String name, String model) {
    String traffic = "\nreset 1ms\nwait 1ms\ncmd 2F AF";
    Session session = Runs.play("chip " + name + traffic);

    assertThat(session.setup().chip()).isEqualTo(Chips.named(model));
    assertThat(session.report().notes())
        .singleElement()
        .asString()
        .containsIgnoringCase(name + " is modelled as the " + model);
    assertThat(Runs.play("chip " + model + traffic).report().notes()).isEmpty();
  }

  /** The commands and the first column are those that the module's public drivers send. */
  @ParameterizedTest
  @CsvSource({
    "st7565r, dogm128, A1 C0 40, 0, 128, 64",
    "st7565r, erc12864, A0 C8 40, 0, 128, 64",
    "st7565r, 64128n, A1 C0 40, 4, 128, 64",
    "st7565r, lm6059, A0 C8 60, 1, 128, 64",
    "st7565r, nhd-c12832, A1 C0 40, 4, 128, 32",
    "st7567, os12864, A1 C0 40, 4, 128, 64",
    "st7567s, os12864, A1 C0 40, 4, 128, 64",
    "st7567, pi132x64, A1 C0 40, 0, 132, 64",
    "st7567, lw12832, A1 C0 40, 4, 128, 32",
    "st7567s, dg128064, A1 C0 40, 4, 128, 64",
    "st7567s, i2c128x64, A0 C8 40, 0, 128, 64",
    "st7567s, i2c128x32, A0 C8 40, 0, 128, 32",
    "uc1701, mini12864, A0 C8 40, 0, 128, 64",
    "uc1701, dogs102, A1 C0 40, 0, 102, 64"
  })
  void aBuiltInPanelShowsItsDriversPictureUpright(
      String chip, String panel, String commands, int column, int width, int height) {
    Session session =
        Runs.play(
            "chip %s\npanel %s\ncmd 2F AF %s B0 10 0%d\ndata 01 02\ncmd B%d\ndata 80"
                .formatted(chip, panel, commands, column, height / 8 - 1));

    assertThat(Runs.picture(session))
        .isEqualTo(
            Picture.of(
                width,
                height,
                (x, y) -> (x < 2 && y == x) || (x == 2 && y == height - 1) ? 0 : 255));
  }

  @Test
  void aGivenStrapWinsOverTheModules() {
    Setup setup = Runs.script("chip st7565r\nstrap SEL2 0\npanel nhd-c12832").setup();

    assertThat(setup.straps()).containsEntry("SEL2", false);
  }

  /** 5.5 x (99 + 36) / 162 x 2.1 V is 9.63 V, and 6.891 x (99 + 35) / 162 x 1.68 V is 9.58 V. */
  @ParameterizedTest
  @CsvSource({"st7565r, 25h 81h 24h", "st7567s, 25h 81h 24h", "uc1701, 25h 81h 23h"})
  void contrastAdviceGivesTheRatioAndEvThatSuitTheGlass(String chip, String bytes) {
    String script =
        "chip "
            + chip
            + "\npanel 1x1 vop=9.6 bias=9 duty=65\nreset 1ms\nwait 6ms\ndata 00\ncmd 2F AF ";

    assertThat(Runs.play(script + "A3 22").report().findings())
        .filteredOn(finding -> finding.rule().equals("contrast"))
        .extracting(Finding::hint)
        .singleElement()
        .asString()
        .contains("A2h", bytes);
    assertThat(Runs.rules(Runs.play(script + bytes))).isEmpty();
  }
}
