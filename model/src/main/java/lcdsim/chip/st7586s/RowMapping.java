package lcdsim.chip.st7586s;

import static lcdsim.chip.st7586s.RamAccess.LAST_ROW;
import static lcdsim.chip.st7586s.St7586s.COMS;

import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;
import lcdsim.chip.Setting;
import lcdsim.chip.Settings;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.chip.scan.FramePlan;

/** The ST7586S's instructions that decide which RAM row goes to which COM. */
final class RowMapping {
  private static final int MIN_PARTIAL_LINES = 64;

  private final Board board;
  boolean partial;
  private boolean partialPrepared;
  private int partialStart;
  private int partialEnd;
  private int topArea;
  private int scrollArea;
  private int startLine;
  private boolean startLineWritten;
  private int duty;
  private int firstCom;

  RowMapping(Board board, InstructionTable table) {
    this.board = board;

    table
        .add("Partial Display Area", "00110000")
        .parameters("ssssssss", "ssssssss", "eeeeeeee", "eeeeeeee")
        .range('s', 0, LAST_ROW, () -> partialStart)
        .range('e', 0, LAST_ROW, () -> partialEnd)
        .shows("COM{s} to COM{e}")
        .does(this::setPartialArea);
    table
        .add("Scroll Area", "00110011")
        .parameters("tttttttt", "ssssssss", "bbbbbbbb")
        .shows("top {t}, scrolling {s}, bottom {b}")
        .does(this::setScrollArea);
    table
        .add("Start Line", "00110111")
        .parameters("ssssssss")
        .range('s', 0, LAST_ROW, () -> startLine)
        .shows("{s}")
        .does(
            f -> {
              startLine = f.get('s');
              startLineWritten = true;
            });
    table
        .add("Display Duty", "10110000")
        .parameters("dddddddd")
        .range('d', 3, LAST_ROW, () -> duty)
        .shows(f -> "1/" + (f.get('d') + 1))
        .does(f -> duty = f.get('d'));
    table
        .add("First Output COM", "10110001")
        .parameters("cccccccc")
        .range('c', 0, LAST_ROW, () -> firstCom)
        .shows("COM{c}")
        .does(f -> firstCom = f.get('c'));
    table
        .add("Partial Display", "10110100")
        .parameters("10100000")
        .does(f -> partialPrepared = true);
  }

  void reset() {
    partial = false;
    partialPrepared = false;
    partialStart = 0;
    partialEnd = LAST_ROW;
    topArea = 0;
    scrollArea = COMS;
    startLine = 0;
    startLineWritten = false;
    duty = LAST_ROW;
    firstCom = 0;
  }

  FramePlan plan() {
    int first = partial ? partialStart : firstCom;
    return new FramePlan(
        partial ? partialLines() : duty + 1,
        line -> (first + line) % COMS,
        line -> rowOf(Math.floorMod(first + line - firstCom, COMS)));
  }

  void listSettings(Settings settings) {
    settings.duty("Display Duty", "Partial Display Area");
    settings.number(Setting.Kind.START_LINE, startLine, "Start Line");
    settings.number(Setting.Kind.FIRST_COM, firstCom, "First Output COM");
    settings.onOrOff(Setting.Kind.PARTIAL, partial, "Partial Mode");
  }

  void audit(Audit audit) {
    if (audit.isShown() && scrollArea > 0 && startLineWritten && !scrolls(startLine)) {
      audit.report(
          Rule.OUT_OF_RANGE,
          "start line",
          "start line "
              + startLine
              + " is outside the scroll area; the model assumes that it acts as "
              + topArea,
          "Keep it from " + topArea + " to " + (topArea + scrollArea - 1) + ".");
    }
  }

  private int rowOf(int line) {
    int shift = scrolls(startLine) ? startLine - topArea : 0;
    return scrolls(line) ? topArea + (line - topArea + shift) % scrollArea : line;
  }

  private boolean scrolls(int line) {
    return line >= topArea && line < topArea + scrollArea;
  }

  private int partialLines() {
    return Math.floorMod(partialEnd - partialStart, COMS) + 1;
  }

  private void setPartialArea(Fields f) {
    partialStart = f.get('s');
    partialEnd = f.get('e');
    if (!partialPrepared) {
      board.report(
          Rule.SEQUENCE,
          "partial",
          "Partial Display Area came before Partial Display",
          "Send B4h A0h first.");
    }
    if (partialLines() < MIN_PARTIAL_LINES) {
      board.report(
          Rule.OUT_OF_RANGE,
          "partial",
          "the partial area has "
              + partialLines()
              + " lines, and the model assumes that it took effect as such",
          "The datasheet asks for 64 to 160.");
    }
  }

  private void setScrollArea(Fields f) {
    int sum = f.get('t') + f.get('s') + f.get('b');
    if (sum == COMS) {
      topArea = f.get('t');
      scrollArea = f.get('s');
    } else {
      board.report(
          Rule.OUT_OF_RANGE,
          "scroll area",
          "the scroll areas add up to "
              + sum
              + " lines, so the model assumes that "
              + scrollArea
              + " scrolling lines stay in effect",
          "TA + SA + BA must be 160.");
    }
  }
}
