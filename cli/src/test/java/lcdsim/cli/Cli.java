package lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.cli.terminal.Console;

/** What one command line did, and the way to run one in this process. */
record Cli(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));

  /** An ST7586S that is woken correctly, with Vop 13.00 V and bias 1/11. The display is off. */
  static final String AWAKE =
      """
      chip st7586s
      wait 1us
      reset 10us
      wait 120ms
      cmd 11
      wait 50ms
      cmd C0
      data EB 00
      cmd C3
      data 03
      cmd C4
      data 07
      cmd D0
      data 1D
      cmd B5
      data 00
      """;

  /** The same with every pixel on. It raises no finding. */
  static final String BLACK = AWAKE + "cmd 23 29\n";

  /** Breaks tR (120 ms), and with 8 MHz also tSCYC (200 ns) and tSHW (140 ns). */
  static final String HASTY = BLACK.replace("wait 120ms", "wait 66ms\nclock 8MHz");

  static Cli run(Object... args) {
    return runInto(new ByteArrayOutputStream(), args);
  }

  static Cli runInto(OutputStream out, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(out, new PrintStream(err, true, UTF_8), new Console.Terminals(false, false));
    int status =
        Main.execute(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    String printed = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Cli(status, printed, err.toString(UTF_8));
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The script's bus pins, as a simulator would have dumped them. */
  static Path captureOf(Path folder, String script) throws IOException {
    Path capture = folder.resolve("capture.vcd");
    Path source = write(folder, "capture.lcd", script);
    assertThat(run("run", source, "--vcd", capture, "--signals", "RST,CS,A0,SCL,SDA").err())
        .isEmpty();
    return capture;
  }

  static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  Cli expect(int expected) {
    assertThat(status).as("status of the run that printed:%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  /** Status 2, no result, and one line that says why. */
  void expectRefusal(String... words) {
    expect(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("lcdsim: ").hasLineCount(1).contains(words);
  }
}
