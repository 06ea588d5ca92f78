package lcdsim.diagnose;

import java.util.Objects;
import java.util.Optional;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.Traffic;
import lcdsim.chip.TransferListener;
import lcdsim.kernel.Signal;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** A replay of the input's start in a session of its own, and the measures of how well it went. */
final class ReplayRun implements TransferListener {
  private static final int MIN_INSTRUCTIONS_WITHOUT_PICTURE = 8;
  private static final int MIN_DATA = 8;

  /** How much of the run a replay reproduces, and so which findings it can disprove. */
  enum Fidelity {
    /** Every edge. */
    EDGES,
    /** The clocks, with data whose edges the edit made up. */
    CLOCKS,
    /** The words alone. */
    WORDS
  }

  private final Session session;
  private final ChipSpec fitted;
  private final Fidelity fidelity;
  private long digest;
  private int laterResets;
  private boolean showedPicture;

  /** No working host ends with a read strobe active, so such a replay is not sound. */
  private boolean endsWithinARead;

  private long weighedVersion;
  private int faults;
  private @Nullable Report report;

  /** {@code fitted} is the chip of the run itself, which {@code setup} may replace. */
  ReplayRun(Setup setup, ChipSpec fitted, Fidelity fidelity) {
    this.fitted = fitted;
    this.fidelity = fidelity;
    session = new Session(setup);
    session.chip().addListener(this);
    session
        .chip()
        .onStateChange(() -> showedPicture = showedPicture || session.chip().blank().isEmpty());
    session.chip().runStart().onRestart(this::restart);
  }

  Session session() {
    return session;
  }

  /** Empty if the replay is on another chip, whose picture says nothing about this board. */
  Optional<Session> sessionOnTheSameChip() {
    return isOnTheSameChip() ? Optional.of(session) : Optional.empty();
  }

  @Override
  public void wrote(boolean a0, int value) {
    digest = 31 * digest + (a0 ? ~value : value) + 2;
  }

  @Override
  public void reset(boolean asserted) {
    laterResets += asserted ? 1 : 0;
  }

  /** The {@linkplain Garble#faults faults} so far. */
  int faults() {
    if (report == null && session.findings().version() != weighedVersion) {
      weighedVersion = session.findings().version();
      faults = Garble.faults(session.findings().list());
    }
    return faults;
  }

  /** Ends the replay. Where it was {@code cut} short, an instruction may still lack parameters. */
  void finish(boolean cut) {
    session.finish(0);
    Signal chip = session.pins().chip();
    int floating = chip.unknown() & ~chip.value();
    endsWithinARead = !cut && (session.pins().dataMask() & ~floating) != 0;
    report = session.report();
    faults = Garble.faults(cut ? session.findings().list() : report.findings());
  }

  Report report() {
    return Objects.requireNonNull(report);
  }

  Traffic traffic() {
    return session.chip().traffic();
  }

  /** How many different instructions ran. */
  int instructions() {
    return traffic().instructions();
  }

  boolean showedPicture() {
    return showedPicture;
  }

  boolean mayHaveLostClocks() {
    return report().evidence().mayHaveLostClocks();
  }

  /**
   * Whether the replay looks like a working driver: a whole set-up that shows a picture with few
   * faults, or else many instructions with no fault at all.
   */
  boolean isSound() {
    if (endsWithinARead) {
      return false;
    }
    boolean isWholeSetUp = showedPicture && !session.chip().board().mayHaveMissedSetUp();
    return isWholeSetUp
        ? Garble.isTolerable(faults(), instructions())
        : instructions() >= MIN_INSTRUCTIONS_WITHOUT_PICTURE && faults() == 0 && laterResets == 0;
  }

  /** Whether an I2C host calls the chip's address cleanly, and gives up because nothing answers. */
  boolean isAddressedWithoutAck() {
    return traffic().writes() == 0
        && faults() == 0
        && report().has(Rule.NO_ACKNOWLEDGE)
        && makesWellFormedI2cCalls();
  }

