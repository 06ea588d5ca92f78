package lcdsim.rtl.random;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;

/**
 * What a chip's instruction table does not tell, and chance would seldom find: how to get a picture
 * out of it, and where its values depend on each other. Bare opcodes are those of the first page.
 */
interface Recipe {
  static Recipe of(ChipSpec chip) {
    return switch (chip.id()) {
      case "st7586s" -> new St7586sRecipe();
      case "st7539" -> new St7539Recipe(List.of(0xFE));
      case "st7525" -> new St7539Recipe(List.of(0xFE, 0xFF));
      case "st7565r", "st7567", "st7567s", "uc1701" -> new St7565Recipe(chip);
      case "st7591" -> new St7591Recipe();
      case "st7592" -> new St7592Recipe();
      case "st7529" -> new St7529Recipe();
      default -> throw new InputException("there are no random programs for the " + chip.title());
    };
  }

  /** The command that leads to each page, from any other. */
  List<Integer> pages();

  /** The commands that start the scan and show the RAM. */
  List<Integer> show();

  /** What a reset needs after it for every line to be scanned. */
  default List<Encoded> fullDuty() {
    return List.of();
  }

  /** The commands after which data goes to or comes from RAM, if it takes any. The first writes. */
  default List<Integer> openRam() {
    return List.of();
  }

  /** The commands after which a read tells something of the registers. */
  default List<Integer> queries() {
    return List.of();
  }

  /** Writes random data to all of the RAM, after a reset. */
  void fill(ScriptBuilder script, IntFunction<int[]> noise);

  /** Legal parameters for a command whose parameters depend on each other. */
  default Optional<int[]> relatedParameters(int opcode, Random random) {
    return Optional.empty();
  }

  /** The instructions without which that one has no effect on the pads, or no defined reply. */
  default List<Encoded> enabling(Encoded instruction, Random random) {
    return List.of();
  }

  /** Instructions that one chip of a pair may get alone, since they leave the polarity in step. */
  default List<Encoded> ownSettings(Random random) {
    return List.of();
  }

  /** The same, but only while the polarity flips once a frame, as it does after a reset. */
  default List<Encoded> ownTimings(Random random) {
    return List.of();
  }

  /** Those that {@link FieldCorners} cannot know. */
  List<Corner> corners();

  /** A start and an end from 0 to {@code last}. Half are short, so that an address soon wraps. */
  static int[] span(Random random, int last) {
    int start = random.nextInt(last + 1);
    int length = random.nextInt(random.nextBoolean() ? 5 : last);
    return new int[] {start, Math.min(last, start + length)};
  }
}
