package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.instruction.Instruction;

/** Fills an instruction's bit patterns with values: mostly legal, and often at a limit. */
final class Encoder {
  private final Random random;

  /** Where a field without a stated range is likely to have its limit. */
  private final int[] landmarks;

  Encoder(ChipSpec chip, Random random) {
    this.random = random;
    landmarks = new int[] {0, chip.coms(), chip.segs(), chip.segs() / 16, 9};
  }

  /** The command, then its parameters. */
  int[] encode(Instruction instruction) {
    List<String> patterns = new ArrayList<>(List.of(instruction.pattern()));
    patterns.addAll(instruction.parameterPatterns());
    String marks = String.join("", patterns);
    boolean sloppy = random.nextInt(6) == 0;
    Map<Character, Integer> fields = new HashMap<>();
    int[] bytes = new int[patterns.size()];
    // From the last bit to the first, so that each field gives up its lowest bit next.
    for (int at = marks.length() - 1; at >= 0; at--) {
      char mark = marks.charAt(at);
      int bit;
      if (Character.isLetter(mark)) {
        int rest = fields.computeIfAbsent(mark, letter -> value(instruction, letter, marks));
        bit = rest & 1;
        // Random bits move in from above, for a table of values that shares one letter.
        fields.put(mark, rest >>> 1 | random.nextInt() << 31);
      } else if (sloppy && (at >= Byte.SIZE || !Character.isDigit(mark))) {
        bit = random.nextInt(2);
      } else {
        bit = mark == '1' ? 1 : 0;
      }
      bytes[at / Byte.SIZE] |= bit << (Byte.SIZE - 1 - at % Byte.SIZE);
    }
    return bytes;
  }

  private int value(Instruction instruction, char letter, String marks) {
    for (Instruction.Range range : instruction.ranges()) {
      if (range.letter() == letter) {
        return switch (random.nextInt(10)) {
          case 0 -> range.least() + random.nextInt(-1, 2);
          case 1, 2 -> range.most() + random.nextInt(-1, 2);
          case 3 -> random.nextInt();
          default -> random.nextInt(range.least(), range.most() + 1);
        };
      }
    }
    long bits = marks.chars().filter(mark -> mark == letter).count();
    return bits > 3 && bits <= 16 && random.nextInt(3) == 0
        ? landmarks[random.nextInt(landmarks.length)] + random.nextInt(-1, 2)
        : random.nextInt();
  }
}
