package lcdsim.chip;

import static lcdsim.chip.Part.hex;

import java.util.List;

class St7592Test extends InstructionSuite {
  St7592Test() {
    super(Part.ST7592);
  }

  private static double hertz(int divider, int slots) {
    return 1630e3 / divider / 15 / slots;
  }

  private static String at(int column, int page) {
    return "cmd B1; data %02X; cmd 13; data %02X %02X;".formatted(page, column / 256, column % 256);
  }

  @Override
  void addCases() {
    test("NOP and booster level", () -> lit().ignores("cmd E3 2B; data 00"));
    test(
        "display off and on",
        () -> lit().send("cmd AE").rests().hasTopRail(8).send("cmd AF").showsNoise());
    addInverseAndAllOn();
    test(
        "hardware reset",
        () ->
            lit()
                .send(
                    at(9, 3)
                        + "cmd A7 A5 C4; data 03; cmd 8A; data 02; cmd 85 A1 36; data 04; cmd E5 6D; data 10 01")
                .send("cmd E0 5F; data 00 00; cmd 69 E7; data 09; cmd FF")
                .reset()
                .rests()
                .reads("cmd 8E; read expect 00 04")
                .prepare("cmd AB;" + Flows.ST7592_POWER + "cmd AF")
                .hasRails(-6, -4, -2, 0, 2, 4, 6)
                .showsNoise()
                .runsAt(hertz(10, 136))
                .invertsEvery(0)
                .draw(dots(1, 2, 1))
                .shows(dots(1, 2, 1)));
    addRam();
    addScan();
    addPower();
    addTemperature();
    for (String bus : Part.ST7592.buses()) {
      test(
          "status on " + bus,
          () ->
              lit("bus " + bus)
                  .reads("cmd 8E; read expect FF 04")
                  .reads(
                      "cmd C4; data 02; cmd 69 E7; data 09; cmd 25; data 36; cmd 8E; read expect F6 48")
                  .reads(
                      "cmd C4; data 01; cmd 25; data 00; cmd AE AA A9 EA; data 0F; cmd 8E; read expect 00 B8"));
      test(
          "temperature on " + bus,
          () ->
              lit("bus " + bus)
                  .reads("cmd 69 EF; read expect 82; temp -40; cmd EF; read expect 00")
                  .reads("temp 84.5; cmd EF; read expect F9")
                  .isQuiet());
      test(
          "PROM write and read on " + bus,
          () ->
              lit("strap EXTB 0; bus " + bus)
                  .send(Flows.ST7592_PROM_PREPARE + "cmd D7 D7;" + Flows.ST7592_PROM_WRITE)
                  .reset()
                  .relight()
                  .hasTopRail(7.96)
                  .reads(Flows.st7592OffsetIs("FE"))
                  .isQuiet());
    }
  }

  private void addRam() {
    test(
        "column direction",
        () ->
            cleared("")
                .send(at(395, 2) + "cmd 84 1D; data 01 02;" + at(395, 16) + "cmd 1D; data F8 04")
                .shows(dots(395, 16, 1, 0, 25, 1, 395, 131, 1, 0, 2, 1)));
    test(
        "page direction",
        () ->
            cleared("")
                .send(at(9, 15) + "cmd 85 1D; data 01 02 04;" + at(395, 16) + "cmd 1D; data 01 08")
                .shows(dots(9, 120, 1, 9, 129, 1, 10, 2, 1, 395, 128, 1, 0, 3, 1)));
    test(
        "1Dh starts anew",
        () -> cleared("").send(at(9, 1) + "cmd 1D; data FF; cmd 1D; data 01").shows(dots(9, 8, 1)));
    test(
        "MX",
        () ->
            lit().send("cmd A1").showsNoise().draw(this::noise).shows((x, y) -> noise(395 - x, y)));
    for (String bus : List.of("i8080", "m6800")) {
      test(
          "RAM read after a dummy on " + bus,
          () ->
              lit("bus " + bus)
                  .reads(at(394, 3) + "cmd 1D; data 12 34 56; cmd 1C; read expect XX 12 34 56")
                  .isQuiet());
    }
    test(
        "read-modify-write",
        () ->
            lit()
                .send(at(9, 3) + "cmd 1D; data 12 34 56")
                .reads(
                    "cmd E0 1C; read expect XX 12 12; cmd 1D; data 13; cmd 1C; read expect XX 34; cmd 1D; data 35")
                .reads("cmd EE 1C; read expect XX 13 35 56")
                .isQuiet());
  }

  private void addScan() {
    test(
        "start line",
        () -> lit().send("cmd 8A; data 20").shows((x, y) -> noise(x, (y + 128) % 132)));
    test("MY", () -> lit().send("cmd C4; data 01").shows((x, y) -> noise(x, 131 - y)));
    test(
        "display area",
        () ->
            lit()
                .send("cmd 6D; data 13 02")
                .shows((x, y) -> y >= 8 && y < 88 ? noise(x, y - 8) : 0)
                .runsAt(hertz(10, 84)));
    test(
        "duty 0 is eight lines, scanned as 64",
        () ->
            lit()
                .send("cmd 6D; data 00 00")
                .shows((x, y) -> y < 8 ? noise(x, y) : 0)
                .runsAt(hertz(10, 68)));
    test(
        "N-line inversion",
        () ->
            lit()
                .send("cmd 36; data 04")
                .invertsEvery(0)
                .send("cmd E5")
                .invertsEvery(20)
                .send("cmd 36; data 00")
                .invertsEvery(8)
                .send("cmd E4")
                .invertsEvery(0));
  }

