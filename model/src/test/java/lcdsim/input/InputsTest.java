package lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        "a.vcd | Time [s],SCL,SDA~0,1,1             | true"
      })
  void theNameOrElseTheContentTells(String name, String text, boolean isCapture)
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
}
