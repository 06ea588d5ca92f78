package lcdsim.chip;

import static lcdsim.chip.Part.hex;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;

/** Every instruction of the four chips: first what they share, and then what each has alone. */
class St7565FamilyTest {
  private static final double[] SITRONIX_RATIOS = {3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5};

  /** V0 after reset, at ratio 4 and EV 32. */
  private static final double SITRONIX_V0 = 8.4907;

  @Nested
  class St7565r extends SitronixSuite {
    St7565r() {
      super(Part.ST7565R);
    }

    @Override
    void addOwnCases() {
      addDuty("", "0..63", 20_000 / 260.0, 9, 7);
      addDuty("strap SEL1 1", "0..23,40..63", 30_000 / 196.0, 8, 6);
      addDuty("strap SEL2 1", "0..15,48..63", 20_000 / 264.0, 6, 5);
      addDuty("strap SEL1 1; strap SEL2 1", "0..26,37..63", 30_000 / 220.0, 8, 6);
      addDuty("strap SEL3 1", "0..25,38..63", 30_000 / 212.0, 8, 6);
      addColumnThatStops();
      test("SEL3 with SEL1", () -> lit("strap SEL3 1; strap SEL1 1").raises("out-of-range"));
      test(
          "six levels",
          () -> {
            double step = SITRONIX_V0 / 9;
            lit().hasRails(0, step, 2 * step, 7 * step, 8 * step, 9 * step);
          });
      test("static indicator", () -> lit().ignores("cmd AD A7 AC"));
      test("test", () -> lit().send("cmd FC FF").showsNoise().raises("unknown-command"));
      test("booster", () -> assertBooster("03").send("cmd F8 02").raises("out-of-range"));
      test(
          "external clock",
          () -> lit("strap CLS 0; extclock 24kHz").runsAt(24_000 / 260.0).showsNoise().isQuiet());
      addExternalRails();
    }

    /** Table 8. */
    private void addExternalRails() {
      test(
          "external VOUT",
          () ->
              litWith("cmd 2B")
                  .raises("no-picture")
                  .send("rail VOUT 12")
                  .showsNoise()
                  .isQuiet()
                  .send("rail VOUT 8")
                  .raises("voltage-range"));
      test(
          "external V0",
          () -> litWith("cmd 29; rail V0 9").hasRails(0, 1, 2, 7, 8, 9).showsNoise().isQuiet());
      test(
          "every rail external",
          () ->
              litWith("cmd 28; rail V0 7; rail V1 6; rail V2 5; rail V3 2; rail V4 1")
                  .hasRails(0, 1, 2, 5, 6, 7)
                  .showsNoise()
                  .isQuiet());
      test("two sources", () -> lit("rail V0 9").raises("voltage-range"));
    }
  }

  @Nested
  class St7567 extends SitronixSuite {
    St7567() {
      super(Part.ST7567);
    }

    @Override
    void addOwnCases() {
      addDuty("", "0..63", 75, 9, 7);
      addDuty("strap SEL1 1", "0..23,40..63", 75, 8, 6);
      addDuty("strap SEL2 1", "0..15,48..63", 75, 6, 5);
      addDuty("strap SEL1 1; strap SEL2 1", "0..26,37..63", 75, 8, 6);
      addColumnThatStops();
      addSplitRailsAndSt7567aCommands();
      test("booster", () -> lit().ignores("cmd F8 02").send("cmd F8 03").raises("out-of-range"));
      test(
          "V0 up to 9.5 V",
          () -> lit().send("cmd 25 81 22").isQuiet().send("cmd 81 23").says("9.50 V"));
      test("VG under VDD", () -> lit("strap SEL2 1").isQuiet().send("cmd A3").says("VG is 3.40"));
    }
  }

  @Nested
  class St7567s extends SitronixSuite {
    St7567s() {
      super(Part.ST7567S);
    }

