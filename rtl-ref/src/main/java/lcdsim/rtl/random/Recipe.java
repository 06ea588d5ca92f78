package lcdsim.rtl.random;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;

/**
 * What a chip's instruction table does not tell, and chance would seldom find: how to get a picture
 * out of it. Commands are those of the first page.
 *
 * @param pages the command that leads to each page, from any other
 * @param show the commands that start the scan and show the RAM
 * @param openRam the commands after which data goes to or comes from RAM, if it takes any
 * @param related legal parameters, by command, where they depend on each other
 */
record Recipe(
    List<Integer> pages,
    List<Integer> show,
    List<Integer> openRam,
    Filler filler,
    Map<Integer, Function<Random, int[]>> related) {

  /** Writes random data to all of the RAM, after a reset. */
  interface Filler {
    void fill(ScriptBuilder draft, Function<Integer, int[]> noise, boolean wideBus);
  }

  static Recipe of(ChipSpec chip) {
    return switch (chip.id()) {
      case "st7586s" -> st7586s();
      case "st7539" -> st7539();
      case "st7591" -> st7591();
      case "st7592" -> st7592();
      case "st7529" -> st7529();
      default -> throw new InputException("there are no random programs for the " + chip.title());
    };
  }

  private static Recipe st7586s() {
    return new Recipe(
        List.of(0x00),
        List.of(0x11, 0x13, 0x29),
        List.of(0x2C, 0x2E),
        (draft, noise, wideBus) -> {
          draft.command(0x2C);
          draft.data(noise.apply(128 * 160));
        },
        Map.of(
            0x2A, random -> words(span(random, 130)),
            0x2B, random -> words(span(random, 162)),
            0x33,
                random -> {
                  int[] area = span(random, 160);
                  return new int[] {area[0], area[1] - area[0], 160 - area[1]};
                },
            0x3A, random -> new int[] {2 + random.nextInt(2)}));
  }

  private static Recipe st7539() {
    return new Recipe(
        List.of(0xE3),
        List.of(0xA4, 0xAF),
        List.of(),
        (draft, noise, wideBus) -> {
          draft.data(noise.apply(192 * 8));
          draft.command(0xB8);
          draft.data(noise.apply(192));
        },
        Map.of());
  }

  private static Recipe st7591() {
    return new Recipe(
        List.of(0xF8, 0xF9, 0xFB, 0xFD, 0xFF),
        List.of(0x58, 0xAB, 0xA4, 0xA3),
        List.of(),
        (draft, noise, wideBus) -> {
          for (int page = 0; page <= 16; page++) {
            draft.command(0x7C, page, 0x10, 0x00);
            draft.data(noise.apply(160));
          }
        },
        Map.of());
  }

  private static Recipe st7592() {
    return new Recipe(
        List.of(0xFC, 0xFF),
        List.of(0xA8, 0xAB, 0xA4, 0xAF),
        List.of(0x1D, 0x1C),
        (draft, noise, wideBus) -> {
          draft.command(0x1D);
          draft.data(noise.apply(396 * 17));
        },
        Map.of());
  }

  private static Recipe st7529() {
    return new Recipe(
        List.of(0x30, 0x31),
        List.of(0x94, 0xD1, 0xAF),
        List.of(0x5C, 0x5D, 0xE0),
        (draft, noise, wideBus) -> {
          // A reset leaves a duty of four lines.
          draft.command(0xCA);
          draft.data(0x00, 0x27, 0x00);
          draft.command(0x5C);
          draft.data(noise.apply(85 * 160 * (wideBus ? 1 : 2)));
        },
        Map.of(
            0x15, random -> span(random, 84),
            0x75, random -> span(random, 159),
            0xA8, random -> span(random, 39),
            0xAA,
                random -> {
                  int[] area = span(random, 39);
                  int lastShown = random.nextInt(area[0], area[1] + 1);
                  return new int[] {area[0], area[1], lastShown, random.nextInt(4)};
                },
            0xBC,
                random -> new int[] {random.nextInt(8), random.nextInt(2), 1 + random.nextInt(2)}));
  }

  /** A start and an end from 0 to {@code last}. Half are short, so that an address soon wraps. */
  private static int[] span(Random random, int last) {
    int start = random.nextInt(last + 1);
    int length = random.nextInt(random.nextBoolean() ? 5 : last);
    return new int[] {start, Math.min(last, start + length)};
  }

  private static int[] words(int[] span) {
    return new int[] {0, span[0], 0, span[1]};
  }
}
