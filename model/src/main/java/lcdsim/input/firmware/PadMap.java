package lcdsim.input.firmware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/**
 * Reads the {@code --map} entries of a firmware run. Lines are named as {@code A0} or {@code D3}.
 */
final class PadMap {
  /** The MCU's input for the chip's serial replies, which is no pin of the chip. */
  static final String MISO = "MISO";

  /** The SPI unit's own select pad. It is no pin of the chip either, and can only be tied. */
  static final String SS = "SS";

  private static final Pattern LINE =
      Pattern.compile("RST|CS|CS_SLAVE|A0|SCL|SDA|WR|RD|E|RW|MISO|SS|D([0-9]|1[0-5])?");
  private static final Pattern PAD = Pattern.compile("P(?:ORT)?([A-Z])[.\\[]?([0-7])]?");
  private static final Pattern PORT = Pattern.compile("P(?:ORT)?([A-Z])");
  private static final Pattern BOARD_PIN = Pattern.compile("([DA])([0-9]{1,2})");

  /**
   * What drives a line.
   *
   * @param high with a pad, whether an inverter follows it; without one, whether the line is tied
   *     high
   */
  record Source(Optional<Pad> pad, boolean high) {
    static Source of(Pad pad) {
      return new Source(Optional.of(pad), false);
    }

    static Source tied(boolean high) {
      return new Source(Optional.empty(), high);
    }

    @Override
    public String toString() {
      return pad.map(driver -> (high ? "!" : "") + driver).orElse(high ? "1" : "0");
    }
  }

  private final Mcu mcu;
  private final Map<String, Source> sources = new LinkedHashMap<>();

  private PadMap(Mcu mcu) {
    this.mcu = mcu;
  }

  static Map<String, Source> parse(List<String> entries, Mcu mcu) {
    PadMap map = new PadMap(mcu);
    for (String entry : entries) {
      try {
        map.add(entry.toUpperCase(Locale.ROOT).split("=", -1));
      } catch (InputException e) {
        throw new InputException("--map " + Text.plain(entry) + ": " + e.getMessage());
      }
    }
    return map.sources;
  }

  private void add(String[] sides) {
    String line = sides[0].strip();
    if (sides.length != 2 || !LINE.matcher(line).matches()) {
      throw new InputException(
          "write ROLE=PIN, as in CS=PB2; the roles are RST, CS, A0, SCL, SDA, MISO, SS, WR, RD, E, RW,"
              + " D, D0 to D15 and CS_SLAVE");
    }
    String source = sides[1].strip();
    Matcher port = PORT.matcher(source);
    if (port.matches() && List.of("D", "D0", "D8").contains(line)) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        Pad pad =
            existing(
                Optional.of(Pad.of(port.group(1).charAt(0), bit)), "whole port " + port.group(1));
        put("D" + (line.equals("D8") ? Byte.SIZE + bit : bit), Source.of(pad));
      }
    } else if (line.equals("D")) {
      throw new InputException("give a whole port, as in D=PORTD, or each line, as in D0=PB0");
    } else if (line.equals(SS) && source(source).pad().isPresent()) {
      throw new InputException("give the level at which the board holds SS, as in SS=1");
    } else {
      put(line, source(source));
    }
  }

  private void put(String line, Source source) {
    if (sources.put(line, source) != null) {
      throw new InputException(line + " is given twice");
    }
  }

  private Source source(String text) {
    return switch (text) {
      case "0", "LOW", "NONE" -> Source.tied(false);
      case "1", "HIGH" -> Source.tied(true);
      default -> new Source(Optional.of(pad(text.replaceFirst("^!", ""))), text.startsWith("!"));
    };
  }

  private Pad pad(String name) {
    Matcher pad = PAD.matcher(name);
    Matcher boardPin = BOARD_PIN.matcher(name);
    Optional<Pad> found = Optional.empty();
    if (pad.matches()) {
      found = Optional.of(Pad.of(pad.group(1) + pad.group(2)));
    } else if (boardPin.matches()) {
      boolean analog = boardPin.group(1).equals("A");
      found = mcu.pinout().boardPin(analog, Integer.parseInt(boardPin.group(2)));
    }
    return existing(found, "pin " + Text.quoted(name));
  }

  private Pad existing(Optional<Pad> pad, String what) {
    if (pad.filter(mcu.pinout()::has).isEmpty()) {
      throw new InputException(
          "the " + mcu.title() + " has no " + what + "; its pins are " + mcu.pinout().describe());
    }
    return pad.orElseThrow();
  }
}
