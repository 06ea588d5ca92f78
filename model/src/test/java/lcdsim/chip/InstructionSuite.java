package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lcdsim.chip.instruction.Instruction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * The effect of each of a chip's instructions. The last test fails if the table has one that no
 * case sent and followed with an assertion; waking the chip and drawing the noise do not count.
 */
abstract class InstructionSuite {
  private final Part part;
  private final IntBinaryOperator noise;
  private final List<DynamicTest> tests = new ArrayList<>();
  private final BitSet observed = new BitSet();

  InstructionSuite(Part part) {
    this.part = part;
    noise = part.noise();
  }

  abstract void addCases();

  @TestFactory
  final List<DynamicTest> instructions() {
    addCases();
    test("no instruction is left out", this::assertNoneLeftOut);
    return tests;
  }

  final void test(String name, Executable body) {
    tests.add(dynamicTest(name, body));
  }

  /** The monochrome chips share these commands. */
  final void addInverseAndAllOn() {
    test(
        "inverse",
        () -> lit().send("cmd A7").shows((x, y) -> 1 - noise(x, y)).send("cmd A6").showsNoise());
    test(
        "all pixels on",
        () -> lit().send("cmd A7 A5").shows((x, y) -> 1).send("cmd A6 A4").showsNoise());
  }

  final Rig afterReset(String board) {
    return new Rig(part, board).onObserved(observed::or).reset();
  }

  final Rig lit(String board) {
    return afterReset(board).light("");
  }

  final Rig lit() {
    return lit("");
  }

  /** Lit with settings that the chip wants before the display is on. */
  final Rig litWith(String settings) {
    return litWith("", settings);
  }

  final Rig litWith(String board, String settings) {
    return afterReset(board).light(settings);
  }

  /** Lit, with every pixel light. The address is wherever drawing left it. */
  final Rig cleared(String board) {
    return afterReset(board).relight().draw((x, y) -> 0);
  }

  final int noise(int x, int y) {
    return noise.applyAsInt(x, y);
  }

  /** A picture that is light but for pixels given as x, y, darkness. */
  static IntBinaryOperator dots(int... triples) {
    return (x, y) -> {
      for (int i = 0; i < triples.length; i += 3) {
        if (triples[i] == x && triples[i + 1] == y) {
          return triples[i + 2];
        }
      }
      return 0;
    };
  }

  private void assertNoneLeftOut() {
    List<Instruction> table = lit().session().chip().controller().table().instructions();
    assertThat(
            IntStream.range(0, table.size())
                .filter(i -> !observed.get(i))
                .mapToObj(i -> table.get(i).name() + " " + table.get(i).pattern()))
        .isEmpty();
  }
}
