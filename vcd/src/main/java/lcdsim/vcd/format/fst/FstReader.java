package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import lcdsim.io.Source;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.TimeGrid;
import lcdsim.vcd.format.vcd.Timescale;
import org.jspecify.annotations.Nullable;

/** Reads an FST a block at a time, and merges the chains of the selected signals by time. */
final class FstReader implements Waveform {
  private final Source source;
  private final FstFile file;
  private final Unpacker unpacker = new Unpacker();
  private final FstHeader header;
  private final Timescale timescale;
  private final Sampling sampling;
  private final UnpackSpace timeSpace;
  private final UnpackSpace valueSpace;
  private final ChainIndex index;
  private final TimeWheel wheel;
  private final FstValue value;
  private final BitSet selected = new BitSet();

  // By id: what is left of its chain within the values.
  private final int[] positions;
  private final int[] ends;

  private FstFile.Block place = new FstFile.Block(FstLayout.HEADER, 0, 0);

  /** The first block, until its chains are unpacked. */
  private @Nullable ChangeBlock first;

  /** The signal whose starting value comes next. */
  private int nextToStart;

  private FstCursor times;
  private FstCursor values;
  private int timeCount;
  private long ticks;
  private long time = Long.MIN_VALUE;
  private int id;

  FstReader(Source source, FstFile file, long resolutionPs) throws IOException {
    this.source = source;
    this.file = file;

    header = new FstHeader(file, source, unpacker);
    timescale = new Timescale(header.tickFs, header.zeroTicks, header.origin, source, resolutionPs);
    timeSpace = new UnpackSpace(source);
    valueSpace = new UnpackSpace(source);
    index = new ChainIndex(header.signals());
    wheel = new TimeWheel(header.signals());
    value = new FstValue(header);
    positions = new int[header.signals()];
    ends = new int[header.signals()];
    selected.set(0, header.signals());
    times = new FstCursor(ByteBuffer.allocate(0), source, "the first block");
    values = times;
    wheel.reset(0);
    try {
      start();
      sampling =
          header.origin.hidesSampling(resolutionPs)
              ? inferSampling()
              : header.origin.statedSampling(resolutionPs);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void start() {
    first = nextBlock();
    long start = first == null ? 0 : first.firstTick;
    long firstListed =
        first == null || first.timeCount == 0
            ? -1
            : first.unpackTimes(unpacker, timeSpace).nextVarint();
    nextToStart = firstListed == start ? header.signals() : 0;
    // Time 0 stands for "before the first timestamp", whose values belong to that, as in a VCD.
    setTime(start == 0 ? Math.max(firstListed, 0) : start);
  }

  @Override
  public void select(BitSet ids) {
    selected.clear();
    selected.or(ids.get(0, header.signals()));
  }

  @Override
  public boolean next() {
    if (first != null && nextStartValue(first)) {
      return true;
    }
    for (id = wheel.poll(); id == TimeWheel.NONE; id = wheel.poll()) {
      if (!nextTime()) {
        return false;
      }
    }
    values.at = positions[id];
    values.end = ends[id];
    value.readChange(values.nextVarint(), id, values);
    schedule(id, wheel.now());
    return true;
  }

  /** Values that were set before the first time are stored apart, and count if that is later. */
  private boolean nextStartValue(ChangeBlock block) {
    if (nextToStart == 0) {
      values = block.unpackStartValues(unpacker, valueSpace);
    }
    while (nextToStart < header.signals() && values.left() > 0) {
      id = nextToStart++;
      if (header.lengthOf(id) != FstHeader.TEXT) {
        value.readSpelledOut(id, values);
        if (selected.get(id)) {
          return true;
        }
      }
    }
    first = null;
    begin(block);
    return false;
  }

  private boolean nextTime() {
    while (wheel.now() + 1 == timeCount) {
      ChangeBlock block = nextBlock();
      if (block == null) {
        return false;
      }
      begin(block);
    }
    wheel.advance();
    ticks += times.nextVarint();
    setTime(ticks);
    return true;
  }

  private @Nullable ChangeBlock nextBlock() {
    for (FstFile.Block next = file.blockAt(place.end());
        next != null;
        next = file.blockAt(place.end())) {
      place = next;
      if (ChangeBlock.isOne(next.type())) {
        return new ChangeBlock(next.type(), file.content(next));
      }
    }
    return null;
  }

  private void begin(ChangeBlock block) {
    times = block.unpackTimes(unpacker, timeSpace);
    timeCount = block.timeCount;
    ticks = 0;
    values = times; // Lets go of the last block's memory.
    values = block.unpackChains(selected, index, unpacker, valueSpace, positions, ends);
    wheel.reset(timeCount);
    for (int each = selected.nextSetBit(0); each >= 0; each = selected.nextSetBit(each + 1)) {
      values.at = positions[each];
      values.end = ends[each];
      schedule(each, 0);
    }
  }

  /** Queues the change at which the values stand, if that signal's chain has another. */
  private void schedule(int signal, int lastTimeIndex) {
    positions[signal] = values.at;
    if (values.left() > 0) {
      long due = lastTimeIndex + FstValue.stepsOf(values.nextVarint(), header.lengthOf(signal));
      if (due >= timeCount) {
        throw values.damaged("has a change after its last time");
      }
      wheel.add(signal, (int) due);
    }
  }

  private void setTime(long count) {
    long next = count < 0 ? Decimal.INVALID : timescale.timeOf(count);
    if (next == Decimal.INVALID) {
      throw source.error("has a time that is not within 53 days of zero");
    } else if (next < time) {
      throw times.damaged("runs backwards in time, from " + time + " ps to " + next + " ps");
    }
    time = next;
  }

  private Sampling inferSampling() {
    TimeGrid grid = new TimeGrid();
    if (first != null) {
      FstCursor steps = first.unpackTimes(unpacker, timeSpace);
      for (long count = 0; steps.left() > 0 && !grid.isFull(); ) {
        count += steps.nextVarint();
        grid.add(timescale.timeOf(count));
      }
    }
    return grid.sampling(timescale.unitPs());
  }

  @Override
  public String source() {
    return source.name();
  }

  @Override
  public List<Channel> channels() {
    return header.channels();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long value() {
    return value.bits;
  }

  @Override
  public long unknown() {
    return value.unknown;
  }

  @Override
  public double real() {
    return value.real();
  }

  @Override
  public String text() {
    return value.text(values);
  }

  @Override
  public double progress() {
    FstFile.Block block = place;
    double share = (wheel.now() + 1.0) / Math.max(timeCount, 1);
    return Math.min(1, (block.start() + share * (block.end() - block.start())) / file.size());
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }

  @Override
  public void close() {
    timeSpace.close();
    valueSpace.close();
    unpacker.close();

    source.close();
  }
}
