package lcdsim.input.platform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lcdsim.input.firmware.ChipLines;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.session.Options;
import lcdsim.session.Setup;

/** The board of {@code --map}: which pad drives each line of the chip, and so which bus it uses. */
final class PlatformWiring {
  // As in links/platform/core.h.
  private static final int LINES = 32;
  private static final int MISO_LINE = 15;
  private static final int TIED = -1;
  private static final int UNMAPPED = -2;

  private static final String MISO = "MISO";
  private static final String ROLES = "RST|CS|CS_SLAVE|A0|SCL|SDA|WR|RD|E|RW|MISO|D([0-9]|1[0-5])?";

  /** A bus unit drives these unless they are mapped. */
  private static final Set<String> OF_THE_UNITS = Set.of("SCL", "SDA", "CS");

  /** A pad, through an inverter if {@code high}, or {@link #TIED} to that level. */
  private record Wire(int pad, boolean high) {}

  private final Platform platform;
  private final Map<String, Wire> wires = new LinkedHashMap<>();
  private final Map<String, Integer> bits;
  private final Setup setup;

  PlatformWiring(Platform platform, Options options) {
    this.platform = platform;
    if (options.chip == null) {
      throw new InputException(
          "name the chip and its pins, as in LCDSIM_OPTIONS=\"--chip st7565r --map "
              + platform.exampleMap()
              + "\"");
    }
    for (String entry : options.channelMap) {
      try {
        add(entry.toUpperCase(Locale.ROOT).replace(" ", "").split("=", 2));
      } catch (InputException e) {
        throw new InputException("--map " + Text.plain(entry) + ": " + e.getMessage());
      }
    }
    setup = ChipLines.setup(options, wires.keySet());
    bits = new LinkedHashMap<>(ChipLines.bits(setup));
    completeLines();
    checkEachPadHasOneLine();
  }

  Setup setup() {
    return setup;
  }

  /** For the program: the pad and the level of each bit of a pin word. */
  List<Long> numbers() {
    Map<Integer, Wire> byBit = new HashMap<>();
    wires.forEach((line, wire) -> byBit.put(bits.getOrDefault(line, MISO_LINE), wire));
    List<Long> numbers = new ArrayList<>();
    for (int bit = 0; bit < LINES; bit++) {
      Wire wire = byBit.getOrDefault(bit, new Wire(UNMAPPED, false));
      numbers.add((long) wire.pad);
      numbers.add(wire.high ? 1L : 0L);
    }
    return numbers;
  }

  /** In the words of {@code --map}. */
  String describe() {
    return String.join(" ", wires.keySet().stream().map(this::entry).toList());
  }

  /**
   * A note that names the lines that the program never drove. {@code outputs} has the pads that it
   * did drive.
   */
  Optional<String> undrivenLines(BitSet outputs, boolean usesUnit) {
    List<String> undriven = new ArrayList<>();
    BitSet unmapped = (BitSet) outputs.clone();
    for (String line : bits.keySet()) {
      Wire wire = wires.get(line);
      if (wire == null && !usesUnit && !line.equals("CS")) {
        undriven.add(line + " through a bus unit");
      } else if (wire != null && wire.pad != TIED) {
        unmapped.clear(wire.pad);
        if (!outputs.get(wire.pad)) {
          undriven.add(entry(line));
        }
      }
    }
    if (undriven.isEmpty()) {
      return Optional.empty();
    }
    String others = String.join(", ", unmapped.stream().mapToObj(platform::nameOf).toList());
    return Optional.of(
        "the program never drives "
            + String.join(", ", undriven)
            + (others.isEmpty() ? "" : "; it does drive " + others + ", so check --map"));
  }

  private String entry(String line) {
    Wire wire = wires.getOrDefault(line, new Wire(TIED, false));
    String level = wire.high ? "HIGH" : "LOW";
    return line
        + "="
        + (wire.pad == TIED ? level : (wire.high ? "!" : "") + platform.nameOf(wire.pad));
  }

  private void add(String[] sides) {
    String line = sides[0];
    if (!line.matches(ROLES)) {
      throw new InputException(
          "the roles are RST, CS, A0, SCL, SDA, MISO, WR, RD, E, RW, D, D0 to D15 and CS_SLAVE");
    }
    Wire wire = wire(sides[1]);
    boolean isPort = sides[1].matches("(P|PORT|GPIO)[A-K]");
    if (!line.equals("D") && !(isPort && line.matches("D0|D8"))) {
      put(line, wire);
      return;
    }
    for (int i = 0; i < Byte.SIZE; i++) {
      put(
          "D" + (line.equals("D8") ? Byte.SIZE + i : i),
          wire.pad == TIED ? wire : wireAfter(sides[1], i));
    }
  }

  /** The pin that many after the named one, within the same port. */
  private Wire wireAfter(String first, int places) {
    String stem = first.replaceFirst("[0-9]+$", "");
    int number = stem.equals(first) ? 0 : Integer.parseInt(first.substring(stem.length()));
    String name = stem.replaceFirst("^!", "") + (number + places);
    if (platform.pad(name).isEmpty()) {
      throw new InputException(
          "the data lines take eight pins in a row, and there is no "
              + name
              + "; give each line, as in D0=PIN");
    }
    return wire(stem + (number + places));
  }

  private Wire wire(String text) {
    String name = text.replaceFirst("^!", "");
    OptionalInt pad = name.isEmpty() ? OptionalInt.empty() : platform.pad(name);
    if (pad.isPresent()) {
      return new Wire(pad.getAsInt(), text.startsWith("!"));
    } else if (text.matches("HIGH|LOW|0|1")) {
      return new Wire(TIED, text.matches("HIGH|1"));
    }
    throw new InputException(
        Text.quoted(name)
            + " is no pin of "
            + platform.id()
            + "; name them as in "
            + platform.exampleMap()
            + ", or tie a line with HIGH or LOW");
  }

  private void put(String line, Wire wire) {
    if (wires.put(line, wire) != null) {
      throw new InputException(line + " is given twice");
    }
  }

  private void completeLines() {
    for (String line : wires.keySet()) {
      if (!bits.containsKey(line) && !(line.equals(MISO) && bits.containsKey("SDA"))) {
        throw new InputException(
            "--map gives " + line + ", which " + setup.bus().title() + " does not use");
      }
    }
    for (String line : bits.keySet()) {
      if (!wires.containsKey(line) && !OF_THE_UNITS.contains(line)) {
        wires.put(line, new Wire(TIED, ChipLines.tiedIfAbsent(line).orElseThrow(() -> need(line))));
      }
    }
  }

  private InputException need(String line) {
    return new InputException(
        setup.bus().title()
            + " needs "
            + line
            + "; say which pins the driver uses, as in --map "
            + platform.exampleMap());
  }

  private void checkEachPadHasOneLine() {
    Map<Integer, String> users = new HashMap<>();
    wires.forEach(
        (line, wire) -> {
          String other = wire.pad == TIED ? null : users.put(wire.pad, line);
          if (other != null) {
            throw new InputException(
                "--map: pin "
                    + platform.nameOf(wire.pad)
                    + " cannot be both "
                    + other
                    + " and "
                    + line);
          }
        });
  }
}
