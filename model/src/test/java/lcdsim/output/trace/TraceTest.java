package lcdsim.output.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lcdsim.input.capture.Boards;
import lcdsim.input.script.Script;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
  private static final String SCRIPT =
      "chip st7539\nbus i8080\nreset 1ms\nwait 1ms\ndata 55 AA 0F\ncmd AF\nwait 9ms\ncmd 81 80\nstatus\ntemp 40";
  private static final long NO_END = Long.MAX_VALUE;

  @TempDir Path folder;

  @Test
  void equalRunsGiveEqualBytesWithOrWithoutTheWriterThread() {
    TraceOptions options = new TraceOptions(true, 0, NO_END, List.of(), true, List.of());
    byte[] vcd = trace(options, false);

    assertThat(vcd.length).as("more than one block").isGreaterThan(1 << 20);
    assertThat(trace(options, true)).isEqualTo(vcd);
    assertThat(new String(vcd, StandardCharsets.US_ASCII))
        .contains("$timescale 1ps $end", "$scope module st7539 $end", "$dumpvars", " COMS $end")
        .doesNotContain("$date");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anFstHoldsWhatTheVcdDoes(boolean volts) {
    TraceOptions options = new TraceOptions(volts, 0, NO_END, List.of(), false, List.of());
    Path fst = folder.resolve("run.fst");
    try (Script script = Runs.script(SCRIPT)) {
      Session session = new Session(script.setup());
      try (TraceFiles files = new TraceFiles(session, options, fst)) {
        script.play(session);
        session.finish(4);
        files.commit(List.of());
      }
    }

    assertThat(changes(Waveforms.open(fst))).isEqualTo(changes(options));
  }

  @Test
  void aSpanHoldsTheSameValuesAsTheWholeTrace() {
    long from = Time.ms(14.321);
    long to = Time.ms(16);
    var whole = changes(TraceOptions.EVERYTHING);
    var span = changes(new TraceOptions(false, from, to, List.of(), false, List.of()));

    assertThat(span).hasSameSizeAs(whole);
    whole.forEach(
        (name, values) -> {
          NavigableMap<Long, String> expected = new TreeMap<>(values.subMap(from, false, to, true));
          expected.put(from, values.floorEntry(from).getValue());
          assertThat(span.get(name)).as(name).isEqualTo(expected);
        });
  }

  @Test
  void globsLimitTheSignals() {
    assertThat(
            changes(new TraceOptions(false, 0, NO_END, List.of("SEG19?", "FR"), false, List.of())))
        .containsOnlyKeys("SEG190", "SEG191", "FR");
    assertThatThrownBy(
            () ->
                trace(new TraceOptions(false, 0, NO_END, List.of("ROW*"), false, List.of()), false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ROW*");
  }

  @Test
  void aProbeIsComMinusSeg() {
    var values =
        changes(
            new TraceOptions(
                true,
                0,
                NO_END,
                List.of("COM2", "SEG1"),
                false,
                List.of(new TraceOptions.Probe(1, 2))));

    assertThat(values.get("probe_SEG1_COM2"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            (time, volts) ->
                assertThat(Double.parseDouble(volts))
                    .isCloseTo(
                        Double.parseDouble(values.get("COM2").floorEntry(time).getValue())
                            - Double.parseDouble(values.get("SEG1").floorEntry(time).getValue()),
                        within(1e-6)));
  }

  @Test
  void theTraceOfASampledCaptureStatesItsPeriod() {
    Sampling sampling = new Sampling(41_667, Sampling.Origin.STATED);
    Session session = new Session(new Setup(Chips.named("st7539")).capture(sampling, 0));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Trace(session, TraceOptions.EVERYTHING, out, false).finish();

    try (Waveform waveform = Waveforms.open(new ByteArrayInputStream(out.toByteArray()), "trace")) {
      assertThat(waveform.sampling()).isEqualTo(sampling);
    }
  }

  private static byte[] trace(TraceOptions options, boolean inBackground) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Script script = Runs.script(SCRIPT)) {
      Session session = new Session(script.setup());
      Trace trace = new Trace(session, options, out, inBackground);
      script.play(session);
      session.finish(4);
      trace.finish();
    }
    return out.toByteArray();
  }

  private static Map<String, NavigableMap<Long, String>> changes(TraceOptions options) {
    return changes(Waveforms.open(new ByteArrayInputStream(trace(options, false)), "trace"));
  }

  private static Map<String, NavigableMap<Long, String>> changes(Waveform waveform) {
    try (waveform) {
      Map<Integer, NavigableMap<Long, String>> byId = new HashMap<>();
      // The formats spell reals differently.
      List<Integer> reals =
          waveform.channels().stream()
              .filter(c -> c.kind() == Channel.Kind.REAL)
              .map(Channel::id)
              .toList();
      while (waveform.next()) {
        byId.computeIfAbsent(waveform.id(), id -> new TreeMap<>())
            .put(
                waveform.time(),
                reals.contains(waveform.id())
                    ? Units.trimmed(waveform.real(), 9)
                    : waveform.text());
      }
      Map<String, NavigableMap<Long, String>> byName = new HashMap<>();
      waveform.channels().forEach(channel -> byName.put(channel.name(), byId.get(channel.id())));
      return byName;
    }
  }

  @Test
  void aProbeOnTheSlavesHalfReadsTheSlavesSeg() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Script script = Runs.script(Boards.example("st7591-master-slave"))) {
      Session session = new Session(script.setup());
      Trace trace =
          new Trace(
              session,
              new TraceOptions(
                  true,
                  0,
                  NO_END,
                  List.of("COM2", "slave.SEG1"),
                  false,
                  List.of(new TraceOptions.Probe(161, 2))),
              out,
              false);
      script.play(session);
      session.finish(2);
      trace.finish();
    }

    var values = changes(Waveforms.open(new ByteArrayInputStream(out.toByteArray()), "trace"));

    assertThat(values.get("probe_SEG161_COM2"))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            (time, volts) ->
                assertThat(Double.parseDouble(volts))
                    .isCloseTo(
                        Double.parseDouble(values.get("COM2").floorEntry(time).getValue())
                            - Double.parseDouble(values.get("SEG1").floorEntry(time).getValue()),
                        within(1e-6)));
  }
}
