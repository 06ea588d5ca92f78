package lcdsim.chip;

import static lcdsim.chip.Part.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import lcdsim.Severity;

class St7529Test extends InstructionSuite {
  /** Columns 1 and 2 of lines 5 and 6. */
  private static final String WINDOW = "cmd 15; data 01 02; cmd 75; data 05 06;";

  private static final double V0 = 13.88;

  St7529Test() {
    super(Part.ST7529);
  }

  @Override
  void addCases() {
    test("NOP, EPINT and SWINT", () -> lit().ignores("cmd 25 07; data 19; cmd 31 34 30"));
    test(
        "the reserved command",
        () -> lit().send("cmd 82").showsNoise().hasTopRail(V0).raises("unknown-command"));
    test("display off and on", () -> lit().send("cmd AE").rests().send("cmd AF").showsNoise());
    test("sleep", () -> lit().send("cmd 95").rests().send("cmd 94").showsNoise());
    test("DISON is ignored in sleep", () -> lit().send("cmd AE 95 AF 94").rests());
    test("oscillator", () -> lit().send("cmd D2").rests().send("cmd D1").showsNoise());
    test(
        "inverse",
        () -> lit().send("cmd A7").shows((x, y) -> 31 - noise(x, y)).send("cmd A6").showsNoise());
    test(
        "hardware reset",
        () ->
            lit()
                .send(
                    WINDOW
                        + "cmd A7 BB; data 03; cmd BC; data 07 01 02; cmd AB; data 02; cmd A8; data 01 04; cmd 81; data 00 03; cmd 31")
                .reset()
                .rests()
                .prepare("cmd 94 D1 20; data 0B; cmd AF")
                .hasTopRail(V0)
                .shows((x, y) -> y < 4 ? noise(x, y) : 0)
                .runsAt(12700 / 5.0)
                .prepare("cmd AE CA; data 00 27 00; cmd AF")
                .draw(dots(1, 2, 9))
                .shows(dots(1, 2, 9)));
    addRam();
    addScan();
    addAnalog();
    for (String bus : List.of("i8080", "m6800", "i8080-16", "m6800-16")) {
      test(
          "status on " + bus,
          () ->
              lit("bus " + bus)
                  .reads(
                      "cmd AA; data 00 20 20 01; status expect 4A; cmd A7 A8; data 01 04; status expect 49")
                  .reads(
                      "cmd AE BC; data 04 00 01; cmd AA; data 02 27 27 02; cmd E0; status expect B1")
                  .reads("cmd EE A9 31 CD; data 00; cmd 30; status expect 94"));
      test(
          "electronic control read on " + bus,
          () ->
              lit("bus " + bus)
                  .reads(
                      "cmd 81; data 2C 03; cmd D6 7C; status expect 2D; cmd 25 7D; status expect 03; cmd 25")
                  .isQuiet());
    }
  }

  private void addRam() {
    // Values 1, 2 and 3, with every unused bit set; and the same as they read back.
    String[][] packings = {
      {"i8080", "01", "08 A3", "08 83"}, {"m6800-16", "01", "08A3", "0883"},
      {"m6800", "02", "0F 17 1F", "08 10 18"}, {"i8080-16", "02", "0F17 1FFF", "0810 1800"}
    };
    for (String[] row : packings) {
      test(
          "packing " + row[1] + " on " + row[0],
          () ->
              cleared("bus " + row[0])
                  .send(WINDOW + "cmd BC; data 00 00 " + row[1] + "; cmd 5C; data " + row[2])
                  .shows(dots(3, 5, 30, 4, 5, 29, 5, 5, 28))
                  .reads("cmd 5D; read; read expect " + row[3])
                  .isQuiet());
    }
    test(
        "CLR",
        () ->
            lit()
                .send("cmd BC; data 00 01 01")
                .draw(this::noise)
                .shows((x, y) -> noise(x / 3 * 3 + 2 - x % 3, y)));
    for (int mode = 0; mode < 8; mode++) {
      int direction = mode;
      test("scan direction " + mode, () -> assertDirection(direction));
    }
    test(
        "read-modify-write",
        () ->
            lit("bus i8080-16")
                .reads(
                    WINDOW
                        + "cmd 5C; data 0001 0002 0003; cmd E0; read; read expect 0001 0001; data 0011; read; read expect 0002")
                .reads("cmd EE 5D; read; read expect 0011 0002 0003")
                .isQuiet());
    test(
        "a status read bypasses the bus holder",
        () ->
            lit()
                .reads(
                    WINDOW
                        + "cmd 5C; data 08 41 10 82; cmd 5D; read; read expect 08; status; read expect 41 10")
                .isQuiet());
    test(
        "read-modify-write, a byte at a time",
        () ->
            lit()
                .reads(
                    WINDOW
                        + "cmd 5C; data 08 41 10 82; cmd E0; read; read expect 08; data 18; read; read expect 41; data 42")
                .reads("read; read expect 10; cmd 5D; read; read expect 18 42")
                .isQuiet());
    for (String bus : List.of("i8080", "i8080-16")) {
      Map.of("tCYC8", 200, "tDS8", 150, "tAW8", 20, "tAH8", 20)
          .forEach(
              (symbol, ns) ->
                  test(
                      "second-hand " + symbol + " on " + bus,
                      () -> assertSecondHand(bus, symbol, ns)));
    }
  }

  private void assertSecondHand(String bus, String symbol, int ns) {
    String traffic = "timing " + symbol + " %dns; cmd 25 25 BB; data 00; cmd 25";
    Rig rig = lit("bus " + bus).send(traffic.formatted(ns)).isQuiet();
    assertThat(rig.send(traffic.formatted(ns - 1)).raises(symbol).says("second-hand").findings())
        .allMatch(finding -> finding.severity() == Severity.WARNING);
  }

