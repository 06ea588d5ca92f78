package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.chip.ChipSpec;
import lcdsim.cli.terminal.Console;
import lcdsim.io.Scratch;
import lcdsim.session.Chips;

/**
 * Runs the usual commands once. The launcher has Java archive the classes that this loads, so that
 * later runs need not parse and verify them.
 */
public final class CdsWarmup {
  private static final String EXTERNAL_CLOCK =
      "chip st7565r\nstrap CLS 0\nextclock 20kHz\nreset 1ms\nwait 1ms\ncmd 2F AF\nextclock off";

  private CdsWarmup() {}

  public static void main(String[] args) throws IOException {
    // A single class that is missing from the archive makes Java open the jars, which takes 10 ms.
    Console console = Main.setUpProcess();
    Path examples = Path.of(System.getProperty("lcdsim.home"), "examples");
    String out = Scratch.folder() + "/rehearsal";
    for (ChipSpec chip : Chips.all()) {
      String script = examples.resolve(chip.id() + ".lcd").toString();
      Main.execute(console, "check", script, "--vdd", "1", "--json", out + ".json");
    }
    String script = examples.resolve("st7539.lcd").toString();
    Main.execute(console, "run", script, "--vcd", out + ".vcd", "--png", out + ".png");
    Main.execute(console, "check", out + ".vcd", "--chip", "st7539", "--resolution", "1us");
    Main.execute(console, "check", out + ".vcd", "--chip", "st7539", "--junit", out + ".xml");
    Main.execute(console, "run", script, "--vcd", out + ".fst", "--gif", out + ".gif");
    Main.execute(console, "check", out + ".fst");
    Main.execute(console, "check", script, "--strict=true"); // As picocli reads it.
    Main.execute(
        console, "check", examples.resolve("blank-screen.sr").toString(), "--chip", "st7539");
    Path clocked = Files.writeString(Path.of(out + ".lcd"), EXTERNAL_CLOCK);
    Main.execute(console, "check", clocked.toString());
    Main.execute(console, "diff", out + ".vcd", out + ".fst");
  }
}