  /** Whether an I2C host calls some address, and its transfers hold whole bytes. */
  boolean makesWellFormedI2cCalls() {
    return (report().has(Rule.NO_ACKNOWLEDGE) || report().has(Rule.I2C_ADDRESS))
        && !report().has(Rule.FAST_BUS)
        && session.chip().busInterface().hadMostlyWholeWords();
  }

  boolean getsOtherWordsThan(ReplayRun other) {
    return digest != other.digest || !isOnTheSameChip();
  }

  /** Whether most of the other run's picture data is gone. An edit that drops it is no fix. */
  boolean losesDataOf(ReplayRun other) {
    return other.showedPicture && 3 * traffic().data() < other.traffic().data();
  }

  boolean isBetterThan(ReplayRun other) {
    return faults() != other.faults()
        ? faults() < other.faults()
        : errorsAndWarnings() + report().advice().size()
            < other.errorsAndWarnings() + other.report().advice().size();
  }

  /**
   * Whether the other run has more than twice the faults, or this one gets further and runs at
   * least twice as many different instructions.
   */
  boolean isFarBetterThan(ReplayRun other) {
    boolean getsFurther =
        other.instructions() == 0
            || (showedPicture && (!other.showedPicture || isBetterThan(other)));
    return other.faults() >= 2 * faults() + 2
        || (getsFurther && 2 * other.instructions() <= instructions());
  }

  /** Whether this replay draws a picture, while the other run has no data byte at all. */
  boolean restoresDataTo(ReplayRun other) {
    return other.traffic().data() == 0
        && traffic().data() >= MIN_DATA
        && showedPicture
        && faults() <= other.faults();
  }

  /** Below 0 if this one is the sounder. */
  int compareSoundness(ReplayRun other) {
    int order = Boolean.compare(other.showedPicture, showedPicture);
    order = order != 0 ? order : Integer.compare(faults(), other.faults());
    return order != 0 ? order : Integer.compare(errorsAndWarnings(), other.errorsAndWarnings());
  }

  /**
   * Whether a finding of the run is gone in this replay, although the replay could have shown it.
   */
  boolean mends(FoldedFinding finding) {
    if (finding.interval().isPresent()) {
      long end = session.setup().origin() + session.simulation().now();
      return fidelity == Fidelity.EDGES
          && finding.firstPs() <= end
          && report().findings().stream()
              .noneMatch(
                  own ->
                      own.is(finding.kind()) && own.severity().compareTo(finding.severity()) <= 0);
    }
    boolean isOfTheEdges =
        finding.severity() == Severity.ERROR && !finding.is(Rule.PICTURE_MISMATCH);
    return !finding.has(Trait.ABOUT_THE_FILE)
        && !(fidelity == Fidelity.WORDS && (isOfTheEdges || finding.is(Rule.NO_RESET)))
        && (finding.has(Trait.ADVICE) ? report().advice() : report().findings())
            .stream()
                .noneMatch(
                    own -> own.is(finding.kind()) && own.subject().equals(finding.subject()));
  }

  /** As in {@code a complete ST7539 init with no findings}. */
  String describe() {
    String chip = session.setup().chip().title();
    if (isAddressedWithoutAck()) {
      return "a series of calls to the " + chip + "'s address, which it could not answer";
    }
    return (showedPicture
            ? "a complete " + chip + " init"
            : instructions() + " different " + chip + " instructions")
        + (errorsAndWarnings() == 0
            ? " with no findings"
            : faults() == 0 ? " with every word legal" : "");
  }

  int errorsAndWarnings() {
    return (int)
        report().findings().stream()
            .filter(finding -> finding.severity() != Severity.UNRESOLVED)
            .count();
  }

  private boolean isOnTheSameChip() {
    return session.setup().chip().id().equals(fitted.id());
  }

  private void restart() {
    digest = 0;
    laterResets = 0;
    showedPicture = false;
    weighedVersion = -1;
  }
}
