package lcdsim.input.live;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Tally;
import lcdsim.input.live.LinkServer.Ending;
import lcdsim.input.live.LinkServer.Reason;
import lcdsim.io.InputException;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.vcd.Sampling;

/** A running program or simulator, whose pin changes come over a link. */
public final class LiveInput implements Input {
  /** Decides which findings fail the run, and formats what the peer is told during it. */
  public interface Reporter {
    boolean failsOn(FoldedFinding finding);

    String describe(FoldedFinding finding);

    /** Judges the run so far, and sends the result with {@link Link#sendReport}. */
    void report(String expectedPicture);
  }

  /** The peer has called the run off, and has told the user why. */
  public static final class CalledOff extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Link link;
  private final Options options;
  private final Setup setup;
  private final String name;
  private final Reporter reporter;

  private LiveInput(Link link, String name, Options options, Reporter reporter) {
    this.link = link;
    this.name = name;
    this.options = options;
    this.reporter = reporter;
    if (options.chip == null) {
      throw new InputException("name the chip among the options, as in --chip st7539");
    }
    setup = new Setup(Chips.named(options.chip)).apply(options);
    setup.capture(Sampling.EXACT, link.powerOnPs());
  }

  /** Waits for the peer's greeting. The device's name may be empty. */
  public static LiveInput open(Link link, String name, Options options, Reporter reporter) {
    if (!options.channelMap.isEmpty() || options.resolutionPs != 0) {
      throw new InputException("--map and --resolution are for captures, not for a live device");
    } else if (options.mcu != null || options.mcuHertz != 0 || !options.calls.isEmpty()) {
      throw new InputException("--mcu and --call are for input files, not for a live device");
    } else if (!link.greet()) {
      throw link.fault("ended before it opened the link");
    }
    if (link.has(Link.COUNTS_FROM_POWER_ON)) {
      options.sincePs += options.sincePs == Long.MIN_VALUE ? 0 : link.powerOnPs();
      options.untilPs += options.untilPs == Long.MAX_VALUE ? 0 : link.powerOnPs();
    }
    return new LiveInput(link, name, options, reporter);
  }

  @Override
  public String source() {
    return name.isEmpty() ? "live" : name;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public List<String> notes() {
    return options.bus == null
        ? List.of("no --bus was given, so the bus is " + setup.bus().id())
        : List.of();
  }

  @Override
  public void play(Session session) {
    Ending ending = new LinkServer(link, session, options.untilPs, new Answers(session)).serve();
    if (ending.reason() == Reason.PEER_GONE) {
      throw link.fault("ended without closing the device, so nothing was judged or written");
    } else if (ending.code() != 0) {
      throw new CalledOff();
    }
  }

  @Override
  public double progress() {
    return Double.NaN;
  }

  @Override
  public void close() {}

  private final class Answers implements LinkServer.Judge, Findings.Listener {
    private final List<Tally> unannounced = new ArrayList<>();
    private int failures;

    Answers(Session session) {
      session.findings().addListener(this);
    }

    @Override
    public void found(Tally tally, boolean first) {
      // Wait until it is confirmed. The peer may stop on a finding, which a reset could still
      // withdraw.
    }

    @Override
    public void confirmed(Tally tally) {
      unannounced.add(tally);
    }

    @Override
    public int announceFindings() {
      for (Tally tally : unannounced) {
        FoldedFinding finding = tally.snapshot();
        failures += reporter.failsOn(finding) ? 1 : 0;
        if (link.has(Link.WANTS_FINDINGS)) {
          link.queue(Link.TEXT, reporter.describe(finding) + "\n");
        }
      }
      unannounced.clear();
      return failures;
    }

    @Override
    public void report(String expectedPicture) {
      if (!link.wantsReports()) {
        throw link.fault("asked for a report without saying so in its greeting");
      }
      reporter.report(expectedPicture);
    }
  }
}
