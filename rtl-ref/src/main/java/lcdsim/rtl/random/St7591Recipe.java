package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

final class St7591Recipe implements Recipe {
  private static final int THERMAL = 1;
  private static final int DRIVE = 3;
  private static final int PAGE_ADDRESS = 0x7C;
  private static final int DISPLAY_LINES = 0xDC;

  @Override
  public List<Integer> pages() {
    return List.of(0xF8, 0xF9, 0xFB, 0xFD, 0xFF);
  }

  @Override
  public List<Integer> show() {
    return List.of(0x58, 0xAB, 0xA4, 0xA3);
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    for (int page = 0; page <= 16; page++) {
      script.command(PAGE_ADDRESS, page, 0x10, 0x00);
      script.data(noise.apply(160));
    }
  }

  @Override
  public List<Encoded> ownSettings(Random random) {
    List<Encoded> settings =
        new ArrayList<>(Encoded.each(0xA1, 0xA2, 0xA5, 0xA7, 0xC8, 0x38 | random.nextInt(8)));
    settings.add(Encoded.of(0xD0, random.nextInt(132)));
    settings.add(Encoded.of(0xD3, random.nextInt(132)));
    return settings;
  }

  @Override
  public List<Encoded> ownTimings(Random random) {
    return List.of(
        Encoded.of(0x59),
        Encoded.of(0xAA),
        Encoded.of(DISPLAY_LINES, random.nextInt(9, 132)),
        Encoded.of(0x30, random.nextInt(0x100)));
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int lines : List.of(8, 9, 10, 11, 131, 132, 133)) {
      corners.add(
          Corner.of(
              "Set Display Line: " + lines + " lines",
              random ->
                  List.of(
                      Encoded.of(DISPLAY_LINES, random.nextInt(20, 120)),
                      Encoded.of(DISPLAY_LINES, lines))));
    }
    for (int column : List.of(157, 159, 160)) {
      corners.add(
          Corner.of(
              "an access from column " + column,
              random -> addressing(random.nextInt(14, 17), column, 0xE3)));
    }
    corners.add(
        Corner.of(
            "read-modify-write",
            random -> addressing(random.nextInt(17), random.nextInt(160), 0xE0)));
    for (int mode = 0; mode < 4; mode++) {
      int dummyPeriod = 0x69 | (mode & 1) << 4;
      int order = 0x22 | (mode & 2) << 5;
      corners.add(
          Corner.of(
              "N-line inversion "
                  + (mode < 2 ? "in" : "without")
                  + " dispersion, dummy period "
                  + (mode % 2 == 0 ? "on" : "off"),
              random ->
                  List.of(
                      Encoded.of(0x4C, random.nextInt(1, 20)),
                      Encoded.onPage(DRIVE, 0x71, dummyPeriod),
                      Encoded.onPage(DRIVE, 0x77, order))));
    }
    for (int rate = 0; rate < 16; rate++) {
      int twice = 0x11 * rate;
      corners.add(
          Corner.of(
              "frame rate " + rate,
              random -> List.of(Encoded.of(0x30, twice), Encoded.of(0x31, twice))));
    }
    corners.addAll(thermal().all());
    return corners;
  }

  private static List<Encoded> addressing(int page, int column, int then) {
    return List.of(
        Encoded.of(PAGE_ADDRESS, page),
        Encoded.of(0x10 | column >> 4),
        Encoded.of(column & 0xF),
        Encoded.of(then));
  }

  private static ThermalCorners thermal() {
    return new ThermalCorners(
        List.of(Encoded.of(0x30, 0x10), Encoded.of(0x31, 0x32), Encoded.onPage(THERMAL, 0x69)),
        List.of(Encoded.onPage(THERMAL, 0x68)),
        thresholds ->
            IntStream.range(0, 3)
                .mapToObj(i -> Encoded.onPage(THERMAL, 0xA0 + i, thresholds[i]))
                .toList(),
        degrees -> List.of(Encoded.onPage(THERMAL, 0xCC, degrees)),
        List.of(30, 40, 50),
        2);
  }
}
