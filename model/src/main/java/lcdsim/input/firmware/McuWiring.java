package lcdsim.input.firmware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.bus.Pins;
import lcdsim.input.firmware.PadMap.Source;
import lcdsim.input.firmware.Pinout.Function;
import lcdsim.io.InputException;
import lcdsim.session.Options;
import lcdsim.session.Setup;

/** The board: which pad of the MCU drives each line of the chip, and so which bus it uses. */
final class McuWiring {
  /** One of the chip's inputs, with its bit in the {@link Pins} word. */
  record Line(String name, int bit, Source source) {
    @Override
    public String toString() {
      return name + "=" + source;
    }
  }

  private final Pinout pinout;
  private final Map<String, Source> given;
  private final Setup setup;
  private final List<Line> lines = new ArrayList<>();
  private final Optional<Pad> replyPad;

  McuWiring(Mcu mcu, Options options) {
    pinout = mcu.pinout();
    given = PadMap.parse(options.channelMap, mcu);
    setup = ChipLines.setup(options, given.keySet());
    connectLines();
    replyPad = findReplyPad();
    checkEachPadHasOneLine();
  }

  Setup setup() {
    return setup;
  }

  List<Line> lines() {
    return lines;
  }

  /** The MCU's input that reads the chip's replies on SDA, usually MISO. */
  Optional<Pad> replyPad() {
    return replyPad;
  }

  /** The level at which the board holds the MCU's SS pad; empty if it leaves the pad open. */
  Optional<Boolean> ssLevel() {
    return Optional.ofNullable(given.get(PadMap.SS)).map(Source::high);
  }

  Optional<Line> lineOn(Pad pad) {
    return lines.stream().filter(line -> line.source.pad().equals(Optional.of(pad))).findFirst();
  }

  /** The wiring in the form that {@code --map} takes. */
  String describe() {
    List<String> entries = new ArrayList<>(lines.stream().map(Line::toString).toList());
    replyPad.ifPresent(pad -> entries.add(PadMap.MISO + "=" + pad));
    return String.join(" ", entries)
        .replaceAll(
            "D0=P(.)0 D1=P\\1[1] D2=P\\1[2] D3=P\\1[3] D4=P\\1[4] D5=P\\1[5] D6=P\\1[6] D7=P\\1[7]",
            "D=PORT$1");
  }

  private void connectLines() {
    Map<String, Integer> bits = ChipLines.bits(setup);
    for (String name : given.keySet()) {
      if (!bits.containsKey(name)
          && !(isSpi() && (name.equals(PadMap.MISO) || name.equals(PadMap.SS)))) {
        throw new InputException(
            "--map gives " + name + ", which " + setup.bus().title() + " does not use");
      }
    }
    bits.forEach((name, bit) -> lines.add(new Line(name, bit, sourceOf(name))));
  }

  private Source sourceOf(String name) {
    Source source = given.get(name);
    Optional<Boolean> tied = ChipLines.tiedIfAbsent(name);
    if (source != null) {
      return source;
    } else if (tied.isPresent()) {
      return Source.tied(tied.get());
    } else if (name.equals("SCL")) {
      return Source.of(pinout.padOf(isSpi() ? Function.SCK : Function.SCL));
    } else if (name.equals("SDA")) {
      return Source.of(pinout.padOf(isSpi() ? Function.MOSI : Function.SDA));
    }
    throw new InputException(
        setup.bus().title()
            + " needs "
            + name
            + "; say which pins the firmware uses, as in --map "
            + example());
  }

  private String example() {
    return switch (setup.bus()) {
      case I8080, I8080_16 -> "RST=PB0,A0=PB1,CS=PB2,WR=PB3,RD=PB4,D=PORTD";
      case M6800, M6800_16 -> "RST=PB0,A0=PB1,CS=PB2,E=PB3,RW=PB4,D=PORTD";
      default -> "RST=PB0,A0=PB1,CS=PB2";
    };
  }

  private Optional<Pad> findReplyPad() {
    Source chosen = given.get(PadMap.MISO);
    if (chosen != null) {
      return chosen.pad();
    }
    Pad miso = pinout.padOf(Function.MISO);
    boolean sdaOnMosi =
        lineOn(pinout.padOf(Function.MOSI)).filter(line -> line.name.equals("SDA")).isPresent();
    return isSpi() && sdaOnMosi && lineOn(miso).isEmpty() ? Optional.of(miso) : Optional.empty();
  }

  private void checkEachPadHasOneLine() {
    Map<Pad, String> users = new HashMap<>();
    for (Line line : lines) {
      line.source.pad().ifPresent(pad -> claim(users, pad, line.name));
    }
    replyPad
        .filter(pad -> !"SDA".equals(users.get(pad)))
        .ifPresent(pad -> claim(users, pad, PadMap.MISO));
  }

  private void claim(Map<Pad, String> users, Pad pad, String name) {
    String other = users.put(pad, name);
    if (other != null) {
      String byDefault = given.containsKey(name) ? "" : ", which is there unless --map moves it";
      throw new InputException(pad + " cannot be both " + other + " and " + name + byDefault);
    }
  }

  private boolean isSpi() {
    return Pins.isSpi(setup.bus());
  }
}
