package lcdsim.input.live;

import lcdsim.bus.Pins;
import lcdsim.bus.StrobeLimits;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.session.Session;

/**
 * Finds bus contention that the wires do not show: during a read whose data is x anyway, and after
 * a read, until the chip's maximum output disable time has passed. This needs a peer that sends
 * what it drives, and not the levels on the wires.
 */
final class HiddenContention {
  private final Session session;
  private final int dataPins;

  /** How much longer than the model a real chip may take to let go. */
  private final long extraReleasePs;

  private boolean chipDrove;
  private boolean collided;
  private long freeAt;
  private long firstAt;
  private long count;

  HiddenContention(Session session) {
    this.session = session;
    dataPins = session.pins().dataMask();
    Limit outputDisable = StrobeLimits.of(session.setup().bus()).outputDisable();
    extraReleasePs = session.limits().max(outputDisable) - session.limits().min(outputDisable);
  }

  /**
   * Called when the peer or the chip changes what it drives. The arguments are words of {@link
   * Pins}.
   */
  void note(int peerDrives, int chipDrives) {
    long now = session.simulation().now();
    boolean chipDrivesData = (chipDrives & dataPins) != 0;
    if (chipDrove && !chipDrivesData) {
      freeAt = now + extraReleasePs;
    }
    chipDrove = chipDrivesData;
    boolean collides = (peerDrives & dataPins) != 0 && (chipDrivesData || now < freeAt);
    boolean judged = session.setup().origin() + now >= session.setup().since();
    if (collides && !collided && judged && count++ == 0) {
      firstAt = now;
    }
    collided = collides;
  }

  /** Reports the contention, unless the wires have shown it too. */
  void conclude() {
    Rule rule = Rule.BUS_CONTENTION;
    if (count > 0 && !session.findings().has(rule)) {
      session
          .findings()
          .reportAt(
              firstAt,
              count,
              rule,
              rule.severity(),
              "",
              "the host drives the data lines while the chip may",
              "Make the data pins inputs before a read, and wait for the chip to let go after it.");
    }
  }
}
