package lcdsim.chip;

import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.RunStart;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.power.PromControl;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;

/** Gathers bytes into instructions by a chip's table, checks them, and runs them. */
final class Decoder {
  private final Controller controller;
  private final InstructionTable table;
  private final Board board;
  private final List<TransferListener> listeners;
  private final Traffic.Counter traffic;
  private final RunStart runStart;
  private final Fields fields = new Fields();
  private @Nullable Instruction waiting;
  private int received;
  private String current = "";
  private boolean announced;

  Decoder(
      Controller controller,
      Board board,
      List<TransferListener> listeners,
      Traffic.Counter traffic,
      RunStart runStart) {
    this.traffic = traffic;
    this.runStart = runStart;
    this.controller = controller;
    this.table = controller.table();
    this.board = board;
    this.listeners = listeners;
  }

  void reset() {
    waiting = null;
    enter("");
  }

  /** Takes one transfer, and returns whether an instruction ran. */
  boolean write(boolean a0, int value) {
    Instruction instruction = waiting;
    if (instruction != null) {
      enter(current);
      if (takesAsParameter(a0)) {
        return parameter(instruction, value & 0xFF);
      }
      board.report(
          Rule.MISSING_PARAMETER, current, shortfall(instruction), parameterHint(instruction));
      waiting = null;
    }
    if (a0) {
      data(value);
      return false;
    }
    return command(value & 0xFF);
  }

  boolean takesAsParameter(boolean a0) {
    return waiting != null && a0 == table.parametersAreData();
  }

  /** Labels a read for the listeners. */
  void read(boolean a0) {
    enter(table.parametersAreData() && a0 ? current : a0 ? "Read Data" : "Read Status");
  }

  void conclude(Findings findings, long at) {
    if (waiting != null) {
      String message = shortfall(waiting) + " when the input ended";
      findings.reportState(at, Rule.MISSING_PARAMETER, "end", message, parameterHint(waiting));
    }
  }

  private boolean command(int command) {
    controller.commandArrives(command);
    Instruction instruction = table.find(controller.page(), command);
    if (instruction == null) {
      enter("");
      traffic.unlisted++;
      reportUnknown(command);
      return false;
    }
    enter(instruction.name());
    fields.begin(instruction, command);
    received = 0;
    waiting = instruction;
    return runIfComplete(instruction);
  }

  private boolean parameter(Instruction instruction, int value) {
    String pattern = instruction.parameterPatterns().get(received);
    int ones = Instruction.bitsMarked(pattern, '1');
    int zeros = Instruction.bitsMarked(pattern, '0') | Instruction.bitsMarked(pattern, '~');
    int taken = (value & ~zeros) | ones;
    if (taken != value) {
      board.report(
          Rule.OUT_OF_RANGE,
          current + received,
          "parameter "
              + (received + 1)
              + " of "
              + current
              + " is "
              + Units.hex(value)
              + ", which does not fit its field; the model assumes that it took effect as "
              + Units.hex(taken),
          instruction.isProgrammingStep()
              ? PromControl.PROGRAMMING_HINT
              : "The datasheet's bits are " + pattern.replace('~', '-') + ".");
    }
    fields.addParameter(received++, pattern, taken);
    return runIfComplete(instruction);
  }

  private void data(int value) {
    enter(table.parametersAreData() ? current : "Write Data");
    if (!controller.writeData(value)) {
      board.report(
          Rule.EXTRA_DATA,
          current,
          current.isEmpty()
              ? "data came that no instruction expects"
              : "more data came than " + current + " takes",
          "The model assumes that the chip drops it. Check the parameter count, and send commands with A0 low.");
    }
  }

  private boolean runIfComplete(Instruction instruction) {
    if (received < instruction.parameterPatterns().size()) {
      return false;
    }
    waiting = null;
    runStart.instructionRan(traffic.ran(instruction));
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).completed(instruction, fields);
    }
    for (Instruction.Range range : instruction.ranges()) {
      int value = fields.get(range.letter());
      if (value < range.min() || value > range.max()) {
        String allowed = Units.hex(range.min()) + " to " + Units.hex(range.max());
        board.reportIgnored(
            current,
            Units.hex(value) + " is outside " + allowed,
            Units.hex(range.inEffect().getAsInt()));
        return false;
      }
    }
    instruction.execute(fields);
    return true;
  }

  /** Makes the next transfer report its instruction to the listeners, even if it is unchanged. */
  void announceNext() {
    announced = false;
  }

  private void enter(String name) {
    if (announced && name.equals(current)) {
      return;
    }
    current = name;
    announced = true;
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).belongsTo(name);
    }
  }

  private String shortfall(Instruction instruction) {
    int needed = instruction.parameterPatterns().size();
    return instruction.name()
        + (needed == 1
            ? " had no parameter"
            : " had " + received + " of its " + needed + " parameters");
  }

  private String parameterHint(Instruction instruction) {
    if (instruction.isProgrammingStep()) {
      return PromControl.PROGRAMMING_HINT;
    } else if (board.bus() == Bus.I2C) {
      return board.spec().takesA0FromI2cAddress()
          ? "The model assumes that the chip ignores it. Parameters go to the same address as commands."
          : "The model assumes that the chip ignores it. Parameters take the same control byte as commands.";
    }
    return table.parametersAreData()
        ? "The model assumes that the chip ignores it. On this chip, parameters are sent with A0 high."
        : "The model assumes that the chip ignores it. On this chip, parameters are sent with A0 low.";
  }

  private void reportUnknown(int command) {
    String message =
        Units.hex(command) + " is not an instruction of the " + board.spec().titleWithRevision();
    String hint =
        board.bus() == Bus.I2C && board.spec().takesA0FromI2cAddress()
            ? "Send no control bytes: the address's lowest bit tells data from commands."
            : "Check that the driver is for this controller, and the A0 level of parameters.";
    for (int page = 0; page < table.pageNames().size(); page++) {
      Instruction elsewhere = table.find(page, command);
      if (elsewhere != null && !elsewhere.isProgrammingStep()) {
        message += " on its " + table.pageNames().get(controller.page()) + " page";
        hint = "It is " + elsewhere.name() + " on the " + table.pageNames().get(page) + " page.";
        break;
      }
    }
    board.report(
        Rule.UNKNOWN_COMMAND,
        Units.hex(command),
        message,
        table.hintForUnlisted(command).orElse(hint));
  }
}
