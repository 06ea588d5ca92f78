package lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import lcdsim.input.capture.Captures;
import lcdsim.io.InputException;
import lcdsim.session.Input;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String VCD =
      "$timescale 1ns $end $var wire 1 ! SCL $end $var wire 1 % SDA $end $enddefinitions $end #0 1! 1%";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.LCD | data,00                            | false",
        "a.txt | # init~~RESET 10us                 | false",
        "a     | chip,st7539                        | false",
        "a     | # nothing yet                      | false",
        "a.txt | Time [s],SCL,SDA~0,1,1             | true",
        "a.txt | clock,data~0,1                     | true",
        "a.vcd | Time [s],SCL,SDA~0,1,1             | true",
        "a.h   | Time [s],SCL,SDA~0,1,1             | true",
        "a.txt | reset test~Time [s],SCL,SDA~0,1,1  | true",
        "a.csv | chip st7539~cmd E3                 | false",
        "a.h   | " + VCD + " | true",
        "a.lcd | " + VCD + " | true",
        "a.elf | " + VCD + " | true",
        "a.trc | " + VCD + " | true"
      })
  void theContentOrElseTheNameTells(String name, String text, boolean isCapture)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('~', '\n') + "\n");
    Options options = Captures.options("st7586s");
    options.resolutionPs = 1000;

    try (Input input = Inputs.open(file.toString(), options)) {
      assertThat(input.setup().isCapture()).isEqualTo(isCapture);
    }
  }

  @Test
  void aDashIsStandardInput() {
    InputStream real = System.in;
    String script = "chip st7539\n" + "cmd E3\n".repeat(5000);
    System.setIn(new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_16)));
    try {
      Input input = Inputs.open("-", new Options());

      assertThat(input.source()).isEqualTo("standard input");
      assertThat(Captures.play(input).transfers()).hasSize(5000);
    } finally {
      System.setIn(real);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.lcd", "a.vcd", "a"})
  void aMissingFileIsNamed(String name) {
    String file = folder.resolve(name).toString();

    assertThatThrownBy(() -> Inputs.open(file, new Options()))
        .isInstanceOf(InputException.class)
        .hasMessage(file + ": no such file or directory");
  }

  @Test
  void aFolderIsNoInput() {
    assertThatThrownBy(() -> Inputs.open(folder.toString(), new Options()))
        .hasMessage(folder + ": is a directory");
  }

  @Test
  void aBinaryCaptureMayHaveTheNameOfSourceCode() throws IOException {
    Path file = folder.resolve("a.c");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((VCD + "\n").getBytes(StandardCharsets.UTF_8));
    }
    try (Input input = Inputs.open(file.toString(), Captures.options("st7586s"))) {
      assertThat(input.setup().isCapture()).isTrue();
    }
  }

  @Test
  void aFaultInAVcdIsNotBlamedOnItsName() throws IOException {
    Path file = Files.writeString(folder.resolve("a.trc"), VCD.replace("1ns", "1nx"));
    assertThatThrownBy(() -> Inputs.open(file.toString(), new Options()))
        .hasMessageContaining("is not a timescale");
  }

  @Test
  void anAscendingVectorGivesItsLeftmostBitToD0AndSaysSo() {
    String vcd =
        """
        $timescale 1us $end $var wire 1 a A0 $end $var wire 1 w WR $end $var wire 1 c CS $end
        $var wire 8 d D [0:7] $end $enddefinitions $end
        #0 0a 1w 1c b11010111 d #1 0c #2 0w #3 1w #4 1c #5
        """;
    for (String[] map : new String[][] {{}, {"D=D"}, {"D=D[0:7]"}}) {
      Input input = Captures.open(vcd, Captures.options("st7539", map));
      assertThat(input.notes()).anyMatch(note -> note.contains("lowest index on the left"));
      assertThat(Captures.play(input).transfers()).containsExactly("CEB");
    }
    Input descending = Captures.open(vcd.replace("0:7", "7:0"), Captures.options("st7539"));
    assertThat(descending.notes()).hasSize(1);
    assertThat(Captures.play(descending).transfers()).containsExactly("CD7");
  }
}
