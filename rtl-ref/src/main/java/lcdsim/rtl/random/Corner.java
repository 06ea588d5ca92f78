package lcdsim.rtl.random;

import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Values at which designs go wrong and which chance seldom finds.
 *
 * @param needsReset whether it shows only with the values that a reset leaves
 */
record Corner(String name, boolean needsReset, Function<Random, Setting> setting) {
  /** The instructions come first, then a frame at each temperature, and then {@code afterwards}. */
  record Setting(List<Encoded> instructions, List<Double> temperatures, List<Encoded> afterwards) {}

  static Corner of(String name, Function<Random, List<Encoded>> instructions) {
    return new Corner(
        name, false, random -> new Setting(instructions.apply(random), List.of(), List.of()));
  }

  Corner afterReset() {
    return new Corner(name, true, setting);
  }

  /** Of one instruction on the first page. */
  static Corner of(String name, int opcode, Function<Random, int[]> parameters) {
    return of(name, random -> List.of(Encoded.of(opcode, parameters.apply(random))));
  }
}
