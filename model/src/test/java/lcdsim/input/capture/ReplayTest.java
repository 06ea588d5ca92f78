package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Bus;
import lcdsim.input.Inputs;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A trace is itself a capture, and gives the findings of the script that made it. */
class ReplayTest {
  private static final TraceOptions WITH_CLOCKS =
      new TraceOptions(false, Long.MIN_VALUE, Long.MAX_VALUE, List.of(), true, List.of());

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void onEveryChipAndBus(String chip, Bus bus) throws IOException, InterruptedException {
    String faults =
        """
        temp 120
        cmd %1$s
        clock %2$s
        data 01 02
        cmd %1$s
        """
            .formatted(chip.equals("st7586s") ? "C0" : "81", bus == Bus.I2C ? "2MHz" : "40MHz");
    String hurried = Boards.script(chip, bus).replaceFirst("(?m)^wait .*", "wait 500ns");
    Session original = trace(hurried + faults, TraceOptions.EVERYTHING);
    assertThat(Runs.rules(original)).contains("tR", "out-of-range", "missing-parameter");

    assertReplays(original, "trace.vcd");
    Captures.run(folder, "vcd2fst", "trace.vcd", "trace.fst");
    Captures.run(folder, "fst2vcd", "-f", "trace.fst", "-o", "back.vcd");
    assertReplays(original, "back.vcd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg160160b", "st7591-master-slave"})
  void withTheGlassAndTheSlaveOfTheScript(String example) throws IOException {
    Session original = trace(Boards.example(example), TraceOptions.EVERYTHING);

    assertThat(Runs.rules(original)).isEmpty();
    assertReplays(original, "trace.vcd");
  }

  @Test
  void withStrapsSupplyAndAnExternalClock() throws IOException {
    String board = "strap SA0 0\nstrap CLS 0\nvdd 1.8\ntemp -10\nextclock 600kHz\n";
    Session original = trace(board + Boards.script("st7539", Bus.I2C), WITH_CLOCKS);

    Setup replayed = assertReplays(original, "trace.vcd").setup();
    assertThat(replayed.straps()).containsEntry("SA0", false).containsEntry("CLS", false);
    assertThat(replayed.vdd()).isEqualTo(1.8);
    assertThat(replayed.temperature()).isEqualTo(-10);
  }

  @Test
  void withARevisionAndItsFasterClock() throws IOException {
    Session original = trace("revision 1.6\n" + Boards.example("st7586s"), TraceOptions.EVERYTHING);

    assertThat(assertReplays(original, "trace.vcd").setup().chip().revision()).isEqualTo("1.6");
  }

  @Test
  void withARailThatComesAndChanges() throws IOException {
    String script = Boards.example("st7529").replace("data 0B", "data 0A");
    Session original = trace("rail V0 12\n" + script + "rail V0 19.5\n", TraceOptions.EVERYTHING);

    assertThat(Runs.rules(original)).contains("voltage-range");
    assertThat(assertReplays(original, "trace.vcd").chip().board().supplied("V0", 0))
        .isEqualTo(19.5);
  }

  @Test
  void theOptionsWinOverTheFile() throws IOException {
    trace("vdd 1.8\n" + Boards.example("st7539") + "temp 70\n", TraceOptions.EVERYTHING);
    Options options = new Options();
    options.vdd = 2.8;
    options.temperature = 5.0;
    options.panel = "16x8";
    options.straps.put("sa1", false);

    Session session = Runs.play(Inputs.open(folder.resolve("trace.vcd").toString(), options));

    assertThat(session.setup().vdd()).isEqualTo(2.8);
    assertThat(session.chip().board().temperature()).isEqualTo(5);
    assertThat(session.panel().width()).isEqualTo(16);
    assertThat(Runs.rules(session)).contains("i2c-address");
  }

  private Session trace(String script, TraceOptions options) throws IOException {
    try (Input input = Runs.script(script);
        OutputStream out = Files.newOutputStream(folder.resolve("trace.vcd"))) {
      Session session = new Session(input.setup());
      Trace trace = new Trace(session, options, out, false);
      input.play(session);
      session.finish(0);
      trace.finish();
      session.finish(1);
      return session;
    }
  }

  private Session assertReplays(Session original, String name) {
    Session replay = Runs.play(Inputs.open(folder.resolve(name).toString(), new Options()));
    assertThat(replay.setup().bus()).isEqualTo(original.setup().bus());
    assertThat(replay.report().findings()).isEqualTo(original.report().findings());
    assertThat(Runs.picture(replay)).isEqualTo(Runs.picture(original));
    return replay;
  }
}
