package lcdsim.chip.st7565;

import static lcdsim.chip.st7565.St7565.SEGS;

import lcdsim.Picture;
import lcdsim.check.Rule;
import lcdsim.chip.Board;
import lcdsim.chip.TransferSink;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.ram.PageRam;
import lcdsim.chip.ram.PixelRam;

/** The family's RAM address: a page, a column, and read-modify-write. */
final class RamAccess {
  private static final int LAST_COLUMN = SEGS - 1;
  private static final int LAST_PAGE = 7;
  private static final int ICON_PAGE = 8;

  /** Where the address goes after the last column. */
  enum Wrap {
    NONE,
    SAME_PAGE,
    NEXT_PAGE
  }

  private static final String OVERRUN = "data ran past column " + LAST_COLUMN + ", ";

  final PageRam pages;
  private final Board board;
  private final boolean alwaysWraps;
  private Wrap programmedWrap = Wrap.NONE;
  private int page;
  private int column;
  private int savedColumn;
  private boolean modifying;

  /** The last write went to the last column, and the address could not move on. */
  private boolean isStuck;

  private long writesSinceAddressing;

  RamAccess(Board board, Member member, InstructionTable table, PixelRam pixels) {
    this.board = board;
    alwaysWraps = member.has(Member.Feature.COLUMN_WRAP);
    pages = new PageRam(board, pixels);
    table
        .add("Set Page Address", "1011pppp")
        .range('p', 0, ICON_PAGE, () -> page)
        .shows("{p}")
        .does(f -> moveTo(column, f.get('p')));
    table
        .add("Set Column Address MSB", "0001cccc")
        .shows("{c}")
        .does(f -> moveTo((f.get('c') << 4) | (column & 0x0F), page));
    table
        .add("Set Column Address LSB", "0000cccc")
        .shows("{c}")
        .does(f -> moveTo((column & 0xF0) | f.get('c'), page));
    table
        .add("SEG Direction", "1010000x")
        .shows("MX={x}")
        .does(f -> pages.setMirrored(f.isSet('x')));
    table.add("Read-modify-Write", "11100000").does(f -> beginModifying());
    table.add("END", "11101110").does(f -> endModifying());
  }

  /** As the UC1701's FAh sets it. */
  void programWrap(Wrap wrap) {
    programmedWrap = wrap;
  }

  void resetAddress() {
    moveTo(0, 0);
    savedColumn = 0;
    modifying = false;
  }

  void write(int value) {
    if (!pages.write(column, page, value)) {
      return;
    }
    writesSinceAddressing++;
    if (isStuck) {
      reportOverrun(
          OVERRUN + "where the address stops, and the model assumes that it overwrote that column");
    } else if (wrap() == Wrap.SAME_PAGE && writesSinceAddressing > SEGS) {
      reportOverrun(OVERRUN + "and overwrote the same page from column 0");
    }
    isStuck = !advance();
  }

  int read() {
    int value = pages.held();
    if (pages.fetch(column, page) && !modifying) {
      advance();
    }
    return value;
  }

  /** The byte at the address, without the bus holder's lag. */
  int peek() {
    return pages.peek(column, page);
  }

  void draw(Picture picture, TransferSink sink) {
    pages.draw(
        picture,
        column,
        page,
        sink,
        (toColumn, toPage) -> {
          if (toColumn != column || toPage != page) {
            sink.write(false, 0xB0 | toPage);
            sink.write(false, 0x10 | (toColumn >> 4));
            sink.write(false, toColumn & 0x0F);
          }
        });
  }

  private void moveTo(int newColumn, int newPage) {
    column = newColumn;
    page = newPage;
    isStuck = false;
    writesSinceAddressing = 0;
  }

  private void beginModifying() {
    savedColumn = column;
    modifying = true;
  }

  private void endModifying() {
    moveTo(savedColumn, page);
    modifying = false;
  }

  private Wrap wrap() {
    if (alwaysWraps) {
      return Wrap.SAME_PAGE;
    }
    return modifying ? Wrap.NONE : programmedWrap;
  }

  /** Returns whether the address moved. */
  private boolean advance() {
    if (column < LAST_COLUMN) {
      column++;
      return true;
    }
    if (wrap() == Wrap.NONE) {
      return false;
    }
    column = 0;
    if (wrap() == Wrap.NEXT_PAGE) {
      page = page < LAST_PAGE ? page + 1 : 0;
    }
    return true;
  }

  private void reportOverrun(String message) {
    board.report(
        Rule.WINDOW_MISFIT,
        "edge",
        message,
        "A page has 132 columns and does not lead into the next. Set the page and the column anew for each.");
  }
}
