package lcdsim.chip;

import static lcdsim.chip.Part.hex;

class St7586sTest extends InstructionSuite {
  /** Columns 1 and 2 of rows 5 and 6. */
  private static final String WINDOW = "cmd 2A; data 00 01 00 02; cmd 2B; data 00 05 00 06;";

  private static final String SCRAMBLE =
      WINDOW
          + """
          cmd 21 23 39 B8 37; data 09; cmd B0; data 7F; cmd B1; data 04; cmd B3; data 01
          cmd B4; data A0; cmd 30; data 00 10 00 6F; cmd 12 C0; data 00 01; cmd C3; data 01
          cmd C4; data 05; cmd F0; data 00*4; cmd 36; data 80
          """;

  St7586sTest() {
    super(Part.ST7586S);
  }

  @Override
  void addCases() {
    test("NOP", () -> lit().ignores("cmd 00"));
    test("display off and on", () -> lit().send("cmd 28").rests().send("cmd 29").showsNoise());
    test("sleep", () -> lit().send("cmd 10").rests().hasTopRail(0).send("cmd 11").showsNoise());
    test(
        "inverse",
        () -> lit().send("cmd 21").shows((x, y) -> 3 - noise(x, y)).send("cmd 20").showsNoise());
    test(
        "all pixels on, until 13h",
        () -> lit().send("cmd 23").shows((x, y) -> 3).send("cmd 13").showsNoise());
    test(
        "all pixels off, until 12h",
        () -> lit().send("cmd 22").shows((x, y) -> 0).send("cmd 12").showsNoise());
    test(
        "monochrome",
        () ->
            lit().send("cmd 39").shows((x, y) -> noise(x, y) / 2 * 3).send("cmd 38").showsNoise());
    test(
        "hardware reset",
        () -> assertResetValues(lit().send(SCRAMBLE).reset()).draw(this::noise).showsNoise());
    test(
        "software reset keeps the direction",
        () ->
            assertResetValues(lit().send(SCRAMBLE + "cmd 01; wait 120ms"))
                .draw(this::noise)
                .shows((x, y) -> noise(x, 159 - y)));
    addRam();
    addScan();
    addAnalog();
  }

  private Rig assertResetValues(Rig rig) {
    return rig.rests()
        .prepare("cmd 11; wait 50ms; cmd D0; data 1D")
        .rests()
        .prepare("cmd 29")
        .showsNoise()
        .runsAt(77)
        .invertsEvery(13)
        .hasRails(-13.184, 0, 1.648, 3.296, 16.48);
  }

  private void addRam() {
    test(
        "the address wraps in the window",
        () ->
            cleared("")
                .send(WINDOW + "cmd 2C; data FF 08 02 80 40")
                .shows(dots(3, 5, 1, 7, 5, 1, 5, 6, 2, 6, 6, 2)));
    test(
        "2Ch starts anew",
        () -> cleared("").send(WINDOW + "cmd 2C; data FF; cmd 2C; data 03").shows(dots(5, 5, 3)));
    test(
        "columns past the RAM are dropped",
        () ->
            cleared("")
                .send("cmd 2A; data 00 7F 00 80; cmd 2C; data 03 FF 02")
                .shows(dots(383, 0, 3, 383, 1, 2)));
    for (String bus : new String[] {"i8080", "m6800"}) {
      test(
          "read on " + bus,
          () ->
              lit("bus " + bus)
                  .reads(WINDOW + "cmd 2C; data C1 0A 53 98; cmd 2E; read expect C1 0A 53 98 C1")
                  .isQuiet());
    }
    test(
        "read-modify-write as on p. 37, without 2Ch or 2Eh",
        () ->
            lit()
                .send(WINDOW + "cmd 2C; data 01 02 03 08")
                .reads(WINDOW + "cmd B8; read expect XX 01; data C1; read expect XX 02 02; data 1A")
                .reads("read expect XX 03; data 43; cmd B9 2E; read expect C1 1A 43 08")
                .isQuiet());
    test(
        "read-modify-write lasts until B9h, and follows a new window",
        () ->
            cleared("")
                .reads("cmd B8 00;" + WINDOW + "read expect XX 00; data C0; cmd B9; data FF")
                .shows(dots(3, 5, 3))
                .raises("extra-data"));
    test(
        "read-modify-write without the dummy read",
        () -> lit().send("cmd B8; read 1; data 00").raises("sequence").says("dummy"));
    test(
        "MY",
        () ->
            lit()
                .send("cmd 36; data 80")
                .showsNoise()
                .draw(this::noise)
                .shows((x, y) -> noise(x, 159 - y)));
    test(
        "MX moves whole columns",
        () ->
            lit()
                .send("cmd 36; data 40")
                .draw(this::noise)
                .shows((x, y) -> noise(381 - x / 3 * 3 + x % 3, y)));
    test(
        "48h mirrors",
        () -> lit().send("cmd 36; data 48").draw(this::noise).shows((x, y) -> noise(383 - x, y)));
    test(
        "two pixels a byte",
        () ->
            cleared("")
                .send("cmd 3A; data 03; cmd 2C; data C4 80 4F")
                .shows(dots(0, 0, 3, 1, 0, 1, 2, 0, 2, 4, 0, 1, 5, 0, 3))
                .send("cmd 3A; data 02")
                .draw(this::noise)
                .showsNoise());
  }

