package lcdsim.rtl.random;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

  static List<Character> lettersOf(Instruction instruction) {
    return marksOf(instruction)
        .chars()
        .filter(Character::isLetter)
        .distinct()
        .mapToObj(letter -> (char) letter)
        .toList();
  }

  static int bitsOf(Instruction instruction, char letter) {
    return (int) marksOf(instruction).chars().filter(mark -> mark == letter).count();
  }

  static Optional<Instruction.Range> rangeOf(Instruction instruction, char letter) {
    return instruction.ranges().stream().filter(range -> range.letter() == letter).findFirst();
  }

  static int firstPageOf(Instruction instruction) {
    return IntStream.iterate(0, page -> page + 1)
        .filter(instruction::isOnPage)
        .findFirst()
        .orElseThrow();
  }

  /** On its first page, with any legal values. */
  static Encoded legal(Instruction instruction, Random random) {
    return exactly(instruction, firstPageOf(instruction), Map.of(), random);
  }

  /** With those values, and legal ones in the other fields. A negative one is all ones. */
  static Encoded exactly(
      Instruction instruction, int page, Map<Character, Integer> values, Random random) {
    Map<Character, Integer> fields = new HashMap<>(values);
    for (char letter : lettersOf(instruction)) {
      fields.putIfAbsent(
          letter,
          rangeOf(instruction, letter)
              .map(range -> random.nextInt(range.min(), range.max() + 1))
              .orElseGet(random::nextInt));
    }
    return fill(instruction, page, fields, rest -> rest >> 1, mark -> mark == '1');
  }

  Encoded encode(Instruction instruction, int page) {
    Map<Character, Integer> fields = new HashMap<>();
    lettersOf(instruction).forEach(letter -> fields.put(letter, value(instruction, letter)));
    boolean sloppy = random.nextInt(6) == 0;
    // Random bits move in from above, for a table of values that shares one letter.
    IntUnaryOperator shift = rest -> (rest >>> 1) | (random.nextInt() << 31);
    return fill(
        instruction, page, fields, shift, mark -> sloppy ? random.nextBoolean() : mark == '1');
  }

  /** {@code otherBit} decides the bits of no field, except for those that identify the command. */
  private static Encoded fill(
      Instruction instruction,
      int page,
      Map<Character, Integer> fields,
      IntUnaryOperator shift,
      Function<Character, Boolean> otherBit) {
    String marks = marksOf(instruction);
    int[] bytes = new int[marks.length() / Byte.SIZE];
    // From the last bit to the first, so that each field gives up its lowest bit next.
    for (int at = marks.length() - 1; at >= 0; at--) {
      char mark = marks.charAt(at);
      boolean bit;
      if (Character.isLetter(mark)) {
        int rest = fields.getOrDefault(mark, 0);
        bit = (rest & 1) != 0;
        fields.put(mark, shift.applyAsInt(rest));
      } else {
        bit = (at < Byte.SIZE && Character.isDigit(mark)) ? mark == '1' : otherBit.apply(mark);
      }
      bytes[at / Byte.SIZE] |= (bit ? 1 : 0) << (Byte.SIZE - 1 - at % Byte.SIZE);
    }
    return Encoded.onPage(page, bytes[0], Arrays.copyOfRange(bytes, 1, bytes.length));
  }

  private int value(Instruction instruction, char letter) {
    Optional<Instruction.Range> stated = rangeOf(instruction, letter);
    if (stated.isPresent()) {
      Instruction.Range range = stated.get();
      return switch (random.nextInt(10)) {
        case 0 -> range.min() + random.nextInt(-1, 2);
        case 1, 2 -> range.max() + random.nextInt(-1, 2);
        case 3 -> random.nextInt();
        default -> random.nextInt(range.min(), range.max() + 1);
      };
    }
    int bits = bitsOf(instruction, letter);
    return bits > 3 && bits <= 16 && random.nextInt(3) == 0
        ? landmarks[random.nextInt(landmarks.length)] + random.nextInt(-1, 2)
        : random.nextInt();
  }

  private static String marksOf(Instruction instruction) {
    return instruction.pattern() + String.join("", instruction.parameterPatterns());
  }
}
