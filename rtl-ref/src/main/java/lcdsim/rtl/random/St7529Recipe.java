package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

final class St7529Recipe implements Recipe {
  private static final int LAST_COLUMN = 84;
  private static final int LAST_LINE = 159;
  private static final int LAST_BLOCK = 39;
  private static final int CASET = 0x15;
  private static final int LASET = 0x75;
  private static final int PTLIN = 0xA8;
  private static final int ASCSET = 0xAA;
  private static final int SCSTART = 0xAB;
  private static final int DATSDR = 0xBC;
  private static final int DISCTRL = 0xCA;
  private static final int RAMWR = 0x5C;

  @Override
  public List<Integer> pages() {
    return List.of(0x30, 0x31);
  }

  @Override
  public List<Integer> show() {
    return List.of(0x94, 0xD1, 0xAF);
  }

  /** A reset leaves a duty of four lines. */
  @Override
  public List<Encoded> fullDuty() {
    return List.of(Encoded.of(DISCTRL, 0, LAST_BLOCK, 0));
  }

  @Override
  public List<Integer> openRam() {
    return List.of(RAMWR, 0x5D, 0xE0);
  }

  @Override
  public List<Integer> queries() {
    return List.of(0x25, 0x7C, 0x7D);
  }

  @Override
  public void fill(ScriptBuilder script, IntFunction<int[]> noise) {
    script.command(RAMWR);
    script.data(noise.apply((LAST_COLUMN + 1) * (LAST_LINE + 1) * (script.isWide() ? 1 : 2)));
  }

  @Override
  public Optional<int[]> relatedParameters(int opcode, Random random) {
    return switch (opcode) {
      case CASET -> Optional.of(Recipe.span(random, LAST_COLUMN));
      case LASET -> Optional.of(Recipe.span(random, LAST_LINE));
      case PTLIN -> Optional.of(Recipe.span(random, LAST_BLOCK));
      case ASCSET -> {
        int[] area = Recipe.span(random, LAST_BLOCK);
        yield Optional.of(
            new int[] {area[0], area[1], random.nextInt(area[0], area[1] + 1), random.nextInt(4)});
      }
      case DATSDR ->
          Optional.of(new int[] {random.nextInt(8), random.nextInt(2), 1 + random.nextInt(2)});
      default -> Optional.empty();
    };
  }

  @Override
  public List<Encoded> enabling(Encoded instruction, Random random) {
    return instruction.opcode() == ASCSET
        ? List.of(Encoded.of(SCSTART, random.nextInt(15, 25)))
        : List.of();
  }

  @Override
  public List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    for (int past = 0; past <= 1; past++) {
      corners.add(window("columns", CASET, LASET, LAST_COLUMN + past));
      corners.add(window("lines", LASET, CASET, LAST_LINE + past));
      int bottom = LAST_BLOCK + past;
      corners.add(
          scrolling(
              "a bottom block of " + bottom, area -> new int[] {area[0], bottom, area[2], 0}));
    }
    for (int offset = -1; offset <= 1; offset++) {
      int by = offset;
      String apart = offset == 0 ? "" : offset < 0 ? " - 1" : " + 1";
      corners.add(
          scrolling("NSB = TB" + apart, area -> new int[] {area[0], area[1], area[0] + by, 0}));
      corners.add(
          scrolling("NSB = BB" + apart, area -> new int[] {area[0], area[1], area[1] + by, 0}));
      corners.add(start("TB" + apart, 0, offset));
      corners.add(start("BB" + apart, 1, offset));
    }
    corners.add(scrolling("TB = BB = NSB", area -> new int[] {area[2], area[2], area[2], 0}));
    corners.add(scrolling("BB = TB + 1", area -> new int[] {area[2], area[2] + 1, area[2], 0}));
    for (int mode = 0; mode < 4; mode++) {
      int scrollMode = mode;
      corners.add(
          scrolling(
              "scroll mode " + mode, area -> new int[] {area[0], area[1], area[2], scrollMode}));
    }
    for (int packing = 1; packing <= 2; packing++) {
      int greyMode = packing;
      corners.add(
          Corner.of(
              "DATSDR: " + (packing + 1) + " bytes to three pixels",
              DATSDR,
              random -> new int[] {random.nextInt(8), random.nextInt(2), greyMode}));
    }
    for (int rate = 0; rate < 8; rate++) {
      int frequency = rate;
      corners.add(
          Corner.of(
              "oscillator frequency " + rate,
              random -> List.of(Encoded.onPage(1, 0x32, frequency, 0, 0))));
    }
    return corners;
  }

  /** It is so small that a few bytes go all the way round it. */
  private static Corner window(String axis, int opcode, int otherAxis, int end) {
    return Corner.of(
        "a window whose " + axis + " end at " + end,
        random -> {
          int other = random.nextInt(LAST_COLUMN);
          return List.of(Encoded.of(otherAxis, other, other + 1), Encoded.of(opcode, end - 1, end));
        });
  }

  private static Corner scrolling(String name, UnaryOperator<int[]> parameters) {
    return Corner.of("ASCSET: " + name, ASCSET, random -> parameters.apply(scrollArea(random)));
  }

  private static Corner start(String name, int edge, int offset) {
    return Corner.of(
        "SCSTART: SB = " + name,
        random -> {
          int[] area = scrollArea(random);
          return List.of(Encoded.of(ASCSET, area), Encoded.of(SCSTART, area[edge] + offset));
        });
  }

  /** TB, BB and NSB with room on all sides, for scrolling in the centre. */
  private static int[] scrollArea(Random random) {
    return new int[] {random.nextInt(2, 12), random.nextInt(28, 38), random.nextInt(14, 26), 0};
  }
}
