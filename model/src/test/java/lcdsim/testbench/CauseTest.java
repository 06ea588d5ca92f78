package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Pin;
import org.junit.jupiter.api.Test;

/** The diagnosis of a test that bit-bangs an ST7539. */
class CauseTest {
  private static final int[] INIT = {0xA1, 0xEB, 0x81, 0x60, 0xC0, 0x40, 0xB0, 0x10, 0x00, 0xA6};

  private final Lcd lcd =
      Lcd.builder("st7539", Bus.SPI4).panel("16x8").build().reset(ms(1)).advance(ms(1));

  @Test
  void bytesSentLowestBitFirstAreNamedAsTheCause() {
    drive(true);

    assertThat(lcd.findings().get(0).rule()).isEqualTo("bit-order");
    assertThat(lcd.findings().get(0).pins()).containsExactly("SDA");
    assertThat(lcd.findings().get(0).cause()).isEmpty();
    assertThat(lcd.findings().get(1).cause()).contains("bit-order");
    assertThatThrownBy(() -> LcdAssert.assertThat(lcd).shows(Picture.of(16, 8, (x, y) -> 0)))
        .hasMessageContaining("error bit-order");
  }

  @Test
  void aSoundDriverGetsNoCauseAtAnyPoint() {
    drive(false);

    assertThat(lcd.findings()).isEmpty();
  }

  @Test
  void aBlankGlassIsDiagnosedOnlyWhenAPictureWasExpected() {
    for (int value = 0; value < 100; value++) {
      send(1, value, false);
    }

    LcdAssert.assertThat(lcd).hasNoViolations();
    assertThatThrownBy(() -> LcdAssert.assertThat(lcd).shows(Picture.of(16, 8, (x, y) -> 0)))
        .hasMessageContaining("error stuck-pin");
  }

  @Test
  void theCauseIsNotSearchedAgainWhileNothingChanges() {
    drive(true);

    assertThat(lcd.findings().get(0).hint()).isSameAs(lcd.findings().get(0).hint());
  }

  @Test
  void aLateResetIsNoLongerTheCauseOnceALongRunIsSetUpAgain() {
    // FDh is no instruction, so there is always a finding besides the blank glass.
    lcd.command(0xFD).command(INIT).data(new int[100_000]).command(0xAF).advance(ms(20));
    lcd.reset(ms(1)).advance(ms(1));
    assertThat(lcd.findings()).extracting(Finding::rule).contains("late-reset", "no-picture");

    lcd.command(INIT).command(0xAF).advance(ms(20)).command(0xAE);

    assertThat(lcd.findings())
        .extracting(Finding::rule)
        .contains("no-picture")
        .doesNotContain("late-reset");
  }

  private void drive(boolean lowestFirst) {
    for (int command : INIT) {
      send(0, command, lowestFirst);
    }
    for (int column = 0; column < 16; column++) {
      send(1, 0xFF, lowestFirst);
    }
    send(0, 0xAF, lowestFirst);
  }

  private void send(int a0, int value, boolean lowestFirst) {
    lcd.pin(Pin.A0).write(a0);
    lcd.pin(Pin.CS).write(0);
    for (int bit = 0; bit < 8; bit++) {
      lcd.pin(Pin.SDA).write(value >> (lowestFirst ? bit : 7 - bit));
      lcd.advance(ns(500)).pin(Pin.SCL).write(1);
      lcd.advance(ns(500)).pin(Pin.SCL).write(0);
    }
    lcd.advance(ns(500)).pin(Pin.CS).write(1);
    lcd.advance(ns(500));
    if (!lowestFirst) {
      assertThat(lcd.findings())
          .extracting(Finding::rule)
          .isSubsetOf("no-picture", "missing-parameter");
    }
  }
}
