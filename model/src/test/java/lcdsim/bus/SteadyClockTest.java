package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.input.capture.Captures;
import lcdsim.output.trace.Trace;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An external clock whose edges are computed, against the same edges on the CL pin. */
class SteadyClockTest {
  @ParameterizedTest
  @CsvSource({
    "st7591, 1630kHz",
    "st7591, 3MHz",
    "st7591, 700kHz",
    "st7592, 1234567Hz",
    "st7539, 592800Hz"
  })
  void aReplayOfItsEdgesGivesTheSameFramesFindingsAndMargins(String chip, String frequency) {
    String script =
        "strap CLS 0\nextclock "
            + frequency
            + "\n"
            + PinLog.init(chip, Bus.I8080, new Random(1)).replaceAll("wait \\d+ms", "wait 2ms")
            + "\nwait 30ms";
    Session computed = end(Runs.script(script));
    Options options = Captures.options(chip);
    options.straps.put("CLS", false);

    Session counted = end(Captures.open(edgesOf(script), options));

    assertThat(computed.chip().scan().frames())
        .isPositive()
        .isEqualTo(counted.chip().scan().frames());
    assertThat(timing(computed)).isEqualTo(timing(counted));
  }

  @Test
  void anUntracedClockMakesNoEdges() {
    try (Input input = Runs.script("chip st7591\nstrap CLS 0\nextclock 20MHz\nwait 1ms")) {
      Session session = new Session(input.setup());
      List<Long> edges = new ArrayList<>();
      session
          .simulation()
          .task(
              () -> edges.add(session.simulation().now()),
              session.pins().slice(session.pins().host(), Pin.CL));
      session.play(input);

      assertThat(edges).isEmpty();
      assertThat(session.chip().scan().timebase().hertz()).isEqualTo(20e6);
    }
  }

  private static String edgesOf(String script) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Input input = Runs.script(script)) {
      Session session = new Session(input.setup());
      Trace trace =
          new Trace(
              session,
              new TraceOptions(
                  false,
                  Long.MIN_VALUE,
                  Long.MAX_VALUE,
                  List.of("RST", "CS", "A0", "WR", "RD", "D", "CL"),
                  false,
                  List.of()),
              out,
              false);
      session.play(input);
      trace.finish();
    }
    return out.toString(StandardCharsets.US_ASCII);
  }

  private static Session end(Input input) {
    try (input) {
      Session session = new Session(input.setup());
      session.play(input);
      return session;
    }
  }

  private static List<Object> timing(Session session) {
    Report report = session.report();
    return List.of(
        report.findings().stream().filter(f -> f.interval().isPresent()).toList(),
        report.margins());
  }
}
