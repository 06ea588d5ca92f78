package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lcdsim.input.firmware.Pinout.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of pads against the Arduino core's own. */
class PinoutTest {
  private static final Path VARIANTS = Path.of("/usr/share/arduino/hardware/arduino/avr/variants");

  @ParameterizedTest
  @CsvSource({"MEGA_X8, standard, 20", "MEGA_32U4, leonardo, 24", "MEGA_2560, mega, 70"})
  void theBoardsPinsAreTheCores(Pinout pinout, String variant, int count) throws IOException {
    String header =
        Files.readString(VARIANTS.resolve(variant).resolve("pins_arduino.h"))
            .replaceAll("//.*|/\\*(?s:.*?)\\*/", "");
    List<String> ports = all("\\bP([A-L])\\b", table(header, "digital_pin_to_port_PGM"));
    List<String> bits = all("_BV\\( *(\\d)", table(header, "digital_pin_to_bit_mask_PGM"));

    for (int pin = 0; pin < count; pin++) {
      assertThat(pinout.boardPin(false, pin)).contains(Pad.of(ports.get(pin) + bits.get(pin)));
    }
    assertThat(pinout.boardPin(true, 0)).isEqualTo(pinout.boardPin(false, pin(header, "A0")));
    for (Function function : Function.values()) {
      int pin = pin(header, "(?:SPI|WIRE)_" + function);
      assertThat(pinout.boardPin(false, pin)).contains(pinout.padOf(function));
    }
  }

  private static int pin(String header, String name) {
    return Integer.parseInt(all("#define PIN_" + name + " +\\((\\d+)", header).get(0));
  }

  private static String table(String header, String name) {
    return all(name + "\\[\\] *= *\\{([^}]*)", header).get(0);
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
