package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;

/**
 * The corners that follow from an instruction table: each number at 0, at all ones, at its limits
 * and just past them, and each two numbers of one instruction equal and one apart, and each
 * instruction cut short.
 */
final class FieldCorners {
  /** Narrower fields take all their values by chance. */
  private static final int MIN_BITS = 3;

  /** A wider field is a table of values that share a letter. */
  private static final int MAX_BITS = 16;

  private final List<Corner> corners = new ArrayList<>();
  private final Instruction instruction;
  private final int page;

  private FieldCorners(Instruction instruction, int page) {
    this.instruction = instruction;
    this.page = page;
  }

  static List<Corner> of(InstructionTable table) {
    List<Corner> all = new ArrayList<>();
    for (Instruction instruction : table.instructions()) {
      int page = Encoder.firstPageOf(instruction);
      all.addAll(new FieldCorners(instruction, page).find(table.parametersAreData()));
    }
    return all;
  }

  private List<Corner> find(boolean parametersAreData) {
    List<Character> numbers = new ArrayList<>();
    for (char letter : Encoder.lettersOf(instruction)) {
      int bits = Encoder.bitsOf(instruction, letter);
      if (bits > MAX_BITS) {
        add("all " + letter + " at 0", random -> Map.of(letter, 0));
        add("all " + letter + " at all ones", random -> Map.of(letter, -1));
      } else if (bits >= MIN_BITS || Encoder.rangeOf(instruction, letter).isPresent()) {
        addLimits(letter, (1 << bits) - 1);
        numbers.stream()
            .filter(other -> Encoder.bitsOf(instruction, other) == bits)
            .forEach(other -> addRelations(other, letter));
        numbers.add(letter);
      }
    }
    // Where parameters come with A0 low, the next command would simply complete it.
    if (parametersAreData && !instruction.parameterPatterns().isEmpty()) {
      corners.add(
          Corner.of(instruction.name() + ": without its last parameter", this::unfinished)
              .afterReset());
    }
    return corners;
  }

  private List<Encoded> unfinished(Random random) {
    Encoded whole = Encoder.legal(instruction, random);
    int[] parameters = whole.parameterBytes();
    return List.of(
        Encoded.onPage(page, whole.opcode(), Arrays.copyOf(parameters, parameters.length - 1)));
  }

  private void addLimits(char letter, int allOnes) {
    TreeSet<Integer> values = new TreeSet<>(List.of(0, 1, allOnes));
    Encoder.rangeOf(instruction, letter)
        .ifPresent(
            range ->
                values.addAll(List.of(range.min() - 1, range.min(), range.max(), range.max() + 1)));
    for (int value : values.subSet(0, true, allOnes, true)) {
      add(letter + " = " + value, random -> Map.of(letter, value));
    }
  }

  private void addRelations(char first, char second) {
    int max = Math.min(maxOf(first), maxOf(second));
    for (int apart = -1; apart <= 1; apart++) {
      int difference = apart;
      add(
          first + " = " + second + (apart == 0 ? "" : apart < 0 ? " - 1" : " + 1"),
          random -> {
            // Low values are in range for more of the fields that state none.
            int value = random.nextInt(1, Math.min(max, random.nextBoolean() ? 39 : 159));
            return Map.of(first, value + difference, second, value);
          });
    }
  }

  private int maxOf(char letter) {
    int allOnes = (1 << Encoder.bitsOf(instruction, letter)) - 1;
    return Encoder.rangeOf(instruction, letter).map(Instruction.Range::max).orElse(allOnes);
  }

  /** Other values go first, since a value that is ignored shows only if it would be a change. */
  private void add(String values, Function<Random, Map<Character, Integer>> fields) {
    corners.add(
        Corner.of(
            instruction.name() + ": " + values,
            random ->
                List.of(
                    Encoder.legal(instruction, random),
                    Encoder.exactly(instruction, page, fields.apply(random), random))));
  }
}
