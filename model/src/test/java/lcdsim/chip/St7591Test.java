package lcdsim.chip;

import static lcdsim.chip.Part.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

class St7591Test extends InstructionSuite {
  private static final double V3 = 7.76;
  private static final double V1 = V3 / 6;

  St7591Test() {
    super(Part.ST7591);
  }

  private static double hertz(int divider, int slots) {
    return 1630e3 / divider / 15 / slots;
  }

  @Override
  void addCases() {
    test("NOP", () -> lit().ignores("cmd E3"));
    test(
        "display off and on",
        () -> lit().send("cmd A2").rests().hasTopRail(V3).send("cmd A3").showsNoise());
    test(
        "the relatives' commands",
        () ->
            lit()
                .send("cmd AE")
                .rests()
                .send("cmd AF")
                .showsNoise()
                .send("cmd E2")
                .hasTopRail(2.64));
    addInverseAndAllOn();
    test("LED pins", this::assertLeds);
    test(
        "hardware reset",
        () ->
            litWith("cmd D3 03 DC 60 4C 05 D0 09 A7 A5 A1 C8 30 00 31 00 7C 03 15 E0 F9")
                .reset()
                .rests()
                .reads("status expect 20")
                .hasTopRail(0)
                .prepare("cmd AB;" + Flows.ST7591_POWER + "cmd A3")
                .hasRails(-2.64, -0.88, 0, 0.88, 2.64)
                .showsNoise()
                .runsAt(hertz(8, 176))
                .invertsEvery(0)
                .reads("data 12 34; cmd 7C 00 10 00; read expect XX 12 34"));
    test(
        "software reset",
        () ->
            cleared("")
                .send("cmd D0 09 C8 7C 03 15 E0 F9 E1")
                .hasTopRail(2.64)
                .send("cmd 81 C0; data 01")
                .hasTopRail(V3)
                .shows(dots(0, 131, 1))
                .reads("cmd 10 00; read expect XX 01 00"));
    addRam();
    addScan();
    addPower();
    addTemperature();
  }

  private void assertLeds() {
    Rig rig = lit();
    Waves waves = Waves.record(rig, false, () -> rig.send("wait 1us; cmd 39 3A 3C 3F 38"), "LED?");
    assertThat(waves.of("LED1").values()).containsExactly(0, 1, 0, 1, 0);
    assertThat(waves.of("LED2").values()).containsExactly(0, 1, 0, 1, 0);
    assertThat(waves.of("LED3").values()).containsExactly(0, 1, 0);
    assertThat(
            new long[] {
              waves.of("LED1").rises()[0], waves.of("LED2").rises()[0], waves.of("LED3").rises()[0]
            })
        .isSorted();
    rig.showsNoise();
  }

  private void addRam() {
    test(
        "the column stops at 159",
        () ->
            cleared("").send("cmd 7C 02 19 0E; data 01 02 04").shows(dots(158, 16, 1, 159, 18, 1)));
    test(
        "page 16 has four rows",
        () ->
            cleared("")
                .reads("cmd 7C 10 10 00; data F8; cmd 00; read expect XX 08")
                .shows(dots(0, 131, 1)));
    test(
        "MX",
        () ->
            lit().send("cmd A1").showsNoise().draw(this::noise).shows((x, y) -> noise(159 - x, y)));
    for (String bus : List.of("i8080", "m6800")) {
      test(
          "RAM read after a dummy on " + bus,
          () ->
              lit("bus " + bus)
                  .reads("cmd 7C 05 12 03; data 12 34 56; cmd 03; read expect XX 12 34 56")
                  .isQuiet());
      test(
          "status on " + bus,
          () ->
              lit("bus " + bus)
                  .reads("status expect 0E; cmd A1 A2; status expect 6E; cmd 9C; status expect 6C")
                  .reads("cmd 98; status expect 68; cmd 90 37; status expect 61"));
    }
    test(
        "read-modify-write",
        () ->
            lit()
                .reads(
                    "cmd 7C 05 12 03; data 12 34 56; cmd 03 E0; read expect XX 12 12; data 13; read expect XX 34")
                .reads("data 35; cmd EE; read expect XX 13 35 56")
                .isQuiet());
  }

