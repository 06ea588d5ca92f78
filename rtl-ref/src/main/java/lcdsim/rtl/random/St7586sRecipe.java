package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;

final class St7586sRecipe implements Recipe {
  private static final int LINES = 160;
  private static final int COLUMNS = 128;
  private static final int SET_COLUMNS = 0x2A;
  private static final int SET_ROWS = 0x2B;
  private static final int PARTIAL_AREA = 0x30;
  private static final int SCROLL_AREA = 0x33;
  private static final int START_LINE = 0x37;
  private static final int DDRAM_INTERFACE = 0x3A;
  private static final int DUTY = 0xB0;
  private static final int FIRST_COM = 0xB1;
  private static final int READ_MODIFY_WRITE = 0xB8;
  private static final int GREY_RATES = 0xF0;
  private static final int MONO_RATES = 0xF1;
  private static final int FOUR_BIT_PACKING = 3;
  private static final int HYSTERESIS = 5;

  @Override
  public List<Integer> pages() {
    return List.of(0x00);
  }

  @Override
  public List<Integer> show() {
    return List.of(0x11, 0x13, 0x29);
  }

  @Override
  public List<Integer> openRam() {
    return List.of(0x2C, 0x2E, 0x2E, READ_MODIFY_WRITE, READ_MODIFY_WRITE + 1);
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    // The 3-pixel packing reaches only 4 of a pixel's values.
    boolean sixteenGreys = script.chip().controller().drive().ram().values() == 16;
    if (sixteenGreys) {
      script.command(DDRAM_INTERFACE);
      script.data(FOUR_BIT_PACKING);
    }
    script.command(0x2C);
    script.data(noise.apply(sixteenGreys ? COLUMNS * LINES * 3 / 2 : COLUMNS * LINES));
  }

  @Override
  public Optional<int[]> relatedParameters(int opcode, Random random) {
    return switch (opcode) {
      case SET_COLUMNS -> Optional.of(words(Recipe.span(random, COLUMNS + 2)));
      case SET_ROWS -> Optional.of(words(Recipe.span(random, LINES + 2)));
      case SCROLL_AREA -> Optional.of(areas(Recipe.span(random, LINES), 0));
      case DDRAM_INTERFACE -> Optional.of(new int[] {2 + random.nextInt(2)});
      default -> Optional.empty();
    };
  }