  private void addScan() {
    test(
        "start line",
        () -> lit().send("cmd 37; data 09").shows((x, y) -> noise(x, (y + 9) % 160)).isQuiet());
    test(
        "scroll area",
        () ->
            lit()
                .send("cmd 33; data 10 64 2C; cmd 37; data 15")
                .shows((x, y) -> noise(x, y < 16 || y >= 116 ? y : 16 + (y - 16 + 5) % 100))
                .isQuiet());
    test(
        "duty",
        () -> lit().send("cmd B0; data 4F").shows((x, y) -> y < 80 ? noise(x, y) : 0).runsAt(154));
    test(
        "COM8 shows row 2, as in the datasheet's example",
        () ->
            lit()
                .send("cmd B0; data 7F; cmd B1; data 08; cmd 37; data 02")
                .shows((x, y) -> y >= 8 && y < 136 ? noise(x, y - 6) : 0));
    test(
        "partial display",
        () ->
            lit()
                .ignores("cmd B4; data A0; cmd 30; data 00 10 00 5F")
                .send("cmd 12")
                .shows((x, y) -> y >= 16 && y < 96 ? noise(x, y) : 0)
                .runsAt(154)
                .send("cmd 13")
                .showsNoise()
                .isQuiet());
    for (int code = 0; code < 4; code++) {
      String parameter = hex(code);
      double hertz = 77.0 / (1 << code);
      test("divider " + parameter, () -> lit().send("cmd B3; data " + parameter).runsAt(hertz));
    }
    test(
        "N-line inversion",
        () ->
            lit()
                .invertsEvery(0)
                .send("cmd B5; data 02")
                .invertsEvery(3)
                .send("cmd B5; data 9F")
                .invertsEvery(32));
    test(
        "each mode has its own rate",
        () ->
            lit()
                .send("cmd F0; data 13*4; cmd F1; data 14*4")
                .runsAt(80)
                .send("cmd 39")
                .runsAt(83));
    test(
        "temperature range",
        () -> lit().send("cmd F0; data 13 14 15 17; cmd F2; data 28 32 50").runsAt(92));
  }

  private void addAnalog() {
    test(
        "Vop",
        () ->
            lit()
                .send("cmd C0; data 60 00")
                .hasTopRail(7.44)
                .send("cmd C0; data 68 01")
                .hasTopRail(18));
    test(
        "Vop steps",
        () -> lit().send("cmd C1 C1").hasTopRail(16.56).send("cmd C2 C2 C2").hasTopRail(16.44));
    test(
        "Vop offset",
        () ->
            lit()
                .send("cmd C7; data 3F")
                .hasTopRail(16.48 + 2.52)
                .send("cmd C7; data 40")
                .hasTopRail(16.48 - 2.56));
    test(
        "bias",
        () -> {
          Rig rig = lit();
          for (int code = 0; code < 6; code++) {
            double vm = 16.48 / (14 - code);
            rig.send("cmd C3; data " + hex(code)).hasRails(2 * vm - 16.48, 0, vm, 2 * vm, 16.48);
          }
        });
    test(
        "five times 3.3 V reaches 16.48 V, and four times does not",
        () -> lit().ignores("cmd C4; data 04").send("cmd C4; data 03").raises("voltage-range"));
    test(
        "the rails come up without Analog Control",
        () ->
            afterReset("")
                .prepare("cmd 3A; data 02; cmd B5; data 00")
                .draw(this::noise)
                .hasTopRail(0)
                .send("cmd 11 29")
                .hasTopRail(16.48)
                .showsNoise()
                .raises("sequence")
                .says("assumes")
                .send("cmd D0; data 1D")
                .isQuiet());
    test(
        "Analog Control with an unlisted parameter",
        () -> lit().send("cmd D0; data 1C").hasTopRail(0).raises("out-of-range", "no-picture"));
    test(
        "temperature gradient",
        () -> lit("temp 16").send("cmd F4; data 00 00 00 20 00*4").hasTopRail(16.56));
    test(
        "OTP settings",
        () ->
            lit()
                .ignores(
                    "cmd D7; data 9F; cmd E4; data 19; cmd E5; data 0F; cmd E0; data 00; wait 10ms; cmd E1"));
    test(
        "OTP write and read",
        () ->
            lit("strap EXTB 0")
                .send("cmd C1 C1" + ";" + Flows.ST7586S_OTP_WRITE)
                .reset()
                .relight()
                .hasTopRail(16.56)
                .send("cmd C7; data 00")
                .hasTopRail(16.48)
                .send(Flows.ST7586S_OTP_READ)
                .hasTopRail(16.56)
                .isQuiet());
  }
}
