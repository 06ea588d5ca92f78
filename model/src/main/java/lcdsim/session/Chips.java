package lcdsim.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.st7529.St7529;
import lcdsim.chip.st7539.St7539;
import lcdsim.chip.st7565.St7565;
import lcdsim.chip.st7586s.St7586s;
import lcdsim.chip.st7591.St7591;
import lcdsim.chip.st7592.St7592;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** Finds a chip by its name. A chip's classes are loaded only when it is asked for. */
public final class Chips {
  /** The chips that have a model of their own. */
  public static final List<String> IDS =
      List.of(
          "st7586s", "st7539", "st7591", "st7592", "st7529", "st7565r", "st7567", "st7567s",
          "uc1701", "st7525");

  private Chips() {}

  /** Each chip in its default revision. */
  public static List<ChipSpec> all() {
    List<ChipSpec> chips = new ArrayList<>();
    for (String id : IDS) {
      chips.add(named(id));
    }
    return chips;
  }

  /** Takes one of {@link #IDS}, or the name of a near relative, in any letter case. */
  public static Optional<ChipSpec> find(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "st7586s" -> Optional.of(St7586s.DEFAULT);
      case "st7539" -> Optional.of(St7539.ST7539);
      case "st7525" -> Optional.of(St7539.ST7525);
      case "st7591" -> Optional.of(St7591.SPEC);
      case "st7592" -> Optional.of(St7592.SPEC);
      case "st7529" -> Optional.of(St7529.SPEC);
      case "st7565r" -> Optional.of(St7565.ST7565R);
      case "st7567" -> Optional.of(St7565.ST7567);
      case "st7567s" -> Optional.of(St7565.ST7567S);
      case "uc1701" -> Optional.of(St7565.UC1701);
      case "st7565" -> Optional.of(St7565.ST7565R.standingInFor("ST7565"));
      case "st7565p" -> Optional.of(St7565.ST7565R.standingInFor("ST7565P"));
      case "st7567a" -> Optional.of(St7565.ST7567S.standingInFor("ST7567A"));
      default -> Optional.empty();
    };
  }

  public static ChipSpec named(String name) {
    Optional<ChipSpec> chip = find(name);
    if (chip.isEmpty()) {
      throw new InputException("unknown chip " + Text.quoted(name) + "; the chips are " + names());
    }
    return chip.get();
  }

  public static String names() {
    return String.join(", ", IDS);
  }
}
