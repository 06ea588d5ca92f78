package lcdsim.chip.st7586s;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.check.OtherRevision;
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
import lcdsim.io.Units;

/** The ST7586S's RAM addressing: a window, in which each column address holds three pixels. */
final class RamAccess {
  static final int LAST_COLUMN = St7586s.SEGS / 3 - 1;
  static final int LAST_ROW = St7586s.COMS - 1;
  private static final int THREE_PIXEL_PACKING = 0x02;
  private static final int FOUR_BIT_PACKING = 0x03;

  /** Which kind of RAM access the last command began. */
  enum Mode {
    CLOSED,
    WRITE,
    READ
  }

  private final AddressWindow window = new AddressWindow();
  final WindowFit fit;
  final Directions directions;
  private boolean interfaceEnabled;
  private boolean fourBitPixels;
  private boolean readModifyWrite;

  private final Board board;
  private final Revision revision;
  private final PixelRam ram;

  /** The difference in RAM value between neighbouring ones of the four greys: 1 or 5. */
  private final int greyStep;

  private Mode mode = Mode.CLOSED;

  /** In the 4-bit packing, the pixels of a column not yet complete, four bits each. */
  private int pending;

  /** In the 4-bit packing, which pixel of the column comes next. */
  private int nextPixel;

  /** Data reads since the last write, counted up to the two that read-modify-write needs. */
  private int reads;

  private int readsBeforeWrite;

  /** {@code onRead} runs when an instruction opens the RAM for reading. */
  RamAccess(Board board, Revision revision, InstructionTable table, PixelRam ram, Runnable onRead) {
    this.board = board;
    this.revision = revision;
    this.ram = ram;
    directions = new Directions(board, revision, table);
    greyStep = revision.darkest() / 3;
    fit = new WindowFit(board, window, WindowFit.Cell.THREE_PIXELS, this::format);

    table
        .add("Set Column Address", "00101010")
        .parameters("ssssssss", "ssssssss", "eeeeeeee", "eeeeeeee")
        .shows("{s} to {e}")
        .does(this::setColumns);
    table
        .add("Set Row Address", "00101011")
        .parameters("ssssssss", "ssssssss", "eeeeeeee", "eeeeeeee")
        .shows("{s} to {e}")
        .does(this::setRows);
    table.add("Write Display Data", "00101100").does(f -> open(Mode.WRITE));
    table
        .add("Read Display Data", "00101110")
        .does(
            f -> {
              onRead.run();
              open(Mode.READ);
            });
    table
        .add("Enable DDRAM Interface", "00111010")
        .parameters(revision.hasSixteenGreys() ? "0000001p" : "pppppppp")
        .does(this::setPacking);
    table
        .add("Read Modify Write", "1011100r")
        .shows("{r:on|off}")
        .does(
            f -> {
              readModifyWrite = !f.isSet('r');
              window.rewind();
            });
  }

  void resetAllButDirections() {
    close();
    window.setColumns(0, LAST_COLUMN);
    window.setRows(0, LAST_ROW);
    fourBitPixels = false;
    interfaceEnabled = false;
    readModifyWrite = false;
  }

  void listSettings(Settings settings) {
    directions.listSettings(settings);
    settings.window(window, "Set Column Address", "Set Row Address");
    int perByte = fourBitPixels ? 2 : 3;
    settings.add(
        Setting.Kind.PIXEL_FORMAT, perByte, perByte + " pixels a byte", "Enable DDRAM Interface");
  }

  private void open(Mode newMode) {
    mode = newMode;
    window.rewind();
  }

  void close() {
    fit.endBurst();
    mode = Mode.CLOSED;
    nextPixel = 0;
  }

  void writeArrives() {
    readsBeforeWrite = reads;
    reads = 0;
  }

  /** The greys that the packing can tell apart. */
  int greysWritten() {
    return fourBitPixels ? revision.greys() : 4;
  }

  boolean allows(Mode access) {
    return mode == access || readModifyWrite;
  }

  void write(int value) {
    if (fit.count() == 1 && !interfaceEnabled && !board.mayHaveMissedSetUp()) {
      board.report(
          Rule.NEVER_SET,
          "interface",
          "RAM is written before Enable DDRAM Interface (3Ah) came",
          "Send 3Ah 02h first, as the datasheet's flow does. The model assumes that RAM works without it.");
    }
    if (readModifyWrite && readsBeforeWrite == 1) {
      board.report(
          Rule.SEQUENCE,
          "dummy read",
          "a read-modify-write cycle had one read, which is the dummy",
          "Read twice before each write, and use the second byte.");
    }
    if (fourBitPixels) {
      addPixel(value >> 4);
      addPixel(value & 0xF);
    } else {
      store(greyStep * (value >> 6), greyStep * ((value >> 3) & 3), greyStep * (value & 3));
    }
  }

