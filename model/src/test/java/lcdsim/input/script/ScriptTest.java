package lcdsim.input.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each statement does. In the tables, ~ ends a line. */
class ScriptTest {
  @Test
  void theHeadDescribesTheBoard() {
    Setup setup =
        play("panel 320x64~CHIP ST7591~bus M6800~strap itr=1~vdd 3,0 V~temp -10 °C~slave")
            .session()
            .setup();

    assertThat(setup.chip().id()).isEqualTo("st7591");
    assertThat(setup.bus()).isEqualTo(Bus.M6800);
    assertThat(setup.straps()).containsEntry("ITR", true);
    assertThat(setup.vdd()).isEqualTo(3.0);
    assertThat(setup.temperature()).isEqualTo(-10);
    assertThat(setup.hasSlave()).isTrue();
    assertThat(setup.panel().width()).isEqualTo(320);
  }

  @Test
  void theOptionsWinOverTheHead() {
    Options options = Captures.options("st7539");
    options.bus = "i2c";
    options.vdd = 1.8;

    Setup setup = Runs.play(Captures.open("chip st7586s\nbus spi3\nvdd 3\n", options)).setup();

    assertThat(setup.chip().id()).isEqualTo("st7539");
    assertThat(setup.bus()).isEqualTo(Bus.I2C);
    assertThat(setup.vdd()).isEqualTo(1.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chip st7586s~cmd 2A 0x2a 2Ah,a            | C2A C2A C2A C0A",
        "chip st7586s~data 00*2, 1 * 2;FF # 33     | D00 D00 D01 D01 DFF",
        "chip st7529~bus i8080-16~data F800 1      | DF800 D01",
        "chip st7539~bus i2c~address 3C~cmd 1~address 3E~data 2 | D02",
        "chip st7591~slave~select slave~cmd A7~select both~cmd A6~select master~cmd A3 | CA6 CA3"
      })
  void sends(String script, String transfers) {
    assertThat(play(script).transfers()).containsExactly(transfers.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1500000ps", "1500 ns", "1.5us", "1,5µs", "1.5 μS", "0.0015ms", ".0000015s"})
  void aWaitTakesAnyUnit(String time) {
    assertThat(finding("chip st7586s~reset 10us~wait " + time + "~cmd 11", "tR").worstPs())
        .hasValue(Time.ns(1500));
  }

  @ParameterizedTest
  @CsvSource({
    "reset 9us, tRW, 9000",
    "clock 8MHz, tSCYC, 125",
    "timing tsds 10ns, tSDS, 10",
  })
  void setsAnInterval(String statement, String rule, int ns) {
    assertThat(finding("chip st7586s~" + statement + "~cmd 55", rule).worstPs())
        .hasValue(Time.ns(ns));
  }

  @Test
  void anI2cSymbolKeepsItsSemicolon() {
    assertThat(finding("chip st7539~bus i2c~timing tSU;STO 100ns~cmd E3", "tSU;STO").worstPs())
        .hasValue(Time.ns(100));
  }

  @ParameterizedTest
  @CsvSource({
    "read 4 expect XX 12 12 34, 4, 0",
    "read expect xx 12*2, 3, 0",
    "read expect XX*3 34, 4, 0",
    "read 3, 3, 0",
    "status, 1, 0",
    "read expect 00 12 13, 3, 2"
  })
  void readsAndCompares(String statement, int reads, long mismatches) {
    Captures.Played played = play("chip st7539~bus i8080~data 12 12 34~cmd 10 00~" + statement);

    assertThat(played.transfers()).hasSize(5 + reads);
    assertThat(
            played.session().report().findings().stream()
                .filter(finding -> finding.rule().equals("read-mismatch"))
                .mapToLong(FoldedFinding::count)
                .sum())
        .isEqualTo(mismatches);
  }

  @Test
  void theSurroundingsChangeDuringARun() {
    Session session =
        play("chip st7592~strap CLS 0~rail V3 9~wait 1ms~temp 60~rail v2 4.5V~rail V3 off"
                + "~extclock 1MHz~wait 1ms")
            .session();

    assertThat(session.chip().board().temperature()).isEqualTo(60);
    assertThat(session.chip().board().supplied("V2", 0)).isEqualTo(4.5);
    assertThat(session.chip().board().supplies("V3")).isFalse();
    assertThat(session.chip().scan().timebase().hertz()).isEqualTo(1e6);
  }

  @Test
  void anImageLiesBesideItsScript(@TempDir Path folder) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("my logo.png"))) {
      Picture.of(2, 8, (x, y) -> x == y ? 0 : 255).writePng(out);
    }
    Path file = Files.writeString(folder.resolve("a.lcd"), "chip st7539\nimage \"my logo.png\"\n");

    assertThat(Captures.play(Script.open(file, new Options())).transfers())
        .containsSequence("D01", "D02");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsFilesAsPeopleSaveThem(String charset) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = "# Größe~~Chip\tST7586S;;~ , ~RESET\u00a09µs ~cmd 11,\t29".replace("~", end);
      byte[] bytes = text.getBytes(Charset.forName(charset));

      Captures.Played played =
          Captures.play(Script.open(new ByteArrayInputStream(bytes), "a.lcd", new Options()));

      assertThat(played.transfers()).containsExactly("C11", "C29");
      assertThat(played.session().report().findings().get(0).worstPs()).hasValue(Time.us(9));
    }
  }

  private static Captures.Played play(String script) {
    return Captures.play(Runs.script(script.replace('~', '\n')));
  }

  private static FoldedFinding finding(String script, String rule) {
    return play(script).session().report().findings().stream()
        .filter(finding -> finding.rule().equals(rule))
        .findFirst()
        .orElseThrow();
  }
}
