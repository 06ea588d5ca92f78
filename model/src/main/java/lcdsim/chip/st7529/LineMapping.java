package lcdsim.chip.st7529;

import java.util.List;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.scan.FramePlan;

/** The ST7529's instructions that decide which RAM line goes to which COM, in blocks of four. */
final class LineMapping {
  static final int BLOCK = 4;
  static final int LAST_BLOCK = St7529.COMS / BLOCK - 1;
  private static final int BANK = St7529.COMS / 2;
  private static final int WHOLE_SCREEN = 3;
  private static final List<String> SCAN_ORDERS =
      List.of("0-79, 80-159", "0-79, 159-80", "79-0, 80-159", "79-0, 159-80");

  private final Board board;
  private int scanOrder;
  private boolean partial;
  private int partialStart;
  private int partialEnd;
  private boolean scrollAreaSet;
  private int scrollMode;
  private int top;
  private int bottom;
  private int lastScrolling;
  private int start;
  private boolean startWritten;

  LineMapping(Board board, InstructionTable table) {
    this.board = board;

    table
        .add("COMSCN", "10111011")
        .parameters("-----ddd")
        .range('d', 0, 3, () -> scanOrder)
        .shows("{d:" + String.join("|", SCAN_ORDERS) + "}")
        .does(f -> scanOrder = f.get('d'));
    table
        .add("PTLIN", "10101000")
        .parameters("~~ssssss", "~~eeeeee")
        .range('e', 0, LAST_BLOCK, () -> partialEnd)
        .shows("blocks {s} to {e}")
        .does(this::enterPartial);
    table.add("PTLOUT", "10101001").does(f -> partial = false);
    table
        .add("ASCSET", "10101010")
        .parameters("~~tttttt", "~~bbbbbb", "~~nnnnnn", "------mm")
        .shows("{m:center|top|bottom|whole}, TB={t} BB={b} NSB={n}")
        .does(this::setScrollArea);
    table
        .add("SCSTART", "10101011")
        .parameters("~~ssssss")
        .shows("block {s}")
        .does(this::setScrollStart);
  }

  void reset() {
    scanOrder = 0;
    partial = false;
    partialStart = 0;
    partialEnd = LAST_BLOCK;
    scrollAreaSet = false;
    scrollMode = WHOLE_SCREEN;
    top = 0;
    bottom = LAST_BLOCK;
    lastScrolling = LAST_BLOCK;
    start = 0;
    startWritten = false;
  }

  int scrollMode() {
    return scrollMode;
  }

  boolean isPartial() {
    return partial;
  }

  FramePlan plan(int lines) {
    return new FramePlan(lines, this::comOf, this::rowOf);
  }

  void listSettings(Settings settings) {
    settings.number(Setting.Kind.START_LINE, BLOCK * start, "SCSTART");
    settings.add(Setting.Kind.COM_ORDER, scanOrder, SCAN_ORDERS.get(scanOrder), "COMSCN");
    settings.onOrOff(Setting.Kind.PARTIAL, partial, "PTLIN", "PTLOUT");
  }

  void audit(Audit audit, int lastScannedBlock) {
    if (audit.isShown() && startWritten && (start < top || start > bottom)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "scroll start",
          "SCSTART "
              + start
              + " is outside the scroll area; the model assumes that it acts as "
              + top,
          "Keep it from TB to BB.");
    }
    if (audit.isShown() && partial && partialEnd > lastScannedBlock) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "partial end",
          "PTLIN ends at block "
              + partialEnd
              + ", past the duty; the model assumes that it took effect up to "
              + lastScannedBlock,
          "Name only blocks that are displayed.");
    }
  }

  private int comOf(int line) {
    if (line < BANK) {
      return (scanOrder & 2) == 0 ? line : BANK - 1 - line;
    }
    return (scanOrder & 1) == 0 ? line : 3 * BANK - 1 - line;
  }

  private int rowOf(int line) {
    int block = line / BLOCK;
    if (partial && (block < partialStart || block > partialEnd)) {
      return FramePlan.BLANK;
    }
    if (block > lastScrolling) {
      block = (bottom + block - lastScrolling) % (LAST_BLOCK + 1);
    } else if (block >= top) {
      int shift = start >= top && start <= bottom ? start - top : 0;
      block = top + (block - top + shift) % (bottom - top + 1);
    }
    return BLOCK * block + line % BLOCK;
  }

  private void enterPartial(Fields f) {
    if (f.get('s') > f.get('e')) {
      board.report(
          Rule.OUT_OF_RANGE,
          "partial",
          "PTLIN starts after its end, so the model assumes that it is ignored",
          "Keep start <= end <= 39.");
      return;
    }
    partial = true;
    partialStart = f.get('s');
    partialEnd = f.get('e');
  }

  private void setScrollArea(Fields f) {
    boolean fromTop = (f.get('m') & 1) != 0;
    boolean toBottom = (f.get('m') & 2) != 0;
    int newTop = fromTop ? 0 : f.get('t');
    int newBottom = toBottom ? LAST_BLOCK : f.get('b');
    int newLast = toBottom ? LAST_BLOCK : f.get('n');
    if (newTop >= newBottom || newBottom > LAST_BLOCK || newLast < newTop || newLast > newBottom) {
      board.report(
          Rule.OUT_OF_RANGE,
          "scroll area",
          "ASCSET is out of range; the model assumes that it is ignored, and blocks "
              + top
              + " to "
              + bottom
              + " stay in effect",
          "Keep TB < BB <= 39 and TB <= NSB <= BB.");
      return;
    }
    scrollAreaSet = true;
    scrollMode = f.get('m');
    top = newTop;
    bottom = newBottom;
    lastScrolling = newLast;
  }

  private void setScrollStart(Fields f) {
    start = f.get('s');
    startWritten = true;
    if (!scrollAreaSet) {
      board.report(
          Rule.SEQUENCE,
          "scroll",
          "SCSTART came without ASCSET; going by one driver, it scrolls the whole screen",
          "The sheet asks for ASCSET (AAh) first.");
    }
  }
}
