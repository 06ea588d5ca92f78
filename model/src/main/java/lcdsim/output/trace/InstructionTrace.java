package lcdsim.output.trace;

import lcdsim.bus.Device;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.vcd.write.Variable;
import org.jspecify.annotations.Nullable;

/** What one chip makes of the bus: the serial word, and the instruction with and without values. */
final class InstructionTrace implements TransferListener {
  static final String NAME = "instruction";
  static final String DECODED = "decoded";
  static final String WORD = "word";

  /** The longest instruction name has 40 characters. */
  private static final int NAME_BITS = 8 * 40;

  private static final int DECODED_BITS = 8 * 64;

  private final Chip chip;
  private final TracedSpan window;
  private final @Nullable Variable nameVariable;
  private final @Nullable Variable decodedVariable;
  private final @Nullable Variable wordVariable;
  private String name = "";
  private String decoded = "";
  private int word = Device.UNKNOWN;

  /** The write under way is a command, which has set {@link #decoded} or is about to. */
  private boolean inCommand;

  InstructionTrace(Chip chip, Declarations declarations, TracedSpan window) {
    this.chip = chip;
    this.window = window;
    nameVariable = declarations.wire(NAME, NAME_BITS);
    decodedVariable = declarations.wire(DECODED, DECODED_BITS);
    wordVariable =
        chip.board().bus().dataLines() < Byte.SIZE ? declarations.wire(WORD, Byte.SIZE) : null;
    chip.addListener(this);
  }

  @Override
  public boolean followsWrites() {
    return decodedVariable != null || wordVariable != null;
  }

  @Override
  public void wrote(boolean a0, int value) {
    showWord(value);
    inCommand = chip.takesAsCommand(a0);
    if (inCommand) {
      Instruction begun = chip.controller().table().find(chip.controller().page(), value & 0xFF);
      if (begun == null || !begun.parameterPatterns().isEmpty()) {
        showDecoded(chip.nameOf(value));
      }
    }
  }

  @Override
  public void read(boolean a0, int value) {
    showWord(value);
  }

  @Override
  public void belongsTo(String instruction) {
    if (!instruction.equals(name)) {
      name = instruction;
      show(nameVariable, name);
      if (!inCommand) {
        showDecoded(name);
      }
    }
    inCommand = false;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    if (decodedVariable != null) {
      showDecoded(instruction.describe(fields));
    }
  }

  void dump() {
    show(nameVariable, name);
    showDecoded(decoded);
    showWord(word);
  }

  private void showDecoded(String text) {
    decoded = text;
    show(decodedVariable, text);
  }

  private void showWord(int value) {
    word = value;
    if (wordVariable != null && window.admits()) {
      wordVariable.set(value & 0xFF, value == Device.UNKNOWN ? 0xFF : 0);
    }
  }

  private void show(@Nullable Variable variable, String text) {
    if (variable != null && window.admits()) {
      variable.setAscii(text);
    }
  }
}
