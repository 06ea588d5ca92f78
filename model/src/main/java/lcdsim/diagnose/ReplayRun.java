package lcdsim.diagnose;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.Rule;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A second run of the input's start, on a board of its own, and how much sense it makes to the
 * chip.
 */
final class ReplayRun implements TransferListener {
  /**
   * What a sound replay may keep: one fault for so many different instructions, and no more than
   * three.
   */
  private static final int INSTRUCTIONS_PER_FAULT = 4;

  static final int MOST_FAULTS = 3;

  private static final int LEAST_INSTRUCTIONS = 3;
  private static final int LEAST_INSTRUCTIONS_WITHOUT_PICTURE = 8;

  private static final int LEAST_DATA = 8;

  private final Session session;
  private final Set<Instruction> instructions = new HashSet<>();
  private long writes;
  private long dataWrites;
  private long reads;
  private long digest;
  private boolean showedPicture;
  private long weighedVersion;
  private int faults;
  private @Nullable Report report;

  ReplayRun(Setup setup) {
    session = new Session(setup);
    session.chip().addListener(this);
    session
        .chip()
        .onStateChange(() -> showedPicture = showedPicture || session.chip().blank().isEmpty());
  }

  Session session() {
    return session;
  }

  @Override
  public void wrote(boolean a0, int value) {
    writes++;
    digest = 31 * digest + (a0 ? ~value : value);
    dataWrites += a0 ? 1 : 0;
  }

  @Override
  public void read(boolean a0, int value) {
    reads++;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    instructions.add(instruction);
  }

  /** The weight of the {@link Symptoms} so far. */
  int faults() {
    if (report == null && session.findings().version() != weighedVersion) {
      weighedVersion = session.findings().version();
      faults = Symptoms.weigh(session.findings().list());
    }
    return faults;
  }

  /**
   * Ends the replay. Where it was {@code cut} short, an instruction may be left waiting without
   * fault.
   */
  void finish(boolean cut) {
    session.finish(0);
    report = session.report();
    faults = Symptoms.weigh(cut ? session.findings().list() : report.findings());
  }

  Report report() {
    return Objects.requireNonNull(report);
  }

  boolean has(Rule rule) {
    return Symptoms.has(report().findings(), rule);
  }

  long writes() {
    return writes;
  }

  long reads() {
    return reads;
  }

  /** How many different ones ran. */
  int instructions() {
    return instructions.size();
  }

  boolean showedPicture() {
    return showedPicture;
  }

  boolean isSound() {
    return showedPicture
        ? instructions() >= LEAST_INSTRUCTIONS
            && faults() <= Math.min(MOST_FAULTS, instructions() / INSTRUCTIONS_PER_FAULT)
        : instructions() >= LEAST_INSTRUCTIONS_WITHOUT_PICTURE && faults() == 0;
  }

  /** Whether an I2C host calls the chip's address cleanly, and gives up because nothing answers. */
  boolean isAddressedInVain() {
    return writes == 0 && faults() == 0 && has(Rule.NO_ACKNOWLEDGE) && !has(Rule.FAST_BUS);
  }

  /** Whether the other run is nonsense beside this one. */
  boolean isFarBetterThan(ReplayRun other) {
    // A change that only makes reads, noise or the picture's data vanish mends nothing.
    boolean losesData = other.showedPicture && 3 * dataWrites < other.dataWrites;
    boolean writesTheSame =
        digest == other.digest && session.setup().chip() == other.session.setup().chip();
    return (other.faults() >= 2 * faults() + 2 && !writesTheSame && !losesData)
        || (showedPicture && !other.showedPicture && 2 * other.instructions() <= instructions());
  }

  /** Whether this draws, where the other gets its commands through and not one byte of data. */
  boolean restoresDataTo(ReplayRun other) {
    return other.dataWrites == 0
        && dataWrites >= LEAST_DATA
        && showedPicture
        && faults() <= other.faults();
  }

  /** Below 0 if this one is the sounder. */
  int compareSoundness(ReplayRun other) {
    int order = Boolean.compare(other.showedPicture, showedPicture);
    order = order != 0 ? order : Integer.compare(faults(), other.faults());
    return order != 0 ? order : Integer.compare(weighty(), other.weighty());
  }

  /** As in {@code a complete ST7539 init with no findings}. */
  String describe() {
    String chip = session.setup().chip().title();
    if (isAddressedInVain()) {
      return "a series of calls to the " + chip + "'s address, which it could not answer";
    }
    return (showedPicture
            ? "a complete " + chip + " init"
            : instructions() + " different " + chip + " instructions")
        + (weighty() == 0 ? " with no findings" : faults() == 0 ? " with every word legal" : "");
  }

  /** The errors and warnings. */
  int weighty() {
    return (int)
        report().findings().stream()
            .filter(finding -> finding.severity() != Severity.UNRESOLVED)
            .count();
  }
}
