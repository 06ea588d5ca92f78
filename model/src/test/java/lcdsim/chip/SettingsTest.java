package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a controller tells reports about its settings and its pins. */
class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 37; data 20          | START_LINE     | 32 | Start Line (37h)
      ST7586S | cmd 2A; data 00 02 00 05 | WINDOW_COLUMNS | 12 | Set Column Address (2Ah)
      ST7586S | cmd 36; data 80          | MIRROR_ROWS    | 1  | Display Control (36h)
      ST7539  | cmd E9                   | BIAS           | 7  | Set Bias (E8h to EBh)
      ST7539  | cmd A7                   | INVERSE        | 1  | Set Inverse Display (A6h or A7h)
      ST7591  | cmd DC 40                | DUTY           | 64 | Set Display Line (DCh)
      ST7591  | cmd A1                   | MIRROR_COLUMNS | 1  | SEG Direction (A0h or A1h)
      ST7592  | cmd 8A; data 03          | START_LINE     | 12 | Display Start Line (8Ah)
      ST7529  | cmd BC; data 00 00 02    | PIXEL_FORMAT   | 1  | DATSDR (BCh)
      """)
  void aSettingIsWrittenFromItsInstructionUntilAReset(
      Part part, String script, Setting.Kind kind, double number, String instruction) {
    Rig rig = new Rig(part, "").reset();
    Controller controller = rig.session().chip().controller();
    Setting atReset = controller.setting(kind).orElseThrow();
    rig.send(script);
    Setting set = controller.setting(kind).orElseThrow();
    rig.reset();

    assertThat(atReset.written()).isFalse();
    assertThat(set)
        .extracting(Setting::number, Setting::instruction, Setting::written)
        .containsExactly(number, instruction, true);
    assertThat(controller.setting(kind)).contains(atReset);
  }

  /** The bytes follow from each datasheet's equation and table. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | 13.0 | 12 | C0h EBh 00h | C3h 02h
      ST7539  | 9.0  | 8  | 81h 9Fh     | EAh
      ST7591  | 6.48 | 5  | 81h A0h     | 53h
      ST7592  | 16.0 | 10 | 81h 64h 00h | A2h 04h
      ST7529  | 13.04| 9  | 81h 2Ch 03h | 32h 00h 01h 05h
      """)
  void theBytesForAWantedVopAndBias(
      Part part, double volts, int bias, String vopBytes, String biasBytes) {
    Controller controller = new Rig(part, "").reset().session().chip().controller();

    assertThat(controller.suggestVop(volts, bias).bytes()).isEqualTo(vopBytes);
    assertThat(controller.suggestVop(volts, bias).gives()).isCloseTo(volts, within(0.01));
    assertThat(controller.suggestBias(bias).bytes()).isEqualTo(biasBytes);
  }

  @ParameterizedTest
  @CsvSource({
    "st7586s, SPI3, 0.9, 2.1, 3.3, 15",
    "st7539, I2C, 0.9, 2.1, 3.3, 300",
    "st7591, I8080, 0.9, 2.1, 3.3, 15",
    "st7592, SPI4, 0.6, 2.4, 3.3, 15",
    "st7529, I8080, 0.9, 2.1, 3.5, 0"
  })
  void inputRatingsAt3Volts(
      String chip, Bus bus, double vil, double vih, double highest, int edgeNs) {
    InputRatings ratings = Chips.named(chip).inputRatings(bus, 3);

    assertThat(new double[] {ratings.vil(), ratings.vih(), ratings.highestVolts()})
        .containsExactly(new double[] {vil, vih, highest}, within(1e-9));
    assertThat(ratings.edges().map(InputRatings.Edges::maxPs).orElse(0L))
        .isEqualTo(Time.ns(edgeNs));
  }

  @Test
  void aRamListenerHearsOfEachPixelStored() {
    Rig rig = new Rig(Part.ST7586S, "").reset();
    List<String> stored = new ArrayList<>();
    rig.session()
        .chip()
        .controller()
        .drive()
        .ram()
        .addListener((x, y, before, after) -> stored.add(x + "," + y + ":" + before + ">" + after));
    rig.send("cmd 2C; data C1 ; cmd 2C; data C0");

    assertThat(stored)
        .containsExactly("0,0:-1>3", "1,0:-1>0", "2,0:-1>1", "0,0:3>3", "1,0:0>0", "2,0:1>0");
  }
}
