package lcdsim.input.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.input.Pasted;
import lcdsim.input.capture.Captures;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that scripts take from C, and what they must not change. */
class PastedSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "// top¶cmd 0x11, // a¶cmd 29                | C11 C29",
        "cmd 11 /* #1¶cmd 12¶*/ cmd 13 /**/ 14       | C11 C13 C14",
        "cmd 11 # not /* a comment¶cmd 12            | C11 C12",
        "cmd {0x11, 0x29};¶data{1}                   | C11 C29 D01",
        "data {¶1 2¶¶3*2¶};¶cmd 4                    | D01 D02 D03 D03 C04",
        "cmd 1,¶  AF, // b¶3 \\¶4                    | C01 CAF C03 C04",
        "cmd 0b10101111 0B11*2                       | CAF C03 C03",
        "cmd 0b 0b1 0B0                              | C0B CB1 CB0",
        "bus i8080-16¶data 0b10 0b100000000          | DB10 D100"
      })
  void sends(String script, String transfers) {
    assertThat(Pasted.transfers(script, "st7529", "")).isEqualTo(transfers);
  }

  @Test
  void aContinuedStatementIsOneSelection() {
    assertThat(Captures.play(Pasted.open("bus i2c¶cmd 1,¶2,¶cmd 3", "st7539", "")).times())
        .isEqualTo(Captures.play(Pasted.open("bus i2c¶cmd 1 2¶cmd 3", "st7539", "")).times());
  }

  @ParameterizedTest
  @CsvSource({
    "a/{b}.png, a//{b}.png",
    "a /b.png, a //b.png",
    "a/*b.png, a/*b.png // logo",
    "a /b.png, \"a //b.png\" /* logo */"
  })
  void aFileNameKeepsItsSlashesAndBraces(String file, String written, @TempDir Path folder)
      throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    try (OutputStream out = Files.newOutputStream(folder.resolve(file))) {
      Picture.of(2, 8, (x, y) -> x == y ? 0 : 255).writePng(out);
    }
    Path script = Files.writeString(folder.resolve("a.lcd"), "chip st7539\nimage " + written);

    assertThat(Captures.play(Script.open(script, new Options())).transfers())
        .containsSequence("D01", "D02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cmd 0x81, 90      | Write 0x90 if that is meant, or 0x5A for decimal 90.",
        "cmd 0x81¶cmd 90   | Write 0x90 if that is meant, or 0x5A for decimal 90.",
        "cmd 81 0b1        | Write 0xB1 if that is meant, or 0x01 for binary 0b1.",
        "cmd 81 90         | ''",
        "cmd 0x81 9 0x81 09 0x81 90h 0x81 9A | ''"
      })
  void advisesOnANumberThatReadsTwoWays(String script, String hint) {
    assertThat(
            Pasted.report(script, "st7539").advice().stream()
                .filter(advice -> advice.rule().equals("ambiguous-number"))
                .map(FoldedFinding::hint)
                .reduce("", String::concat))
        .isEqualTo(hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "delay 1          ¦ write \"wait 1ms\"",
        "delay_us 20      ¦ write \"wait 20us\"",
        "wait 5           ¦ as in 5ms",
        "command AF       ¦ write \"cmd AF\"",
        "cmd 0x81, 145    ¦ decimal 145 is 0x91",
        "cmd 0xB0|2       ¦ this one is 0xB2",
        "cmd 0b111111111  ¦ is not a byte",
        "cmd 1¶0xAF       ¦ end the line above with a comma",
        "Write(DATA, 1);  ¦ C code goes in a file of its own",
        "cmd 1 /* 2       ¦ has no */"
      })
  void anErrorShowsTheSpelling(String script, String spelling) {
    assertThatThrownBy(() -> Pasted.transfers("chip st7539¶" + script, "", ""))
        .hasMessageContaining(spelling);
  }

  @Test
  void theMessageForAnUnknownFileMentionsScripts() {
    assertThatThrownBy(() -> Pasted.open("Dear diary", "st7539", ""))
        .hasMessageContaining("script");
  }

  @Test
  void survivesMutation() {
    Pasted.assertSurvivesMutation(
        "chip st7539 // a¶/* b */ cmd {0x81, 90,¶0b1010 \\¶AF};¶data 0xB0*2 # c¶", "st7539", 300);
  }
}
