package lcdsim.chip;

import static lcdsim.chip.Part.hex;

import java.util.List;

class St7539Test extends InstructionSuite {
  private static final double V0 = 7.2 + 0x49 * 0.01836;

  St7539Test() {
    super(Part.ST7539);
  }

  @Override
  void addCases() {
    test("NOP and Test Control", () -> lit().ignores("cmd E3 FF 00"));
    test(
        "power down keeps RAM writable",
        () ->
            lit()
                .send("cmd AE")
                .rests()
                .hasRails(0, 0, 0, 0, 0)
                .draw(dots(7, 9, 1))
                .send("cmd AF")
                .shows(dots(7, 9, 1)));
    addInverseAndAllOn();
    test(
        "the icon line does not scroll",
        () -> lit().send("cmd 49").shows((x, y) -> noise(x, y == 64 ? y : (y + 9) % 64)));
    test("MY", () -> lit().send("cmd C4").shows((x, y) -> noise(x, y == 64 ? y : 63 - y)));
    test(
        "MX",
        () ->
            lit().send("cmd C2").showsNoise().draw(this::noise).shows((x, y) -> noise(191 - x, y)));
    test("frame rate", () -> lit().runsAt(95).send("cmd A0").runsAt(76));
    test(
        "COM end",
        () ->
            lit()
                .send("cmd F1 17")
                .shows((x, y) -> y < 24 || y == 64 ? noise(x, y) : 0)
                .runsAt(95.0 * 65 / 25));
    test(
        "partial screen",
        () ->
            lit()
                .ignores("cmd F2 08 F3 17")
                .send("cmd 85 48")
                .shows((x, y) -> y == 64 ? noise(x, y) : y >= 8 && y < 24 ? noise(x, y + 8) : 0)
                .send("cmd 84 40")
                .showsNoise()
                .isQuiet());
    addVoltages();
    addResets();
    addReads();
    for (int mode = 0; mode < 16; mode++) {
      boolean mx = mode >= 8;
      int ac = mode % 8;
      test("addressing with MX " + mx + " and AC " + ac, () -> assertAddressing(mx, ac));
    }
  }

  private void addVoltages() {
    double[][] biasLeastCodeMost = {
      {6, 4.8, 255, 7.9212}, {7, 5.6, 255, 9.2414}, {8, 6.4, 255, 10.5616}, {9, 7.2, 234, 11.4962}
    };
    for (double[] row : biasLeastCodeMost) {
      double vm = row[1] / row[0];
      test(
          "contrast at bias 1/" + (int) row[0],
          () ->
              lit()
                  .send("cmd " + hex(0xE8 + (int) row[0] - 6) + " 81 00")
                  .hasRails(2 * vm - row[1], 0, vm, 2 * vm, row[1])
                  .send("cmd 81 " + hex((int) row[2]))
                  .hasTopRail(row[3]));
    }
    test(
        "V0 falls by 0.06 % a degree",
        () -> lit("temp -25").hasTopRail(V0 * 1.03).send("temp 75").hasTopRail(V0 * 0.97));
  }

  private void addResets() {
    test(
        "hardware reset",
        () ->
            lit()
                .send("cmd 49 B3 15 81 80 85 8E A3 A5 A7 C6 E9 F1 20 F2 02 F3 1F")
                .reset()
                .rests()
                .reads("status expect 10 40")
                .relight()
                .showsNoise()
                .runsAt(95)
                .hasTopRail(V0)
                .send("cmd 85")
                .showsNoise()
                .send("data 00*192 FF")
                .shows((x, y) -> y < 8 ? 0 : x == 0 && y < 16 ? 1 : noise(x, y)));
    test(
        "software reset clears the address and its control alone",
        () ->
            cleared("")
                .send("cmd 41 A0 81 80 8E B3 15 05 E2; data 02 00*191 01")
                .shows(dots(0, 0, 1, 0, 7, 1))
                .runsAt(76)
                .hasTopRail(7.2 + 0x80 * 0.01836));
  }

  private void addReads() {
    for (String bus : Part.ST7539.buses()) {
      String status = bus.equals("spi4") ? "cmd FE; status expect " : "status expect ";
      test(
          "status on " + bus,
          () ->
              lit("bus " + bus + "; strap ID0 1; strap ID2 1; strap POR 0")
                  .reads(status + "98 02")
                  .reads("cmd C2 88;" + status + "C8 02")
                  .reads("cmd C4 AE;" + status + "A0 02"));
    }
    test(
        "status shows ID1, ID3 and POR",
        () -> lit("strap ID1 1; strap ID3 1").reads("status expect 18 45"));
    for (String bus : List.of("i8080", "m6800", "i2c")) {
      test(
          "RAM read after a dummy on " + bus,
          () ->
              lit("bus " + bus)
                  .reads("cmd B2 1B 0E; data 12 34 56; cmd B2 1B 0E; read expect XX 12 34 56")
                  .reads("cmd B8 10 00; data FF; cmd 00; read expect XX 01")
                  .isQuiet());
    }
  }

  /** Writes four bytes, from the last address but one before the boundary. */
  private void assertAddressing(boolean mx, int ac) {
    // As column, page; for AC = 0 to 7.
    int[][] paths = {
      {190, 3, 191, 3, 191, 3, 191, 3}, {190, 3, 191, 3, 0, 4, 1, 4},
      {9, 6, 9, 7, 9, 7, 9, 7}, {9, 6, 9, 7, 10, 0, 10, 1},
      {190, 3, 191, 3, 191, 3, 191, 3}, {190, 3, 191, 3, 0, 2, 1, 2},
      {9, 1, 9, 0, 9, 0, 9, 0}, {9, 1, 9, 0, 10, 7, 10, 6}
    };
    int[] path = paths[ac];
    int[][] ram = new int[9][192];
    for (int i = 0; i < 4; i++) {
      ram[path[2 * i + 1]][path[2 * i]] = 1 << i;
    }
    cleared("")
        .send(
            "cmd %02X %02X B%X 1%X 0%X"
                .formatted(mx ? 0xC2 : 0xC0, 0x88 + ac, path[1], path[0] / 16, path[0] % 16))
        .send("data 01 02 04 08")
        .shows((x, y) -> (ram[y / 8][mx ? 191 - x : x] >> (y % 8)) & 1);
  }
}
