package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.input.Inputs;
import lcdsim.io.InputException;
import lcdsim.output.decode.Decode;
import lcdsim.session.Input;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's captures of other controllers, against what sigrok's decoders make of them. */
class RealCapturesTest {
  @ParameterizedTest
  @CsvSource({"st7735, SPI4, 32868", "ssd1306-spi, SPI4, 86856", "pcf8814-9bit, SPI3, 17340"})
  void spiDecodesAndReplaysToSigroksBytes(String name, Bus bus, int count) throws IOException {
    List<String> expected = sigroksBytes(name);
    Captures.Played played = Captures.play(open(name + ".sr", "st7586s"));
    String script = decode(open(name + ".sr", "st7586s"));

    assertThat(played.session().setup().bus()).isEqualTo(bus);
    assertThat(played.transfers()).hasSize(count).isEqualTo(expected);
    assertThat(Captures.play(Captures.open(script, Captures.options(""))).transfers())
        .isEqualTo(expected);
  }

  /**
   * Its first clock comes 1.055 ms after reset, and at 4 MHz half of its selections lack clocks.
   */
  @ParameterizedTest
  @CsvSource({"uc1701.sal", "uc1701-a.csv"})
  void anUndersampledUc1701FailsOnlyOnWhatTheCaptureProves(String name) {
    String map = "CS=Channel 0,RST=Channel 1,A0=Channel 2,SCL=Channel 3,SDA=Channel 4";
    Verdict verdict = Runs.check(open("more/" + name, "uc1701", map.split(",", -1)));

    assertThat(Runs.errors(verdict)).extracting(Finding::rule).containsExactly("tR");
    assertThat(Runs.rules(verdict)).contains("undersampled");
    assertThat(Runs.cause(verdict)).isEmpty();
  }

  @Test
  void aSelectThatIsActiveHighIsInverted() throws IOException {
    Input input = open("logic1-upd16432b.csv", "st7586s", "CS=!STB", "A0=1");

    assertThat(Captures.play(input).transfers()).isEqualTo(sigroksBytes("logic1-upd16432b"));
  }

  @Test
  void aShiftRegisterHasNoSelectAtAll() throws IOException {
    Input input = open("logic2-iso8601.csv", "st7586s", "SDA=SER", "A0=1");

    assertThat(Captures.play(input).transfers()).isEqualTo(sigroksBytes("logic2-iso8601"));
  }

  @Test
  void fourDataLinesAreRefusedUntilTheOthersAreTied() throws IOException {
    Input input = open("hd44780-4bit.sr", "st7539", "D0=0", "D1=0", "D2=0", "D3=0");
    List<String> nibbles = sigroksBytes("hd44780-4bit").stream().map(n -> n + "0").toList();

    assertThatThrownBy(() -> open("hd44780-4bit.sr", "st7539"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("D0, D1, D2, D3 of the bus m6800");
    assertThat(Captures.play(input).transfers().subList(0, 67)).isEqualTo(nibbles);
  }

  @Test
  void i2cTransfersToAnotherDeviceAreDecoded() throws IOException {
    List<String> expected = new ArrayList<>();
    for (String line : lines("ssd1306-i2c")) {
      String[] words = line.split(" ", -1);
      boolean empty = words[2].equals("NACK") || words[2].equals("P");
      expected.add(words[1].substring(2) + ":" + (empty ? "" : words[2]));
    }
    StringBuilder decoded = new StringBuilder();
    String address = "";
    for (String line : decode(open("ssd1306-i2c.sr", "st7539")).split("\n", -1)) {
      List<String> words = List.of(line.split("#", -1)[0].strip().split(" ", -1));
      if (line.endsWith("no byte follows")) {
        decoded.append(' ').append(line, 2, 4).append(':');
      } else if (words.get(0).equals("address")) {
        address = words.get(1);
      } else if (words.get(0).equals("cmd")) {
        decoded.append(line.endsWith("# continued") ? "" : " " + address + ":");
        words.subList(1, words.size()).forEach(item -> decoded.append(unfolded(item)));
      }
    }

    assertThat(decoded.substring(1).split(" ", -1)).containsExactlyElementsOf(expected);
  }

  @Test
  void aCocotbDumpStartsFloating() {
    assertThat(Captures.play(open("cocotb-icarus.vcd", "st7539")).transfers())
        .containsExactly("CAF");
  }

  private static String unfolded(String item) {
    String[] parts = item.split("\\*", -1);
    return parts[0].repeat(parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
  }

  private static String decode(Input input) {
    try (input) {
      StringBuilder script = new StringBuilder();
      Decode.print(input, script);
      return script.toString();
    }
  }

  private static Input open(String name, String chip, String... map) {
    return Inputs.open(Checkout.shared("captures/" + name).toString(), Captures.options(chip, map));
  }

  private static List<String> sigroksBytes(String name) throws IOException {
    List<String> transfers = new ArrayList<>();
    for (String line : lines(name)) {
      List<String> words = new ArrayList<>();
      Collections.addAll(words, line.split(" ", -1));
      String kind = words.remove(0).equals("C") ? "C" : "D";
      words.forEach(word -> transfers.add(kind + word));
    }
    return transfers;
  }

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(Checkout.shared("captures/" + name + ".bytes.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }
}
