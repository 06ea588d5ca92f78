package lcdsim.testbench;

import static lcdsim.kernel.Time.ms;
import static lcdsim.kernel.Time.ns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Pin;
import lcdsim.kernel.Clock;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Time;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LcdTest {
  @Test
  void javaBytesAreTakenUnsigned() {
    try (Lcd lcd = Lcd.builder("st7539", Bus.SPI4).panel("1x8").build()) {
      lcd.reset(Time.ms(1))
          .advance(Time.ms(1))
          .command(new byte[] {(byte) 0x81, (byte) 0x99})
          .data((byte) 0xFF)
          .command((byte) 0xAF);

      LcdAssert.assertThat(lcd).hasNoFindings().shows(Picture.of(1, 8, (x, y) -> 0));
    }
  }

  @Test
  void aBuilderGivesSeparateBoards() {
    Lcd.Builder builder = Lcd.builder("st7539", Bus.SPI4).panel("4x8");
    try (Lcd first = builder.build();
        Lcd second = builder.panel("2x8").vdd(1.5).build()) {
      assertThat(first.picture().width()).isEqualTo(4);
      assertThat(first.session().setup().vdd()).isEqualTo(3.3);
      assertThat(second.picture().width()).isEqualTo(2);
    }
  }

  private static final Picture CHECKERS = Picture.of(16, 8, (x, y) -> (x + y) % 2 * 255);

  @TempDir Path folder;

  private static Lcd ready(Bus bus) {
    return Lcd.builder("st7539", bus).panel("16x8").build().reset(ms(1)).advance(ms(1));
  }

  @Test
  void drawsAndReadsBack() {
    Lcd lcd = ready(Bus.I8080).draw(CHECKERS).command(0xAF, 0x10, 0x00);

    assertThat(lcd.read(3)).containsExactly(-1, 0x55, 0xAA);
    assertThat(lcd.readStatus(1)).containsExactly(0x18);
    LcdAssert.assertThat(lcd).hasNoFindings().shows(CHECKERS);
  }

  @Test
  void findingsThatOnlyHoldAtTheEndDoNotStick() {
    Lcd lcd = ready(Bus.SPI4).draw(CHECKERS);

    assertThat(lcd.findings()).extracting(Finding::rule).containsExactly("no-picture");
    assertThat(lcd.command(0xAF).findings()).isEmpty();
  }

  @Test
  void aUsersModuleDrivesThePins() {
    Lcd lcd = ready(Bus.SPI4).draw(CHECKERS);
    new ShiftRegister(lcd, 0xAF).clock.start(1_000_000);

    LcdAssert.assertThat(lcd.advance(ms(1))).hasNoFindings().shows(CHECKERS);
  }

  @Test
  void pinsDrivenByHandAndWholeBytesMix() {
    Lcd lcd = ready(Bus.I8080);
    lcd.pin(Pin.A0).write(1);
    lcd.advance(ns(100)).command(0xAF);

    assertThat(lcd.readStatus(1)).containsExactly(0x18);
  }

  @Test
  void aViolationFailsTheAssertionAndLeavesAWaveform() throws IOException {
    Lcd lcd = ready(Bus.SPI4).clock(20_000_000).command(0xAF);

    Path left =
        failureFolder(() -> LcdAssert.assertThat(lcd).hasNoViolations(), "SCL period 50 ns");

    assertThat(changesOf(left.resolve("run.vcd"), "SCL")).isEqualTo(1 + 16);
    assertThat(Files.readString(left.resolve("run.gtkw"))).contains("[markername] AtSCYC");
  }

  @Test
  void aWrongPictureLeavesADifferenceImage() throws IOException {
    Lcd lcd = ready(Bus.SPI4).draw(CHECKERS).command(0xAF);
    Picture expected = Picture.of(16, 8, (x, y) -> x == 3 && y == 5 ? 255 : CHECKERS.grey(x, y));

    Path left =
        failureFolder(
            () -> LcdAssert.assertThat(lcd).shows(expected), "at 3, 5, is 0 instead of 255");

    assertThat(Picture.read(left.resolve("actual.png"))).isEqualTo(CHECKERS);
    assertThat(ImageIO.read(left.resolve("difference.png").toFile()).getRGB(3, 5) & 0xFFFFFF)
        .isEqualTo(0xD01818);
    assertThat(changesOf(left.resolve("run.vcd"), "probe_SEG3_COM5")).isGreaterThan(2);
  }

  @Test
  void tracesUntilClosed() {
    try (Lcd lcd = ready(Bus.SPI4).trace(folder.resolve("run.vcd"))) {
      lcd.command(0xAF).advance(ms(25));
    }
    // At 95 Hz, three frames begin within 25 ms.
    assertThat(changesOf(folder.resolve("run.vcd"), "frame")).isEqualTo(1 + 3);
  }

  @Test
  void badArgumentsNameTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lcd.create("st7920", Bus.SPI4))
        .withMessageContaining("st7586s");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lcd.create("st7591", Bus.I2C))
        .withMessageContaining("spi4, i8080, m6800");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ready(Bus.SPI4).data(256))
        .withMessageContaining("8 bits");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ready(Bus.SPI4).pin(Pin.WR))
        .withMessageContaining("no WR");
  }

  private static Path failureFolder(Runnable assertion, String cause) {
    Throwable failure = catchThrowable(assertion::run);
    assertThat(failure).isInstanceOf(AssertionError.class).hasMessageContaining(cause);
    return Path.of(failure.getMessage().substring(failure.getMessage().lastIndexOf("\nSee ") + 5));
  }

  private static int changesOf(Path vcd, String name) {
    try (Waveform waveform = Waveforms.open(vcd)) {
      int id =
          waveform.channels().stream()
              .filter(c -> c.name().equals(name))
              .findFirst()
              .orElseThrow()
              .id();
      int changes = 0;
      while (waveform.next()) {
        changes += waveform.id() == id ? 1 : 0;
      }
      return changes;
    }
  }

  /** Sends one command, changing SDA on the falling edge of its own clock. */
  private static final class ShiftRegister extends SimModule {
    final Clock clock;
    private int bit = 7;

    ShiftRegister(Lcd lcd, int value) {
      super(lcd.simulation());
      clock = new Clock(lcd.simulation());
      clock.drive(lcd.pin(Pin.SCL));
      lcd.pin(Pin.A0).write(0);
      lcd.pin(Pin.CS).write(0);
      lcd.pin(Pin.SDA).write(value >> bit);
      task(
          () -> {
            if (lcd.pin(Pin.SCL).isHigh()) {
              return;
            }
            if (--bit < 0) {
              clock.stop();
              lcd.pin(Pin.CS).write(1);
            } else {
              lcd.pin(Pin.SDA).write(value >> bit);
            }
          },
          lcd.pin(Pin.SCL));
    }
  }
}
