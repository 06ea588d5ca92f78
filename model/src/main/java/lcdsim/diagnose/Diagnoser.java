package lcdsim.diagnose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdsim.Severity;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limit;
import lcdsim.session.LostClocks;
import lcdsim.session.Report;
import lcdsim.session.Session;

/** Keeps the start of a run, and afterwards looks for the one fault behind its findings. */
public final class Diagnoser {
  /**
   * Findings of the bus that are causes as they stand, with the pins concerned; the likeliest
   * first.
   */
  private static final List<Map.Entry<Rule, Integer>> OBSERVED =
      List.of(
          Map.entry(Rule.NO_ACKNOWLEDGE, Pins.SDA),
          Map.entry(Rule.I2C_ADDRESS, 0),
          Map.entry(Rule.SPI_MODE, Pins.SCL),
          Map.entry(Rule.SHARED_SELECT, Pins.CS),
          Map.entry(Rule.A0_IN_WORD, Pins.A0));

  private final Session session;
  private final PinRecording pins;
  private final TransferLog transfers;
  private final LateReset lateReset;

  /** Create it before the input is played. */
  public Diagnoser(Session session) {
    this.session = session;
    pins = session.chip().busInterface().record();
    transfers = new TransferLog(session.simulation());
    lateReset = new LateReset(session);
    session.chip().addListener(transfers);
    session.chip().addListener(lateReset);
  }

  public PinRecording recordedPins() {
    return pins;
  }

  public Diagnosis diagnose(Report report) {
    return diagnose(report, session.isScripted());
  }

  /** {@code scripted} if a master of ours sent words, whose edges say nothing about the wiring. */
  public Diagnosis diagnose(Report report, boolean scripted) {
    boolean suspect =
        Symptoms.weigh(report.findings()) > 0
            || Symptoms.has(report.findings(), Rule.NO_PICTURE)
            || seemsToLackData(report);
    if (LostClocks.affect(report)) {
      return Diagnosis.without(report);
    }
    ChannelLabels labels =
        pins.start().isPresent() ? pins.start().get().labels() : ChannelLabels.NONE;
    boolean mayLackChannel = UnmappedChannels.arePossible(labels, session.setup().bus());
    if (!scripted && (suspect || mayLackChannel)) {
      return replayPins(report, suspect, mayLackChannel);
    }
    return (suspect
            ? new OtherChips(session.setup(), transfers).explain(report)
            : Optional.<Diagnosis>empty())
        .orElse(observe(report));
  }

  private Diagnosis replayPins(Report report, boolean suspect, boolean mayLackChannel) {
    PinActivity activity = new PinActivity(pins, session.setup().bus());
    if (!suspect && activity.movingSpares() == 0) {
      return observe(report);
    }
    PinReplayer replayer = new PinReplayer(session, pins);
    ReplayRun original = replayer.unchanged();
    UnmappedChannels unmapped = new UnmappedChannels(activity, replayer, original);
    Diagnosis mapped =
        (mayLackChannel ? unmapped.explain(report) : Optional.<Diagnosis>empty())
            .orElse(Diagnosis.without(report));
    if (mapped.cause().isPresent()) {
      return mapped;
    }
    Report sofar = mapped.report();
    if (!suspect) {
      return observe(sofar);
    }
    return new PinFaults(pins, activity, replayer, original)
        .find()
        .map(proven -> proven.explain(sofar))
        .or(() -> new OtherChips(session.setup(), transfers).explain(sofar))
        .or(() -> new StuckPins(activity, replayer, original, transfers).explain(sofar))
        .orElseGet(
            () ->
                observe(
                    Symptoms.has(sofar.findings(), Rule.UNMAPPED_CHANNEL)
                        ? sofar
                        : unmapped.mention(sofar)));
  }

  /** With A0 stuck low, a cleared screen is a run of legal commands. */
  private boolean seemsToLackData(Report report) {
    return Symptoms.has(report.findings(), Rule.UNWRITTEN_RAM) && !transfers.hasData();
  }

  private Diagnosis observe(Report report) {
    for (Map.Entry<Rule, Integer> rule : OBSERVED) {
      FoldedFinding found = Symptoms.find(report.findings(), rule.getKey()).orElse(null);
      if (found != null && found.severity() == Severity.ERROR) {
        Cause cause = new Cause(found.withPins(Cause.roles(rule.getValue())), Optional.empty());
        return Diagnosis.of(report, cause, other -> follows(other, found));
      }
    }
    return lateReset.explain(report).orElse(Diagnosis.without(report));
  }

  /** Garbage and a wrong picture follow from wrong words. Other errors stay in view. */
  private static boolean follows(FoldedFinding finding, FoldedFinding cause) {
    if (finding.interval().isPresent()) {
      return Symptoms.is(cause, Rule.SPI_MODE)
          && (finding.is(Limit.T_SDS.rule()) || finding.is(Limit.T_SDH.rule()));
    }
    boolean isGarbage =
        finding.severity() == Severity.WARNING
            && Symptoms.weigh(List.of(finding)) > 0
            && finding.firstPs() >= cause.firstPs();
    return isGarbage
        || Symptoms.is(finding, Rule.NO_PICTURE)
        || Symptoms.is(finding, Rule.PICTURE_MISMATCH);
  }
}
