package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.Pins;
import lcdsim.chip.ChipSpec;
import lcdsim.input.analog.AnalogPins;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.session.Options;
import lcdsim.session.Setup;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/** The bus of a capture, and the channel that each of its pins is on. */
final class PinAssignment {
  private final List<Channel> channels;
  private final ChannelMap given;
  private final NameMatches matches;
  private final int available;
  private final Bus bus;
  private final boolean busIsInferred;
  private final ChannelLabels labels;
  private final @Nullable PinSource[] sources = new PinSource[Role.COUNT];

  PinAssignment(List<Channel> channels, ChipScope scope, ChipSpec chip, Options options) {
    this.channels = channels;
    given = new ChannelMap(channels, options.channelMap);
    matches = new NameMatches(channels, scope, given);
    available = given.roles() | matches.roles();
    busIsInferred = options.bus == null;
    bus = options.bus == null ? infer(chip) : new Setup(chip).bus(options.bus).bus();
    boolean slave =
        options.slave
            || (given.roles() & Pins.CS_SLAVE) != 0
            || (chip.takesSlave() && scope.member("CS_SLAVE", Channel.Kind.LOGIC) != null);
    int wanted = Pins.usedBy(bus) | (slave ? Pins.CS_SLAVE : 0);
    if (missing(wanted) != 0) {
      throw missingPins(bus, missing(wanted), "");
    }
    // The CLS strap decides whether CL is used, and its level may not have been read from the file
    // yet.
    boolean mayBeClocked = chip.hasStrap("CLS");
    wanted |= mayBeClocked ? available & Pins.CL : 0;
    for (int role = 0; role < Role.COUNT; role++) {
      sources[role] = (wanted & (1 << role)) == 0 ? null : choose(role);
    }
    labels = label(scope, wanted);
  }

  Bus bus() {
    return bus;
  }

  /**
   * Where a pin gets its level. Null for a pin that the board lacks, and for an unused spare bit.
   */
  @Nullable PinSource source(int role) {
    return sources[role];
  }

