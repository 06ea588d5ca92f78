package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import lcdsim.session.Chips;
import lcdsim.vcd.io.Scratch;

/**
 * Runs the usual commands once. The launcher has Java archive the classes that this loads, which
 * halves the start-up time of every later run.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Main.configureLibraries();
    Console console = Console.ofProcess();
    Path examples = Path.of(System.getProperty("lcdsim.home"), "examples");
    String out = Scratch.folder() + "/rehearsal";
    for (var chip : Chips.all()) {
      String script = examples.resolve(chip.id() + ".lcd").toString();
      Main.execute(console, "check", script, "--json", out + ".json", "--junit", out + ".xml");
    }
    String script = examples.resolve("st7539.lcd").toString();
    Main.execute(console, "run", script, "--vcd", out + ".vcd", "--png", out + ".png");
    Main.execute(console, "check", out + ".vcd", "--chip", "st7539", "--resolution", "1us");
    Main.execute(console, "diff", out + ".vcd", out + ".vcd");
  }
}
