package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.support.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the ST7525 differs from the ST7539, whose tests hold the rest. */
class St7525Test {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bus i8080                  | cmd F0 AE                                            |
      bus i8080                  | cmd FF                                               | unknown-command
      bus spi4                   | cmd 10 05; data 12 34; cmd 05 FF; read expect XX 12 34 |
      bus spi4                   | cmd 10 05; data 12; cmd 05 FF; read 2; cmd FE; read expect 18 00 |
      bus m6800; strap ID1 1     | status expect 18 01                                  |
      bus i8080; strap ID2 1     | cmd C2; status expect 58 02                          |
      """)
  void itsOwnInstructionsAndStatus(String board, String script, String rule) {
    String text = "chip st7525; panel 1x1;" + board + "; reset 1ms; wait 1ms; data 00; cmd AF;";

    assertThat(String.join(" ", Runs.rules(Runs.play((text + script).replace(';', '\n')))))
        .isEqualTo(rule == null ? "" : rule);
  }

  @ParameterizedTest
  @CsvSource({
    "A0 E8 81 FF, 76, 7.92",
    "A1 E9 81 FF, 95, 9.24",
    "A2 EA 81 FF, 132, 10.56",
    "A3 EB 81 EA, 168, 11.50"
  })
  void frameRateAndVopAreThoseOfItsTables(String commands, double hertz, double volts) {
    var display = Runs.play("chip st7525\ncmd AF " + commands).report().display();

    assertThat(display.frameHz()).isEqualTo(hertz);
    assertThat(Math.round(100 * display.vop()) / 100.0).isEqualTo(volts);
  }
}