  int read() {
    if (!readModifyWrite) {
      return readAndAdvance();
    }
    reads = Math.min(2, reads + 1);
    if (reads == 1) {
      return Device.UNKNOWN;
    }
    int column = window.column();
    int row = window.row();
    int pixel = nextPixel;
    int value = readAndAdvance();
    window.setColumn(column);
    window.setRow(row);
    nextPixel = pixel;
    return value;
  }

  private int readAndAdvance() {
    int value;
    if (fourBitPixels && revision.hasSixteenGreys()) {
      value = (readNextPixel() << 4) | readNextPixel();
    } else {
      int dropped = revision.hasSixteenGreys() ? 2 : 0;
      value = (stored(0) >> dropped << 6) | (stored(1) >> dropped << 3) | (stored(2) >> dropped);
      window.advance(false);
    }
    // An unwritten pixel is -1, which makes the whole byte negative.
    return value < 0 ? Device.UNKNOWN : value;
  }

  private int readNextPixel() {
    int value = stored(nextPixel);
    if (++nextPixel == 3) {
      nextPixel = 0;
      window.advance(false);
    }
    return value;
  }

  private int stored(int pixel) {
    return isInside()
        ? ram.get(directions.x(window.column(), pixel), directions.y(window.row()))
        : PixelRam.UNWRITTEN;
  }

  void draw(Picture picture, TransferSink sink) {
    List<Integer> nibbles = new ArrayList<>();
    window.draw(
        picture,
        false,
        (first, second, third) -> {
          if (fourBitPixels) {
            nibbles.addAll(List.of(nibble(first), nibble(second), nibble(third)));
          } else {
            sink.write(true, (wide(level(first)) << 5) | (wide(level(second)) << 2) | level(third));
          }
        });
    for (int i = 0; i < nibbles.size(); i += 2) {
      sink.write(true, (nibbles.get(i) << 4) | (i + 1 < nibbles.size() ? nibbles.get(i + 1) : 0));
    }
  }

  private WindowFit.Format format() {
    return fourBitPixels
        ? new WindowFit.Format(false, 1.5, 1, "three pixels a byte (3Ah 02h)")
        : new WindowFit.Format(false, 1, 1.5, "two pixels a byte");
  }

  private static int level(int grey) {
    return (255 - grey + 42) / 85;
  }

  /** Widens a two-bit grey to the three-bit field that drivers send: 0, 2, 4 or 7. */
  private static int wide(int level) {
    return level == 3 ? 7 : 2 * level;
  }

  /** The nearest of the revision's greys, in four bits. */
  private int nibble(int grey) {
    return revision.hasSixteenGreys() ? (255 - grey + 8) / 17 : 5 * level(grey);
  }

  private void addPixel(int nibble) {
    pending = (pending << 4) | (revision.hasSixteenGreys() ? nibble : nibble >> 2);
    if (++nextPixel == 3) {
      nextPixel = 0;
      store((pending >> 8) & 0xF, (pending >> 4) & 0xF, pending & 0xF);
    }
  }

  private void store(int first, int second, int third) {
    if (isInside()) {
      ram.setThree(
          directions.x(window.column(), 0),
          directions.pixelStep(),
          directions.y(window.row()),
          first,
          second,
          third);
    }
    window.advance(false);
  }

  private boolean isInside() {
    return window.column() <= LAST_COLUMN && window.row() <= LAST_ROW;
  }

  private void setColumns(Fields f) {
    if (acceptsSpan("Set Column Address", f, LAST_COLUMN, window.columns())) {
      window.setColumns(f.get('s'), f.get('e'));
      window.rewind();
    }
  }

  private void setRows(Fields f) {
    if (acceptsSpan("Set Row Address", f, LAST_ROW, window.rows())) {
      window.setRows(f.get('s'), f.get('e'));
      window.rewind();
    }
  }

  private boolean acceptsSpan(String name, Fields f, int last, String inEffect) {
    if (f.get('s') > f.get('e')) {
      board.reportIgnored(name, "start " + f.get('s') + " is after end " + f.get('e'), inEffect);
      return false;
    }
    if (f.get('e') > last) {
      board.report(
          Rule.OUT_OF_RANGE,
          name,
          name + ": end " + f.get('e') + " is past the RAM; data takes effect up to " + last,
          "Keep the window within 0 to " + last + ".");
    }
    return true;
  }

  private void setPacking(Fields f) {
    interfaceEnabled = true;
    int parameter = f.parameter(0);
    fourBitPixels = parameter == FOUR_BIT_PACKING;
    if (parameter != THREE_PIXEL_PACKING && !revision.hasSixteenGreys()) {
      board.report(
          Rule.OUT_OF_RANGE,
          "packing",
          "Enable DDRAM Interface has the parameter "
              + Units.hex(parameter)
              + (fourBitPixels
                  ? ", assumed to mean two 4-bit pixels a byte, shown in four greys"
                  : ", assumed to act as 02h"),
          fourBitPixels
              ? OtherRevision.hint(Revision.V1_6.name(), "lists 03h, for 16 greys")
              : "The datasheet lists only 02h.");
    }
  }
}
