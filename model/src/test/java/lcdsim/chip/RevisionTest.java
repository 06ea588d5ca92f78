package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.input.Inputs;
import lcdsim.input.script.Script;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.support.Runs;
import lcdsim.testbench.Lcd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing a revision of the datasheet, and what the ST7586S's two differ in. */
class RevisionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.1a | 1.6  | spi4 | clock 10MHz; cmd 00      | tSCYC tSHW tSLW
      1.1a | 1.6  | spi3 | clock 8MHz; cmd 00       | tSCYC tSHW
      1.1a | 1.6  | spi4 | timing tCSS 20ns; cmd 00 | tCSS
      1.1a | 1.6  | spi4 | cmd 36; data 48          | out-of-range
      1.1a | 1.6  | spi4 | cmd 3A; data 03          | out-of-range
      1.6  | 1.1a | spi4 | cmd 36; data 40          | out-of-range
      """)
  void aFindingNamesTheRevisionThatAllowsIt(
      String strict, String lenient, String bus, String statements, String rules) {
    assertThat(lit(strict, bus).send(statements).raises(rules.split(" ")).findings())
        .extracting(Finding::hint)
        .allMatch(hint -> hint.contains("--revision " + lenient));
    lit(lenient, bus).send(statements).isQuiet();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spi4  | clock 12MHz; cmd 00
      spi4  | timing tCSS 19ns; cmd 00
      spi3  | timing tCSS 20ns; cmd 00
      i8080 | timing tCCLW 99ns; cmd 00
      spi4  | cmd 36; data 08
      spi4  | cmd 3A; data 05
      """)
  void whatBothForbidNamesNone(String bus, String statements) {
    for (String revision : new String[] {"1.1a", "1.6"}) {
      assertThat(lit(revision, bus).send(statements).findings())
          .isNotEmpty()
          .extracting(Finding::hint)
          .noneMatch(hint -> hint.contains("--revision"));
    }
  }

  @Test
  void revision16HasNoVopOffset() {
    Rig rig = lit("1.6", "spi4").send("cmd C7; data 10").hasTopRail(16.48);

    assertThat(rig.raises("unknown-command", "extra-data").findings().get(0).hint())
        .contains("Vop Offset", "--revision 1.1a");
  }

  /** The slopes of p. 28 in the equations of p. 25: 5 mV a degree for each step. */
  @ParameterizedTest
  @CsvSource({
    "-40, 1.200",
    "-32, 0.600",
    "-24, 0.320",
    "-16, 0.240",
    "-8, 0.160",
    "0, 0.120",
    "8, 0.080",
    "16, 0",
    "40, 0",
    "48, -0.080",
    "56, -0.200",
    "64, -0.280",
    "72, -0.600",
    "80, -0.840",
    "88, -1.280"
  })
  void revision16ResetsToItsSlopes(int celsius, double change) {
    new Rig(Part.ST7586S, "revision 1.6; temp " + celsius)
        .reset()
        .send("cmd F4; data 00*8; cmd 01 11")
        .hasTopRail(16.48 + change);
  }

  @Test
  void revision16ResetsTheRatesOfBothModes() {
    Rig.lit(Part.ST7586S, "revision 1.6; temp -20").runsAt(46).send("cmd 39").runsAt(46);
  }

  @Test
  void theOptionWinsOverTheScript() {
    Options options = new Options();
    options.revision = "1.1A";
    byte[] text = "chip st7586s\nrevision 1.6\n".getBytes(StandardCharsets.UTF_8);

    try (Script script = Script.open(new ByteArrayInputStream(text), "a.lcd", options)) {
      assertThat(script.setup().chip().revision()).isEqualTo("1.1a");
    }
  }

  /** The vector is the text 1.6, or a number that some RTL happens to call its revision. */
  @ParameterizedTest
  @CsvSource({"1100010010111000110110, , 1.6", "1100010010111000110110, 1.1a, 1.1a", "11, , 1.1a"})
  void aTraceCarriesItUnlessTheOptionSaysOtherwise(
      String bits, String option, String revision, @TempDir Path folder) throws IOException {
    String vcd =
        """
        $timescale 1ns $end $scope module st7586s $end
        $var wire 1 c CS $end $var wire 1 a A0 $end $var wire 1 k SCL $end $var wire 1 d SDA $end
        $var wire 24 r revision $end $upscope $end $enddefinitions $end
        #0 1c 0a 0k 0d b%s r
        #100 0c
        """;
    Path file = Files.writeString(folder.resolve("trace.vcd"), vcd.replace("%s", bits));
    Options options = new Options();
    options.revision = option;

    try (Input input = Inputs.open(file.toString(), options)) {
      assertThat(input.setup().chip().revision()).isEqualTo(revision);
    }
  }

  @Test
  void theBuilderTakesIt() {
    try (Lcd lcd = Lcd.builder("st7586s", Bus.SPI4).revision("1.6").build()) {
      lcd.reset(Time.us(10)).advance(Time.ms(120)).command(0x3A).data(0x03);

      assertThat(lcd.findings()).extracting(Finding::rule).doesNotContain("out-of-range");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chip st7586s; revision 1.4               | its revisions are 1.1a, 1.6
      chip st7539; revision 1.6                | the ST7539 has no revision "1.6"
      chip st7586s; revision                   | revision
      chip st7586s; revision 1.6; revision 1.6 | given twice
      chip st7586s; cmd 00; revision 1.6       | before
      """)
  void aWrongRevisionIsRefusedWithItsLine(String script, String message) {
    assertThatThrownBy(() -> Runs.play(script.replace(';', '\n')))
        .hasMessageContaining("test.lcd:")
        .hasMessageContaining(message);
  }

  private static Rig lit(String revision, String bus) {
    return Rig.lit(Part.ST7586S, "revision " + revision + "; bus " + bus);
  }
}
