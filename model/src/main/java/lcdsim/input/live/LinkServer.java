package lcdsim.input.live;

import java.util.OptionalInt;
import lcdsim.check.FoldedFinding;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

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

  /** How the requests ended; {@code code} is that of END, and otherwise 0. */
  public record Ending(Reason reason, int code) {}

  /** Serves the kinds of request that only one peer has. */
  public interface Extension {
    /** Serves the link's current request. The session has advanced to the request's time. */
    void serve(Link request);
  }

  /** The answers that depend on how the run is judged and reported. */
  interface Judge {
    /** Queues the findings that the peer has not heard of, and counts all that fail the run. */
    default int announceFindings() {
      return 0;
    }

    /** Answers REPORT. {@code expectedPicture} names a file, or is empty. */
    default void report(String expectedPicture) {}
  }

  private final Link link;
  private final Session session;
  private final long origin;
  private final long untilPs;
  private final Judge judge;
  private final PeerPins pins;
  private final OutputForecast forecast;
  private final FindingTags tags = new FindingTags();
  private @Nullable Extension extension;

  /**
   * For a link that has been greeted, and a session whose setup is that of an exact capture. The
   * input ends at {@code untilPs} at the latest.
   */
  public LinkServer(Link link, Session session, long untilPs) {
    this(link, session, untilPs, new Judge() {});
  }

  LinkServer(Link link, Session session, long untilPs, Judge judge) {
    this.link = link;
    this.session = session;
    this.judge = judge;
    origin = session.setup().origin();
    this.untilPs = Math.max(origin, untilPs);
    pins = new PeerPins(session, link.has(Link.SENDS_WIRES));
    forecast = new OutputForecast(session);
    session.findings().addListener(tags);
    if (link.has(Link.SENDS_WIRES) && link.has(Link.WIRES_SHOW_CHIP)) {
      UnheardReplies.watch(session);
    }
  }

  public void extend(Extension requests) {
    extension = requests;
  }

  /** Answers HELLO, and then serves requests until they end. */
  public Ending serve() {
    link.answer(Link.READY, READY_BYTES)
        .putLong(untilPs)
        .putInt(pins.connected())
        .putInt(pins.idle());
    link.flush();
    try {
      Ending ending = serveRequests();
      pins.settle();
      return ending;
    } finally {
      // Also when --until unwinds the input.
      pins.conclude();
    }
  }

  /** The tag of the last pin change up to the time of that finding, if the peer gave one. */
  public OptionalInt tagOf(FoldedFinding finding) {
    return tags.of(finding);
  }

  private Ending serveRequests() {
    while (link.next()) {
      long time = link.time();
      if (time >= untilPs) {
        advanceTo(untilPs);
        return new Ending(Reason.TIME_UP, 0);
      }
      advanceTo(time);
      switch (link.kind()) {
        case Link.PINS -> {
          tags.changeAt(time, link.c());
          pins.set(link.a(), link.b());
        }
        case Link.PULL_UPS -> pins.setPullUps(link.a());
        case Link.SAMPLE -> answerSample();
        case Link.REPORT -> {
          pins.settle();
          judge.report(link.followingText(link.a()));
        }
        case Link.END -> {
          return new Ending(Reason.END, link.a());
        }
        default -> serveExtension();
      }
    }
    return new Ending(Reason.PEER_GONE, 0);
  }

  private void serveExtension() {
    if (extension == null || link.kind() < Link.FIRST_EXTENSION) {
      throw link.fault("sent a request of the unknown kind " + link.kind());
    }
    extension.serve(link);
  }

  private void advanceTo(long time) {
    long now = origin + session.simulation().now();
    if (time < 0 || time - origin > Units.MAX_TIME) {
      throw link.fault("ran past the limit of 24 hours of simulated time");
    } else if (time < now) {
      throw link.fault("went back in time, from " + Units.time(now) + " to " + Units.time(time));
    }
    pins.advanceTo(time - origin);
  }

  private void answerSample() {
    pins.settle();
    int failures = judge.announceFindings();
    Signal chip = session.pins().chip();
    OutputForecast.Watch watch = forecast.watch();
    long next = forecast.nextChange();
    link.answer(Link.STATE, STATE_BYTES)
        .putLong(next == Long.MAX_VALUE ? next : origin + next)
        .putInt(pins.wireValue())
        .putInt(pins.wireUnknown())
        .putInt(chip.value())
        .putInt(chip.unknown())
        .putInt(watch.mask())
        .putInt(watch.levels())
        .putInt(watch.count())
        .putInt(failures);
    link.flush();
  }
}
