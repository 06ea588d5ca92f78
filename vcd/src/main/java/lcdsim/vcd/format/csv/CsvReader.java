package lcdsim.vcd.format.csv;

import java.util.Arrays;
import java.util.BitSet;
import lcdsim.io.Lines;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.PinWaveform;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.TimeGrid;
import lcdsim.vcd.format.UnitSuffixes;

/** Finds the changes among the rows of a logic analyser's CSV export. */
final class CsvReader extends PinWaveform {
  private final Lines lines;
  private final Cells cells;
  private final CsvTimes times;
  private final Sampling sampling;
  private final int columnCount;

  // By id.
  private final int[] columns;
  private final int[] levels;
  private final boolean[] selected;

  /** The next id to look at in the current row. */
  private int nextId;

  private boolean ended;

  private CsvReader(Lines lines, Cells cells, CsvHeader header, long resolutionPs) {
    super(lines.source, header.names());
    this.lines = lines;
    this.cells = cells;
    times = CsvTimes.of(header, lines, cells, resolutionPs);
    columnCount = header.columnCount();
    columns = new int[header.names().size()];
    for (int channel = 0; channel < columns.length; channel++) {
      columns[channel] = header.columns().get(channel);
    }
    levels = new int[columns.length];
    Arrays.fill(levels, Cells.NOT_A_LEVEL);
    selected = new boolean[columns.length];
    Arrays.fill(selected, true);

    time = Long.MIN_VALUE;
    if (!readRow()) {
      throw lines.error("the file is cut short in its first row");
    }
    boolean known = resolutionPs > 0 || header.hertz() > 0;
    sampling = known ? SampleClock.sampling(header.hertz(), resolutionPs) : inferSampling();
  }

  static CsvReader open(Source source, long resolutionPs) {
    Lines lines = new Lines(source);
    Cells cells = new Cells(lines);
    return new CsvReader(lines, cells, new CsvHeader(lines, cells), resolutionPs);
  }

  private Sampling inferSampling() {
    TimeGrid grid = new TimeGrid();
    long firstTime = time;
    lines.mark();
    grid.add(time);
    while (!grid.isFull() && lines.bytesSinceMark() < TimeGrid.LOOK_AHEAD_BYTES && nextRow()) {
      grid.add(time);
    }
    lines.rewind();
    cells.split();
    time = firstTime;
    return grid.sampling(times.unitPs());
  }

  @Override
  public boolean next() {
    while (!ended) {
      while (nextId < columns.length) {
        id = nextId++;
        if (selected[id] && readLevel() != levels[id]) {
          levels[id] = level;
          return true;
        }
      }
      nextId = 0;
      ended = !nextRow();
    }
    return false;
  }

  private int readLevel() {
    level = cells.level(columns[id]);
    if (level == Cells.NOT_A_LEVEL) {
      throw lines.error(
          Text.quoted(cells.text(columns[id]))
              + " in the column "
              + Text.quoted(channels().get(id).name())
              + " is not 0, 1 or X. Keep only the times and a column for each digital channel");
    }
    return level;
  }

  private boolean nextRow() {
    while (lines.next()) {
      cells.split();
      if (cells.count() > 0) {
        return readRow();
      }
    }
    return false;
  }

  /** Takes the time of the current row; false if the file breaks off in it. */
  private boolean readRow() {
    if (lines.isUnterminated() && (cells.count() < columnCount || source.isCutShort())) {
      source.warnCutShort();
      return false;
    }
    if (cells.count() != columnCount) {
      throw lines.error("expected " + columnCount + " cells in the row, found " + cells.count());
    }
    long next = times.read();
    if (next == Decimal.INVALID || Math.abs(next) > UnitSuffixes.MAX_TIME_PS) {
      throw lines.error("the time is more than 53 days from zero");
    }
    if (next < time) {
      throw lines.error("time runs backwards, from " + time + " ps to " + next + " ps");
    }
    time = next;
    return true;
  }

  @Override
  public void select(BitSet ids) {
    for (int channel = 0; channel < selected.length; channel++) {
      selected[channel] = ids.get(channel);
    }
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }
}
