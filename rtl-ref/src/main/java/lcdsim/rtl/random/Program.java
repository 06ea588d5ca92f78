package lcdsim.rtl.random;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import lcdsim.input.script.Script;
import lcdsim.session.Input;
import lcdsim.session.Options;

/**
 * A script in memory.
 *
 * @param corners the names of those that it takes the chip through
 */
public record Program(String name, List<String> lines, Set<String> corners) {
  public Program {
    lines = List.copyOf(lines);
    corners = Set.copyOf(corners);
  }

  public Program(String name, List<String> lines) {
    this(name, lines, Set.of());
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  public Input open() {
    byte[] bytes = text().getBytes(StandardCharsets.UTF_8);
    return Script.open(new ByteArrayInputStream(bytes), name, new Options());
  }
}
