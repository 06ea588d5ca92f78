package lcdsim.chip.power;

import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.io.Units;

/** The instructions that read and program an OTP, PROM or EEPROM, and the waits among them. */
public final class PromControl {
  /** The waits after opening the control, and after the operation itself. */
  public record Waits(long afterOpening, long afterOperation) {}

  /**
   * What a datasheet asks for.
   *
   * @param afterReset how long the chip's own download takes
   * @param readNeedsOpening false where the reference code reads without opening the control
   * @param writeNeedsSetUp whether the reference code sets the timing of a write first
   */
  public record Flow(
      String name,
      int maxWrites,
      long afterReset,
      boolean readNeedsOpening,
      boolean writeNeedsSetUp,
      Waits read,
      Waits write) {}

  /**
   * The hint for every finding about programming. It must not tell how to make a stray write
   * succeed, which could ruin a real chip.
   */
  public static final String PROGRAMMING_HINT =
      "Programming the chip's memory is for module makers, and may not be undone. If it was not meant, check that the driver is for this controller.";

  private enum Mode {
    CLOSED,
    READ,
    WRITE
  }

  private final Board board;
  private final Flow flow;
  private Mode mode = Mode.CLOSED;
  private String busyWith = "";
  private long busySince;
  private long busyFor;
  private int offset;
  private boolean writeIsSetUp;

  public PromControl(Board board, Flow flow) {
    this.board = board;
    this.flow = flow;
  }

  /**
   * Declares 91h to 96h, which the ST7591 and ST7592 share, under the six names of the chip's
   * datasheet.
   */
  public void declare(InstructionTable table, String... names) {
    table
        .add(names[0], "10010001")
        .parameters("00w00000")
        .shows("{w:read|write}")
        .does(f -> open(f.isSet('w')));
    table.add(names[1], "10010010").does(f -> close());
    table.add(names[2], "10010011").does(f -> program(offset));
    table.add(names[3], "10010100").does(f -> load());
    table.add(names[4], "10010101").parameters("--------").does(f -> noteWriteSetUp());

    table
        .add(names[5], "10010110")
        .parameters("000x0000")
        .shows("{x:on|off}")
        .does(f -> requireIdle());
  }

  /** A reset makes the chip load the stored offset. */
  public void reset() {
    mode = Mode.CLOSED;
    // At time 0 this is the power-on state, whose download may have ended long ago.
    becomeBusy("reset", board.now() == 0 ? 0 : flow.afterReset());
    offset = board.prom().offset();
    writeIsSetUp = !flow.writeNeedsSetUp();
  }

  /** The Vop offset register, in signed steps. */
  public int offset() {
    return offset;
  }

  /** Keeps as many bits of two's complement as the register has. */
  public void setOffset(int steps) {
    int unused = Integer.SIZE - board.spec().promBits();
    offset = (steps << unused) >> unused;
  }

  /** Moves the offset by one instruction's step, and reports an overflow. */
  public void stepOffset(int step) {
    requireIdle();
    int wanted = offset + step;
    setOffset(wanted);
    if (offset != wanted) {
      int max = (1 << (board.spec().promBits() - 1)) - 1;
      board.report(
          Rule.OUT_OF_RANGE,
          "offset",
          "the Vop offset overflowed; the model assumes that it took effect as " + offset,
          "Keep it from " + (-max - 1) + " to " + max + " steps.");
    }
  }

  public void noteWriteSetUp() {
    requireIdle();
    writeIsSetUp = true;
  }

  public boolean isOpen() {
    return mode != Mode.CLOSED;
  }

  public void open(boolean forWriting) {
    requireIdle();
    mode = forWriting ? Mode.WRITE : Mode.READ;
    becomeBusy("opening the control", (forWriting ? flow.write() : flow.read()).afterOpening());
  }

  public void close() {
    requireIdle();
    mode = Mode.CLOSED;
  }

  /** Loads the offset register from the memory. */
  public void load() {
    requireIdle();
    if (flow.readNeedsOpening() && mode != Mode.READ) {
      refuse(
          "read",
          "its control is not open for reading",
          "If no read was meant, check that the driver is for this controller.");
      return;
    }
    becomeBusy("the read", flow.read().afterOperation());
    offset = board.prom().offset();
  }

  /** Stores that offset, and returns whether the memory took it. */
  public boolean program(int steps) {
    requireIdle();
    if (mode != Mode.WRITE) {
      refuseWrite("its control is not open for writing");
    } else if (hasEnablePin() && board.isHigh("EXTB")) {
      refuseWrite("EXTB is high");
    } else if (board.prom().writes() >= flow.maxWrites()) {
      refuseWrite("its limit of " + flow.maxWrites() + " is used up");
    } else {
      board.prom().program(steps);
      becomeBusy("the write", flow.write().afterOperation());
      if (!writeIsSetUp) {
        reportUnsafeWrite("without its programming setting");
      }
      return true;
    }
    return false;
  }

  public void refuseWrite(String cause) {
    refuse("write", cause, PROGRAMMING_HINT);
  }

  public void reportUnsafeWrite(String how) {
    String message =
        "the "
            + flow.name()
            + " was programmed "
            + how
            + ", unlike in the reference code, whose steps are assumed to be required";
    board.report(Rule.SEQUENCE, message, message, PROGRAMMING_HINT);
  }

  /** Reports an instruction for this memory that comes while it is busy. */
  public void requireIdle() {
    long elapsed = board.now() - busySince;
    if (elapsed < busyFor) {
      board.report(
          Rule.SEQUENCE_WAIT,
          flow.name() + busyWith,
          "an instruction for the "
              + flow.name()
              + " came "
              + Units.time(elapsed)
              + " after "
              + busyWith
              + ", where the datasheet's flow waits "
              + Units.time(busyFor)
              + ", which is assumed to be required",
          mode == Mode.WRITE
              ? PROGRAMMING_HINT
              : "Wait that long, or leave the " + flow.name() + " alone.");
    }
  }

  private void refuse(String operation, String cause, String hint) {
    String message = "the " + flow.name() + " " + operation + " did nothing: " + cause;
    board.report(Rule.SEQUENCE, message, message, hint);
  }

  private boolean hasEnablePin() {
    return board.spec().hasStrap("EXTB");
  }

  private void becomeBusy(String with, long duration) {
    busyWith = with;
    busySince = board.now();
    busyFor = duration;
  }
}
