package lcdsim.input.firmware;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * A microcontroller that can be emulated.
 *
 * @param core simavr's name for it
 * @param architecture avr-gcc's number for its instruction set
 */
record Mcu(String core, int architecture, Pinout pinout) {
  private static final List<Mcu> ALL =
      List.of(
          new Mcu("atmega48p", 4, Pinout.MEGA_X8),
          new Mcu("atmega88p", 4, Pinout.MEGA_X8),
          new Mcu("atmega168p", 5, Pinout.MEGA_X8),
          new Mcu("atmega328p", 5, Pinout.MEGA_X8),
          new Mcu("atmega164p", 5, Pinout.MEGA_X4),
          new Mcu("atmega324p", 5, Pinout.MEGA_X4),
          new Mcu("atmega644p", 5, Pinout.MEGA_X4),
          new Mcu("atmega1284p", 51, Pinout.MEGA_X4),
          new Mcu("atmega32u4", 5, Pinout.MEGA_32U4),
          new Mcu("atmega128rfa1", 51, Pinout.MEGA_128RFA1),
          new Mcu("atmega1280", 51, Pinout.MEGA_2560),
          new Mcu("atmega2560", 6, Pinout.MEGA_2560));

  /** The one that {@code --mcu} names, or else the file; the two must agree. */
  static Mcu choose(@Nullable String given, AvrElf firmware) {
    Optional<String> builtFor = firmware.device();
    if (given == null && builtFor.isEmpty()) {
      throw new InputException("does not name its MCU; give --mcu, one of " + names());
    }
    Mcu mcu = named(given != null ? given : builtFor.orElseThrow());
    boolean agrees =
        builtFor.map(mcu::isCalled).orElse(firmware.architecture() == mcu.architecture);
    if (!agrees) {
      throw new InputException(
          "was built for the "
              + builtFor.orElse("instruction set avr" + firmware.architecture())
              + ", and --mcu says "
              + given);
    }
    return mcu;
  }

  /** As the datasheet writes it. */
  String title() {
    return "ATmega" + core.substring("atmega".length()).toUpperCase(Locale.ROOT);
  }

  private static Mcu named(String name) {
    for (Mcu mcu : ALL) {
      if (mcu.isCalled(name)) {
        return mcu;
      }
    }
    throw new InputException(
        "the MCU " + Text.quoted(name) + " cannot be emulated; these can: " + names());
  }

  /** The suffixes P, A and PA mark versions that differ in their power consumption. */
  private boolean isCalled(String name) {
    return withoutSuffix(name.toLowerCase(Locale.ROOT)).equals(withoutSuffix(core));
  }

  private static String withoutSuffix(String name) {
    return name.replaceFirst("p?a?$", "");
  }

  private static String names() {
    return String.join(", ", ALL.stream().map(Mcu::core).toList());
  }
}