  /** Five words into a window of four, each dark in its left pixel alone. */
  private void assertDirection(int mode) {
    int[] triples = new int[12];
    for (int i = 0; i < 4; i++) {
      int column = 1 + (mode >= 4 ? i / 2 : i % 2);
      int line = 5 + (mode >= 4 ? i % 2 : i / 2);
      triples[3 * i] = 3 * ((mode & 2) != 0 ? 84 - column : column);
      triples[3 * i + 1] = (mode & 1) != 0 ? 159 - line : line;
      triples[3 * i + 2] = 31 - (i == 0 ? 5 : i + 1);
    }
    cleared("bus i8080-16")
        .send(
            "cmd BC; data "
                + hex(mode)
                + " 00 01;"
                + WINDOW
                + "cmd 5C; data 0FFF 17FF 1FFF 27FF 2FFF")
        .shows(dots(triples));
  }

  private void addScan() {
    test(
        "COM scan",
        () -> lit().send("cmd BB; data 02").shows((x, y) -> noise(x, y < 80 ? 79 - y : y)));
    test(
        "display control",
        () ->
            litWith("cmd CA; data 04 1F 0A")
                .shows((x, y) -> y < 128 ? noise(x, y) : 0)
                .runsAt(12700.0 / 2 / 129)
                .invertsEvery(11));
    test(
        "partial display is not inverted outside",
        () ->
            lit()
                .send("cmd A7 A8; data 02 09")
                .shows((x, y) -> y >= 8 && y < 40 ? 31 - noise(x, y) : 0)
                .runsAt(12700.0 / 161)
                .send("cmd A6 A9")
                .showsNoise());
    // As mode, and the first and last block that then scroll.
    for (int[] row : new int[][] {{0, 4, 29}, {1, 0, 29}, {2, 4, 39}, {3, 0, 39}}) {
      int top = 4 * row[1];
      int end = 4 * row[2] + 4;
      test(
          "scroll mode " + row[0],
          () ->
              lit()
                  .send(
                      "cmd AA; data %02X %02X %02X %02X; cmd AB; data 06"
                          .formatted(row[1], row[2], row[2], row[0]))
                  .shows(
                      (x, y) ->
                          noise(
                              x, y < top || y >= end ? y : top + (y + 24 - 2 * top) % (end - top)))
                  .isQuiet());
    }
    test(
        "scrolling through a background area",
        () ->
            litWith("cmd CA; data 00 1F 00; cmd AA; data 02 25 1D 00; cmd AB; data 05")
                .shows(
                    (x, y) ->
                        y < 8
                            ? noise(x, y)
                            : y < 120 ? noise(x, y + 12) : y < 128 ? noise(x, y + 32) : 0));
    test("grey tables and FRC", this::assertGreyTables);
  }

  /** Darkness 2 and 3 in line 0, from the first frame of a scan. */
  private void assertGreyTables() {
    Rig rig = cleared("").draw(dots(0, 0, 2, 1, 0, 3));
    rig.send("cmd 95 31 20; data 00 05 09 1F*13; cmd 21; data 00 07 0D 1F*13; cmd 30");
    Waves waves =
        Waves.record(rig, false, () -> rig.send("cmd 94; wait 55ms"), "frame", "DCLK", "SEG?");
    int[][] steps = {{5, 7, 5, 7}, {5, 13, 9, 7}};
    for (int frame = 0; frame < 4; frame++) {
      long[] slots = waves.slotStarts(frame);
      for (int x = 0; x < 2; x++) {
        // The on and off levels are two codes apart, and SEG2 is off.
        double excess =
            waves.of("SEG" + x).mean(slots[0], slots[1]) - waves.of("SEG2").at(slots[0]);
        assertThat(31 * Math.abs(excess) / 2)
            .as("SEG%d in frame %d", x, frame)
            .isCloseTo(steps[x][frame], within(1e-3));
      }
    }
    rig.observed();
  }

  private void addAnalog() {
    test(
        "power control",
        () ->
            lit()
                .send("cmd 20; data 08")
                .hasRails(0, 0, 0, 0, 0, 0)
                .send("cmd 20; data 09")
                .hasRails(0, 0, 0, 0, 0, V0));
    test(
        "volume",
        () ->
            lit()
                .send("cmd 81; data 2C 03")
                .hasTopRail(13.04)
                .send("cmd D6")
                .hasTopRail(13.08)
                .send("cmd D7 D7")
                .hasTopRail(13));
    test(
        "the volume wraps in six bits",
        () ->
            lit()
                .send("cmd 81; data 3F 03; cmd D6")
                .hasTopRail(3.6 + 0.04 * 0xC0)
                .send("cmd D7")
                .hasTopRail(3.6 + 0.04 * 0xFF));
    test(
        "bias",
        () -> {
          Rig rig = lit().send("cmd 31");
          int[] ratios = {14, 13, 12, 11, 10, 9, 7, 5};
          for (int code = 0; code < 8; code++) {
            double step = V0 / ratios[code];
            rig.send("cmd 32; data 00 01 " + hex(code))
                .hasRails(0, step, 2 * step, V0 - 2 * step, V0 - step, V0);
          }
        });
    test(
        "EEPROM write and read",
        () ->
            lit()
                .send("cmd D6 D6;" + Flows.ST7529_EEPROM_WRITE)
                .reset()
                .relight()
                .hasTopRail(V0 + 0.08)
                .send("cmd D7;" + Flows.ST7529_EEPROM_READ)
                .hasTopRail(V0 + 0.08)
                .isQuiet());
  }
}
