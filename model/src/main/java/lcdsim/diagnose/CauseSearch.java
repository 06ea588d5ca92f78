package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.Bus;
import lcdsim.Severity;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.PinRecording;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limit;
import lcdsim.session.Report;
import lcdsim.session.Session;

/**
 * One search for the cause of a report. It goes from the wires towards the firmware: a missing
 * channel, the pins, the words, and last what the chip itself has seen.
 */
final class CauseSearch {
  /** A working driver may have sent a few unlisted commands before things went wrong. */
  private static final int MAX_FAULTS_BEFORE_A_CAUSE = 3;

  private final Session session;
  private final Report report;
  private final PinRecording pins;
  private final TransferLog transfers;
  private final LateReset lateReset;
  private final Trials trials;
  private final WordReplayer words;
  private final OneKindOfWord oneKind;
  private final ByteStreamFaults byteStream;
  private final List<FoldedFinding> remarks = new ArrayList<>();
  private final Bus bus;

  CauseSearch(
      Session session,
      Report report,
      PinRecording pins,
      TransferLog transfers,
      LateReset lateReset) {
    this.session = session;
    this.report = report;
    this.pins = pins;
    this.transfers = transfers;
    this.lateReset = lateReset;
    trials = new Trials(report);
    words = new WordReplayer(session, transfers);
    oneKind = new OneKindOfWord(session, transfers, words);
    byteStream = new ByteStreamFaults(session, transfers);
    bus = session.setup().bus();
  }

  /** {@code scripted} if lcdsim's own bus master made the edges, so no wiring fault is possible. */
  Explanation run(boolean scripted) {
    boolean hasSymptoms = Symptoms.areIn(report) || byteStream.showPadding();
    Optional<Explanation> found =
        !scripted && (hasSymptoms || mayLackChannel())
            ? inPinsAndWords(hasSymptoms)
            : hasSymptoms ? inWords() : Optional.empty();
    if (found.isEmpty()) {
      found = inFindings();
    }
    // Among garbled words, one may be a software reset by chance.
    if (found.isEmpty()
        && mayKeepSearching()
        && !report.evidence().traffic().isGarbled(report.findings())) {
      found = lateReset.explain(report);
    }
    return found.isPresent()
        ? found.get().withRemarks(remarks)
        : Explanation.NONE.withRemarks(remarks).withTrials(trials.summary(), trials.isInDoubt());
  }

  private boolean mayLackChannel() {
    ChannelLabels labels = pins.start().map(CaptureStart::labels).orElse(ChannelLabels.NONE);
    return UnmappedChannels.arePossible(labels, bus) && !report.evidence().mayHaveLostClocks();
  }

  private Optional<Explanation> inPinsAndWords(boolean hasSymptoms) {
    PinActivity activity = new PinActivity(pins, session);
    if (!hasSymptoms && activity.movingSpares() == 0) {
      return Optional.empty();
    }
    PinReplayer replayer = new PinReplayer(session, pins);
    ReplayRun original = replayer.unchanged();
    UnmappedChannels unmapped = new UnmappedChannels(activity, replayer, original);
    Explanation mapped = mayLackChannel() ? unmapped.explain(report) : Explanation.NONE;
    remarks.addAll(mapped.remarks());
    if (mapped.cause().isPresent() || !hasSymptoms) {
      return Optional.of(mapped).filter(it -> it.cause().isPresent());
    }
    StuckPins stuck = new StuckPins(activity, replayer, original);
    Optional<Explanation> found =
        trials
            .run(
                aboutPins(activity, stuck, original),
                replayer,
                original,
                activity::countStill,
                activity.trafficAt())
            .or(this::inWords)
            .or(() -> mayKeepSearching() ? stuck.observe(report, oneKind) : Optional.empty());
    if (found.isEmpty() && remarks.isEmpty() && mayLackChannel()) {
      unmapped.remarkOnMovingChannels().ifPresent(remarks::add);
    }
    return found;
  }

  private List<Hypothesis> aboutPins(PinActivity activity, StuckPins stuck, ReplayRun original) {
    WiringFaults wiring = new WiringFaults(activity, bus);
    List<Hypothesis> all = new ArrayList<>(wiring.ofControl());
    all.addAll(stuck.hypotheses());
    if (bus.dataLines() == 0) {
      SerialClocks clocks = new SerialClocks(pins, bus, activity.firstIndex());
      all.addAll(new WordFaults(clocks, bus).all());
      if (bus != Bus.I2C) {
        all.addAll(new SpiModeFaults(pins, clocks, bus).all(activity));
        all.addAll(new StrayClocks(clocks, bus).all(original.mayHaveLostClocks()));
      }
    } else if (original.traffic().writes() > 0 && original.faults() >= 2) {
      all.addAll(wiring.ofDataLines());
    }
    return all;
  }

  private Optional<Explanation> inWords() {
    if (!mayKeepSearching() || report.evidence().traffic().writes() == 0) {
      return Optional.empty();
    }
    ReplayRun original = words.unchanged();
    List<Hypothesis> all = new ArrayList<>(byteStream.all());
    // Skip the other chips if the run is sound already: no replay could be enough of an
    // improvement.
    if (!original.isSound() || original.faults() >= 2) {
      all.addAll(OtherChips.than(session.setup(), original.showedPicture()));
    }
    Optional<Explanation> found =
        trials.run(all, words, original, none -> 0, transfers.firstWriteAt());

    return found.isEmpty() && bus == Bus.I2C && session.setup().chip().takesA0FromI2cAddress()
        ? oneKind.explainOnI2c(report)
        : found;
  }

  /**
   * The search stops if clocks may be lost, or if replays have already found rival explanations.
   */
  private boolean mayKeepSearching() {
    return !trials.isInDoubt() && !report.evidence().mayHaveLostClocks();
  }

  /** The earliest error that names its own cause, if the run was sound until then. */
  private Optional<Explanation> inFindings() {
    if (!session.chip().busInterface().hadMostlyWholeWords()) {
      return Optional.empty();
    }
    for (FoldedFinding cause : report.findings()) {
      if (cause.has(Trait.NAMES_A_CAUSE) && cause.severity() == Severity.ERROR) {
        List<FoldedFinding> earlier = new ArrayList<>();
        for (FoldedFinding finding : report.findings()) {
          if (finding.firstPs() < cause.firstPs() && !finding.is(cause.kind())) {
            earlier.add(finding.withCount(1));
          }
        }
        return Garble.faults(earlier) > MAX_FAULTS_BEFORE_A_CAUSE
            ? Optional.empty()
            : Optional.of(Explanation.observed(cause, finding -> follows(finding, cause)));
      }
    }
    return Optional.empty();
  }

  private static boolean follows(FoldedFinding finding, FoldedFinding cause) {
    if (finding.interval().isPresent()) {
      return cause.is(Rule.SPI_MODE)
          && (finding.is(Limit.T_SDS.rule()) || finding.is(Limit.T_SDH.rule()));
    }
    return Symptoms.followsFromWrongWords(finding)
        && (!Garble.isFault(finding)
            || finding.firstPs() >= cause.firstPs()
            || cause.is(Rule.I2C_ADDRESS));
  }
}
