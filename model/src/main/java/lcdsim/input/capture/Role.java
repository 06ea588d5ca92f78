package lcdsim.input.capture;

import java.util.Locale;
import lcdsim.Pin;
import lcdsim.bus.Pins;

/**
 * A channel's role is the pin that it recorded. A single role is a bit number in the {@link Pins}
 * word, and a set of roles is a mask of those bits.
 */
final class Role {
  static final int COUNT = Integer.SIZE;
  static final int DATA = -1 << Pins.D_SHIFT;
  static final int LOW_DATA = 0xFF << Pins.D_SHIFT;

  /** A board may tie these, and an analyser with few channels leaves them out. */
  static final int OPTIONAL = Pins.RST | Pins.CS | Pins.RD | Pins.RW;

  private Role() {}

  /**
   * The mask of the role with that name, or of all data lines for {@code D}; 0 if there is none.
   */
  static int named(String name) {
    String key = name.toUpperCase(Locale.ROOT);
    for (int role = 0; role < COUNT; role++) {
      if (exists(role) && name(role).equals(key)) {
        return 1 << role;
      }
    }
    return key.equals("D") ? DATA : 0;
  }

  static String name(int role) {
    return Pins.nameOf(1 << role);
  }

  /** Joins the names of the roles. A whole data bus is written as {@code D}. */
  static String names(int roles, String separator) {
    StringBuilder names = new StringBuilder();
    boolean wholeBus = (roles & LOW_DATA) == LOW_DATA;
    for (int role = 0; role < (wholeBus ? Pins.D_SHIFT : COUNT); role++) {
      if ((roles & (1 << role)) != 0) {
        names.append(separator).append(name(role));
      }
    }
    names.append(wholeBus ? separator + "D" : "");
    return names.substring(separator.length());
  }

  private static boolean exists(int role) {
    return role < Pin.D.ordinal() || role >= Pins.D_SHIFT;
  }
}
