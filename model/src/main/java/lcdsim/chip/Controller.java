package lcdsim.chip;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.bus.Reply;
import lcdsim.check.Rule;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import org.jspecify.annotations.Nullable;

/** What one type of chip adds to the shared parts: its registers, and what they mean. */
public abstract class Controller {
  /** Why nothing is on the glass. */
  public record Blank(String cause, String hint) {}

  protected final Board board;
  protected final Reply reply = new Reply();
  private final InstructionTable table;
  private final Drive drive;
  private boolean wasReset;
  private int softwareResets;
  private @Nullable Map<Setting.Kind, List<Instruction>> instructionsThatSet;
  private @Nullable Set<Setting.Kind> restoredBySoftware;

  protected Controller(Board board, InstructionTable table, Drive drive) {
    this.board = board;
    this.table = table;
    this.drive = drive;
  }

  public final InstructionTable table() {
    return table;
  }

  public final Drive drive() {
    return drive;
  }

  /** Sets every register as a hardware reset does. */
  protected abstract void reset();

  /** Takes a transfer with A0 = 1 that is no parameter; false if nothing expects it. */
  protected abstract boolean writeData(int value);

  /** Answers a read that is not part of a reply. */
  protected abstract int read(boolean a0);

  protected abstract boolean scans();

  protected abstract boolean displayOn();

  protected abstract FramePlan plan();

  /**
   * The built-in oscillator's frequency before the first frame. It is asked once, after a reset.
   */
  protected long startHz() {
    return plan().oscillatorHz();
  }

  protected abstract Rails rails();

  /** Why the glass is blank, if it is: the first missing step, in the order of an init sequence. */
  protected abstract Optional<Blank> blank();

  /** Checks the settings and rails together. It must change nothing. */
  protected abstract void audit(Audit audit, Rails rails);

  /** An instruction, a reset, the clock, a rail or the temperature may have changed the state. */
  protected void stateChanged() {}

  /** Sends the picture as display data, in the present packing and from the present address. */
  public abstract void draw(Picture picture, TransferSink sink);

  protected abstract void listSettings(Settings settings);

  /** The settings in force, in the order of their kinds. */
  public final List<Setting> settings() {
    return collectSettings().list();
  }

  final Settings collectSettings() {
    Settings settings = new Settings(table, drive, plan());
    listSettings(settings);
    return settings;
  }

  public final Optional<Setting> setting(Setting.Kind kind) {
    for (Setting setting : settings()) {
      if (setting.kind() == kind) {
        return Optional.of(setting);
      }
    }
    return Optional.empty();
  }

  /**
   * The instruction that gives that Vop at room temperature, with the present offset and at bias
   * 1/{@code biasRatio}.
   */
  public abstract Suggestion suggestVop(double volts, int biasRatio);

  /** The instruction that gives bias 1/{@code ratio}. */
  public abstract Suggestion suggestBias(int ratio);

  /** Checks the state that the input leaves the chip in. */
  protected void auditEnd(Audit audit) {}

  /**
   * Whether the board or a master chip sets Vop, so that the chip's own register does not matter.
   */
  protected boolean takesVopFromOutside() {
    return false;
  }

  /** The settings whose reset value is a likely cause of a faint or black glass. */
  protected List<Setting.Kind> settingsToBeWritten() {
    return takesVopFromOutside() ? List.of() : List.of(Setting.Kind.VOP);
  }

  /**
   * Whether that setting's reset value is the model's assumption, since the datasheet lists none.
   */
  protected boolean assumesResetValue(Setting.Kind kind) {
    return false;
  }

  /** Whether all of {@link #settingsToBeWritten} have been written, as in every real set-up. */
  public final boolean hasEssentialSettings() {
    if (instructionsThatSet == null) {
      instructionsThatSet = collectSettings().instructionsByKind();
    }
    for (Setting.Kind kind : settingsToBeWritten()) {
      if (!Settings.anyHasRun(instructionsThatSet.getOrDefault(kind, List.of()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the bias has been written too, as every real set-up does. */
  public final boolean hasVopAndBias() {
    return hasEssentialSettings() && isWritten(Setting.Kind.BIAS);
  }

  /** Whether an instruction has set it since reset. */
  public final boolean isWritten(Setting.Kind kind) {
    return setting(kind).filter(Setting::written).isPresent();
  }

  /** How many software resets have run. */
  public final int softwareResets() {
    return softwareResets;
  }

  /** The command page in force. */
  public int page() {
    return 0;
  }

  /** A command byte has come, listed or not, and is about to be decoded. */
  protected void commandArrives(int command) {}

  /** Any write has come, and is about to be decoded. */
  protected void writeArrives() {}

  /** The frame-rate ranges, on a chip that has them. */
  protected Optional<FrameRateRanges> rateRanges() {
    return Optional.empty();
  }

  /** The levels of {@link ChipSpec#outputPins}. */
  public int outputs() {
    return 0;
  }

  /** Whether a read now gives PROM contents, which the cycle contract leaves out. */
  public boolean readsProm() {
    return false;
  }

  protected int i2cAddress() {
    return 0;
  }

  protected final Instruction instruction(String name, String pattern) {
    return table.add(name, pattern);
  }

  /**
   * Notes a reset by the pin or at power-on, which spares the input the {@code no-reset} warning.
   */
  protected final void noteReset() {
    wasReset = true;
  }

  /** Notes a software reset, which restores those settings only. */
  protected final void noteSoftwareReset(Set<Setting.Kind> restored) {
    restoredBySoftware = restored;
    softwareResets++;
    // On some chips it only moves the RAM address, and the other registers stay unknown.
    if (restored.contains(Setting.Kind.VOP)) {
      board.noteSetUpSeen();
    }
    Settings settings = collectSettings();
    for (Setting.Kind kind : restored) {
      settings.forgetWrites(kind);
    }
  }

  /** What a software reset has restored, if there was one. */
  final Optional<Set<Setting.Kind>> restoredBySoftware() {
    return Optional.ofNullable(restoredBySoftware);
  }

  final boolean wasReset() {
    return wasReset;
  }

  /** Reports a read that the datasheet does not define, and gives its value. */
  protected final int badRead(String message, String hint) {
    board.report(Rule.BAD_READ, message, message, hint);
    return Device.UNKNOWN;
  }

  /** Reports an instruction that reads the RAM on a serial bus, where it cannot be read. */
  protected final void requireParallelBus() {
    if (board.bus().dataLines() == 0) {
      badRead(
          "the RAM cannot be read on a serial bus",
          "Keep a copy of the picture, or use a parallel bus.");
    }
  }

  /** A flag as that bit of a status byte. */
  protected static int bit(boolean flag, int position) {
    return flag ? 1 << position : 0;
  }

  /** A strap's level as that bit of a status byte or an address; 0 if the chip lacks it. */
  protected final int strapBit(String strap, int position) {
    return bit(board.hasStrap(strap) && board.isHigh(strap), position);
  }

  public static Optional<Blank> blankBecause(String cause, String hint) {
    return Optional.of(new Blank(cause, hint));
  }
}
