package lcdsim.input.live;

import java.util.OptionalInt;
import lcdsim.check.FoldedFinding;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.session.Session;

/** Plays a peer's requests on a session, and answers them. Either may be the parent process. */
public final class LinkServer {
  private static final int READY_BYTES = 16;
  private static final int STATE_BYTES = 40;

  /** Why the requests ended. */
  public enum Reason {
    /** The peer sent END. */
    END,
    /** A request lay after the time to stop at. */
    TIME_UP,
    /** The peer closed its end without END. */
    PEER_GONE
  }

  /** How the requests ended; {@code code} and {@code tag} are those of END, and otherwise 0. */
  public record Ending(Reason reason, int code, int tag) {}

  private final Link link;
  private final Session session;
  private final long untilPs;
  private final PeerPins pins;
  private final FindingTags tags = new FindingTags();

  /** For a link that has been greeted. The input ends at {@code untilPs} at the latest. */
  public LinkServer(Link link, Session session, long untilPs) {
    this.link = link;
    this.session = session;
    this.untilPs = Math.max(0, untilPs);
    pins = new PeerPins(session, link.has(Link.SENDS_WIRES));
    session.findings().addListener(tags);
  }

  /** Answers HELLO, and then serves requests until they end. */
  public Ending serve() {
    link.answer(Link.READY, READY_BYTES)
        .putLong(untilPs)
        .putInt(pins.connected())
        .putInt(pins.idle());
    link.flush();
    Ending ending = serveRequests();
    pins.settle();
    return ending;
  }

  /** The tag of the last pin change up to the time of that finding, if the peer gave one. */
  public OptionalInt tagOf(FoldedFinding finding) {
    return tags.of(finding);
  }

  private Ending serveRequests() {
    while (link.next()) {
      long time = link.time();
      if (Long.compareUnsigned(time, untilPs) > 0 && untilPs <= Units.MAX_TIME) {
        pins.advanceTo(untilPs);
        return new Ending(Reason.TIME_UP, 0, 0);
      }
      checkTime(time);
      pins.advanceTo(time);
      switch (link.kind()) {
        case Link.PINS -> {
          tags.changeAt(time, link.c());
          pins.set(link.a(), link.b());
        }
        case Link.PULL_UPS -> pins.setPullUps(link.a());
        case Link.SAMPLE -> answerSample();
        case Link.END -> {
          return new Ending(Reason.END, link.a(), link.c());
        }
        default -> throw link.fault("sent a request of the unknown kind " + link.kind());
      }
    }
    return new Ending(Reason.PEER_GONE, 0, 0);
  }

  private void checkTime(long time) {
    long now = session.simulation().now();
    if (Long.compareUnsigned(time, Units.MAX_TIME) > 0) {
      throw link.fault("ran past the limit of 24 hours of simulated time");
    } else if (time < now) {
      throw link.fault("went back in time, from " + Units.time(now) + " to " + Units.time(time));
    }
  }

  private void answerSample() {
    pins.settle();
    Signal chip = session.pins().chip();
    link.answer(Link.STATE, STATE_BYTES)
        .putLong(session.simulation().now() + 1)
        .putInt(pins.wireValue())
        .putInt(pins.wireUnknown())
        .putInt(chip.value())
        .putInt(chip.unknown())
        .putInt(0)
        .putInt(0)
        .putInt(1)
        .putInt(0);
    link.flush();
  }
}
