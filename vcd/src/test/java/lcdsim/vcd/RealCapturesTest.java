package lcdsim.vcd;

import static lcdsim.vcd.Fixtures.capture;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import lcdsim.vcd.Sampling.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from real tools, held against independent readers of them. */
class RealCapturesTest {
  @TempDir Path folder;

  @Test
  void everyCaptureIsReadOrRightlyRefused() throws IOException {
    List<String> sources = Files.readAllLines(capture("SOURCES.tsv"));
    for (String source : sources.subList(1, sources.size())) {
      Path file = capture(source.substring(0, source.indexOf('\t')));
      if (file.endsWith("saleae-analyzer-export.csv")) {
        assertThatThrownBy(() -> Waveforms.open(file)).hasMessageContaining("Export Raw Data");
        continue;
      }
      try (Waveform waveform = Waveforms.open(file)) {
        long changes = 0;
        while (waveform.next()) {
          changes++;
        }
        assertThat(changes).as(source).isGreaterThan(10);
        assertThat(waveform.warnings()).noneMatch(warning -> warning.contains("cut short"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "st7735.sr, 41667, STATED",
    "sigrok.vcd, 125000, STATED",
    "sigrok-dedup.csv, 41667, STATED",
    "logic1-upd16432b.csv, 200000, INFERRED",
    "logic2-iso8601.csv, 62500, INFERRED",
    "chronovu.vcd, 10000, INFERRED",
    "simavr16.vcd, 0, EXACT"
  })
  void findsTheSamplePeriod(String name, long periodPs, Origin origin) {
    try (Waveform waveform = Waveforms.open(capture(name))) {
      assertThat(waveform.sampling()).isEqualTo(new Sampling(periodPs, origin));
    }
  }

  /**
   * The figures come with the files, or were counted in Python. A change counts the starting value
   * too.
   */
  @ParameterizedTest
  @CsvSource({
    "uc1701.sal, 8, Channel 3, 45452, 250000",
    "digital_0.bin, 1, Channel 0, 11159, 160000",
    "scope_3.csv, 2, 1, 999, 2000000",
    "tek-rtc-head.csv, 2, CH2, 2979, 20000",
    "100khz_clock_2logic_1analog.sr, 9, A0, 100000, 83334"
  })
  void readsSessionsAndScopes(String file, int channels, String name, int count, long periodPs) {
    Waveform waveform = Waveforms.open(capture("more/" + file));
    assertThat(waveform.channels()).hasSize(channels);
    assertThat(waveform.sampling().periodPs()).isEqualTo(periodPs);
    assertThat(changes(waveform)).filteredOn(c -> c.contains(" " + name + "=")).hasSize(count);
  }

  @Test
  void everyFurtherCaptureIsReadToItsEnd() throws IOException {
    List<String> sources = Files.readAllLines(capture("more/SOURCES.tsv"));
    for (String source : sources.subList(1, sources.size())) {
      Path file = capture("more/" + source.substring(0, source.indexOf('\t')));
      Waveform waveform = Waveforms.open(file, 10_000);
      assertThat(changes(waveform)).as(source).hasSizeGreaterThan(10);
      assertThat(waveform.warnings()).as(source).isEmpty();
    }
  }

  @Test
  void aSaleaeSessionEqualsItsCsvExport() {
    Waveform session = Waveforms.open(capture("more/uc1701.sal"));
    Waveform export = Waveforms.open(capture("more/uc1701-a.csv"));
    assertThat(Fixtures.batched(session, 0x1F, 4096)).isEqualTo(Fixtures.gathered(export, 0x1F));
    assertThat(session.time()).isEqualTo(export.time());
  }

  @Test
  void vivadosCsvEqualsItsVcd() {
    assertThat(
            changes(Waveforms.open(capture("more/ila-waveform.csv"), 10_000)).stream()
                .sorted()
                .toList())
        .isEqualTo(
            changes(Waveforms.open(capture("more/ila-waveform.vcd"), 10_000)).stream()
                .filter(change -> !change.contains(" _"))
                .sorted()
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "vcd"})
  void sigroksExportsWithAnAnalogChannelHoldTheSameLogic(String format) throws Exception {
    Path session = capture("more/100khz_clock_2logic_1analog.sr");
    List<String> ours = Fixtures.batched(Waveforms.open(session), 0xFF, 4096);
    List<String> theirs = Fixtures.gathered(Waveforms.open(convert(session, format)), 0xFF);
    assertThat(ours).hasSameSizeAs(theirs);
    for (int i = 0; i < ours.size(); i++) {
      String[] our = ours.get(i).split(" ", -1);
      String[] their = theirs.get(i).split(" ", -1);
      assertThat(our[1]).isEqualTo(their[1]);
      assertThat(Long.parseLong(our[0]) - Long.parseLong(their[0])).isBetween(-50L, 50L);
    }
  }

  /** pywellen joins Questa's split vectors. Neither parser takes mifractional.vcd's "#3.2". */
  @ParameterizedTest
  @CsvSource({
    "aldec, pywellen",
    "chronovu, pywellen",
    "cocotb-icarus, pywellen",
    "ghdl, pywellen",
    "icarus, pywellen",
    "nvc, pywellen",
    "questa, vcdvcd",
    "sigrok, pywellen",
    "simavr16, pywellen",
    "systemc, pywellen",
    "vcs, pywellen",
    "verilator, pywellen",
    "vivado-ila, pywellen",
    "xilinx-sim, pywellen"
  })
  void agreesWithAnotherParserOnEveryChange(String name, String parser) throws Exception {
    Path file = capture(name + ".vcd");
    Map<String, List<String>> ours = new TreeMap<>();
    long start = Long.MAX_VALUE;
    try (Waveform waveform = Waveforms.open(file)) {
      Map<Integer, List<String>> byId = new HashMap<>();
      for (Channel channel : waveform.channels()) {
        ours.put(channel.path(), byId.computeIfAbsent(channel.id(), id -> new ArrayList<>()));
      }
      while (waveform.next()) {
        start = Math.min(start, waveform.time());
        addChange(byId.get(waveform.id()), waveform.time(), waveform.text());
      }
    }
    ours.values().removeIf(List::isEmpty);

    Path python = Fixtures.ROOT.resolve(".venv/bin/python");
    Path script = Fixtures.ROOT.resolve("vcd/src/test/python/reference_changes.py");
    Path listing =
        run(folder.resolve("out"), python.toString(), script.toString(), parser, file.toString());
    Map<String, List<String>> theirs = new TreeMap<>();
    for (String line : Files.readAllLines(listing)) {
      String[] cells = line.split("\t", -1);
      // They put values that precede the first timestamp at 0.
      long time = Math.max(start, Long.parseLong(cells[1]));
      addChange(theirs.computeIfAbsent(cells[0], path -> new ArrayList<>()), time, cells[2]);
    }
    assertThat(ours.keySet()).containsExactlyElementsOf(theirs.keySet());
    theirs.forEach((path, changes) -> assertThat(ours.get(path)).as(path).isEqualTo(changes));
  }

  @ParameterizedTest
  @CsvSource({"st7735.sr, 50", "hd44780-4bit.sr, 0", "ssd1306-i2c.sr, 0"})
  void agreesWithSigroksOwnConversion(String name, long roundingPs) throws Exception {
    assertSameChanges(capture(name), convert(capture(name), "vcd"), roundingPs);
  }

  /** Needs no real capture: sigrok makes the session too, from random samples. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv:time=true", "csv:time=true:dedup=true:label=channel", "vcd"})
  void agreesWithSigrokInEachOfItsFormats(String format) throws Exception {
    byte[] samples = new byte[20_000];
    Random random = new Random(1);
    for (int n = 1; n < samples.length; n++) {
      samples[n] = random.nextInt(5) == 0 ? (byte) random.nextInt() : samples[n - 1];
    }
    Path raw = Files.write(folder.resolve("raw"), samples);
    Path session = folder.resolve("a.sr");
    String input = "binary:numchannels=8:samplerate=24000000";
    run(
        folder.resolve("log"),
        "sigrok-cli",
        "-I",
        input,
        "-i",
        raw.toString(),
        "-o",
        session.toString());
    assertSameChanges(session, convert(session, format), format.equals("vcd") ? 50 : 0);
  }

  private Path convert(Path session, String format) throws Exception {
    return run(folder.resolve("converted"), "sigrok-cli", "-i", session.toString(), "-O", format);
  }

  private static void assertSameChanges(Path session, Path converted, long roundingPs) {
    try (Waveform ours = Waveforms.open(session);
        Waveform theirs = Waveforms.open(converted)) {
      assertThat(ours.channels().stream().map(Channel::name))
          .containsExactlyElementsOf(theirs.channels().stream().map(Channel::name).toList());
      assertThat(ours.sampling()).isEqualTo(theirs.sampling());
      while (theirs.next()) {
        boolean same =
            ours.next()
                && ours.id() == theirs.id()
                && ours.value() == theirs.value()
                && Math.abs(ours.time() - theirs.time()) <= roundingPs;
        if (!same) {
          throw new AssertionError("we differ at " + ours.time() + " ps, sigrok " + theirs.time());
        }
      }
      assertThat(ours.next()).isFalse();
    }
  }

  /** pywellen drops a change that repeats the value. */
  private static void addChange(List<String> changes, long time, String value) {
    if (changes.isEmpty() || !changes.get(changes.size() - 1).endsWith(" " + value)) {
      changes.add(time + " " + value);
    }
  }

  @ParameterizedTest
  @CsvSource({"v14, 1406", "v14-gaps, 8094", "v15, 3013", "v19, 5157", "v20, 882", "v22, 2048"})
  void readsEverySaleaeVersion(String name, int levels) {
    assertThat(Fixtures.changes(Waveforms.open(capture("corpus/" + name + ".sal"))))
        .hasSize(levels);
  }

  @Test
  void aSessionOfVersion16EqualsItsExport() {
    assertThat(Fixtures.batched(Waveforms.open(capture("corpus/v16.sal")), 0xF, 64))
        .isEqualTo(Fixtures.batched(Waveforms.open(capture("corpus/v16-export.csv")), 0xF, 64));
  }
}
