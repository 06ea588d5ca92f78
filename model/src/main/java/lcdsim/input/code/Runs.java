package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.session.Options;
import org.jspecify.annotations.Nullable;

/** Runs the init code for each usual {@link Target}, and refuses it if they disagree. */
final class Runs {
  private static final String INT_SIZE = "__SIZEOF_INT__";
  private static final String LONG_SIZE = "__SIZEOF_LONG__";
  private static final String UNSIGNED_CHAR = "__CHAR_UNSIGNED__";

  /** Functions of platforms on which int and long have 32 bits. */
  private static final Set<String> OF_32_BIT_MCU =
      Set.of("HAL_Delay", "HAL_GPIO_WritePin", "HAL_SPI_Transmit", "gpio_set_level", "gpio_put");

  private final Function<Target, CProgram> programs;
  private final List<String> entries;
  private final List<Target> targets = new ArrayList<>();

  Runs(
      Function<Target, CProgram> programs,
      List<String> entries,
      COutline outline,
      Options options) {
    this.programs = programs;
    this.entries = entries;
    boolean is32Bit =
        outline.source.tokens().stream().anyMatch(token -> OF_32_BIT_MCU.contains(token.text()));
    for (Target usual : Target.USUAL) {
      int intBits = bits(options, INT_SIZE, "2", "4", is32Bit ? 32 : usual.intBits());
      int longBits = is32Bit || intBits == 16 ? 32 : usual.longBits();
      boolean isCharSigned =
          options.undefines.contains(UNSIGNED_CHAR)
              || (usual.isCharSigned()
                  && options.defines.stream().noneMatch(name -> name.startsWith(UNSIGNED_CHAR)));
      targets.add(
          new Target(
              intBits,
              bits(options, LONG_SIZE, "4", "8", longBits),
              isCharSigned,
              usual.missingType()));
    }
  }

  /** Runs for the first target, which is the one that collects the questions. */
  void runFirst(StepRecorder recorder, UnknownCode unknown) {
    programs.apply(targets.get(0)).run(entries, recorder, unknown);
  }

  /** Refuses the code unless the other targets give the steps of the first. */
  void requireAgreement(List<CodeStep> steps) {
    Target first = targets.get(0);
    for (Target other : targets.subList(1, targets.size())) {
      CProgram program = programs.apply(other);
      CToken place = firstDifference(program, steps);
      if (place != null) {
        boolean isByMissingType =
            firstDifference(programs.apply(first.withMissingType(other.missingType())), steps)
                != null;
        throw place.error(
            "what is sent here depends on "
                + (isByMissingType ? missingTypes(program) : compiler(first, other, steps)));
      }
    }
  }

  private @Nullable CToken firstDifference(CProgram program, List<CodeStep> expected) {
    StepRecorder recorder = new StepRecorder();
    CToken stop = null;
    try {
      program.run(entries, recorder, UnknownCode.REFUSED);
    } catch (Refusal refusal) {
      stop = refusal.place();
    }
    List<CodeStep> steps = recorder.steps();
    for (int i = 0; i < Math.max(steps.size(), expected.size()); i++) {
      if (i == steps.size()) {
        return stop != null ? stop : expected.get(i).place();
      } else if (i == expected.size() || !steps.get(i).equals(expected.get(i))) {
        return steps.get(i).place();
      }
    }
    return stop;
  }

  private static String missingTypes(CProgram program) {
    return "a type that is not defined (%s); give -I with its header's folder, or -D as in -D %s=uint8_t"
        .formatted(
            Text.plain(String.join(", ", program.missingTypes)),
            Text.plain(program.missingTypes.iterator().next()));
  }

  /** Names the trait in which the other target differs and that changes the steps. */
  private String compiler(Target first, Target other, List<CodeStep> steps) {
    Target charOnly =
        new Target(first.intBits(), first.longBits(), other.isCharSigned(), first.missingType());
    if (firstDifference(programs.apply(charOnly), steps) != null) {
      return "whether char is signed; give -D %s, or -U if it is signed".formatted(UNSIGNED_CHAR);
    } else if (first.intBits() != other.intBits()) {
      return "the width of int; give -D %s=4, or =2 for an 8- or 16-bit MCU".formatted(INT_SIZE);
    }
    return "the width of long, size_t or an enum; give -D %s=4, or =8 for a 64-bit system"
        .formatted(LONG_SIZE);
  }

  private static int bits(Options options, String macro, String small, String large, int usual) {
    for (String define : options.defines) {
      String[] sides = define.split("=", 2);
      if (sides[0].equals(macro)) {
        if (sides.length < 2 || !(sides[1].equals(small) || sides[1].equals(large))) {
          throw new InputException("-D " + macro + " takes " + small + " or " + large);
        }
        return Integer.parseInt(sides[1]) * Byte.SIZE;
      }
    }
    return usual;
  }
}
