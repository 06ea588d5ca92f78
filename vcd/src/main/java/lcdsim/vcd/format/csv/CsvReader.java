package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcdsim.io.Lines;
import lcdsim.io.Source;
import lcdsim.vcd.Channel;
import lcdsim.vcd.SampleReader;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.InstrumentWaveform;

/** Finds the changes among the rows of a CSV export. */
final class CsvReader extends InstrumentWaveform {
  private final Lines lines;
  private final Cells cells;
  private final CsvLayout layout;
  private final CsvRows rows;
  private final RowValues row;
  private final Sampling sampling;

  // By id.
  private final Column[] columns;
  private final long[] values;
  private final BitSet selected = new BitSet();
  private final BitSet reported = new BitSet();

  /** The next id to look at in the current row. */
  private int nextId;

  private boolean ended;

  private CsvReader(Lines lines, Cells cells, CsvLayout layout, long resolutionPs) {
    super(lines.source, channelsOf(layout));
    this.lines = lines;
    this.cells = cells;
    this.layout = layout;
    columns = layout.columns().toArray(new Column[0]);
    values = new long[columns.length];
    selected.set(0, columns.length);
    rows = new CsvRows(lines, cells, layout);
    row = new RowValues(lines, cells);
    sampling = rows.sampling(resolutionPs);
  }

  static CsvReader open(Source source, long resolutionPs) {
    Lines lines = new Lines(source);
    Cells cells = new Cells(lines);
    return new CsvReader(lines, cells, CsvLayout.read(lines, cells, resolutionPs), resolutionPs);
  }

  private static List<Channel> channelsOf(CsvLayout layout) {
    List<Channel> channels = new ArrayList<>();
    for (Column column : layout.columns()) {
      channels.add(column.channel(channels.size()));
    }
    return channels;
  }

  @Override
  public boolean next() {
    while (!ended) {
      while (nextId < columns.length) {
        id = nextId++;
        if (selected.get(id) && (columns[id].isVolts() ? readVolts() : readLogic())) {
          reported.set(id);
          return true;
        }
      }
      nextId = 0;
      ended = !rows.next();
    }
    return false;
  }

  /** False where the row has no sample of the channel, as at the ends of Keysight's files. */
  private boolean readVolts() {
    if (cells.isEmpty(columns[id].index())) {
      return false;
    }
    if (!reported.get(id) && !layout.analogWarning().isEmpty()) {
      source.warn(layout.analogWarning());
    }
    volts = row.volts(columns[id]);
    return true;
  }

  /** False if the value has not changed. */
  private boolean readLogic() {
    Column column = columns[id];
    long state = column.width() == 1 ? row.level(column) : row.bits(column);
    boolean changed = state != values[id] || !reported.get(id);
    values[id] = state;
    value = column.width() == 1 ? state & 1 : state;
    unknown = column.width() == 1 ? state >> 1 : 0;
    return changed;
  }

  @Override
  public void select(BitSet ids) {
    selected.and(ids);
  }

  @Override
  public void tolerate(BitSet ids) {
    for (int each = ids.nextSetBit(0); each >= 0; each = ids.nextSetBit(each + 1)) {
      row.tolerate(columns[each]);
    }
  }

  @Override
  public Optional<SampleReader> samples() {
    if (selected.isEmpty() || selected.length() > Long.SIZE) {
      return Optional.empty();
    }
    for (int each = selected.nextSetBit(0); each >= 0; each = selected.nextSetBit(each + 1)) {
      if (columns[each].width() != 1) {
        return Optional.empty();
      }
    }
    return Optional.of(new CsvSamples(lines, cells, layout, rows, row, selected.toLongArray()[0]));
  }

  @Override
  public long time() {
    return rows.time();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }
}
