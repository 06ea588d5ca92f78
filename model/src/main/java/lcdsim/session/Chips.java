package lcdsim.session;

import java.util.List;
import java.util.Optional;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.st7529.St7529;
import lcdsim.chip.st7539.St7539;
import lcdsim.chip.st7586s.St7586s;
import lcdsim.chip.st7591.St7591;
import lcdsim.chip.st7592.St7592;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** The list of chips: the one place outside a chip's package that names it. */
public final class Chips {
  private static final List<ChipSpec> ALL =
      List.of(St7586s.DEFAULT, new St7539(), new St7591(), new St7592(), new St7529());

  private Chips() {}

  /** Each chip in its default revision. */
  public static List<ChipSpec> all() {
    return ALL;
  }

  public static Optional<ChipSpec> find(String name) {
    for (ChipSpec chip : ALL) {
      if (chip.id().equalsIgnoreCase(name)) {
        return Optional.of(chip);
      }
    }
    return Optional.empty();
  }

  public static ChipSpec named(String name) {
    Optional<ChipSpec> chip = find(name);
    if (chip.isEmpty()) {
      throw new InputException("unknown chip " + Text.quoted(name) + "; the chips are " + names());
    }
    return chip.get();
  }

  public static String names() {
    return String.join(", ", ALL.stream().map(ChipSpec::id).toList());
  }
}
