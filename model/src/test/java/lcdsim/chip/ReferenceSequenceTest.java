package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;

/** The datasheets' own code, with no finding but those that the chip pages name. */
class ReferenceSequenceTest {
  private static final String ST7586S_INIT =
      "reset 10ms; wait 120ms;"
          + Flows.ST7586S_OTP_READ
          + """
          cmd 11 28; wait 50ms; cmd C0; data B9 00; cmd C3; data 05; cmd C4; data 07
          cmd D0; data 1D; cmd B5; data 00; cmd 39 3A; data 02; cmd 36; data 00; cmd B0; data 9F
          cmd B4; data A0; cmd 30; data 00 00 00 77; cmd 20
          cmd 2A; data 00 00 00 7F; cmd 2B; data 00 00 00 9F; cmd 2C; data 00*20480
          cmd 2A; data 00 00 00 4F; cmd 2B; data 00 00 00 78; cmd 2C; data FF*9680; cmd 29
          """;

  private static final String ST7592_INIT =
      """
      reset 1ms; wait 5ms; cmd AE EA A6 A4 C4; data 02; cmd A0 6D; data 20 00
      cmd 84 36; data 08; cmd E4 AB E7; data 19; cmd A2; data 04
      """
          + Flows.ST7592_POWER
          + """
          cmd 81; data 64 00; cmd 69 4E; data 00*8; cmd 39; data 00 00; cmd 5F; data 55 55
          cmd EC; data 19 2D 55; cmd ED; data 04 04
          cmd B1; data 00; cmd 13; data 00 00; cmd 1D; data 00*6732; cmd AF
          """;

  /** Pages 49 to 51. */
  @Test
  void st7586sInitAndOtp() {
    new Rig(Part.ST7586S, "strap EXTB 0;" + ST7586S_INIT)
        .hasTopRail(11)
        .runsAt(77)
        .shows((x, y) -> x < 240 && y <= 120 ? 3 : 0)
        .send("cmd B5; data 8C; cmd 29 C1;" + Flows.ST7586S_OTP_WRITE + ST7586S_INIT)
        .hasTopRail(11.04)
        .isQuiet();
  }

  @Test
  void st7591PowerAndProm() {
    Rig.lit(Part.ST7591, "strap EXTB 0")
        .send(Flows.ST7591_PROM_READ + "cmd FB DE F8;" + Flows.ST7591_PROM_WRITE)
        .reset()
        .relight()
        .hasTopRail(7.8)
        .showsNoise()
        .isQuiet();
  }

  @Test
  void st7592InitAndProm() {
    new Rig(Part.ST7592, "strap EXTB 0;" + ST7592_INIT)
        .hasRails(-8, -3.2, -1.6, 0, 1.6, 3.2, 8)
        .runsAt(80, 1)
        .shows((x, y) -> 0)
        .send(Flows.ST7592_PROM_PREPARE + "cmd D6;" + Flows.ST7592_PROM_WRITE + ST7592_INIT)
        .reads(Flows.st7592OffsetIs("01"))
        .hasTopRail(8.02)
        .raises("missing-parameter");
  }

  @Test
  void st7592PowerSave() {
    Rig.lit(Part.ST7592, "")
        .send("cmd AE A9; wait 1s")
        .rests()
        .send("cmd A8; wait 50ms;" + Flows.ST7592_POWER + "cmd AF")
        .showsNoise()
        .isQuiet();
  }

  @Test
  void st7592WithExternalAvddAndV3() {
    new Rig(Part.ST7592, "rail AVDD 5")
        .reset()
        .send(
            "cmd AB A2; data 04; cmd 81; data 64 00; rail V3 9; wait 50ms; cmd 25; data 08; wait 20ms")
        .send("cmd 25; data 0E; wait 40ms; cmd 25; data 0F; wait 20ms")
        .draw(Part.ST7592.noise())
        .send("cmd AF")
        .hasRails(-9, -3.6, -1.8, 0, 1.8, 3.6, 9)
        .showsNoise()
        .isQuiet();
  }

  @Test
  void cg160160b() {
    Rig rig = new Rig(Part.ST7529, "bus spi4; vdd 3.0; panel cg160160b").reset();
    rig.send(
        """
        cmd 30 94 D1 20; data 03; cmd 81; data 2C 03; cmd CA; data 00 27 00; cmd A7 BB; data 02
        cmd BC; data 00 00 02; cmd 75; data 00 9F; cmd 15; data 10 45
        cmd 31 32; data 00 01 00; cmd 34 30 AF
        cmd 5C; data F8 80 00*25918
        """);

    rig.hasTopRail(13.04).shows(InstructionSuite.dots(0, 0, 31, 1, 0, 16)).isQuiet();
    assertThat(Runs.picture(rig.session()).width()).isEqualTo(160);
    assertThat(Runs.picture(rig.session()).height()).isEqualTo(160);
  }
}
