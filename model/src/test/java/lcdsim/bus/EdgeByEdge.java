package lcdsim.bus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.TransferListener;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Pin waveforms written edge by edge, in nanoseconds, without the model's own bus masters. */
final class EdgeByEdge {
  /** After the slowest chip's wait after reset. */
  static final double START = 200e6;

  private record Change(double ns, Pin pin, int value, int unknown) {}

  private final List<Change> changes = new ArrayList<>();

  EdgeByEdge set(double ns, Pin pin, int value) {
    return set(ns, pin, value, 0);
  }

  EdgeByEdge set(double ns, Pin pin, int value, int unknown) {
    changes.add(new Change(ns, pin, value, unknown));
    return this;
  }

  EdgeByEdge pulse(double ns, Pin pin, int active, double width) {
    return set(ns, pin, active).set(ns + width, pin, 1 - active);
  }

  /** Those bits in SPI mode 0 at 1 MHz, the first rising edge 500 ns after {@code ns}. */
  EdgeByEdge shift(double ns, String bits) {
    for (int i = 0; i < bits.length(); i++) {
      set(ns + 1000 * i, Pin.SDA, bits.charAt(i) - '0').pulse(ns + 1000 * i + 500, Pin.SCL, 1, 500);
    }
    return this;
  }

  static Setup setup(String chip, String bus) {
    return new Setup(Chips.named(chip)).bus(bus);
  }

  /** A session whose chip has had a proper reset, long before {@link #START}. */
  Session playAfterReset(Setup setup) {
    return pulse(1000, Pin.RST, 0, 2_000_000).play(setup);
  }

  Session play(Setup setup) {
    return play(new Session(setup));
  }

  /** With a sampled setup, each edge shows at the next sample. */
  Session play(Session session) {
    long sample = Math.max(1, session.setup().sampling().periodPs());
    changes.sort(Comparator.comparingDouble(Change::ns));
    for (Change change : changes) {
      long time = (Time.ns(change.ns()) + sample - 1) / sample * sample;
      if (time > session.simulation().now()) {
        session.simulation().runUntil(time);
      }
      session
          .pins()
          .slice(session.pins().host(), change.pin())
          .write(change.value(), change.unknown());
    }
    session.finish(0);
    return session;
  }

  /** Errors and unresolved findings: what the pins alone can cause. */
  static List<FoldedFinding> faults(Session session) {
    return session.report().findings().stream()
        .filter(f -> f.severity() != Severity.WARNING)
        .toList();
  }

  /**
   * Collects the writes that reach the chip, as {@code C2A} for a command and {@code D00} for data.
   */
  static List<String> writes(Session session) {
    List<String> writes = new ArrayList<>();
    session
        .chip()
        .addListener(
            new TransferListener() {
              @Override
              public void wrote(boolean a0, int value) {
                writes.add((a0 ? "D" : "C") + Units.hexDigits(value));
              }
            });
    return writes;
  }
}
