package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault raises its rule and nothing else, and its nearest legal neighbour raises nothing. */
class ProtocolRulesTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UC1701")
  void noReset(Part part) {
    new Rig(part, "wait 120ms").light("").raises("no-reset").showsNoise();
  }

  @Test
  void theUc1701ResetsItselfAtPowerOn() {
    new Rig(Part.UC1701, "").light("").isQuiet().showsNoise();
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, cmd 01; wait 120ms, mirror rows, Vop",
    "ST7539, cmd E2; wait 1ms, bias, address order",
    "ST7591, wait 120ms; cmd E1, inverse, start line"
  })
  void aSoftwareResetDoesNotReplaceThePin(
      Part part, String start, String undefined, String restored) {
    Rig rig = new Rig(part, start).light("").raises("no-reset").says(undefined);
    assertThat(rig.findings().get(0).message()).doesNotContain(restored);
  }

  @Test
  void aPowerOnResetWillDo() {
    new Rig(Part.ST7539, "strap POR 0").light("").isQuiet();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd C0; data B9; cmd 00
      ST7586S | cmd 37 00
      ST7586S | cmd C0; data B9
      ST7539  | cmd 81; data 00
      ST7539  | cmd F1
      ST7591  | cmd 10 00 81; data 00
      ST7591  | cmd DC
      ST7592  | cmd 81; data 64; cmd E3
      ST7592  | cmd EA A6
      ST7529  | cmd 81; data 2C; cmd 25
      ST7529  | cmd 31 20; data 00*15; cmd 30
      """)
  void missingParameter(Part part, String fault) {
    Rig.lit(part, "").send(fault).raises("missing-parameter");
  }

  /** The other two chips take all data as pixels. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 37; data 00 00
      ST7586S | cmd 2C 00; data FF
      ST7586S | cmd 2E; data FF
      ST7592  | cmd AF; data FF
      ST7592  | cmd 1D E3; data FF
      ST7529  | cmd BB; data 00 00
      ST7529  | cmd 5C 25; data 00 00
      ST7529  | cmd E0 25; data 00 00
      """)
  void extraData(Part part, String fault) {
    Rig.lit(part, "").send(fault).raises("extra-data").showsNoise();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | ''       | cmd AF
      ST7539  | ''       | cmd 2F
      ST7539  | bus i2c  | cmd 80
      ST7539  | bus i8080| cmd FE
      ST7591  | ''       | cmd B0
      ST7591  | ''       | cmd AF
      ST7591  | ''       | cmd 69
      ST7591  | ''       | cmd F9 A7 F8
      ST7592  | ''       | cmd 29
      ST7592  | ''       | cmd D6
      ST7529  | ''       | cmd 11
      ST7529  | ''       | cmd 82
      ST7529  | ''       | cmd 34
      ST7529  | ''       | cmd 31 A7 30
      """)
  void unknownCommand(Part part, String board, String fault) {
    Rig.lit(part, board).send(fault).raises("unknown-command").showsNoise();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 2A; data 00 00 00 7F                  | cmd 2A; data 00 00 00 80
      ST7586S | cmd 2A; data 00 05 00 05                  | cmd 2A; data 00 05 00 04
      ST7586S | cmd 2B; data 00 00 00 9F                  | cmd 2B; data 00 00 01 00
      ST7586S | cmd 2B; data 00 05 00 05                  | cmd 2B; data 00 05 00 04
      ST7586S | cmd B4; data A0; cmd 30; data 00 60 00 9F | cmd 30; data 00 60 00 A0
      ST7586S | cmd B4; data A0; cmd 30; data 00 00 00 3F | cmd 30; data 00 00 00 3E
      ST7586S | cmd 33; data 00 A0 00                     | cmd 33; data 10 80 0F
      ST7586S | cmd 37; data 9F                           | cmd 37; data A0
      ST7586S | cmd 33; data 10 80 10; cmd 37; data 10    | cmd 37; data 0F
      ST7586S | cmd 33; data 10 80 10                     | cmd 37; data 00
      ST7586S | cmd 33; data 10 80 10; cmd 37; data 8F    | cmd 37; data 90
      ST7586S | cmd B0; data 03                           | cmd B0; data 02
      ST7586S | cmd B0; data 9F                           | cmd B0; data A0
      ST7586S | cmd B1; data 9F                           | cmd B1; data A0
      ST7586S | cmd B3; data 03                           | cmd B3; data 04
      ST7586S | cmd B5; data 02                           | cmd B5; data 01
      ST7586S | cmd B5; data 02                           | cmd B5; data 22
      ST7586S | cmd C3; data 05                           | cmd C3; data 06
      ST7586S | cmd 3A; data 02                           | cmd 3A; data 03
      ST7586S | temp 80                                   | temp 81
      ST7539  | cmd B8                                    | cmd B9
      ST7539  | cmd 1B 0F; data 00                        | cmd 1C 00; data 00
      ST7539  | cmd F1 08                                 | cmd F1 07
      ST7539  | cmd F1 3F                                 | cmd F1 7F
      ST7539  | cmd F2 08 F3 11 85                        | cmd F3 10
      ST7539  | cmd F1 20 F3 20 85                        | cmd F3 21
      ST7539  | temp -30                                  | temp -31
      ST7591  | cmd 7C 10                                 | cmd 7C 11
      ST7591  | cmd 19 0F; data 00                        | cmd 1A 00; data 00
      ST7591  | cmd D0 83                                 | cmd D0 84
      ST7591  | cmd A2 D3 83 A3                           | cmd A2 D3 84 A3
      ST7591  | cmd DC 09                                 | cmd DC 08
      ST7591  | cmd DC 83                                 | cmd DC 84
      ST7591  | cmd 55                                    | cmd 56
      ST7591  | cmd 66                                    | cmd 67
      ST7591  | cmd F9 A2 7F F8                           | cmd F9 A2 80 F8
      ST7591  | cmd FD F8                                 | cmd FF F8
      ST7591  | cmd 81 DF                                 | cmd 81 E0 81 DF
      ST7591  | cmd 19 0F; data 00                        | data 00
      ST7591  | cmd FB DF*32 F8                           | cmd FB DF DE F8
      ST7591  | cmd 7C 00 10 00; read 161                 | read
      ST7591  | temp 85                                   | temp 86
      ST7592  | cmd B1; data 10                           | cmd B1; data 11
      ST7592  | cmd 13; data 01 8B                        | cmd 13; data 01 8C
      ST7592  | cmd 8A; data 20                           | cmd 8A; data 21
      ST7592  | cmd 6D; data 20 00                        | cmd 6D; data 21 00
      ST7592  | cmd 6D; data 00 20                        | cmd 6D; data 00 21
      ST7592  | cmd 2B; data 00                           | cmd 2B; data 01
      ST7592  | cmd A2; data 0A                           | cmd A2; data 0B
      ST7592  | cmd A2; data 0A; cmd 81; data 45 01       | cmd 81; data 46 01
      ST7592  | cmd E7; data 19                           | cmd E7; data 10
      ST7592  | cmd 69 EC; data 09 30 76                  | cmd EC; data 08 30 76
      ST7592  | cmd 69 EC; data 09 30 76                  | cmd EC; data 09 30 77
      ST7592  | cmd 69 EC; data 10 19 22                  | cmd EC; data 10 18 22
      ST7592  | cmd 69 EC; data 10 19 22                  | cmd EC; data 10 19 21
      ST7592  | cmd 69 EC; data 10 19 22; cmd ED; data 04 08 | cmd ED; data 04 09
      ST7592  | cmd 69 EC; data 10 30 76; cmd ED; data 04 09 | cmd ED; data 04 0A
      ST7592  | cmd 69 39; data 01 00; cmd 4E; data 03 00*7  | cmd 4E; data 04 00*7
      ST7529  | cmd 15; data 00 54                        | cmd 15; data 00 55
      ST7529  | cmd 15; data 04 05                        | cmd 15; data 05 05
      ST7529  | cmd 75; data 00 9F                        | cmd 75; data 00 A0
      ST7529  | cmd 75; data 04 05                        | cmd 75; data 05 04
      ST7529  | cmd BB; data 03                           | cmd BB; data 04
      ST7529  | cmd AE CA; data 00 27 00; cmd AF          | cmd AE CA; data 00 28 00; cmd AF
      ST7529  | cmd BC; data 00 00 02                     | cmd BC; data 00 00 04
      ST7529  | cmd A8; data 00 27                        | cmd A8; data 00 28
      ST7529  | cmd AE CA; data 00 1F 00; cmd AF A8; data 00 1F | cmd A8; data 00 20
      ST7529  | cmd AA; data 04 05 05 00; cmd AB; data 04 | cmd AA; data 05 05 05 00
      ST7529  | cmd AA; data 00 27 27 03; cmd AB; data 27 | cmd AB; data 28
      ST7529  | cmd AA; data 00 27 27 00; cmd AB; data 02 | cmd AA; data 04 27 27 00
      ST7529  | cmd 81; data 3F 03                        | cmd 81; data 40 03
      """)
  void outOfRange(Part part, String legal, String fault) {
    Rig.lit(part, "").send(legal).isQuiet().send(fault).raises("out-of-range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | ''                | cmd C0; data 68 01; cmd C4; data 07 | cmd C1
      ST7586S | ''                | cmd C0; data 87 00                  | cmd C0; data 86 00
      ST7586S | vdd 2.7           | cmd C3; data 05; cmd C4; data 06    | cmd C4; data 05
      ST7539  | ''                | cmd 81 EA                           | cmd 81 EB
      ST7539  | ''                | cmd 81 32                           | cmd 81 30
      ST7539  | vdd 2.5           | cmd 81 7A                           | cmd 81 7C
      ST7591  | ''                | cmd 81 DF                           | cmd FB DE F8
      ST7591  | ''                | cmd 81 94                           | cmd 81 93
      ST7591  | ''                | cmd 81 B2 50 81 A0                  | cmd 81 C0
      ST7591  | vdd 5             | cmd 52 81 74                        | cmd 81 72
      ST7592  | ''                | cmd 81; data EC 00                  | cmd 81; data EF 00
      ST7592  | ''                | cmd A2; data 09                     | cmd 81; data 4A 00
      ST7592  | ''                | cmd A2; data 02                     | cmd A2; data 01
      ST7529  | ''                | cmd 81; data 28 05                  | cmd D6
      """)
  void voltageRange(Part part, String board, String legal, String fault) {
    Rig.lit(part, board).send(legal).isQuiet().send(fault).raises("voltage-range");
  }

  @ParameterizedTest
  @CsvSource({
    "ST7586S, 3.4, 3.5",
    "ST7539, 1.65, 1.6",
    "ST7591, 5.5, 5.6",
    "ST7592, 3.0, 2.9",
    "ST7529, 3.3, 3.4"
  })
  void supplyVoltage(Part part, String legal, String fault) {
    Rig.lit(part, "vdd " + legal).isQuiet();
    Rig.lit(part, "vdd " + fault).raises("voltage-range");
  }

  /** The ST7539 has frame inversion only. The finding must agree with the DC on the glass. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd B5; data 04                       | cmd B5; data 84
      ST7586S | cmd B5; data 9F                       | cmd B5; data 8F
      ST7591  | cmd 4C 0F                             | cmd 4C 0A
      ST7591  | cmd FD 77 62 F8 4C 03                 | cmd FD 77 62 F8 4C 0A
      ST7592  | cmd 36; data 02; cmd E5               | cmd 36; data 01; cmd E5 6D; data 1F 00
      ST7529  | cmd CA; data 00 27 07                 | cmd CA; data 00 27 17
      """)
  void dcBias(Part part, String legal, String fault) {
    assertThat(worstDc(new Rig(part, "").reset().light(legal).isQuiet())).isLessThan(1e-5);
    assertThat(worstDc(new Rig(part, "").reset().light(fault).raises("dc-bias")))
        .isGreaterThan(1e-2);
  }

  private static double worstDc(Rig rig) {
    return rig.session().measureWithDc().worstDc(rig.session().panel());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | bus spi4  | cmd 2E
      ST7586S | bus i8080 | cmd 00; read
      ST7586S | bus i8080 | status
      ST7592  | bus spi3  | cmd 1C
      ST7592  | bus i8080 | status
      ST7592  | bus i8080 | cmd EF; read
      ST7529  | bus i8080 | cmd 25; read
      ST7529  | bus spi4  | cmd 5D
      ST7529  | bus spi3  | cmd E0
      ST7529  | bus spi4  | cmd 7C 25
      ST7539  | bus i2c   | status
      """)
  void badRead(Part part, String board, String fault) {
    Rig.lit(part, board).send(fault).raises("bad-read");
  }
}
