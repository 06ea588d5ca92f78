package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.bus.Pins;
import lcdsim.vcd.Channel;

/** For each role, the channels whose names fit it best. */
final class NameMatches {
  private static final int DATA_LINES = 16;

  /** How many equally good channels are kept for the message that asks the user to choose. */
  private static final int MAX_RIVALS = 4;

  private record Candidate(Channel channel, ChannelName name, long rank) {}

  private final List<List<PinSource>> best = new ArrayList<>();
  private final Candidate[] winners = new Candidate[Role.COUNT];

  /** Skips the channels that the user has mapped in {@code taken}. */
  NameMatches(List<Channel> channels, ChipScope scope, ChannelMap taken) {
    for (int role = 0; role < Role.COUNT; role++) {
      best.add(new ArrayList<>());
    }
    List<Candidate> data = new ArrayList<>();
    for (Channel channel : channels) {
      ChannelName name =
          channel.kind() == Channel.Kind.LOGIC ? ChannelName.parse(channel.name()) : null;
      if (name == null
          || name.qualifier() == ChannelName.Qualifier.OTHER_DEVICE
          || taken.uses(channel)) {
        continue;
      }
      Candidate candidate = new Candidate(channel, name, rank(channel, name, scope));
      for (int role = 0; role < Pins.D_SHIFT && channel.width() == 1; role++) {
        if ((name.roles() & (1 << role)) != 0) {
          offer(role, candidate, 0);
        }
      }
      if ((name.roles() & Role.DATA) != 0) {
        data.add(candidate);
        offerDataLine(0, candidate);
      }
    }
    takeEnableForSelect();
    // The other data lines come from the same bus as D0.
    Candidate first = winners[Pins.D_SHIFT];
    for (Candidate candidate : data) {
      for (int line = 1;
          line < DATA_LINES && (first == null || areOfOneBus(first, candidate));
          line++) {
        offerDataLine(line, candidate);
      }
    }
  }

  /** The roles that some channel fits. */
  int roles() {
    int roles = 0;
    for (int role = 0; role < Role.COUNT; role++) {
      roles |= best.get(role).isEmpty() ? 0 : 1 << role;
    }
    return roles;
  }

  /** The best channel for the role, or several if different signals fit equally well. */
  List<PinSource> best(int role) {
    return best.get(role);
  }

  /** Whether the serial data line has a name that only SPI gives it, such as MOSI. */
  boolean dataLineIsSpi() {
    Candidate data = winners[Integer.numberOfTrailingZeros(Pins.SDA)];
    return data != null && !data.name().core().equals("SDA");
  }

  /** Saleae's SPI analyser calls the select "Enable". */
  private void takeEnableForSelect() {
    int select = Integer.numberOfTrailingZeros(Pins.CS);
    Candidate enable = winners[Integer.numberOfTrailingZeros(Pins.E)];
    if (winners[select] != null || enable == null || !enable.name().core().equals("ENABLE")) {
      return;
    }
    ChannelName.Qualifier qualifier = enable.name().qualifier();
    if (qualifier == ChannelName.Qualifier.BUS
        || (qualifier == ChannelName.Qualifier.NONE && dataLineIsSpi())) {
      offer(select, enable, 0);
    }
  }

  /** Lower is better. An input port in the chip's own scope beats any other channel. */
  private static long rank(Channel channel, ChannelName name, ChipScope scope) {
    long fit = name.isInput() && scope.holds(channel) ? 0 : 1 + name.fit().ordinal();
    return (fit << 40) | ((long) channel.scope().size() << 8) | name.qualifier().ordinal();
  }

  private static boolean areOfOneBus(Candidate a, Candidate b) {
    return a.name().family().equals(b.name().family())
        && a.channel().scope().equals(b.channel().scope());
  }

  private void offerDataLine(int line, Candidate candidate) {
    int width = candidate.channel().width();
    if (width == 1 && candidate.name().line() == line) {
      offer(Pins.D_SHIFT + line, candidate, 0);
    } else if (candidate.name().line() == ChannelName.NO_LINE
        && (width == 8 || width == DATA_LINES)
        && line < width) {
      offer(Pins.D_SHIFT + line, candidate, line);
    }
  }

  private void offer(int role, Candidate candidate, int bit) {
    List<PinSource> rivals = best.get(role);
    if (rivals.isEmpty() || candidate.rank() < winners[role].rank()) {
      rivals.clear();
      winners[role] = candidate;
    } else if (candidate.rank() > winners[role].rank() || rivals.size() == MAX_RIVALS) {
      return;
    }
    PinSource source = new PinSource(candidate.channel(), bit, false);
    for (PinSource rival : rivals) {
      if (rival.isSameWireAs(source)) {
        return;
      }
    }
    rivals.add(source);
  }
}
