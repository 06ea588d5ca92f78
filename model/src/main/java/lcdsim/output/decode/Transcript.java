package lcdsim.output.decode;

import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;

/** Writes down the transfers that one chip receives, an instruction to a group of lines. */
final class Transcript implements TransferListener {
  private final Chip chip;
  private final InstructionTable table;
  private final Timeline timeline;
  private final Listing listing;
  private final boolean isSlave;

  Transcript(Chip chip, boolean isSlave, Timeline timeline, Listing listing) {
    this.chip = chip;
    this.isSlave = isSlave;
    this.timeline = timeline;
    this.listing = listing;
    table = chip.controller().table();
  }

  @Override
  public void wrote(boolean a0, int value) {
    boolean isCommand = chip.takesAsCommand(a0);

    if (!speaks()) {
      return;
    }
    boolean beginsData = a0 && !table.parametersAreData() && !listing.isIn("data");
    timeline.beforeTransfer(chip.i2cAddress(), isCommand);
    if (isCommand) {
      listing.begin(chip.nameOf(value));
    } else if (beginsData) {
      listing.begin("Write Data");
    }
    timeline.afterTransfer(listing.write(a0 ? "data" : "cmd", value));
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    if (speaks()) {
      listing.comment(instruction.describe(fields));
    }
  }

  @Override
  public void read(boolean a0, int value) {
    if (speaks()) {
      timeline.beforeTransfer(chip.i2cAddress(), false);
      timeline.afterTransfer(listing.read(a0 ? "read" : "status", "the model answers", value));
    }
  }

  /** What goes to both chips is written once. */
  private boolean speaks() {
    return isSlave == (timeline.selected() == Pins.CS_SLAVE);
  }
}
