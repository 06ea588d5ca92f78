package lcdsim.rtl.random;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lcdsim.input.script.Script;
import lcdsim.session.Input;
import lcdsim.session.Options;

/** A script in memory. */
public record Program(String name, List<String> lines) {
  public Program {
    lines = List.copyOf(lines);
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  public Input open() {
    byte[] bytes = text().getBytes(StandardCharsets.UTF_8);
    return Script.open(new ByteArrayInputStream(bytes), name, new Options());
  }
}