  /** The pins that follow a channel, rather than being tied. */
  int captured() {
    int roles = 0;
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = sources[role];
      roles |= source != null && source.channel() != null ? 1 << role : 0;
    }
    return roles;
  }

  ChannelLabels labels() {
    return labels;
  }

  /** Every pin of the bus, with its channel. */
  List<AnalogPins.Wire> wires() {
    List<AnalogPins.Wire> wires = new ArrayList<>();
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = sources[role];
      if (source != null && (labels.spare() & (1 << role)) == 0) {
        wires.add(
            new AnalogPins.Wire(
                1 << role, Role.name(role), source.channel(), source.bit(), source.inverted()));
      }
    }
    return wires;
  }

  /**
   * The ids of the spare channels. They have no role, but are read in case one is a forgotten pin.
   */
  BitSet spareIds() {
    BitSet ids = new BitSet();
    for (int rest = labels.spare(); rest != 0; rest &= rest - 1) {
      PinSource source = sources[Integer.numberOfTrailingZeros(rest)];
      if (source != null && source.channel() != null) {
        ids.set(source.channel().id());
      }
    }
    return ids;
  }

  boolean hasSlave() {
    return sources[Integer.numberOfTrailingZeros(Pins.CS_SLAVE)] != null;
  }

  /** Notes for the report that name the bus, and the channel of each of the {@code roles}. */
  List<String> notes(int roles) {
    List<String> pins = new ArrayList<>();
    String vector = dataVector();
    for (int role = 0; role < (vector == null ? Role.COUNT : Pins.D_SHIFT); role++) {
      PinSource source = sources[role];
      if (source != null && (roles & (1 << role)) != 0) {
        pins.add(Role.name(role) + (source.channel() == null ? " tied " : "=") + source.text());
      }
    }
    if (vector != null) {
      pins.add("D=" + vector);
    }
    String how = busIsInferred ? ", inferred from the channels: " : ": ";
    String mapping = "bus " + bus.id() + how + String.join(", ", pins);
    int idle = given.roles() & ~roles & (bus.dataLines() > 0 ? ~Role.DATA : -1);
    List<String> notes = new ArrayList<>(List.of(mapping));
    if (idle != 0) {
      notes.add("this board does not use the mapped " + Role.names(idle, ", "));
    }
    PinSource first = sources[Pins.D_SHIFT];
    if (vector != null && first != null && first.bit() != first.index()) {
      notes.add(
          vector
              + " is declared with its lowest index on the left, and that bit is taken as D0. If"
              + " it is the most significant bit, give each line with --map");
    }
    return notes;
  }

  /** The name of the vector whose low bits are the data lines, in order; null if there is none. */
  private @Nullable String dataVector() {
    PinSource first = sources[Pins.D_SHIFT];
    if (bus.dataLines() == 0) {
      return null;
    }
    for (int line = 0; first != null && line < bus.dataLines(); line++) {
      if (!new PinSource(first.channel(), line, first.inverted())
          .equals(sources[Pins.D_SHIFT + line])) {
        return null;
      }
    }
    return first == null ? null : first.wholeChannel();
  }

  /** Puts the channels without a role on the pin word's spare bits, and names every bit. */
  private ChannelLabels label(ChipScope scope, int wanted) {
    int free = Pins.spareOf(bus);
    int spare = 0;
    int otherSelects = 0;
    for (Channel channel : unusedChannels(scope)) {
      int bit = Integer.lowestOneBit(free & ~spare);
      if (bit == 0) {
        break;
      }
      sources[Integer.numberOfTrailingZeros(bit)] = new PinSource(channel, 0, false);
      spare |= bit;
      otherSelects |= ChannelName.isSelect(channel.name()) ? bit : 0;
    }
    List<String> names = new ArrayList<>();
    for (PinSource source : sources) {
      names.add(source == null || source.channel() == null ? "" : source.text());
    }
    return new ChannelLabels(names, wanted & ~available, spare, otherSelects, busIsInferred);
  }

  /**
   * The one-bit channels without a role in the same scope as the bus's clock. There are none if
   * that is the chip's own scope, whose other signals are its outputs and internal state.
   */
  private List<Channel> unusedChannels(ChipScope scope) {
    PinSource clock = sources[Integer.numberOfTrailingZeros(Pins.clocksOf(bus))];
    Channel beside = clock == null ? null : clock.channel();
    if (beside == null || scope.holds(beside)) {
      return List.of();
    }
    Set<Integer> taken = new HashSet<>();
    for (PinSource source : sources) {
      if (source != null && source.channel() != null) {
        taken.add(source.channel().id());
      }
    }
    List<Channel> unused = new ArrayList<>();
    for (Channel channel : channels) {
      if (channel.kind() == Channel.Kind.LOGIC
          && channel.width() == 1
          && channel.scope().equals(beside.scope())
          && taken.add(channel.id())) {
        unused.add(channel);
      }
    }
    return unused;
  }

  private PinSource choose(int role) {
    PinSource source = given.source(role);
    if (source != null) {
      return source;
    }
    List<PinSource> best = matches.best(role);
    if (best.isEmpty()) {
      return PinSource.tied(((1 << role) & (Pins.RST | Pins.RD)) != 0);
    }
    if (best.size() == 1) {
      return best.get(0);
    }
    List<String> names = new ArrayList<>();
    for (PinSource rival : best) {
      names.add(Text.quoted(rival.wholeChannel()));
    }
    String name = role == Pins.D_SHIFT ? "D" : Role.name(role);
    throw new InputException(
        String.join(" and ", names)
            + " fit "
            + name
            + " equally well; choose with --map "
            + name
            + "=CHANNEL");
  }

  private int missing(int roles) {
    return roles & ~Role.OPTIONAL & ~available;
  }

  private Bus infer(ChipSpec chip) {
    List<Bus> possible = new ArrayList<>();
    for (Bus candidate : chip.buses()) {
      if (isPlausible(candidate)) {
        possible.add(candidate);
      }
    }
    if (possible.contains(Bus.I2C)) {
      possible.remove(Bus.SPI3); // Two lines without a select are far more often I2C.
    }
    possible = possible.isEmpty() ? chip.buses() : possible;
    List<String> complete = new ArrayList<>();
    Bus nearest = possible.get(0);
    for (Bus candidate : possible) {
      if (missing(Pins.usedBy(candidate)) == 0 && !isPartOfAnother(candidate, possible)) {
        complete.add(candidate.id());
        nearest = candidate;
      } else if (complete.isEmpty() && countFoundPins(candidate) > countFoundPins(nearest)) {
        nearest = candidate;
      }
    }
    if (complete.isEmpty()) {
      throw missingPins(nearest, missing(Pins.usedBy(nearest)), "; for another bus, give --bus");
    } else if (complete.size() > 1) {
      throw new InputException(
          "its channels fit the buses " + String.join(", ", complete) + "; choose with --bus");
    }
    return nearest;
  }

  /**
   * Whether the bus has every pin that the user mapped. A CS or a name such as MOSI rules I2C out.
   */
  private boolean isPlausible(Bus candidate) {
    int mapped = given.roles() & ~(Pins.CL | Pins.CS_SLAVE | (Role.DATA & ~Role.LOW_DATA));
    boolean namedAsSpi =
        (available & Pins.CS) != 0 || ((given.roles() & Pins.SDA) == 0 && matches.dataLineIsSpi());
    return (mapped & ~Pins.usedBy(candidate)) == 0 && !(candidate == Bus.I2C && namedAsSpi);
  }

  /** The pins of 3-line SPI are among those of 4-line SPI, and 8 data lines are among 16. */
  private boolean isPartOfAnother(Bus candidate, List<Bus> others) {
    for (Bus other : others) {
      int pins = Pins.usedBy(other);
      if (other != candidate && missing(pins) == 0 && (Pins.usedBy(candidate) & ~pins) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Data lines are not counted, since analysers call their unnamed channels D0 and up. */
  private int countFoundPins(Bus candidate) {
    return Integer.bitCount(Pins.usedBy(candidate) & available & ~Role.DATA);
  }

  private InputException missingPins(Bus meant, int roles, String advice) {
    int optional = Pins.usedBy(meant) & Role.OPTIONAL & ~available;
    return new InputException(
        "found no channel for "
            + Role.names(roles, ", ")
            + " of the bus "
            + meant.id()
            + advice
            + ChannelMap.listing(channels)
            + "\n  start from: --bus "
            + meant.id()
            + " --map "
            + Role.names(roles, "=CHANNEL --map ")
            + "=CHANNEL"
            + (optional == 0
                ? ""
                : "\n  taken as tied unless mapped too: " + Role.names(optional, ", ")));
  }
}
