package lcdsim.chip.ram;

import java.util.Optional;
import java.util.function.Supplier;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.Board;

/** Counts each burst of display data, and advises where its length was meant for another window. */
public final class WindowFit {
  /** What one address holds. */
  public enum Cell {
    THREE_PIXELS(3, 1, "window", "rows"),
    PAGE_BYTE(1, 8, "RAM", "pages");

    private final int width;
    private final int height;
    private final String area;
    private final String rows;

    Cell(int width, int height, String area, String rows) {
      this.width = width;
      this.height = height;
      this.area = area;
      this.rows = rows;
    }
  }

  /**
   * Whether the address moves down first, and how many transfers fill one address, both in the
   * present pixel packing and in the chip's other one, which is called {@code otherName}.
   */
  public record Format(boolean rowFirst, double perCell, double otherPerCell, String otherName) {}

  /**
   * A burst that the capture cuts short may divide evenly by chance. So it is judged only if the
   * window has more rows than this.
   */
  private static final int MIN_RUNS_IF_CUT_SHORT = 32;

  private final Board board;
  private final AddressWindow window;
  private final Cell cell;
  private final Supplier<Format> format;
  private long transfers;
  private long beganAt;

  public WindowFit(Board board, AddressWindow window, Cell cell, Supplier<Format> format) {
    this.board = board;
    this.window = window;
    this.cell = cell;
    this.format = format;
  }

  /** Counts a transfer, and returns its place in the burst, from 1. */
  public long count() {
    if (transfers == 0) {
      beganAt = board.now();
    }
    return ++transfers;
  }

  /** Judges the burst so far. Call it before the window or the format changes. */
  public void endBurst() {
    if (transfers > 0) {
      Optional<String> misfit = misfit(true);
      if (misfit.isPresent()) {
        board.reportSince(beganAt, Rule.WINDOW_MISFIT, subject(), misfit.get(), hint());
      }
      transfers = 0;
    }
  }

  /** Judges the burst that the input ends in, which a capture may have cut short. */
  public void auditEnd(Audit audit) {
    misfit(!board.isCaptured())
        .ifPresent(message -> audit.report(Rule.WINDOW_MISFIT, subject(), message, hint()));
  }

  private Optional<String> misfit(boolean complete) {
    Optional<String> ofTheWindow = misfitOfWindow(complete);
    return ofTheWindow.isPresent() || !complete ? ofTheWindow : unfinishedAddress();
  }

  /** An address that takes several transfers stores nothing until it has them all. */
  private Optional<String> unfinishedAddress() {
    double perCell = format.get().perCell();
    if (perCell != Math.floor(perCell)
        || transfers % (int) perCell == 0
        || board.mayHaveMissedSetUp()) {
      return Optional.empty();
    }
    return Optional.of(
        "a burst of "
            + amount()
            + " ends inside a pixel triplet, which takes "
            + (int) perCell
            + "; its last pixels are lost");
  }

  private Optional<String> misfitOfWindow(boolean complete) {
    Format present = format.get();
    int run = present.rowFirst() ? window.height() : window.width();
    int runs = present.rowFirst() ? window.width() : window.height();
    long capacity = (long) run * runs;
    // Where an address takes 1.5 transfers, the sender pads the last one, so round down.
    long cells = (long) (transfers / present.perCell());
    if (cells <= run || cells % capacity == 0 || board.mayHaveMissedSetUp()) {
      return Optional.empty();
    }
    boolean odd = cells > capacity || cells % run != 0;
    int meant = meantRun(cells, run, runs, present.rowFirst(), odd, complete);
    if (odd && transfers == (long) Math.ceil(capacity * present.otherPerCell())) {
      return Optional.of(
          amount()
              + " would fill the "
              + area()
              + " as "
              + present.otherName()
              + ", but the chip expects "
              + (long) Math.ceil(capacity * present.perCell()));
    } else if (meant > 0) {
      return Optional.of(
          amount()
              + " are "
              + cells / meant
              + " "
              + (present.rowFirst() ? "columns" : cell.rows)
              + " of "
              + meant
              + " addresses, but the "
              + cell.area
              + " is "
              + run
              + (present.rowFirst() ? " high" : " wide"));
    }
    return cells > capacity
        ? Optional.of(amount() + " overrun the " + area() + ", and wrap to its start")
        : Optional.empty();
  }

  /**
   * The length of a row, or of a column, that the data was likely made for; 0 if none stands out.
   *
   * @param odd whether the data ends within a row or past the window
   */
  private int meantRun(
      long cells, int run, int runs, boolean rowFirst, boolean odd, boolean complete) {
    int glassWidth = (board.wiredPads().segs().cardinality() + cell.width - 1) / cell.width;
    int glassHeight = (board.wiredPads().coms().cardinality() + cell.height - 1) / cell.height;
    int glassRun = rowFirst ? glassHeight : glassWidth;
    if (glassRun != run && cells == (long) glassWidth * glassHeight && cells > glassRun) {
      return glassRun;
    }
    if (!odd) {
      return 0;
    }
    if (runs > (complete ? 1 : MIN_RUNS_IF_CUT_SHORT)
        && cells % runs == 0
        && cells / runs >= run / 2
        && cells / runs <= 2L * run) {
      return (int) (cells / runs);
    }
    // The data may be a band of whole rows that does not fill the window.
    for (int near : new int[] {glassRun, run - 1, run + 1}) {
      if (complete
          && near > 1
          && near != run
          && cells % near == 0
          && cells > near
          && cells < (long) run * runs) {
        return near;
      }
    }
    return 0;
  }

  private String amount() {
    return transfers + (board.bus().dataLines() == 16 ? " words" : " bytes");
  }

  private String area() {
    return cell.area + " of " + window.width() + " x " + window.height() + " addresses";
  }

  private String subject() {
    return window.width() + "x" + window.height();
  }

  private String hint() {
    return cell == Cell.PAGE_BYTE
        ? "The picture shears or overwrites itself. Set page and column anew for each page."
        : "The picture shears or overwrites itself. A column address holds three pixels, and a window includes its end.";
  }
}
