package lcdsim.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lcdsim.io.Units;

/**
 * The instruction that comes nearest to a wanted value.
 *
 * @param bytes the command and its parameters, as in {@code C0h 0Bh 01h}
 * @param gives the value that results; far from the wanted one if that is out of the register's
 *     range
 */
public record Suggestion(String instruction, String bytes, double gives) {
  public static Suggestion of(String instruction, double gives, int... bytes) {
    List<String> words = new ArrayList<>();
    for (int value : bytes) {
      words.add(Units.hex(value));
    }
    return new Suggestion(instruction, String.join(" ", words), gives);
  }

  /** The code from {@code min} to {@code max} whose value is nearest to the wanted one. */
  public static int nearestCode(double wanted, int min, int max, IntToDoubleFunction valueOf) {
    int best = min;
    for (int code = min; code <= max; code++) {
      if (Math.abs(valueOf.applyAsDouble(code) - wanted)
          < Math.abs(valueOf.applyAsDouble(best) - wanted)) {
        best = code;
      }
    }
    return best;
  }

  /** As in {@code Set Vop, C0h 0Bh 01h}. */
  @Override
  public String toString() {
    return instruction + ", " + bytes;
  }
}
