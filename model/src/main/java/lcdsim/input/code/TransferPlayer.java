package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Tally;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limit;
import lcdsim.check.timing.Limits.Unchecked;
import lcdsim.host.BusMaster;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/**
 * Plays transfers that come without pin timing, as those of source code and logs do. The bus master
 * makes up the edges, so the report leaves out what only they would show.
 */
public final class TransferPlayer {
  /** A processor may take this long between two statements, so a shorter wait needs no delay. */
  private static final long STATEMENT_TIME = Time.us(100);

  private record Occurrence(Rule rule, long firstPs) {}

  private final Session session;
  private final BusMaster master;
  private final Map<Occurrence, String> locations = new HashMap<>();
  private String file = "";
  private long line;
  private String writtenFile = "";
  private long writtenLine;
  private long lineBeganPs;
  private boolean showsReset;
  private boolean assumesResetTiming;
  private boolean justReset;

  public TransferPlayer(Session session) {
    this.session = session;
    master = session.master();
    session.findings().addListener(this::locate);
  }

  /** The board as the options describe it, since such an input says nothing of it. */
  public static Setup setup(String source, String kind, Options options) {
    if (options.chip == null) {
      throw InputException.in(
          source, kind + " does not name its chip; give --chip (" + Chips.names() + ")");
    }
    return new Setup(Chips.named(options.chip)).apply(options);
  }

  /** Selects I2C, for an input whose transfers are I2C. */
  public static void requireI2c(Setup setup, String source, Options options) {
    if (options.bus != null && !options.bus.equalsIgnoreCase("i2c")) {
      throw InputException.in(source, "its transfers are I2C; leave out --bus");
    }
    try {
      setup.bus("i2c");
    } catch (InputException e) {
      throw InputException.in(source, "its transfers are I2C, and " + e.getMessage());
    }
  }

  /** Runs the action of that line. Its errors and findings are given the file and the line. */
  public void at(String source, long lineNumber, Runnable action) {
    file = source;
    line = lineNumber;
    lineBeganPs = session.simulation().now();
    try {
      action.run();
    } catch (InputException e) {
      throw InputException.at(source, lineNumber, String.valueOf(e.getMessage()));
    } finally {
      line = 0;
    }
  }

  public void write(boolean a0, int value) {
    long recovery = justReset ? session.limits().min(Limit.T_R) : 0;
    if (recovery > 0 && recovery < STATEMENT_TIME) {
      assumesResetTiming = true;
      master.idle(recovery);
    }
    justReset = false;
    master.write(a0, value);
    writtenFile = file;
    writtenLine = line;
  }

  public void writeParameter(int value) {
    write(session.chip().controller().table().parametersAreData(), value);
  }

  public void pause(long ps) {
    justReset &= ps == 0;
    master.idle(ps);
  }

  /** A reset pulse of that length; 0 means that the input states none. */
  public void reset(long ps) {
    long min = session.limits().min(Limit.T_RW);
    boolean isAssumed = ps == 0 && min < STATEMENT_TIME;
    assumesResetTiming |= isAssumed;
    master.reset(isAssumed ? Math.max(min, Time.us(1)) : Math.max(ps, Time.ns(1)));
    showsReset = true;
    justReset = true;
  }

  /** A reset whose timing is not known. It gets the pulse and the wait that the chip needs. */
  public void wholeReset() {
    reset(Math.max(Time.us(1), session.limits().min(Limit.T_RW)));
    pause(session.limits().min(Limit.T_R));
    assumesResetTiming = true;
  }

  /**
   * The report without what the input cannot show.
   *
   * @param kind names the input in the report, as in "a log"
   */
  public Report review(Report report, String kind, boolean showsWaits) {
    List<FoldedFinding> findings = new ArrayList<>();
    for (FoldedFinding finding : report.findings()) {
      if ((showsWaits || !finding.has(Trait.ABOUT_A_WAIT)) && !finding.is(Rule.NO_RESET)) {
        String place = locations.get(new Occurrence(finding.kind(), finding.firstPs()));
        // The time that the transfers take is the bus master's, not the input's.
        FoldedFinding rounded = finding.withResolution(STATEMENT_TIME);
        findings.add(place == null ? rounded : rounded.withLocation(Text.plain(place)));
      }
    }
    List<Unchecked> unchecked = new ArrayList<>();
    unchecked.add(new Unchecked("bus timing", kind + " has no pin timing"));
    if (!showsWaits) {
      unchecked.add(new Unchecked("waits between instructions", kind + " does not show them"));
    }
    if (!showsReset) {
      unchecked.add(new Unchecked("reset", "the input shows none, so the reset state is assumed"));
    } else if (assumesResetTiming) {
      unchecked.add(new Unchecked("reset timing", "the input does not state it"));
    }
    return report.withFindings(findings).withLimits(List.of(), unchecked);
  }

  private void locate(Tally tally, boolean first) {
    FoldedFinding finding = first && line > 0 ? tally.snapshot() : null;
    if (finding != null && finding.firstPs() >= lineBeganPs) {
      boolean isEarlier = finding.has(Trait.ABOUT_THE_PREVIOUS_WORD);
      locations.putIfAbsent(
          new Occurrence(finding.kind(), finding.firstPs()),
          isEarlier ? writtenFile + ":" + writtenLine : file + ":" + line);
    }
  }
}
