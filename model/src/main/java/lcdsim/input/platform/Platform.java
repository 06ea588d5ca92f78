package lcdsim.input.platform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The platforms, and how each names the pads that its C code numbers. */
public enum Platform {
  ARDUINO("arduino", "RST=8,A0=9,CS=10") {
    /** Analogue pins and ports are the Uno's. */
    @Override
    OptionalInt pad(String name) {
      Matcher pin = PORT_PIN.matcher(name);
      if (pin.matches() && "BCD".contains(pin.group(1))) {
        int port = pin.group(1).charAt(0) - 'B';
        return numbered(pin.group(2), "", List.of(8, 14, 0).get(port), List.of(6, 6, 8).get(port));
      }
      return name.startsWith("A")
          ? numbered(name, "A", 14, Byte.SIZE)
          : numbered(name, "(?:D|GPIO)?", 0, 255);
    }
  },

  STM32("stm32", "RST=PA2,A0=PA3,CS=PA4") {
    @Override
    OptionalInt pad(String name) {
      Matcher pin = PORT_PIN.matcher(name);
      return pin.matches()
          ? numbered(pin.group(2), "", STM32_PINS * (pin.group(1).charAt(0) - 'A'), STM32_PINS)
          : OptionalInt.empty();
    }

    @Override
    String nameOf(int pad) {
      return "P" + (char) ('A' + pad / STM32_PINS) + pad % STM32_PINS;
    }
  },

  ESP_IDF("esp-idf", "RST=4,A0=2,CS=5") {
    @Override
    OptionalInt pad(String name) {
      return numbered(name, "(?:IO|GPIO|GPIO_NUM_)?", 0, 60);
    }
  };

  private static final int STM32_PINS = 16;

  /** A port without a number stands for its pin 0. */
  private static final Pattern PORT_PIN = Pattern.compile("(?:P|PORT|GPIO)([A-K])([0-9]*)");

  private final String id;
  private final String exampleMap;

  Platform(String id, String exampleMap) {
    this.id = id;
    this.exampleMap = exampleMap;
  }

  public static Optional<Platform> named(String id) {
    return Arrays.stream(values()).filter(platform -> platform.id.equals(id)).findFirst();
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(Platform::id).toList();
  }

  /** Also the name of its folder under {@code links}. */
  public String id() {
    return id;
  }

  String exampleMap() {
    return exampleMap;
  }

  /** The number of the pad of that name, which is in capitals. */
  abstract OptionalInt pad(String name);

  String nameOf(int pad) {
    return Integer.toString(pad);
  }

  private static OptionalInt numbered(String name, String prefix, int first, int count) {
    Matcher number = Pattern.compile(prefix + "([0-9]{1,3})").matcher(name.isEmpty() ? "0" : name);
    return number.matches() && Integer.parseInt(number.group(1)) < count
        ? OptionalInt.of(first + Integer.parseInt(number.group(1)))
        : OptionalInt.empty();
  }
}
