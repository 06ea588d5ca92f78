package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.List;
import lcdsim.bus.Pins;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/** The roles that the user gave with {@code --map}, each as {@code ROLE=CHANNEL}. */
final class ChannelMap {
  private static final int LISTED_CHANNELS = 40;

  private final List<Channel> channels;
  private final @Nullable PinSource[] sources = new PinSource[Role.COUNT];
  private final List<Channel> used = new ArrayList<>();
  private int roles;

  ChannelMap(List<Channel> channels, List<String> entries) {
    this.channels = channels;
    for (String entry : entries) {
      try {
        add(entry);
      } catch (InputException e) {
        throw new InputException("--map " + Text.quoted(entry) + ": " + e.getMessage());
      }
    }
  }

  int roles() {
    return roles;
  }

  @Nullable PinSource source(int role) {
    return sources[role];
  }

  boolean uses(Channel channel) {
    for (Channel each : used) {
      if (each.id() == channel.id() && each.name().equals(channel.name())) {
        return true;
      }
    }
    return false;
  }

  /** A line for messages that lists the logic channels. */
  static String listing(List<Channel> channels) {
    List<String> names = new ArrayList<>();
    int unlisted = 0;
    for (Channel channel : channels) {
      if (channel.kind() == Channel.Kind.LOGIC && names.size() == LISTED_CHANNELS) {
        unlisted++;
      } else if (channel.kind() == Channel.Kind.LOGIC) {
        String width = channel.width() > 1 ? " (" + channel.width() + " bits)" : "";
        names.add(Text.quoted(channel.path()) + width);
      }
    }
    return "\n  channels: "
        + (names.isEmpty() ? "none" : String.join(", ", names))
        + (unlisted > 0 ? " and " + unlisted + " more" : "");
  }

  private void add(String entry) {
    int equals = entry.indexOf('=');
    int named = equals < 0 ? 0 : Role.named(entry.substring(0, equals).strip());
    if (named == 0) {
      throw new InputException(
          "write ROLE=CHANNEL; the roles are RST, CS, A0, SCL, SDA, WR, RD, E, RW, CL, CS_SLAVE,"
              + " D, and D0 to D15");
    }
    String text = entry.substring(equals + 1).strip();
    // An analyser's channel may itself be called !CS.
    boolean inverted = text.startsWith("!") && find(text) == null;
    List<PinSource> found =
        resolve(inverted ? text.substring(1) : text, inverted, named == Role.DATA);
    if (named != Role.DATA && found.size() > 1) {
      throw new InputException("that is " + found.size() + " bits; name one, as in PORTB[2]");
    }
    int first = Integer.numberOfTrailingZeros(named);
    for (int i = 0; i < Math.min(found.size(), Integer.bitCount(named)); i++) {
      if (sources[first + i] != null) {
        throw new InputException(Role.name(first + i) + " is mapped twice");
      }
      PinSource source = found.get(i);
      sources[first + i] = source;
      roles |= 1 << (first + i);
      if (source.channel() != null) {
        used.add(source.channel());
      }
    }
  }

  /**
   * The bits that the text names, lowest first. "0" and "1" are constants, unless a channel has
   * that name.
   */
  private List<PinSource> resolve(String text, boolean inverted, boolean wantsBus) {
    Channel whole = find(text);
    if (whole != null) {
      return bits(whole, whole.width() - 1, 0, inverted);
    }
    boolean high = text.equals("1") || text.equalsIgnoreCase("high");
    if (high || text.equals("0") || text.equalsIgnoreCase("low")) {
      return List.of(PinSource.tied(high != inverted));
    }
    int open = text.lastIndexOf('[');
    Channel vector = open > 0 && text.endsWith("]") ? find(text.substring(0, open)) : null;
    if (vector != null) {
      String range = text.substring(open + 1, text.length() - 1);
      int colon = range.indexOf(':');
      int top = index(vector, colon < 0 ? range : range.substring(0, colon));
      int bottom = index(vector, range.substring(colon + 1));
      return bits(vector, Math.max(top, bottom), Math.min(top, bottom), inverted);
    }
    List<PinSource> lines = wantsBus ? linesOfSplitBus(text, inverted) : List.of();
    if (lines.isEmpty()) {
      throw new InputException("there is no such channel" + listing(channels));
    }
    return lines;
  }

  /** A bus that was recorded as single channels, such as D[0], D[1] or D0, D1. */
  private List<PinSource> linesOfSplitBus(String name, boolean inverted) {
    List<PinSource> lines = new ArrayList<>();
    for (int line = 0; line < Role.COUNT - Pins.D_SHIFT; line++) {
      Channel channel = find(name + "[" + line + "]");
      channel = channel != null ? channel : find(name + line);
      if (channel == null) {
        break;
      }
      lines.add(new PinSource(channel, 0, inverted));
    }
    return lines;
  }

  private static List<PinSource> bits(Channel channel, int top, int bottom, boolean inverted) {
    if (channel.bitOf(bottom) >= Long.SIZE) {
      throw new InputException(
          "only the last 64 bits of " + Text.quoted(channel.path()) + " can be read");
    }
    List<PinSource> bits = new ArrayList<>();
    for (int bit = bottom; bit <= top && channel.bitOf(bit) < Long.SIZE; bit++) {
      bits.add(new PinSource(channel, bit, inverted));
    }
    return bits;
  }

  private static int index(Channel vector, String digits) {
    int count = vector.ascending() ? vector.width() : Math.min(vector.width(), Long.SIZE);
    for (int bit = 0; bit < count; bit++) {
      if (digits.strip().equals(Integer.toString(bit))) {
        return bit;
      }
    }
    throw new InputException(Text.quoted(vector.path()) + " has the bits 0 to " + (count - 1));
  }

  private @Nullable Channel find(String name) {
    Channel exact = find(name, false);
    Channel found = exact != null ? exact : find(name, true);
    // A VCD's reader drops the backslash that escapes a Verilog identifier.
    String unescaped = name.replace(".\\", ".").replaceFirst("^\\\\", "");
    return found != null || unescaped.equals(name) ? found : find(unescaped);
  }

  /** The shallowest logic channel whose path ends in that name. */
  private @Nullable Channel find(String name, boolean anyCase) {
    Channel best = null;
    Channel rival = null;
    for (Channel channel : channels) {
      if (channel.kind() != Channel.Kind.LOGIC || !pathEndsIn(channel, name, anyCase)) {
        continue;
      }
      if (best == null || channel.scope().size() < best.scope().size()) {
        best = channel;
        rival = null;
      } else if (channel.scope().size() == best.scope().size() && channel.id() != best.id()) {
        rival = channel;
      }
    }
    if (best != null && rival != null) {
      throw new InputException(
          "that may be " + Text.quoted(best.path()) + " or " + Text.quoted(rival.path()));
    }
    return best;
  }

  private static boolean pathEndsIn(Channel channel, String name, boolean anyCase) {
    String own = channel.name();
    if (!name.regionMatches(anyCase, name.length() - own.length(), own, 0, own.length())) {
      return false;
    }
    String path = channel.path();
    int from = path.length() - name.length();
    return path.regionMatches(anyCase, from, name, 0, name.length())
        && (from == 0 || path.charAt(from - 1) == '.');
  }
}
