package lcdsim.vcd.format.csv;

import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.vcd.SampleReader;
import org.jspecify.annotations.Nullable;

/** Gathers rows into batches. A row is held until the next has shown that its instant is over. */
final class CsvSamples implements SampleReader {
  private final Lines lines;
  private final Cells cells;
  private final CsvLayout layout;
  private final CsvRows rows;
  private final RowValues row;
  private final long wanted;
  private @Nullable PlainRows plainRows;
  private long levels;
  private long unknowns;
  private long lastLevels;
  private long lastUnknowns;
  private boolean started;
  private boolean ended;
  private @Nullable InputException failure;

  /** Takes the bits of the selected ids, all of which are columns of one bit. */
  CsvSamples(Lines lines, Cells cells, CsvLayout layout, CsvRows rows, RowValues row, long wanted) {
    this.lines = lines;
    this.cells = cells;
    this.layout = layout;
    this.rows = rows;
    this.row = row;
    this.wanted = wanted;
  }

  @Override
  public int read(long[] timesPs, long[] samples) {
    if (!started) {
      readCells();
    }
    int count = 0;
    while (count < timesPs.length && !ended && (count == 0 || unknowns == lastUnknowns)) {
      long heldTime = rows.time();
      long heldLevels = levels;
      long heldUnknowns = unknowns;
      advance();
      boolean changed = heldLevels != lastLevels || heldUnknowns != lastUnknowns || !started;
      if (changed && (rows.time() != heldTime || ended)) {
        timesPs[count] = heldTime;
        samples[count++] = heldLevels;
        lastLevels = heldLevels;
        lastUnknowns = heldUnknowns;
        started = true;
      }
    }
    if (count == 0 && failure != null) {
      throw failure;
    }
    return count;
  }

  @Override
  public long unknownChannels() {
    return lastUnknowns;
  }

  private void advance() {
    if (plainRows != null && !rows.restoresTimes() && plainRows.next(rows.time())) {
      rows.passed(plainRows.time());
      levels = plainRows.levels();
      unknowns = 0;
      return;
    }
    try {
      ended = !rows.next();
      if (!ended) {
        readCells();
      }
    } catch (InputException e) {
      failure = e;
      ended = true;
    }
  }

  private void readCells() {
    levels = 0;
    unknowns = 0;
    for (long rest = wanted; rest != 0; rest &= rest - 1) {
      int channel = Long.numberOfTrailingZeros(rest);
      long level = row.level(layout.columns().get(channel));
      levels |= (level & 1) << channel;
      unknowns |= (level >> 1) << channel;
    }
    if (plainRows == null) {
      plainRows = PlainRows.like(lines, cells, layout, wanted);
    }
  }
}
