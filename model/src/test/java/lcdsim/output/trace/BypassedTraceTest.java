package lcdsim.output.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdsim.Bus;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.chip.TransferListener;
import lcdsim.input.capture.Boards;
import lcdsim.input.capture.Captures;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Traces of edges that leave the kernel out. A task that watches the pins sends every edge through
 * the kernel, which makes the reference run.
 */
class BypassedTraceTest {

  private static final String PINS = "RST,CS,A0,SCL,SDA,WR,RD,E,RW,D";

  @TempDir Path folder;

  /** Every bus, and I2C with and without a spike filter. */
  static Stream<Arguments> boards() {
    return Stream.of(
        Arguments.of("st7586s", Bus.SPI3),
        Arguments.of("st7539", Bus.SPI4),
        Arguments.of("st7539", Bus.I2C),
        Arguments.of("st7567s", Bus.I2C),
        Arguments.of("st7567", Bus.I8080),
        Arguments.of("st7591", Bus.M6800),
        Arguments.of("st7529", Bus.I8080_16));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void aScriptGivesTheSameBytesAsEdgeByEdge(String chip, Bus bus) {
    String script = busyScript(chip, bus);

    byte[] whole = requireSameBytes(script, chip, TraceOptions.EVERYTHING);

    List<Long> times = timestamps(whole);
    long from = times.get(times.size() - 500);
    requireSameBytes(
        script, chip, traceOf(from, times.get(times.size() - 200), "SDA,D,WR,word,SEG1"));
    requireSameBytes(script, chip, traceOf(from + 1, Long.MAX_VALUE, "COM*,SEG*"));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void aCaptureGivesTheSameBytesAsEdgeByEdge(String chip, Bus bus) {
    byte[] pins = trace(busyScript(chip, bus), chip, traceOf(0, Long.MAX_VALUE, PINS), false);
    String capture = new String(pins, StandardCharsets.US_ASCII);

    requireSameBytes(capture, chip, TraceOptions.EVERYTHING);

    List<Long> times = timestamps(pins);
    long from = times.get(times.size() - 500);
    requireSameBytes(capture, chip, traceOf(from, times.get(times.size() - 200), PINS + ",FR"));
  }

  /** Whole frames, which repeat, then fit between two edges of one word. */
  @ParameterizedTest
  @ValueSource(strings = {"spi4", "i8080", "i2c"})
  void soDoesAClockThatIsSlowerThanTheFrames(String bus) {
    String script = "chip st7539\nbus " + bus + "\ncmd AF\nclock 5Hz\ndata 55 55 55 A3";

    requireSameBytes(script, "st7539", traceOf(0, Long.MAX_VALUE, PINS + ",FR"));

    byte[] pins = trace(script, "st7539", traceOf(0, Long.MAX_VALUE, PINS), false);
    String capture = new String(pins, StandardCharsets.US_ASCII);
    requireSameBytes(capture, "st7539", traceOf(0, Long.MAX_VALUE, PINS + ",FR"));
  }

  @Test
  void soDoesAnFst() throws IOException {
    for (boolean watched : new boolean[] {false, true}) {
      try (Input input = Captures.open(busyScript("st7539", Bus.SPI4), new Options())) {
        Session session = session(input, watched);
        try (TraceFiles files =
            new TraceFiles(session, TraceOptions.EVERYTHING, folder.resolve(watched + ".fst"))) {
          session.play(input);
          files.commit(List.of());
        }
      }
    }

    assertThat(Files.mismatch(folder.resolve("true.fst"), folder.resolve("false.fst")))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("boards")
  void aTracedScriptLeavesTheKernelOut(String chip, Bus bus) {
    try (Input input = Captures.open(busyScript(chip, bus), new Options())) {
      Session session = new Session(input.setup());
      Trace trace = new Trace(session, TraceOptions.EVERYTHING, new ByteArrayOutputStream(), false);
      PinRecording edges = session.chip().busInterface().record();
      session.play(input);
      trace.finish();

      assertThat(edges.isCut()).as("words without edges end a recording").isTrue();
    }
  }

  @Test
  void aTracedCaptureLeavesTheKernelOut() {
    byte[] pins =
        trace(
            "chip st7539\nbus spi4\ndata 12*100",
            "st7539",
            traceOf(0, Long.MAX_VALUE, PINS),
            false);
    int[] latchedWithTheSignalLow = {0};
    try (Input input =
        Captures.open(new String(pins, StandardCharsets.US_ASCII), Captures.options("st7539"))) {
      Session session = new Session(input.setup());
      Trace trace = new Trace(session, TraceOptions.EVERYTHING, new ByteArrayOutputStream(), false);
      session
          .chip()
          .addListener(
              new TransferListener() {
                @Override
                public void wrote(boolean a0, int value) {
                  latchedWithTheSignalLow[0] +=
                      (session.pins().host().value() & Pins.SCL) == 0 ? 1 : 0;
                }
              });
      session.play(input);
      trace.finish();
    }

    assertThat(latchedWithTheSignalLow[0]).as("the kernel's SCL never rose").isEqualTo(100);
  }

  /**
   * Noise that is sent while the pads are scanned, at several rates, with reads and with faults.
   */
  private static String busyScript(String chip, Bus bus) {
    Random random = new Random((chip + bus.id()).hashCode());
    String example =
        Boards.example(chip)
            .replaceAll("(?m)^(bus|image|read|status) .*", "")
            .replaceFirst("(?m)^chip .*", "$0\nbus " + bus.id());
    StringBuilder script = new StringBuilder(example).append("wait 1ms\n");
    for (String clock :
        List.of("", "clock 100kHz", "clock 333kHz", "clock 60MHz", "clock 250kHz")) {
      script.append(clock).append("\ncmd ").append(openRam(chip));
      script.append("\ndata 00*4 FF*4");
      for (int i = clock.isEmpty() ? 300 : 40; i > 0; i--) {
        script
            .append(' ')
            .append(Units.hexDigits(random.nextInt(1 << Math.max(8, bus.dataLines()))));
      }
      script.append("\nwait ").append(Time.ns(random.nextInt(3000))).append("ps\n");
    }
    if (bus.dataLines() > 0) {
      script.append("read 3\ndata 01 02 03 04\n");
    }
    return script.toString();
  }

  private static String openRam(String chip) {
    return switch (chip) {
      case "st7586s" -> "2C";
      case "st7529" -> "5C";

      default -> "10 00";
    };
  }

  private static TraceOptions traceOf(long from, long to, String globs) {
    return new TraceOptions(false, from, to, List.of(globs.split(",", -1)), false, List.of());
  }

  private static List<Long> timestamps(byte[] vcd) {
    return new String(vcd, StandardCharsets.US_ASCII)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> Long.valueOf(line.substring(1)))
        .toList();
  }

  private static byte[] requireSameBytes(String input, String chip, TraceOptions options) {
    byte[] plain = trace(input, chip, options, true);
    byte[] fast = trace(input, chip, options, false);
    int at = Arrays.mismatch(plain, fast);
    assertThat(textAround(fast, at)).as("at byte %d", at).isEqualTo(textAround(plain, at));
    return fast;
  }

  private static String textAround(byte[] vcd, int at) {
    int from = Math.max(0, at - 100);
    return at < 0
        ? ""
        : new String(vcd, from, Math.min(200, vcd.length - from), StandardCharsets.US_ASCII);
  }

  private static byte[] trace(String text, String chip, TraceOptions options, boolean watched) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Input input = Captures.open(text, Captures.options(chip))) {
      Session session = session(input, watched);
      Trace trace = new Trace(session, options, out, !watched);
      session.play(input);
      session.finish(0);
      trace.finish();
    }
    return out.toByteArray();
  }

  private static Session session(Input input, boolean watched) {
    Session session = new Session(input.setup());
    if (watched) {
      session.simulation().task(() -> {}, session.pins().host());
    }
    return session;
  }
}