    @Override
    void addOwnCases() {
      addDuty("", "0..63", 75, 9, 7);
      addDuty("strap SEL1 1", "0..47", 75, 8, 6);
      addDuty("strap SEL2 1", "0..31", 75, 6, 5);
      addDuty("strap SEL1 1; strap SEL2 1", "0..53", 75, 8, 6);
      addSplitRailsAndSt7567aCommands();
      test("booster", () -> assertBooster("01").send("cmd F8 02").says("does not fit"));
      test("VG from 1.6 V", () -> lit().send("cmd 23 81 14").says("VG is 1.54"));
      test(
          "the column wraps within its page",
          () -> {
            Rig rig = cleared("").send("cmd B1 18 03; data 01 02").shows(dots(131, 8, 1, 0, 9, 1));
            rig.advises().send("data 00*131").advises("window-misfit");
          });
      test(
          "RAM read on I2C",
          () -> lit("bus i2c").reads("cmd B2 10 05; data 12 34; cmd 05; read expect XX 12 34"));
      for (String bus : List.of("bus spi4", "bus spi3")) {
        test(
            "status on " + bus,
            () ->
                lit(bus + "; strap ID1 0")
                    .reads("cmd FC; read expect 0D; cmd A1 AE FC; read expect 6D"));
        test(
            "RAM read on " + bus,
            () ->
                lit(bus)
                    .reads("cmd B2 18 02; data 12 34 56; cmd 18 02 FD; read expect 12 34 56")
                    .reads("cmd 18 03 E0 FD; read expect 34 34; data 78; cmd EE FD; read expect 78")
                    .isQuiet());
      }
      test("no SPI reads on other buses", () -> lit().send("cmd FC FD").raises("unknown-command"));
    }
  }

  @Nested
  class Uc1701 extends FamilySuite {
    private static final double V0 = 6.266 * 131 / 162 * 1.68;

    Uc1701() {
      super(Part.UC1701, V0, true);
    }

    @Override
    void addOwnCases() {
      addDuty("", "0..63", 77, 9, 7);
      addDuty("strap DT1 1", "0..23,40..63", 153, 8, 6);
      addDuty("strap DT2 1", "0..15,48..63", 76, 6, 5);
      addDuty("strap DT1 1; strap DT2 1", "0..26,37..63", 136, 8, 6);
      addColumnThatStops();
      // The table on p. 19: VLCD at PM = 0, then the highest PM that it lists and its VLCD.
      double[][] table = {
        {3.87, 63, 6.33}, {4.51, 63, 7.38}, {5.15, 63, 8.43}, {5.79, 63, 9.48},
        {6.43, 63, 10.53}, {7.08, 62, 11.51}, {7.72, 48, 11.46}, {8.36, 37, 11.48}
      };
      for (int code = 0; code < table.length; code++) {
        String ratio = "cmd " + hex(0x20 + code);
        double[] row = table[code];
        test(
            "VLCD with " + ratio,
            () ->
                lit()
                    .send(ratio + " 81 00")
                    .hasTopRail(row[0], 0.006)
                    .send("cmd 81 " + hex((int) row[1]))
                    .hasTopRail(row[2], 0.006));
      }
      test(
          "FAh picks the gradient, which E2h spares",
          () ->
              lit("temp -25")
                  .hasTopRail(V0 * 1.055)
                  .send("cmd FA 10 E2")
                  .hasTopRail(V0 * 1.025)
                  .reset()
                  .relight()
                  .hasTopRail(V0 * 1.055));
      test("sleep", () -> lit().send("cmd AE").hasTopRail(0));
      test("no effect", () -> lit().ignores("cmd AC AD A7 F8 03"));
      test("tests", () -> lit().send("cmd FB A7 FC A7").showsNoise().raises("unknown-command"));
      test("VD", () -> lit("strap DT2 1").says("VD is 1.42 V"));
      addWrap("FA 91 B3", 131, 25);
      addWrap("FA 92 B3", 0, 25);
      addWrap("FA 93 B3", 0, 33);
      addWrap("FA 93 B7", 0, 1);
      addWrap("FA 93 B3 E0", 131, 25);
    }

