package lcdsim.chip.st7586s;

import java.util.ArrayList;
import java.util.List;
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
import lcdsim.io.Units;

/** The ST7586S's way into its RAM: a window of columns of three pixels. */
final class RamAccess {
  static final int LAST_COLUMN = St7586s.SEGS / 3 - 1;
  static final int LAST_ROW = St7586s.COMS - 1;
  private static final int FOUR_BIT_PACKING = 0x03;

  /** What the last command opened. */
  enum Mode {
    CLOSED,
    WRITE,
    READ
  }

  private final AddressWindow window = new AddressWindow();
  final WindowFit fit;
  private boolean interfaceEnabled;
  private boolean mirrorRows;
  private boolean mirrorColumns;
  private boolean reversePixels;
  private boolean fourBitPixels;
  private boolean readModifyWrite;

  private final Board board;
  private final PixelRam ram;
  private Mode mode = Mode.CLOSED;

  /** In the 4-bit packing, the pixels of a column not yet complete, two bits each. */
  private int pending;

  private int pendingCount;

  /** {@code onRead} runs when an instruction opens the RAM for reading. */
  RamAccess(Board board, InstructionTable table, PixelRam ram, Runnable onRead) {
    this.board = board;
    this.ram = ram;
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
        .add("Display Control", "00110110")
        .parameters("yx00r000")
        .shows("MY={y} MX={x}{r:|, pixels reversed}")
        .does(this::setDirections);
    table.add("Enable DDRAM Interface", "00111010").parameters("pppppppp").does(this::setPacking);
    table
        .add("Read Modify Write", "1011100r")
        .shows("{r:on|off}")
        .does(f -> readModifyWrite = !f.isSet('r'));
  }

  void resetDirections() {
    mirrorRows = false;
    mirrorColumns = false;
    reversePixels = false;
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
    settings.onOrOff(Setting.Kind.MIRROR_COLUMNS, mirrorColumns, "Display Control");
    settings.onOrOff(Setting.Kind.MIRROR_ROWS, mirrorRows, "Display Control");
    settings.onOrOff(Setting.Kind.REVERSE_PIXELS, reversePixels, "Display Control");
    settings.window(window, "Set Column Address", "Set Row Address");
    int perByte = fourBitPixels ? 2 : 3;
    settings.add(
        Setting.Kind.PIXEL_FORMAT, perByte, perByte + " pixels a byte", "Enable DDRAM Interface");
  }

  private void open(Mode newMode) {
    mode = newMode;
    pendingCount = 0;
    window.rewind();
  }

  void close() {
    fit.endBurst();
    mode = Mode.CLOSED;
  }

  boolean allows(Mode access) {
    return mode == access || (readModifyWrite && mode != Mode.CLOSED);
  }

  void write(int value) {
    if (fit.count() == 1 && !interfaceEnabled && !board.mayHaveMissedSetUp()) {
      board.report(
          Rule.NEVER_SET,
          "interface",
          "RAM is written before Enable DDRAM Interface (3Ah) came",
          "Send 3Ah 02h first, as the datasheet's flow does. The model assumes that RAM works without it.");
    }
    if (fourBitPixels) {
      addPixel(value >> 6);
      addPixel((value >> 2) & 3);
    } else {
      store(value >> 6, (value >> 3) & 3, value & 3);
    }
  }

  int read() {
    int value = Device.UNKNOWN;
    if (isInside()) {
      value = (ram.get(x(0), y()) << 6) | (ram.get(x(1), y()) << 3) | ram.get(x(2), y());
    }
    if (!readModifyWrite) {
      window.advance(false);
    }
    return value < 0 ? Device.UNKNOWN : value;
  }

  void draw(Picture picture, TransferSink sink) {
    List<Integer> nibbles = new ArrayList<>();
    window.draw(
        picture,
        false,
        (first, second, third) -> {
          if (fourBitPixels) {
            nibbles.addAll(List.of(5 * level(first), 5 * level(second), 5 * level(third)));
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

  /** A level in a three-bit field, as drivers send it: 0, 2, 4 or 7. */
  private static int wide(int level) {
    return level == 3 ? 7 : 2 * level;
  }

  private void addPixel(int level) {
    pending = (pending << 2) | level;
    if (++pendingCount == 3) {
      pendingCount = 0;
      store((pending >> 4) & 3, (pending >> 2) & 3, pending & 3);
    }
  }

  private void store(int first, int second, int third) {
    if (isInside()) {
      ram.setThree(x(0), reversePixels ? -1 : 1, y(), first, second, third);
    }
    window.advance(false);
  }

  private boolean isInside() {
    return window.column() <= LAST_COLUMN && window.row() <= LAST_ROW;
  }

  private int x(int pixel) {
    int column = mirrorColumns ? LAST_COLUMN - window.column() : window.column();
    return 3 * column + (reversePixels ? 2 - pixel : pixel);
  }

  private int y() {
    return mirrorRows ? LAST_ROW - window.row() : window.row();
  }

  private void setColumns(Fields f) {
    if (acceptsSpan("Set Column Address", f, LAST_COLUMN, window.columns())) {
      window.setColumns(f.get('s'), f.get('e'));
    }
  }

  private void setRows(Fields f) {
    if (acceptsSpan("Set Row Address", f, LAST_ROW, window.rows())) {
      window.setRows(f.get('s'), f.get('e'));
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

  private void setDirections(Fields f) {
    mirrorRows = f.isSet('y');
    mirrorColumns = f.isSet('x');
    reversePixels = f.isSet('r');
    if (reversePixels) {
      board.report(
          Rule.OUT_OF_RANGE,
          "directions",
          "Display Control sets D3, which the datasheet fixes at 0; it took effect as reversing the pixels of a column",
          "Working drivers do this to mirror the picture, but the datasheet does not promise it.");
    }
  }

  private void setPacking(Fields f) {
    interfaceEnabled = true;
    fourBitPixels = f.get('p') == FOUR_BIT_PACKING;
    if (f.get('p') != 0x02) {
      board.report(
          Rule.OUT_OF_RANGE,
          "packing",
          "Enable DDRAM Interface has the parameter "
              + Units.hex(f.get('p'))
              + (fourBitPixels
                  ? ", taken as two 4-bit pixels a byte on the word of one driver"
                  : ", assumed to act as 02h"),
          "The datasheet lists only 02h.");
    }
  }
}
