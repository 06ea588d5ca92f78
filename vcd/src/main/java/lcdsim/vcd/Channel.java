package lcdsim.vcd;

import java.util.List;

/**
 * One named signal of a waveform file.
 *
 * @param id what {@link Waveform#id()} reports for its changes. Ids are dense from 0, and aliases
 *     of one signal share theirs
 * @param scope the enclosing scopes, outermost first
 * @param name without a vector's range; one bit of a split vector keeps its index, as in {@code
 *     D[3]}
 * @param width in bits
 * @param ascending whether a vector is declared as {@code [0:7]}, with its lowest index on the left
 */
public record Channel(
    int id, List<String> scope, String name, int width, Kind kind, boolean ascending) {
  public Channel(int id, List<String> scope, String name, int width, Kind kind) {
    this(id, scope, name, width, kind, false);
  }

  /** What the channel's changes carry. */
  public enum Kind {
    LOGIC,
    REAL,
    TEXT
  }

  /** The bit of {@link Waveform#value} with that index, where the lowest declared index is 0. */
  public int bitOf(int index) {
    return ascending ? width - 1 - index : index;
  }

  /** Scopes and name joined by dots. */
  public String path() {
    return scope.isEmpty() ? name : String.join(".", scope) + "." + name;
  }
}
