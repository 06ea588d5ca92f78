package lcdsim.chip.scan;

import java.util.List;
import java.util.Objects;

/**
 * A chip's drive levels, lowest voltage first. A level's code is its index.
 *
 * @param rest the level of every pad while the display is off
 */
public record Levels(List<String> names, int rest) {
  public static Levels of(String rest, String... names) {
    return new Levels(List.of(names), List.of(names).indexOf(rest));
  }

  public int count() {
    return names.size();
  }

  public int code(String name) {
    return Objects.checkIndex(names.indexOf(name), count());
  }
}
