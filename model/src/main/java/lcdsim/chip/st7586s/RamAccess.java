package lcdsim.chip.st7586s;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Picture;
import lcdsim.bus.Device;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.ram.AddressWindow;
import lcdsim.chip.ram.PixelRam;
import lcdsim.chip.ram.WindowFit;

/** The ST7586S's way into its RAM: a window of columns of three pixels. */
final class RamAccess {
  static final int LAST_COLUMN = St7586s.SEGS / 3 - 1;
  static final int LAST_ROW = St7586s.COMS - 1;

  /** What the last command opened. */
  enum Mode {
    CLOSED,
    WRITE,
    READ
  }

  final AddressWindow window = new AddressWindow();
  final WindowFit fit;
  boolean interfaceEnabled;
  boolean mirrorRows;
  boolean mirrorColumns;
  boolean reversePixels;
  boolean fourBitPixels;
  boolean readModifyWrite;

  private final Board board;
  private final PixelRam ram;
  private Mode mode = Mode.CLOSED;

  /** In the 4-bit packing, the pixels of a column not yet complete, two bits each. */
  private int pending;

  private int pendingCount;

  RamAccess(Board board, PixelRam ram) {
    this.board = board;
    this.ram = ram;
    fit = new WindowFit(board, window, WindowFit.Cell.THREE_PIXELS, this::format);
  }

  void open(Mode newMode) {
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
    if (fit.count() == 1 && !interfaceEnabled) {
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
}
