package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no datasheet forbids, and firmware hardly means. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd C0; data 42 01 | 16.48 V
      ST7539  | cmd 81 49          | 8.54 V
      ST7529  | cmd 81; data 01 04 | 13.88 V
      """)
  void vopThatIsNeverSet(Part part, String setVop, String resetValue) {
    Rig rig = Rig.lit(part, "").send("wait 1s");
    assertThat(rig.advice("never-set")).anyMatch(message -> message.contains(resetValue));
    assertThat(rig.send(setVop).advice("never-set")).noneMatch(message -> message.contains("Vop"));
  }

  @Test
  void vopThatASoftwareResetTookBack() {
    assertThat(Rig.lit(Part.ST7591, "").advice("never-set")).isEmpty();
    assertThat(Rig.lit(Part.ST7591, "").send("cmd E1").advice("never-set")).hasSize(1);
    assertThat(
            new Rig(Part.ST7592, "")
                .reset()
                .send("cmd AB;" + Flows.ST7592_POWER + "; cmd AF")
                .advice("never-set"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7529  | cmd 5C; data 00                     | CASET (15h) and LASET (75h)
      ST7529  | cmd 15; data 00 54; cmd 5C; data 00 | before LASET
      ST7529  | cmd 15; data 00 54; cmd 75; data 00 9F; cmd 5C; data 00 |
      ST7586S | cmd 2C; data 00                     | 3Ah
      ST7586S | cmd 3A; data 02; cmd 2C; data 00    |
      """)
  void ramWrittenBeforeItsSetUp(Part part, String script, String text) {
    assertAdvice(new Rig(part, "").reset().send(script), "never-set", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | ''            | cmd 2A; data 00 00 00 09; cmd 2B; data 00 00 00 13; cmd 2C; data 00*200 |
      ST7586S | ''            | cmd 2A; data 00 00 00 09; cmd 2B; data 00 00 00 13; cmd 2C; data 00*600 |
      ST7586S | ''            | cmd 2A; data 00 00 00 09; cmd 2C; data 00*80; cmd 00                    |
      ST7586S | ''            | cmd 2C; data 00*100; cmd 00                                             |
      ST7586S | ''            | cmd 2A; data 00 00 00 09; cmd 2B; data 00 00 00 13; cmd 2C; data 00*201 | overrun
      ST7586S | ''            | cmd 2A; data 00 00 00 0A; cmd 2B; data 00 00 00 13; cmd 2C; data 00*200 | 20 rows of 10
      ST7586S | ''            | cmd 2A; data 00 00 00 08; cmd 2B; data 00 00 00 13; cmd 2C; data 00*200 | 20 rows of 10
      ST7586S | ''            | cmd 2A; data 00 00 00 0A; cmd 2C; data 00*80; cmd 00                    | 8 rows of 10
      ST7586S | ''            | cmd 2A; data 00 00 00 09; cmd 2B; data 00 00 00 13; cmd 2C; data 00*300 | two pixels a byte
      ST7586S | panel 192x64  | cmd 2C; data 00*4096                                                    | 64 rows of 64
      ST7529  | ''            | cmd 15; data 00 09; cmd 75; data 00 13; cmd 5C; data 00*400             |
      ST7529  | ''            | cmd 15; data 00 09; cmd 75; data 00 13; cmd 5C; data 00*600             | 3B3P
      ST7529  | ''            | cmd BC; data 04 00 01; cmd 15; data 00 09; cmd 75; data 00 14; cmd 5C; data 00*400 | 10 columns of 20
      ST7539  | ''            | data 00*1536                                                            |
      ST7539  | ''            | data 00*1024                                                            | 8 pages of 128
      ST7539  | ''            | cmd 88; data 00*192                                                     |
      ST7539  | ''            | cmd 88; data 00*193                                                     | wrap-around off
      ST7592  | ''            | cmd 1D; data 00*6732                                                    |
      ST7592  | panel 320x64  | cmd 1D; data 00*2560                                                    | 8 pages of 320
      """)
  void dataForAnotherWindow(Part part, String board, String script, String text) {
    assertAdvice(new Rig(part, board).reset().send(script), "window-misfit", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 23 | cmd 13 | pixel is on
      ST7586S | cmd 22 | cmd 13 | pixel is off
      ST7539  | cmd A5 | cmd A4 | pixel is on
      ST7591  | cmd A5 | cmd A4 | pixel is on
      ST7592  | cmd A5 | cmd A4 | pixel is on
      """)
  void allPixelsLeftSet(Part part, String hide, String show, String text) {
    Rig rig = Rig.lit(part, "").send(hide + "; wait 1s");
    assertAdvice(rig, "hidden-picture", text);
    assertThat(rig.send(show).advice("hidden-picture")).isEmpty();
    assertThat(rig.send(hide + ";" + part.displayOff()).advice("hidden-picture")).isEmpty();
  }

  @Test
  void aCaptureThatMayBeginAfterTheSetUpGetsNoAdviceAboutIt() {
    for (boolean reset : new boolean[] {false, true}) {
      Rig rig = new Rig(Part.ST7529, "");
      rig.session().chip().board().noteThatInputMayBeginLate();
      (reset ? rig.reset() : rig).send("cmd 5C; data 00*27202; cmd 25");

      assertThat(rig.session().report().advice()).hasSize(reset ? 2 : 0);
    }
  }

  /** No text stands for no advice. */
  private static void assertAdvice(Rig rig, String rule, String text) {
    if (text == null) {
      assertThat(rig.advice(rule)).isEmpty();
    } else {
      assertThat(rig.advice(rule)).singleElement().asString().contains(text);
    }
  }
}
