package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.cli.command.Usage;
import lcdsim.cli.terminal.Console;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file named. The build packs it. */
public final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0]), AutoComplete.bash("lcdsim", Usage.overview(Console.ofProcess())));
  }
}