    /** After a byte to column 131, the next one sets that pixel. */
    private void addWrap(String commands, int x, int y) {
      test(
          "column 131 after " + commands,
          () -> cleared("").send("cmd " + commands + " 18 03; data 00 02").shows(dots(x, y, 1)));
    }
  }

  private abstract static class SitronixSuite extends FamilySuite {
    SitronixSuite(Part part) {
      super(part, SITRONIX_V0, false);
    }

    @Override
    void addCases() {
      for (int code = 0; code < SITRONIX_RATIOS.length; code++) {
        String ratio = "cmd " + hex(0x20 + code);
        double full = SITRONIX_RATIOS[code] * 2.1;
        test(
            "V0 with " + ratio,
            () ->
                lit()
                    .send(ratio + " 81 00")
                    .hasTopRail(full * (1 - 63 / 162.0))
                    .send("cmd 81 3F")
                    .hasTopRail(full));
      }
      // The ST7565R's Tables 12 and 13.
      test("the worked example", () -> lit().send("cmd 22 81 25").hasTopRail(7.0, 0.06));
      test("0.05 % a degree", () -> lit("temp -25").hasTopRail(SITRONIX_V0 * 1.025));
      test(
          "power save needs All Pixel ON",
          () -> lit().send("cmd AE").hasTopRail(SITRONIX_V0).send("cmd A5").hasTopRail(0));
      super.addCases();
    }

    /** From 2.4 V, four times the supply fall short of 11 V, and that code's factor does not. */
    final Rig assertBooster(String code) {
      litWith("vdd 2.4", "cmd 27 81 20").says("reaches 9.60 V");
      Rig rig = litWith("vdd 2.4", "cmd 27 81 20 F8 " + code);
      return rig.neverSays("booster");
    }

    final void addSplitRailsAndSt7567aCommands() {
      double vm = SITRONIX_V0 / 9;
      test("split rails", () -> lit().hasRails(-7 * vm, 0, vm, 2 * vm, 9 * vm));
      test(
          "the ST7567A's commands raise one warning and change nothing",
          () ->
              lit()
                  .send("cmd B0 10 05 FF 72 6B FE D6 90 9D 85 03 84")
                  .showsNoise()
                  .runsAt(75)
                  .hasTopRail(SITRONIX_V0)
                  .raisesOnce("unknown-command")
                  .reads("read expect XX " + hex(noiseByte(5, 0))));
      for (String leave : List.of("FE", "E3", "E2")) {
        test(
            leave + "h leaves the extension set",
            () -> lit().send("cmd FF " + leave + " 60").shows((x, y) -> scrolled(x, y, 32)));
      }
    }
  }

  private abstract static class FamilySuite extends InstructionSuite {
    private final double resetV0;
    private final boolean statusShowsOn;

    FamilySuite(Part part, double resetV0, boolean statusShowsOn) {
      super(part);
      this.resetV0 = resetV0;
      this.statusShowsOn = statusShowsOn;
    }

    abstract void addOwnCases();

    @Override
    void addCases() {
      test("NOP", () -> lit().ignores("cmd E3"));
      addInverseAndAllOn();
      test(
          "power save keeps RAM writable",
          () ->
              lit()
                  .send("cmd AE A5")
                  .rests()
                  .says("power save")
                  .draw(dots(7, 9, 1))
                  .send("cmd A4 AF")
                  .shows(dots(7, 9, 1)));
      test("start line", () -> lit().send("cmd 5C").shows((x, y) -> scrolled(x, y, 28)));
      test(
          "MX acts on writes",
          () ->
              lit()
                  .send("cmd A1")
                  .showsNoise()
                  .draw(this::noise)
                  .shows((x, y) -> noise(131 - x, y)));
      for (String circuits : List.of("28 power", "2B booster", "2D regulator", "2E follower")) {
        test(
            "Power Control " + circuits,
            () ->
                litWith("cmd " + circuits.substring(0, 2)).says(circuits.substring(3)).observed());
      }
      test(
          "a page or a column past the RAM",
          () ->
              cleared("")
                  .send("cmd B1 B9 10 00; data 01; cmd 18 04; data FF")
                  .shows(dots(0, 8, 1))
                  .raises("out-of-range"));
      addReads();
      addResets();
      addOwnCases();
    }

