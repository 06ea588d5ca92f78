package lcdsim.output.decode;

import lcdsim.Bus;
import lcdsim.bus.Pins;

/** What the pins show between transfers: pauses, first edges, and which chips are selected. */
final class BusActivity {
  static final long NONE = -1;

  private static final int SELECTS = Pins.CS | Pins.CS_SLAVE;

  private final Bus bus;
  private final int clocks;
  private final int selects;
  private int selected = Pins.CS;
  private boolean active;
  private long lastEdge;
  private long longestPause;
  private long firstEdge = NONE;

  BusActivity(Bus bus, boolean hasSlave) {
    this.bus = bus;
    clocks =
        switch (bus) {
          case I8080, I8080_16 -> Pins.WR | Pins.RD;
          case M6800, M6800_16 -> Pins.E;
          default -> Pins.SCL;
        };
    selects = hasSlave ? SELECTS : Pins.CS;
  }

  void changed(long now, int levels, int changed) {
    boolean anySelected = (~levels & selects) != 0;
    selected = anySelected ? ~levels & selects : selected;
    boolean wasActive = active;
    active = anySelected && ((levels ^ Pins.idle(bus)) & clocks) != 0;
    boolean begins =
        clocks == Pins.SCL ? (changed & Pins.SCL) != 0 && active : active && !wasActive;
    if (begins && bus != Bus.I2C) {
      accessBegan(now);
    } else if (bus == Bus.I2C && (changed & Pins.SCL) != 0) {
      edge(now);
    }
  }

  /** An edge has come that the reset time is measured to. */
  void accessBegan(long time) {
    firstEdge = firstEdge == NONE ? time : firstEdge;
    edge(time);
  }

  /** The select pins that were low most recently. */
  int selected() {
    return selected;
  }

  /** The longest time without a clock or strobe since {@link #restart}. */
  long longestPause(long now) {
    return Math.max(longestPause, now - lastEdge);
  }

  /** The first edge of an access since {@link #restart}, or {@link #NONE}. */
  long firstEdge() {
    return firstEdge;
  }

  void restart(long now) {
    lastEdge = now;
    longestPause = 0;
    firstEdge = NONE;
  }

  private void edge(long time) {
    longestPause = longestPause(time);
    lastEdge = time;
  }
}
