package lcdsim.io.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ToolTest {
  private static final Tool SHELL = Tool.find(System.getenv(), "sh").orElseThrow();

  @TempDir Path folder;

  @Test
  void findsOnlyWhatIsOnThePath() {
    Map<String, String> environment = Map.of("PATH", folder.toString());
    assertThat(Tool.find(environment, "sh")).isEmpty();
    assertThat(Tool.find(environment, SHELL.file().toString())).isPresent();
  }

  @Test
  void passesTheStartOfTheComplaintsOn() {
    assertThatThrownBy(() -> SHELL.run("no good", List.of("-c", "seq 50 >&2; exit 1")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("no good:\n  1\n  2\n")
        .hasMessageEndingWith("\n  40\n  and 10 more lines");
  }

  @Test
  @Timeout(120)
  void endingTheJvmEndsTheToolAndItsChildren() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        System.getProperty("jdk.module.path", "") + ":" + System.getProperty("java.class.path");
    Path output = folder.resolve("output");
    Process jvm =
        new ProcessBuilder(java, "-cp", classes, SlowBuild.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    List<ProcessHandle> tools = List.of();
    while (tools.size() < 2 && jvm.isAlive()) {
      Thread.sleep(20);
      tools = jvm.descendants().toList();
    }
    jvm.toHandle().destroy();
    jvm.waitFor();
    assertThat(Files.readString(output)).isEmpty();
    assertThat(tools).hasSize(2);
    for (ProcessHandle tool : tools) {
      // An ended process has no command, even before anyone has collected its status.
      while (tool.info().command().isPresent()) {
        Thread.sleep(20);
      }
    }
  }

  static final class SlowBuild {
    private SlowBuild() {}

    public static void main(String[] arguments) {
      Tool.find(System.getenv(), "sh").orElseThrow().run("failed", List.of("-c", "sleep 200; :"));
    }
  }
}
