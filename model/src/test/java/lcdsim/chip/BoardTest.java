package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntBinaryOperator;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a board adds to a chip: straps, supplies, a clock, a second chip. */
class BoardTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | bus i2c       | buses are spi4, spi3, i8080, m6800
      ST7539  | bus spi3      | buses are spi4, i2c, i8080, m6800
      ST7591  | bus spi3      | buses are spi4, i8080, m6800
      ST7592  | bus i8080-16  | buses are spi4, spi3, i8080, m6800
      ST7529  | bus i2c       | buses are spi4, spi3, i8080, m6800, i8080-16, m6800-16
      ST7586S | strap CLS 0   | straps are EXTB
      ST7539  | strap ITR 1   | straps are CLS, SA0, SA1, POR, ID0, ID1, ID2, ID3
      ST7591  | strap SA0 1   | straps are CLS, ITR, EXTB, MS
      ST7592  | strap ITR 1   | straps are CLS, EXTB
      ST7529  | strap EXTB 0  | straps are CLS
      ST7586S | rail V0 12    | nor any other
      ST7592  | rail MV3 -8   | rails are AVDD, V3, V2, V1
      ST7592  | slave         | master and slave
      ST7586S | extclock 1MHz | takes no external clock
      ST7591  | extclock 1MHz | CLS low
      """)
  void whatTheChipLacksIsRefused(Part part, String statement, String ending) {
    assertThatThrownBy(() -> new Rig(part, statement))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.lcd:3")
        .hasMessageEndingWith(ending);
  }

  /** The ST7591's four power cases; the first, all built in, is how every other test runs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9 | 1.5 | rail V3 9; wait 50ms; cmd 9B; wait 40ms
      9 | 1.5 | rail V3 9; rail MV3 -9; wait 50ms; cmd 99; wait 40ms
      8 | 2   | rail V3 8; rail MV3 -8; rail V1 2; rail MV1 -2; wait 50ms
      """)
  void st7591ExternalRails(double v3, double v1, String flow) {
    new Rig(Part.ST7591, "")
        .reset()
        .draw(Part.ST7591.noise())
        .send("cmd AB 54 81 C0 98; wait 20ms;" + flow + "; cmd A3")
        .hasRails(-v3, -v1, 0, v1, v3)
        .showsNoise()
        .isQuiet()
        .send("cmd A2; rail V3 off; cmd A3")
        .says("VB is off");
  }

  @Test
  void st7591ExternalRailsMustBeInOrder() {
    Rig.lit(Part.ST7591, "")
        .send("cmd 98; rail V3 8; rail V1 2; rail MV1 -2; rail MV3 -1")
        .raises("voltage-range", "dc-bias");
  }

  @Test
  void st7592ExternalRegulatorAndFollowers() {
    new Rig(Part.ST7592, "vdd 5")
        .reset()
        .draw(Part.ST7592.noise())
        .send("cmd AB; rail V3 9; rail V2 3; rail V1 1.5; wait 50ms; cmd 25; data 06; wait 80ms")
        .send("cmd 25; data 07; wait 20ms; cmd AF")
        .hasRails(-9, -3, -1.5, 0, 1.5, 3, 9)
        .showsNoise()
        .isQuiet()
        .send("rail V1 3.5")
        .raises("voltage-range");
  }

  @Test
  void st7529ExternalV0() {
    Rig.lit(Part.ST7529, "")
        .send("cmd 20; data 02; rail V0 14")
        .hasRails(0, 1, 2, 12, 13, 14)
        .showsNoise()
        .isQuiet();
  }

  /** The periods in a frame follow from each chip's dividers. */
  @ParameterizedTest
  @CsvSource({
    "ST7591, 1600000, 21120",
    "ST7592, 163000, 2040",
    "ST7539, 500000, 6240",
    "ST7529, 400000, 4991"
  })
  void anExternalClockPacesTheScan(Part part, int hertz, int periods) {
    Rig rig = Rig.lit(part, "strap CLS 0; extclock " + hertz + "Hz");
    rig.runsAt((double) hertz / periods).showsNoise().isQuiet();
    rig.send("wait 1ms; extclock off; wait 1s");
    assertThat(Waves.record(rig, false, () -> rig.send("wait 50ms"), "COM0").of("COM0").values())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"ST7539", "ST7529"})
  void aMissingExternalClockIsNoPicture(Part part) {
    Rig.lit(part, "strap CLS 0").raises("no-picture");
  }

  @Test
  void st7591PowerCannotRiseWithoutTheExternalClock() {
    Rig.lit(Part.ST7591, "strap CLS 0").raises("no-picture", "sequence");
  }

  @Test
  void st7592PowerNeedsTheExternalClockFirst() {
    Rig.lit(Part.ST7592, "strap CLS 0").send("extclock 163kHz; wait 1ms").raises("sequence");
  }

  /** The period must be from 552.1 to 674.8 ns, and each half from 276.1 to 337.4 ns. */
  @ParameterizedTest
  @CsvSource({"1810kHz, 1812kHz", "1482kHz, 1481kHz"})
  void st7591ExternalClockLimits(String legal, String broken) {
    Rig.lit(Part.ST7591, "strap CLS 0; extclock " + legal).isQuiet();
    Rig.lit(Part.ST7591, "strap CLS 0; extclock " + broken).raises("tCLCY", "tCLWH", "tCLWL");
  }

  static Rig masterAndSlave() {
    return new Rig(Part.ST7591, "slave")
        .reset()
        .send("select both")
        .draw(Part.ST7591.noise())
        .send("select slave; cmd A7 A3; select master")
        .relight();
  }

  @Test
  void theSlaveFollowsSyncAndDofb() {
    IntBinaryOperator noise = Part.ST7591.noise();
    Rig rig = masterAndSlave().isQuiet();
    rig.shows((x, y) -> x < 160 ? noise.applyAsInt(x, y) : 1 - noise.applyAsInt(x - 160, y));
    Waves on = Waves.ofFrames(rig, 2, false, "frame", "*SYNC", "DOFB", "*FR", "*COM5");
    rig.send("cmd A2");
    Waves off = Waves.ofFrames(rig, 1, false, "DOFB", "slave.SEG5");

    long start = on.frameStarts()[0];
    assertThat(on.of("SYNC").rises()).isEqualTo(on.frameStarts());
    for (String name : new String[] {"SYNC", "FR", "COM5"}) {
      assertThat(on.of("slave." + name).stepsFrom(start))
          .as(name)
          .isEqualTo(on.of(name).stepsFrom(start));
    }
    assertThat(on.of("DOFB").values()).containsExactly(1);
    assertThat(off.of("DOFB").values()).containsExactly(0);
    assertThat(off.of("slave.SEG5").values()).containsExactly(Part.ST7591.restCode);
  }

  @Test
  void aSlaveWithAnotherFrameOrNoMasterIsReported() {
    masterAndSlave().send("select slave; cmd DC 40").raises("sequence");
    Rig.lit(Part.ST7591, "strap MS 0").rests().raises("no-picture");
  }

  @Test
  void aMasterTakesNoExternalClock() {
    assertThatThrownBy(() -> new Rig(Part.ST7591, "slave; strap CLS 0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("external clock");
  }
}
