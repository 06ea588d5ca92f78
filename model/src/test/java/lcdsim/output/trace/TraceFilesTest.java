package lcdsim.output.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lcdsim.input.script.Script;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceFilesTest {
  @TempDir Path folder;

  /** The trace goes into a pipe, so that the test needs no gigabyte of disk. */
  @Test
  void warnsOnceAsATracePassesAGigabyte() throws Exception {
    Path pipe = folder.resolve("long.vcd");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process counter = new ProcessBuilder("wc", "-c", pipe.toString()).start();
    List<String> warnings = new CopyOnWriteArrayList<>();
    String init = "chip st7586s\nreset 1ms\nwait 120ms\ncmd 11 D0\ndata 1D\ncmd 2C\n";
    String stripes = "data 00*128 FF*128\n".repeat(80);
    try (Script script = Runs.script(init + stripes + "cmd 29\nwait 38s")) {
      Session session = new Session(script.setup());
      try (TraceFiles files =
          new TraceFiles(session, TraceOptions.EVERYTHING, pipe, warnings::add)) {
        session.play(script);
        files.commit(List.of());
      }
    }

    String count = new String(counter.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(Long.parseLong(count.split(" ", -1)[0])).isBetween(1_000_000_000L, 1_500_000_000L);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("long.vcd has passed 1 GB", "--from", "--to", "FST");
  }
}
