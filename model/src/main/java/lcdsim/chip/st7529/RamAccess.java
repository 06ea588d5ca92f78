package lcdsim.chip.st7529;

import java.util.function.IntUnaryOperator;
import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.AddressWindow;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.ram.WindowFit;

/** The ST7529's RAM addressing: a window, in which each column address holds three pixels. */
final class RamAccess {
  private static final int LAST_COLUMN = St7529.SEGS / 3 - 1;
  private static final int LAST_LINE = St7529.COMS - 1;

  /** Which kind of RAM access the last command began. */
  enum Mode {
    CLOSED,
    WRITE,
    READ,
    READ_MODIFY_WRITE
  }

  final WindowFit fit;
  private final Board board;
  private final PixelRam ram;
  private final AddressWindow window = new AddressWindow();
  private final boolean wideBus;
  private Mode mode = Mode.CLOSED;
  private Packing packing;
  private boolean linesFirst;
  private boolean mirrorColumns;
  private boolean mirrorLines;
  private boolean reversePixels;
  private int gathered;
  private int written;
  private int read;
  private int held = Device.UNKNOWN;
  private boolean columnsSet;
  private boolean linesSet;

  /** {@code onRead} runs when an instruction opens the RAM for reading. */
  RamAccess(Board board, InstructionTable table, PixelRam ram, Runnable onRead) {
    this.board = board;
    this.ram = ram;
    fit = new WindowFit(board, window, WindowFit.Cell.THREE_PIXELS, this::format);
    wideBus = board.bus().dataLines() == 16;
    packing = Packing.of(false, wideBus);

    table
        .add("LASET", "01110101")
        .parameters("ssssssss", "eeeeeeee")
        .shows("lines {s} to {e}")
        .does(this::setLines);
    table
        .add("CASET", "00010101")
        .parameters("ssssssss", "eeeeeeee")
        .shows("columns {s} to {e}")
        .does(this::setColumns);
    table
        .add("DATSDR", "10111100")
        .parameters("-----dcl", "-------r", "-----ggg")
        .shows("{d:columns|lines} first, CI={c} LI={l} CLR={r}, {g:reserved|2B3P|3B3P}")
        .does(this::setDirections);
    table.add("RAMWR", "01011100").does(f -> open(Mode.WRITE));
    table
        .add("RAMRD", "01011101")
        .does(
            f -> {
              onRead.run();
              open(Mode.READ);
            });
    table
        .add("RMWIN", "11100000")
        .does(
            f -> {
              onRead.run();
              open(Mode.READ_MODIFY_WRITE);
            });
    table.add("RMWOUT", "11101110");
  }

  void reset() {
    close();
    forgetHeldTransfer();
    columnsSet = false;
    linesSet = false;
    window.setColumns(0, LAST_COLUMN);
    window.setRows(0, LAST_LINE);
    packing = Packing.of(false, wideBus);
    linesFirst = false;
    mirrorColumns = false;
    mirrorLines = false;
    reversePixels = false;
  }

  void close() {
    fit.endBurst();
    mode = Mode.CLOSED;
  }

  boolean allows(Mode access) {
    return mode == access || mode == Mode.READ_MODIFY_WRITE;
  }

  boolean movesByLines() {
    return linesFirst;
  }

