package lcdsim.input.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.io.InputException;
import lcdsim.session.Input;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the table, ~ ends a line, and the last line is at fault. */
class ScriptErrorsTest {
  private static final List<String> SEEDS =
      List.of(
          "chip st7539~bus i2c~strap SA0 0~vdd 2.8~panel 16x8~clock 400kHz~timing tSU;STA 1us"
              + "~reset 1ms~wait 1ms~cmd 81 99 AF~data 00*3 FF~address 3C~status 2 expect 18 XX",
          "chip st7591~bus i8080~slave~temp -10~timing tAH8 5ns~reset 10us~select slave"
              + "~cmd AB 98~rail V3 6.5~read 2~select both~data 1,2~wait 2ms",
          "chip st7592~bus spi3~strap CLS 0~extclock 10kHz~timing tSDH 20ns~clock 1MHz"
              + "~reset 20us~cmd 8E~wait 1us~read expect XX*2~extclock off~rail V1 off");

  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "*",
          "*0",
          "1e9",
          "99999999999999999999",
          "0ps",
          "-5ns",
          "1ps",
          "1GHz",
          "1,000",
          "\u0000",
          "\"",
          "#",
          "~",
          "µ",
          "expect",
          "XX",
          "off",
          "FFFF",
          "0x",
          ".",
          "=");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cmd 00                          | no chip is named",
        "chpi st7539                     | unknown statement \"chpi\"",
        "# x~chip st7920                 | unknown chip \"st7920\"; the chips are st7586s",
        "chip                            | chip needs a name",
        "chip st7539~chip st7591         | chip is given twice",
        "chip st7539~bus i2c~bus spi4    | bus is given twice",
        "chip st7586s~bus i2c            | has no bus \"i2c\"; its buses are spi4",
        "chip st7539~strap SA0           | strap needs a pin and 0 or 1",
        "chip st7539~strap ITR 1         | has no strap \"ITR\"",
        "chip st7539~vdd high            | \"high\" is not a number",
        "chip st7539~vdd 0               | is not possible",
        "chip st7539~vdd 3,300           | decimal comma or a thousands separator",
        "chip st7539~panel 400x8         | the panel needs SEG192",
        "chip st7539~slave               | cannot work as master and slave",
        "chip st7591~slave 2             | slave takes nothing more",
        "chip st7539~cmd 00~bus i2c      | bus must come before the first reset",
        "chip st7539~~send 00            | unknown statement \"send\"",
        "chip st7539~cmd                 | cmd needs bytes in hex",
        "chip st7539~cmd 100             | \"100\" is not a byte",
        "chip st7539~data 0G             | \"0G\" is not a byte",
        "chip st7529~bus m6800-16~data 10000 | \"10000\" is not a word",
        "chip st7539~data 00*0           | \"0\" is not a repeat count from 1 to 10000000",
        "chip st7539~data 00*10000001    | is not a repeat count",
        "chip st7539~data 00*            | is not a repeat count",
        "chip st7539~wait 10             | \"10\" is not a time",
        "chip st7539~wait -1ms           | is not a time",
        "chip st7539~wait 86401s         | over the limit of 24 hours",
        "chip st7539~wait 86400s~wait 1s | would pass the limit of 24 hours",
        "chip st7539~reset               | reset needs a time",
        "chip st7539~reset 0us           | needs a length above 0",
        "chip st7539~clock 2GHz          | is not a frequency",
        "chip st7539~timing tSDS         | timing needs a symbol and a time",
        "chip st7539~timing tAS 1ns      | is not an interval of this chip and bus; choose from",
        "chip st7539~clock 1MHz~timing tSHW 1us | does not fit into the clock period",
        "chip st7539~read 1              | nothing to read",
        "chip st7539~bus i2c~read two    | \"two\" is not a count",
        "chip st7539~bus i2c~read 1 00   | read takes nothing more",
        "chip st7539~bus i2c~read 2 expect 00 | it reads 2 and expects 1",
        "chip st7539~bus i2c~status expect    | status needs bytes in hex",
        "chip st7539~image none.png      | none.png: no such file",
        "chip st7539~cmd 00~temp 400     | is not possible",
        "chip st7539~rail V0 10          | has no external rail \"V0\"",
        "chip st7591~rail MV3 6          | is not possible on MV3",
        "chip st7591~rail V3 off now     | rail takes nothing more",
        "chip st7539~extclock 1MHz       | needs the strap CLS low",
        "chip st7539~strap CLS 0~extclock 21MHz | up to 20 MHz",
        "chip st7539~address 3C          | only i2c has addresses",
        "chip st7539~bus i2c~address 80  | has 7 bits",
        "chip st7591~select slave        | select needs a second chip",
        "chip st7591~slave~select all    | select needs master, slave or both"
      })
  void namesTheLineAndTheCause(String script, String cause) {
    assertThatThrownBy(() -> play(script))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.lcd:" + script.split("~", -1).length + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aLineHasALimit() {
    assertThatThrownBy(() -> play("chip st7539~data" + " 00".repeat(400_000)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.lcd:2: ");
  }

  @Test
  void aMutatedScriptPlaysOrIsRefused() {
    Random random = new Random(7);
    int played = 0;
    int rounds = 1500;
    for (int round = 0; round < rounds; round++) {
      String script = mutate(SEEDS.get(round % SEEDS.size()).replace("", ""), random);
      try {
        play(script);
        played++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as(script).startsWith("test.lcd:").doesNotContain("\u0000");
      } catch (RuntimeException e) {
        throw new AssertionError(script, e);
      }
    }
    assertThat(played).isBetween(rounds / 10, rounds * 9 / 10);
  }

  private static String mutate(String script, Random random) {
    String separator = random.nextBoolean() ? "~" : " ";
    List<String> parts = new ArrayList<>(List.of(script.split(separator, -1)));
    int at = random.nextInt(parts.size());
    String part = parts.get(at);
    String word = WORDS.get(random.nextInt(WORDS.size()));
    int cut = random.nextInt(part.length() + 1);
    switch (random.nextInt(5)) {
      case 0 -> parts.remove(at);
      case 1 -> parts.add(random.nextInt(parts.size()), part);
      case 2 -> parts.set(at, part.substring(0, cut) + word + part.substring(cut));
      case 3 -> parts.set(at, part.substring(0, cut));
      default -> parts.set(at, part.replaceFirst("-?\\d[\\w.]*", word));
    }
    return String.join(separator, parts);
  }

  private static void play(String script) {
    try (Input input = Runs.script(script.replace('~', '\n'))) {
      Session session = new Session(input.setup());
      input.play(session);
      session.finish(0);
      session.report();
    }
  }
}