  private void addScan() {
    test("start line", () -> lit().send("cmd D0 83").shows((x, y) -> noise(x, (y + 131) % 132)));
    test("MY", () -> lit().send("cmd C8").shows((x, y) -> noise(x, 131 - y)));
    test(
        "COM0 and display lines",
        () ->
            litWith("cmd D3 0A DC 40")
                .shows((x, y) -> y >= 10 && y < 74 ? noise(x, y - 10) : 0)
                .runsAt(hertz(8, 88))
                .isQuiet());
    test("nine lines have a duty of 1/12", () -> lit().send("cmd DC 09").runsAt(hertz(8, 12)));
    test(
        "invalid values are no operation",
        () -> litWith("cmd D0 84 D3 84 DC 08 DC 84").showsNoise());
    test(
        "N-line inversion",
        () -> lit().send("cmd 4C 06").invertsEvery(7).send("cmd 4F 00").invertsEvery(0));
    test(
        "drive mode",
        () ->
            lit()
                .send("cmd 4C 06 FD 71 69 77 62 F8")
                .runsAt(hertz(8, 180))
                .invertsEvery(28)
                .showsNoise()
                .send("cmd FD 71 79 77 22 F8")
                .runsAt(hertz(8, 176))
                .invertsEvery(7)
                .isQuiet());
    test(
        "NOP leaves a test mode",
        () -> lit().send("cmd F9 E3 A7").shows((x, y) -> 1 - noise(x, y)).isQuiet());
    test(
        "sensor speed",
        () -> litWith("cmd FD 70 29 F8; wait 10ms; cmd FD 70 21 F8").showsNoise().isQuiet());
  }

  private void addPower() {
    test("oscillator", () -> lit().send("cmd AA").rests().send("cmd AB").showsNoise());
    test(
        "power stages",
        () ->
            afterReset("")
                .prepare("cmd AB 54 81 C0")
                .send("cmd 98; wait 20ms")
                .hasRails(0, 0, 0, 0, 0)
                .send("cmd 9C; wait 50ms")
                .hasRails(0, 0, 0, 0, V3)
                .send("cmd 9E; wait 20ms")
                .hasRails(-V3, 0, 0, 0, V3)
                .send("cmd 9F")
                .hasRails(-V3, -V1, 0, V1, V3));
    test(
        "standby clears display on and all pixels on",
        () ->
            lit()
                .send("cmd A5 59")
                .rests()
                .hasTopRail(0)
                .send("cmd 58; wait 130ms")
                .rests()
                .hasTopRail(V3)
                .send("cmd A3")
                .showsNoise());
    test(
        "discharge",
        () -> lit().send("cmd 37").hasRails(0, 0, 0, 0, 0).send("cmd 36").hasTopRail(V3));
    test(
        "bias",
        () -> {
          Rig rig = lit();
          int[] ratios = {3, 3, 4, 5, 6, 7};
          for (int code = 0; code < ratios.length; code++) {
            rig.send("cmd " + hex(0x50 + code))
                .hasRails(-V3, -V3 / ratios[code], 0, V3 / ratios[code], V3);
          }
        });
    test(
        "Vop",
        () ->
            lit()
                .send("cmd 81 DF")
                .hasTopRail(9)
                .send("cmd 81 41")
                .hasTopRail(2.68)
                .send("cmd 81 20")
                .hasTopRail(2.64));
    test(
        "booster levels all reach V3",
        () -> lit().ignores("cmd 65").ignores("cmd 66").ignores("cmd 64"));
    test(
        "the offset wraps in six bits",
        () ->
            lit()
                .send("cmd FB DF F8")
                .hasTopRail(V3 - 0.04)
                .send("cmd FB DE*32 F8")
                .hasTopRail(V3 + 31 * 0.04)
                .send("cmd FB DE F8")
                .hasTopRail(V3 - 32 * 0.04));
    test(
        "PROM write and read",
        () ->
            lit("strap EXTB 0")
                .ignores(Flows.ST7591_PROM_READ)
                .send("cmd FB DE DE F8;" + Flows.ST7591_PROM_WRITE)
                .reset()
                .relight()
                .hasTopRail(V3 + 0.08)
                .send("cmd FB DF F8;" + Flows.ST7591_PROM_READ)
                .hasTopRail(V3 + 0.08)
                .isQuiet());
  }

  private void addTemperature() {
    test(
        "slopes act only with TC on",
        () ->
            lit("temp -40")
                .send("cmd F9 30 11 31 11 32 11 33 11 34 22 35 22 36 22 37 22 F8")
                .hasTopRail(V3)
                .send("cmd F9 69 F8")
                .hasTopRail(V3 + 64 * 0.005)
                .send("temp 84")
                .hasTopRail(V3 - 60 * 0.01)
                .send("cmd F9 3F FF F8")
                .hasTopRail(V3 + 60 * 0.01)
                .send("temp -40; cmd F9 3E FF F8")
                .hasTopRail(V3 - 64 * 0.005)
                .send("cmd F9 68 F8")
                .hasTopRail(V3));
    test(
        "Vop hysteresis",
        () ->
            lit()
                .send("cmd F9 69 34 F0 CE 0A F8; temp 36")
                .hasTopRail(V3)
                .send("temp 38")
                .hasTopRail(V3 - 6 * 0.075));
    test(
        "rate ranges and their hysteresis",
        () ->
            lit()
                .send("cmd 30 10 31 32 F9 69 A0 32 A1 3C A2 46 CC 05 F8")
                .runsAt(hertz(6, 176))
                .send("temp 34")
                .runsAt(hertz(6, 176))
                .send("temp 35")
                .runsAt(hertz(7, 176))
                .send("temp 20")
                .runsAt(hertz(5, 176))
                .send("temp 10")
                .runsAt(hertz(4, 176)));
  }
}
