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
 */
public record Channel(int id, List<String> scope, String name, int width, Kind kind) {
  /** What the channel's changes carry. */
  public enum Kind {
    LOGIC,
    REAL,
    TEXT
  }

  /** Scopes and name joined by dots. */
  public String path() {
    return scope.isEmpty() ? name : String.join(".", scope) + "." + name;
  }
}
