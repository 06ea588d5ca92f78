package lcdsim.output.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.input.script.Script;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GtkwaveViewTest {
  /** Bias 1/9 and 10.01 V. Column 5 is dark. */
  private static final String SCRIPT =
      "chip st7539\nbus spi4\nreset 1ms\nwait 1ms\ncmd EB 81 99 B0 10 05\ndata FF\ncmd B1 AF";

  @TempDir Path folder;

  /** With bias 1/9, a SEG swings by 2/9 of Vop, a COM by 2 Vop - 2/9 Vop, and a pixel by 2 Vop. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProbeComesWithItsPadsOnOneVoltageScale(boolean volts) throws IOException {
    List<String> lines = trace(volts, List.of(new TraceOptions.Probe(5, 3)));
    String prefix = volts ? "st7539." : "st7539.volts_";

    assertThat(lines).contains("-Volts, 2.2 V a row");
    assertThat(rowsOf(prefix + "SEG5", lines)).isEqualTo(1);
    assertThat(rowsOf(prefix + "COM3", lines)).isEqualTo(8);
    assertThat(rowsOf("st7539.probe_SEG5_COM3", lines)).isEqualTo(9);
    assertThat(lines.containsAll(List.of("st7539.COM3[2:0]", "st7539.SEG5[2:0]")))
        .isEqualTo(!volts);
  }

  @Test
  void showsTheSerialWordAndTheInstructionWithItsValue() throws IOException {
    assertThat(trace(false, List.of()))
        .contains("st7539.word[7:0]", "st7539.decoded[511:0]", "st7539.volts_COM0");

    assertThat(valuesOf("word").stream().map(bits -> Integer.parseInt(bits, 2)))
        .containsExactly(0xEB, 0x81, 0x99, 0xB0, 0x10, 0x05, 0xFF, 0xB1, 0xAF);
    List<String> decoded =
        valuesOf("decoded").stream()
            .map(bits -> new String(new BigInteger(bits, 2).toByteArray(), StandardCharsets.UTF_8))
            .map(String::strip)
            .toList();
    assertThat(decoded).hasSize(10);
    assertThat(decoded.get(3)).isEqualTo(decoded.get(2) + " 10.01 V");
    assertThat(decoded.get(7)).isEqualTo("Write Data");
    assertThat(decoded.get(8)).startsWith("Set Page").endsWith(" 1");
  }

  private List<String> trace(boolean volts, List<TraceOptions.Probe> probes) throws IOException {
    TraceOptions options = new TraceOptions(volts, 0, Long.MAX_VALUE, List.of(), false, probes);
    try (Script script = Runs.script(SCRIPT)) {
      Session session = new Session(script.setup());
      try (TraceFiles files = new TraceFiles(session, options, folder.resolve("a.vcd"))) {
        session.play(script);
        session.finish(2);
        files.commit(List.of());
      }
    }
    return Files.readAllLines(folder.resolve("a.gtkw"));
  }

  /** Those without x. */
  private List<String> valuesOf(String name) throws IOException {
    List<String> vcd = Files.readAllLines(folder.resolve("a.vcd"));
    String code =
        vcd.stream()
            .map(line -> line.split(" ", -1))
            .filter(words -> words[0].equals("$var") && words[4].startsWith(name))
            .findFirst()
            .orElseThrow()[3];
    return vcd.stream()
        .filter(line -> line.matches("b[01]+ .*") && line.endsWith(" " + code))
        .map(line -> line.substring(1, line.indexOf(' ')))
        .toList();
  }

  /** A curve's further rows follow it as blank traces. */
  private static long rowsOf(String signal, List<String> lines) {
    assertThat(lines).contains(signal);
    return 1
        + lines.stream()
            .skip(lines.indexOf(signal) + 2L)
            .takeWhile(line -> line.equals("-"))
            .count();
  }
}
