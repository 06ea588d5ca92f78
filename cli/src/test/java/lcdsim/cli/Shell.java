package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs bash commands, as a user would type them. */
final class Shell {
  /** Only there to end a hang: enough for a first build of Java or Verilator code. */
  private static final int PATIENCE_MINUTES = 10;

  private Shell() {}

  /** The arguments are the command's $1, $2 and so on. */
  static Cli run(Path folder, String command, Object... args)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("bash", "-o", "pipefail", "-c", command, "bash"));
    for (Object arg : args) {
      words.add(arg.toString());
    }
    Path out = Files.createTempFile("lcdsim", ".out");
    Path err = Files.createTempFile("lcdsim", ".err");
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as(command).isTrue();
      return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