  private void addPower() {
    test("oscillator", () -> lit().send("cmd AA").rests().send("cmd AB").showsNoise());
    test(
        "power stages",
        () ->
            afterReset("")
                .prepare("cmd AB A2; data 04; cmd 81; data 64 00")
                .send("cmd 25; data 20")
                .hasRails(0, 0, 0, 0, 0, 0, 0)
                .send("cmd 25; data 26")
                .hasRails(-8, 0, 0, 0, 0, 0, 0)
                .send("cmd 25; data 36")
                .hasRails(-8, 0, 0, 0, 0, 0, 8)
                .send("cmd 25; data 3E")
                .hasRails(-8, 0, 0, 0, 1.6, 3.2, 8)
                .send("cmd 25; data 3F")
                .hasRails(-8, -3.2, -1.6, 0, 1.6, 3.2, 8));
    test(
        "discharge",
        () ->
            lit()
                .send("cmd EA; data 01")
                .hasRails(0, -3.2, -1.6, 0, 1.6, 3.2, 8)
                .send("cmd EA; data 03")
                .hasRails(0, 0, 0, 0, 1.6, 3.2, 8)
                .send("cmd EA; data 07")
                .hasRails(0, 0, 0, 0, 0, 0, 8)
                .send("cmd EA; data 0F")
                .hasTopRail(0));
    test(
        "standby",
        () ->
            lit()
                .send("cmd A9")
                .rests()
                .hasTopRail(0)
                .send("cmd A8; wait 50ms")
                .rests()
                .send("cmd AF")
                .showsNoise());
    test(
        "bias",
        () -> {
          Rig rig = lit();
          for (int code = 0; code <= 10; code++) {
            double v1 = 16.0 / (6 + code);
            rig.send("cmd A2; data " + hex(code)).hasRails(-8, -2 * v1, -v1, 0, v1, 2 * v1, 8);
          }
        });
    test(
        "electronic volume",
        () ->
            lit()
                .send("cmd 81; data 01 00")
                .hasTopRail(6.02)
                .send("cmd 81; data 44 01")
                .hasTopRail(12.48)
                .send("cmd 81; data FF 01")
                .hasTopRail(12.5));
    test(
        "Vop offset",
        () ->
            lit()
                .send("cmd FF D6")
                .hasTopRail(8.02)
                .send("cmd D3; data 7F")
                .hasTopRail(10.54)
                .send("cmd D3; data FE")
                .hasTopRail(7.96));
  }

  private void addTemperature() {
    test(
        "the worked example, up to where it leaves the equations",
        () -> {
          Rig rig =
              lit("temp 8")
                  .send("cmd 81; data A5 00; cmd 4E; data 33*8")
                  .hasTopRail(9.3)
                  .send("cmd 69");
          for (int celsius = 8; celsius < 28; celsius++) {
            rig.send("temp " + celsius).hasTopRail(9.54 - 0.015 * (celsius - 8));
          }
        });
    test(
        "positive slopes",
        () ->
            lit("temp 44")
                .send("cmd 69 4E; data 33*8; cmd 39; data 00 FF")
                .hasTopRail(8.3)
                .send("temp 4")
                .hasTopRail(8.3)
                .send("cmd 39; data FF 00")
                .hasTopRail(7.7));
    test(
        "the example of Vop hysteresis",
        () ->
            lit("temp 27")
                .send("cmd 69 4E; data 00*4 F1 00*3; cmd ED; data 04 02; temp 33.5")
                .hasTopRail(8 - 9.5 * 0.005)
                .send("temp 34")
                .hasTopRail(8 - 8 * 0.005 - 2 * 0.075)
                .send("temp 33")
                .hasTopRail(8 - 8 * 0.005 - 0.075));
    test(
        "the example of rate hysteresis",
        () ->
            lit("temp -10")
                .send("cmd 69 5F; data 10 32; cmd EC; data 14 32 50; cmd ED; data 04 03")
                .runsAt(hertz(6, 136))
                .send("temp -19.5")
                .runsAt(hertz(6, 136))
                .send("temp -20")
                .runsAt(hertz(5, 136))
                .send("temp -17.5")
                .runsAt(hertz(5, 136))
                .send("temp -17")
                .runsAt(hertz(6, 136)));
    test(
        "a hysteresis of 0 stops the compensation",
        () ->
            lit("temp -30")
                .send(
                    "cmd 69 4E; data 33*8; cmd 5F; data 10 32; cmd EC; data 14 32 50; cmd ED; data 00 00")
                .hasTopRail(8)
                .runsAt(hertz(7, 136)));
  }
}