  void listSettings(Settings settings) {
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, mirrorColumns, "DATSDR");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorLines, "DATSDR");
    settings.onOrOff(Setting.Kind.REVERSE_PIXELS, reversePixels, "DATSDR");
    settings.window(window, "CASET", "LASET");
    settings.addressOrder(linesFirst, "DATSDR");
    settings.add(
        Setting.Kind.PIXEL_FORMAT,
        3.0 * 8 / (packing.transfers() * packing.transferBits()),
        packingName(),
        "DATSDR");
  }

  void write(int value) {
    if (fit.count() == 1) {
      adviseIfWindowUnset();
    }
    gathered = (gathered << packing.transferBits()) | value;
    if (++written == packing.transfers()) {
      ram.setThree(
          x(0),
          reversePixels ? -1 : 1,
          y(),
          packing.pixel(gathered, 0),
          packing.pixel(gathered, 1),
          packing.pixel(gathered, 2));
      nextColumn();
    }
    read = written;
  }

  void forgetHeldTransfer() {
    held = Device.UNKNOWN;
  }

  /** Reads go through a bus holder and so lag by one, which is why the first is a dummy. */
  int read() {
    int value = held;
    int first = ram.get(x(0), y());
    int packed = packing.pack(first, ram.get(x(1), y()), ram.get(x(2), y()));
    held = first == PixelRam.UNWRITTEN ? Device.UNKNOWN : packing.transfer(packed, read);
    read = (read + 1) % packing.transfers();
    if (read == 0 && mode == Mode.READ) {
      nextColumn();
    }
    return value;
  }

  /** {@code valueOf} turns a grey into the RAM value that shows it. */
  void draw(Picture picture, TransferSink sink, IntUnaryOperator valueOf) {
    window.draw(
        picture,
        linesFirst,
        (first, second, third) -> {
          int packed =
              packing.pack(
                  valueOf.applyAsInt(first), valueOf.applyAsInt(second), valueOf.applyAsInt(third));
          for (int i = 0; i < packing.transfers(); i++) {
            sink.write(true, packing.transfer(packed, i));
          }
        });
  }

  private void open(Mode newMode) {
    mode = newMode;
    written = 0;
    read = 0;
    window.rewind();
  }

  private void nextColumn() {
    written = 0;
    read = 0;
    window.advance(linesFirst);
  }

  private int x(int pixel) {
    int column = mirrorColumns ? LAST_COLUMN - window.column() : window.column();
    return 3 * column + (reversePixels ? 2 - pixel : pixel);
  }

  private int y() {
    return mirrorLines ? LAST_LINE - window.row() : window.row();
  }

  private void adviseIfWindowUnset() {
    if ((!columnsSet || !linesSet) && !board.mayHaveMissedSetUp()) {
      String missing =
          columnsSet ? "LASET (75h)" : linesSet ? "CASET (15h)" : "CASET (15h) and LASET (75h)";
      board.report(
          Rule.NEVER_SET,
          "window",
          "RAM is written before " + missing + " set the window",
          "Set it first. The model assumes the whole RAM, but the sheet gives no reset value, and one emulator has a single address.");
    }
  }

  private WindowFit.Format format() {
    boolean threeBytes = packing.equals(Packing.of(true, wideBus));
    return new WindowFit.Format(
        linesFirst,
        packing.transfers(),
        Packing.of(!threeBytes, wideBus).transfers(),
        threeBytes ? "2B3P (BCh)" : "3B3P (BCh)");
  }

  private void setLines(Fields f) {
    linesSet = true;
    if (acceptsSpan("LASET", f, LAST_LINE, window.rows())) {
      window.setRows(f.get('s'), f.get('e'));
    }
  }

  private void setColumns(Fields f) {
    columnsSet = true;
    if (acceptsSpan("CASET", f, LAST_COLUMN, window.columns())) {
      window.setColumns(f.get('s'), f.get('e'));
    }
  }

  private boolean acceptsSpan(String name, Fields f, int last, String inEffect) {
    boolean accepted = f.get('s') <= f.get('e') && f.get('e') <= last;
    if (!accepted || f.get('s') == f.get('e')) {
      String effect =
          accepted
              ? " is assumed to have taken effect"
              : " is ignored, going by one driver, and " + inEffect + " stays in effect";
      board.report(
          Rule.OUT_OF_RANGE,
          name + accepted,
          name + " " + f.get('s') + " to " + f.get('e') + effect,
          "The sheet asks for start < end <= " + last + ".");
    }
    return accepted;
  }

  private void setDirections(Fields f) {
    linesFirst = f.isSet('d');
    mirrorColumns = f.isSet('c');
    mirrorLines = f.isSet('l');
    reversePixels = f.isSet('r');
    if (f.get('g') == 1 || f.get('g') == 2) {
      packing = Packing.of(f.get('g') == 2, wideBus);
    } else {

      board.report(
          Rule.OUT_OF_RANGE,
          "packing",
          "DATSDR has GS = "
              + f.get('g')
              + ", so the model assumes that "
              + packingName()
              + " stays in effect",
          "Use 1 for 2B3P or 2 for 3B3P.");
    }
  }

  private String packingName() {
    return packing.equals(Packing.of(true, wideBus)) ? "3B3P" : "2B3P";
  }
}
