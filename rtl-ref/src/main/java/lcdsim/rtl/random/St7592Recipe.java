package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

final class St7592Recipe implements Recipe {
  private static final int N_LINE = 0x36;
  private static final int RATES = 0x5F;
  private static final int DISPLAY_AREA = 0x6D;
  private static final int DRIVING_METHOD = 0xE7;
  private static final int DETECTION_ON = 0x69;
  private static final int CURRENT_TEMPERATURE = 0xEF;
  private static final int LAST_COLUMN = 395;

  @Override
  public List<Integer> pages() {
    return List.of(0xFC, 0xFF);
  }

  @Override
  public List<Integer> show() {
    return List.of(0xA8, 0xAB, 0xA4, 0xAF);
  }

  @Override
  public List<Integer> openRam() {
    return List.of(0x1D, 0x1C);
  }

  @Override
  public List<Integer> queries() {
    return List.of(0x8E, CURRENT_TEMPERATURE);
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    script.command(0x1D);
    script.data(noise.apply((LAST_COLUMN + 1) * 17));
  }

  @Override
  public List<Encoded> enabling(Encoded instruction, Random random) {
    return switch (instruction.opcode()) {
      case CURRENT_TEMPERATURE -> Encoded.each(DETECTION_ON);
      case N_LINE, DRIVING_METHOD -> Encoded.each(0xE5);
      case 0xD3, 0xD6, 0xD7 -> List.of(Encoded.onPage(1, 0x35));
      default -> List.of();
    };
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int duty : List.of(2, 14, 15, 16)) {
      corners.add(
          Corner.of(
              "Display Area: " + 4 * (duty + 1) + " lines",
              DISPLAY_AREA,
              random -> new int[] {duty, random.nextInt(33)}));
    }
    for (int direction = 0; direction <= 1; direction++) {
      int command = 0x84 | direction;
      for (int page : List.of(15, 16)) {
        corners.add(
            Corner.of(
                "the last columns of page "
                    + page
                    + ", "
                    + (direction == 0 ? "columns" : "pages")
                    + " first",
                random -> addressing(command, page, LAST_COLUMN - random.nextInt(2))));
      }
    }
    corners.add(
        Corner.of(
            "read-modify-write",
            random -> addressing(0xE0, random.nextInt(17), random.nextInt(LAST_COLUMN))));
    for (int map = 0; map < 4; map++) {
      int status = map;
      corners.add(
          Corner.of(
              "COM output map " + map + " at full duty",
              random ->
                  List.of(
                      Encoded.of(DISPLAY_AREA, 32, random.nextInt(33)), Encoded.of(0xC4, status))));
    }
    for (int method : List.of(0x09, 0x19)) {
      corners.add(
          Corner.of(
              "N-line inversion "
                  + (method == 0x09 ? "that restarts with each frame" : "free of frames"),
              random ->
                  List.of(
                      Encoded.of(N_LINE, random.nextInt(2, 12)),
                      Encoded.of(DRIVING_METHOD, method))));
    }
    for (int rate = 0; rate < 16; rate++) {
      int twice = 0x11 * rate;
      corners.add(Corner.of("frame rate " + rate, RATES, random -> new int[] {twice, twice}));
    }
    corners.addAll(thermal().all());
    return corners;
  }

  private static List<Encoded> addressing(int first, int page, int column) {
    return List.of(
        Encoded.of(first), Encoded.of(0xB1, page), Encoded.of(0x13, column >> 8, column & 0xFF));
  }

  private static ThermalCorners thermal() {
    return new ThermalCorners(
        List.of(Encoded.of(RATES, 0x10, 0x32), Encoded.of(DETECTION_ON)),
        Encoded.each(0x68),
        thresholds -> List.of(Encoded.of(0xEC, thresholds)),
        degrees -> List.of(Encoded.of(0xED, 0, degrees)),
        List.of(0, 0, 0),
        2);
  }
}