  @Override
  public List<Encoded> enabling(Encoded instruction, Random random) {
    return switch (instruction.opcode()) {
      case PARTIAL_AREA -> Encoded.each(0x12);
      case DUTY -> Encoded.each(0x13);
      case SCROLL_AREA -> List.of(Encoded.of(START_LINE, random.nextInt(60, 100)));
      case GREY_RATES -> Encoded.each(0x38);
      case MONO_RATES -> Encoded.each(0x39);
      default -> List.of();
    };
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int excess : List.of(-1, 1, 256)) {
      corners.add(
          Corner.of(
              "Scroll Area: areas that add up to " + (LINES + excess),
              SCROLL_AREA,
              random ->
                  areas(new int[] {random.nextInt(5, 50), random.nextInt(110, 150)}, excess)));
    }
    corners.add(
        Corner.of(
            "Scroll Area: no top area",
            SCROLL_AREA,
            random -> areas(new int[] {0, random.nextInt(100, LINES)}, 0)));
    corners.add(
        Corner.of(
            "Scroll Area: no line that scrolls",
            SCROLL_AREA,
            random -> areas(new int[] {80, 80}, 0)));
    corners.add(startLine("just above the scroll area", 0, -1));
    corners.add(startLine("at the top of the scroll area", 0, 0));
    corners.add(startLine("at the bottom of the scroll area", 1, -1));
    corners.add(startLine("just below the scroll area", 1, 0));
    corners.add(
        Corner.of(
            "a first COM from which the lines wrap",
            random ->
                List.of(
                    Encoded.of(DUTY, LINES - 1),
                    Encoded.of(FIRST_COM, random.nextInt(97, LINES)))));
    for (int end : List.of(-1, 0, 256, 0xFFFF)) {
      corners.add(window("columns", SET_COLUMNS, SET_ROWS, end > 0 ? end : COLUMNS + end));
      corners.add(window("rows", SET_ROWS, SET_COLUMNS, end > 0 ? end : LINES + end));
    }
    corners.add(
        Corner.of("two pixels to a byte", DDRAM_INTERFACE, random -> new int[] {FOUR_BIT_PACKING}));
    for (int packing : List.of(2, FOUR_BIT_PACKING)) {
      for (int width = 1; width <= 3; width++) {
        corners.add(readsAndModifies(packing, width));
      }
    }
    for (int rate = 0; rate < 16; rate++) {
      int entry = rate;
      corners.add(
          Corner.of(
              "frame rate " + rate + " of either half of the table",
              random -> {
                int value = entry | random.nextInt(2) << 4;
                return List.of(
                    Encoded.of(
                        random.nextBoolean() ? GREY_RATES : MONO_RATES,
                        value,
                        value,
                        value,
                        value));
              }));
    }
    corners.addAll(thermal().all());
    return corners;
  }

  /**
   * Reads go twice round a small window. In read-modify-write, data then follows B8h, windows that
   * are ignored and taken, and another command, with no 2Ch or 2Eh between them.
   */
  private static Corner readsAndModifies(int packing, int width) {
    return Corner.of(
        "reads and read-modify-write in packing " + packing + " and a window of " + width + " x 3",
        random -> {
          int first = random.nextInt(1, COLUMNS - width);
          int[] columns = words(new int[] {first, first + width - 1});
          int[] rows = words(new int[] {first, first + 2});
          List<Encoded> steps =
              new ArrayList<>(
                  List.of(
                      Encoded.of(DDRAM_INTERFACE, packing),
                      Encoded.of(SET_COLUMNS, columns),
                      Encoded.of(SET_ROWS, rows),
                      Encoded.of(0x2C).withData(bytes(random, 5 * width)),
                      Encoded.of(0x2E).withReads(10 * width)));
          for (Encoded step :
              List.of(
                  Encoded.of(READ_MODIFY_WRITE),
                  Encoded.of(SET_COLUMNS, words(new int[] {first, first - 1})),
                  Encoded.of(SET_COLUMNS, columns),
                  Encoded.of(0x00),
                  Encoded.of(SET_ROWS, rows))) {
            // So few bytes may end within a column.
            steps.add(step.withData(bytes(random, random.nextInt(1, 5))).withReads(3));
          }
          steps.add(Encoded.of(READ_MODIFY_WRITE + 1));
          steps.add(Encoded.of(0x2E).withReads(5 * width));
          return steps;
        });
  }

  private static List<Integer> bytes(Random random, int count) {
    return random.ints(count, 0, 256).boxed().toList();
  }

  private static Corner startLine(String where, int edge, int offset) {
    return Corner.of(
        "Start Line: " + where,
        random -> {
          int[] area = {random.nextInt(1, 70), random.nextInt(90, LINES)};
          return List.of(
              Encoded.of(SCROLL_AREA, areas(area, 0)), Encoded.of(START_LINE, area[edge] + offset));
        });
  }

  /** It is so small that a few bytes go all the way round it. */
  private static Corner window(String axis, int opcode, int otherAxis, int end) {
    return Corner.of(
        "a window whose " + axis + " end at " + end,
        random -> {
          int other = random.nextInt(COLUMNS - 1);
          return List.of(
              Encoded.of(otherAxis, words(new int[] {other, other + 1})),
              Encoded.of(opcode, words(new int[] {end - 1, end})));
        });
  }

  private static ThermalCorners thermal() {
    int[] rates = {0x13, 0x17, 0x1C, 0x1E};
    return new ThermalCorners(
        List.of(Encoded.of(GREY_RATES, rates), Encoded.of(MONO_RATES, rates)),
        List.of(),
        thresholds -> List.of(Encoded.of(0xF2, thresholds)),
        degrees -> List.of(),
        List.of(30, 40, 50),
        HYSTERESIS);
  }

  /** The top, scrolling and bottom areas, with an excess that is shared by the last two. */
  private static int[] areas(int[] scrolled, int excess) {
    int more = Math.min(excess, 100);
    return new int[] {
      scrolled[0], scrolled[1] - scrolled[0] + more, LINES - scrolled[1] + excess - more
    };
  }

  private static int[] words(int[] span) {
    return new int[] {span[0] >> 8, span[0] & 0xFF, span[1] >> 8, span[1] & 0xFF};
  }
}
