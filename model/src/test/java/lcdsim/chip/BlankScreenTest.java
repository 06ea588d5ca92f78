package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.Finding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The findings that explain a blank screen, or noise on it. */
class BlankScreenTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 00                           | sleep
      ST7586S | cmd 11; wait 50ms; cmd D0; data 1D | display
      ST7539  | cmd E3                           | display
      ST7591  | cmd E3                           | oscillator
      ST7591  | cmd AB 59                        | standby
      ST7591  | cmd AB                           | power
      ST7591  | cmd AB 98; wait 20ms; cmd 9C; wait 50ms; cmd 9E | VF
      ST7592  | cmd E3                           | oscillator
      ST7592  | cmd AB A9                        | standby
      ST7592  | cmd AB                           | power
      ST7529  | cmd 25                           | sleep
      ST7529  | cmd 94 AF                        | oscillator
      ST7529  | cmd 94 D1 AF                     | power
      ST7529  | cmd 94 D1 20; data 0B            | display
      """)
  void namesTheFirstUnmetCondition(Part part, String script, String cause) {
    Rig rig = new Rig(part, "").reset().draw(part.noise()).send(script).raises("no-picture");
    assertThat(rig.findings().get(0).message()).containsIgnoringCase(cause);
    assertThat(rig.session().report().display().on()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 28
      ST7586S | cmd 22
      ST7539  | cmd AE
      ST7591  | cmd A2
      ST7592  | cmd AE
      ST7529  | cmd AE
      """)
  void aPictureTakenAwayIsNoPicture(Part part, String script) {
    Rig.lit(part, "").send(script).shows((x, y) -> 0).raises("no-picture");
  }

  @ParameterizedTest
  @EnumSource
  void ramNeverWritten(Part part) {
    new Rig(part, "").reset().relight().raises("unwritten-ram").draw(part.noise()).isQuiet();
  }

  /** Fills a glass of 24 x 16 pads, then shifts the picture; the region is SEGs, then COMs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 2A; data 00 00 00 07; cmd 2C; data 00*128                    | cmd 37; data 04
      ST7539  | cmd B0; data 00*24; cmd B1 10 00; data 00*24                     | cmd 44
      ST7591  | cmd 7C 00; data 00*24; cmd 7C 01 10 00; data 00*24               | cmd D0 04
      ST7592  | cmd 1D; data 00*24; cmd B1; data 01; cmd 1D; data 00*24          | cmd 8A; data 01
      ST7529  | cmd 15; data 00 07; cmd 5C; data 00*256; cmd AA; data 00 27 27 03 | cmd AB; data 01
      """)
  void aWrongStartLineShowsUnwrittenRows(Part part, String fill, String shift) {
    Rig rig = new Rig(part, "panel 24x16").reset().relight().send(fill).isQuiet();
    Finding finding = rig.send(shift).raises("unwritten-ram").findings().get(0);
    assertThat(finding.message()).containsPattern("0\\D+23\\D+12\\D+15");

    new Rig(part, "panel 24x16 offset=3,0").reset().relight().send(fill).raises("unwritten-ram");
  }
}