    /** With MY, the same pads show the same rows from the other end. */
    final void addDuty(String straps, String pads, double hertz, int biasA2h, int biasA3h) {
      List<Integer> coms =
          List.of(pads.split(",", -1)).stream()
              .map(run -> run.split("\\.\\.", -1))
              .flatMap(
                  ends ->
                      IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                          .boxed())
              .toList();
      test(
          "duty 1/" + (coms.size() + 1),
          () -> {
            Rig rig = lit(straps).runsAt(hertz).hasBias(biasA2h).send("cmd A3 68").hasBias(biasA3h);
            rig.shows((x, y) -> onPad(x, y, coms.indexOf(y)));
            rig.send("cmd C8")
                .shows(
                    (x, y) ->
                        onPad(x, y, coms.contains(y) ? coms.size() - 1 - coms.indexOf(y) : -1));
          });
    }

    /** What a pad shows from start line 40, if it has that line of the frame or none for -1. */
    private int onPad(int x, int pad, int line) {
      return pad == 64 ? noise(x, 64) : line < 0 ? 0 : noise(x, (40 + line) % 64);
    }

    final void addColumnThatStops() {
      test(
          "the column stops at 131",
          () ->
              cleared("")
                  .send("cmd B1 18 02; data 01 02")
                  .advises()
                  .send("data 04")
                  .shows(dots(130, 8, 1, 131, 10, 1))
                  .advises("window-misfit"));
    }

    final int scrolled(int x, int y, int lines) {
      return noise(x, y == 64 ? y : (y + lines) % 64);
    }

    final int noiseByte(int x, int page) {
      return IntStream.range(0, 8).map(bit -> noise(x, 8 * page + bit) << bit).sum();
    }

    private String status(boolean mx, boolean on) {
      return "status expect " + hex((mx ? 0x40 : 0) | (on == statusShowsOn ? 0x20 : 0));
    }

    private void addReads() {
      for (String bus : List.of("bus i8080", "bus m6800")) {
        test(
            "reads on " + bus,
            () ->
                lit(bus)
                    .reads(status(false, true))
                    .reads("cmd B2 15 0E; data 12 34 56; cmd 15 0E; read expect XX 12 34 56")
                    .reads("cmd B8 10 00; data FF; cmd 00; read expect XX 01")
                    .isQuiet()
                    .reads("cmd A1 AE;" + status(true, false)));
      }
      test(
          "read-modify-write",
          () ->
              lit()
                  .send("cmd B2 11 00; data 12 34; cmd 00 E0")
                  .reads("read expect XX 12 12; data 13; read expect XX 34; data 35")
                  .reads("cmd EE; read expect XX 13 35"));
    }

    private void addResets() {
      String changes = "cmd 49 B3 15 A1 A3 A7 C8 21 81 05 E0";
      test(
          "hardware reset",
          () ->
              lit()
                  .send(changes + " A5")
                  .reset()
                  .rests()
                  .hasTopRail(0)
                  .reads(status(false, false) + "; read expect XX " + hex(noiseByte(0, 0)))
                  .relight()
                  .showsNoise()
                  .hasTopRail(resetV0)
                  .hasBias(9));
      test(
          "software reset spares display, inverse, MX, bias and power",
          () ->
              lit()
                  .send(changes + " E2")
                  .shows((x, y) -> 1 - noise(x, y))
                  .hasTopRail(resetV0)
                  .hasBias(7)
                  .reads(
                      "read expect XX %s %s"
                          .formatted(hex(noiseByte(131, 0)), hex(noiseByte(130, 0)))));
    }
  }
}
