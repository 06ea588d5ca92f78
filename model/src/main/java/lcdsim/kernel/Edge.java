package lcdsim.kernel;

import java.util.Locale;

/** The kinds of change that a signal offers as events. */
enum Edge {
  ANY,
  RISING,
  FALLING;

  record OnWires(Edge edge, int mask) {}

  Event eventOf(Signal signal) {
    if (this != ANY && signal.width() != 1) {
      throw new IllegalArgumentException(
          signal + " has " + signal.width() + " bits; only a slice of one bit has edges");
    }
    Event event =
        new Event(signal.simulation(), name().toLowerCase(Locale.ROOT) + " edge of " + signal);
    signal.wakes(
        Task.trigger(
            signal.simulation(),
            () -> {
              if (leadsTo(signal)) {
                event.fire();
              }
            }));
    return event;
  }

  private boolean leadsTo(Signal signal) {
    return this == ANY || (signal.unknown() == 0 && signal.isHigh() == (this == RISING));
  }
}
