package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.kernel.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slave chip, external rails and PROM files, on the ST7591. */
class BoardPartsTest {
  private static final int MV1 = 1;
  private static final int V1 = 3;
  private static final int V3 = 4;

  @TempDir Path folder;

  private static Lcd awake(Lcd.Builder board) {
    return board.build().reset(ms(1)).advance(ms(120));
  }

  private static Lcd.Builder board() {
    return Lcd.builder("st7591", Bus.SPI4);
  }

  private static Lcd powerUp(Lcd lcd) {
    lcd.command(0x54, 0x81, 0xC0);
    for (int stage : new int[] {0x98, 0x9C, 0x9E, 0x9F}) {
      lcd.command(stage).advance(ms(50));
    }
    return lcd;
  }

  @Test
  void aSlaveDrawsTheRightHalfOfTheGlass() {
    Lcd lcd = awake(board().slave().panel("320x132"));
    lcd.select(true, true).command(0xAB);
    powerUp(lcd.select(true, false)).draw(Picture.of(160, 132, (x, y) -> 255));
    lcd.select(false, true).draw(Picture.of(160, 132, (x, y) -> x == 1 ? 0 : 255));
    Signal ofMaster = lcd.seg(1);
    Signal ofSlave = lcd.seg(161);
    lcd.select(true, true).command(0xA3).advance(ms(50));
    Set<Integer> levelSums = new HashSet<>();
    lcd.simulation()
        .task(() -> levelSums.add(ofMaster.value() + ofSlave.value()))
        .sensitiveTo(ofSlave.changed());

    LcdAssert.assertThat(lcd)
        .hasNoViolations()
        .shows(Picture.of(320, 132, (x, y) -> x == 161 ? 0 : 255));
    assertThat(levelSums).as("opposite data gives opposite levels").containsExactly(MV1 + V1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> board().build().select(false, true))
        .withMessageContaining("no slave");
  }

  @Test
  void externalRailsLightTheGlassWithoutThePowerStages() {
    Picture dots = Picture.of(160, 132, (x, y) -> x % 5 + y % 4 == 0 ? 0 : 255);
    Lcd lcd = awake(board()).command(0xAB, 0x54).draw(dots);

    lcd.rail("v3", 9).rail("MV3", -9).rail("V1", 2).rail("MV1", -2).command(0xA3);

    assertThat(lcd.volts(V3)).isEqualTo(9);
    LcdAssert.assertThat(lcd).hasNoViolations().shows(dots);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.rail("V0", 9))
        .withMessageContaining("V3, MV3, V1, MV1");
  }

  @Test
  void aPromFileKeepsWhatWasProgrammedAndNothingElse() {
    Path file = folder.resolve("chip.prom");
    Lcd.Builder board = board().strap("EXTB", false).prom(file);
    double blank;
    try (Lcd lcd = powerUp(awake(board).command(0xAB))) {
      blank = lcd.volts(V3);
    }
    assertThat(file).doesNotExist();

    try (Lcd lcd = powerUp(awake(board).command(0xAB))) {
      lcd.command(0xFB, 0xDE, 0x91, 0x20).advance(ms(10)).command(0x93).advance(ms(50));
      lcd.command(0x92, 0xF8);
      // The replay behind a failed assertion programs a PROM too, which must not count.
      assertThatThrownBy(LcdAssert.assertThat(lcd)::hasNoFindings)
          .isInstanceOf(AssertionError.class);
    }
    assertThat(file).hasContent("lcdsim-prom 1\nchip st7591\noffset 1\nwrites 1\n");

    try (Lcd lcd = awake(board).command(0xAB, 0xFB, 0x96, 0x10, 0x95, 0x08, 0x91, 0x00)) {
      lcd.advance(ms(10)).command(0x94).advance(ms(10)).command(0x92, 0xF8).advance(ms(20));
      assertThat(powerUp(lcd).volts(V3)).isCloseTo(blank + 0.04, within(1e-9));
    }
  }
}
