package lcdsim.vcd.format.vcd;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.InputLimits;
import lcdsim.vcd.Channel;
import lcdsim.vcd.format.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * Turns the scopes and variables that a VCD or an FST declares into channels, within the limits.
 */
public final class DumpHierarchy {
  /** Makes the error for a cause, naming the place in the file. */
  public interface Place {
    InputException error(String cause);
  }

  private final Place place;
  private final ChannelTable channels = new ChannelTable();
  private final List<String> openScopes = new ArrayList<>();

  /** {@link #openScopes} as its variables share it; null until one needs it. */
  private @Nullable List<String> scope;

  private long nameBytes;

  public DumpHierarchy(Place place) {
    this.place = place;
  }

  public List<Channel> channels() {
    return channels;
  }

  public void enterScope(String name) {
    if (openScopes.size() == InputLimits.MAX_SCOPE_DEPTH) {
      throw place.error("scopes are nested more than " + InputLimits.MAX_SCOPE_DEPTH + " deep");
    }
    openScopes.add(unescaped(name));
    spend(name.length());
    scope = null;
  }

  public void leaveScope() {
    if (!openScopes.isEmpty()) {
      openScopes.remove(openScopes.size() - 1);
    }
    scope = null;
  }

  /**
   * Adds a variable of the open scope.
   *
   * @param reference its name as the file has it, perhaps escaped and with a range
   */
  public Channel declare(int id, String reference, int width, Channel.Kind kind) {
    if (channels.size() == InputLimits.MAX_SIGNALS) {
      throw place.error("more than " + InputLimits.MAX_SIGNALS + " signals; dump fewer scopes");
    }
    String name = name(reference);
    spend(name.length());
    // nvc gives strings the width 0.
    Channel channel =
        new Channel(
            id, scope(), name, Math.max(width, 1), kind, width > 1 && isAscending(reference));
    channels.append(channel);
    return channel;
  }

  /** Counts bytes of the heap against the limit for names. */
  void spend(int bytes) {
    nameBytes += bytes;
    if (nameBytes > InputLimits.MAX_NAME_BYTES) {
      throw place.error(
          "the names take more than "
              + (InputLimits.MAX_NAME_BYTES >> 20)
              + " MiB; dump fewer scopes");
    }
  }

  private List<String> scope() {
    if (scope == null) {
      List<String> named = new ArrayList<>(openScopes);
      named.removeAll(List.of("")); // Verilator's root may have no name.
      scope = List.copyOf(named);
      spend(96 + 4 * named.size()); // The list and its newest string, on the heap.
    }
    return scope;
  }

  /**
   * Drops a range, which GHDL glues to the name; keeps the index of a bit that Questa split off.
   */
  private static String name(String reference) {
    String name = unescaped(reference);
    int open = name.lastIndexOf('[');
    if (open <= 0 || !name.endsWith("]")) {
      return name;
    }
    String stem = name.substring(0, open).strip().replace("] [", "][");
    String[] bounds = name.substring(open + 1, name.length() - 1).split(":", -1);
    String left = bounds[0].strip();
    boolean oneBit = bounds.length == 1 || (left.equals(bounds[1].strip()) && !left.equals("0"));
    return oneBit ? stem + "[" + left + "]" : stem;
  }

  /** Whether the name ends in a range such as {@code [0:7]}. */
  private static boolean isAscending(String reference) {
    int open = reference.lastIndexOf('[');
    int colon = reference.lastIndexOf(':');
    if (open < 0 || colon < open || !reference.endsWith("]")) {
      return false;
    }
    long left = Decimal.scaled(reference.substring(open + 1, colon).strip(), 0);
    long right = Decimal.scaled(reference.substring(colon + 1, reference.length() - 1).strip(), 0);
    return left != Decimal.INVALID && left < right;
  }

  /** Icarus and Yosys keep the backslash of an escaped Verilog identifier. */
  private static String unescaped(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }
}
