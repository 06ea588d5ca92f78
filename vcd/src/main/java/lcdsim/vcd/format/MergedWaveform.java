package lcdsim.vcd.format;

import java.io.IOException;
import java.util.List;
import lcdsim.io.Source;
import org.jspecify.annotations.Nullable;

/** A waveform whose format stores each channel apart. Only the selected channels are unpacked. */
public abstract class MergedWaveform extends BatchedWaveform {
  private final SampleClock clock;
  private final long originPs;
  private @Nullable EdgeMerger merger;

  /** Takes the clock of the channels' positions, and the time on it that counts as zero. */
  protected MergedWaveform(Source source, List<String> names, SampleClock clock, long originPs) {
    super(source, names);
    this.clock = clock;
    this.originPs = originPs;
  }

  /** Begins to read the channel with that id. */
  protected abstract ChannelEdges openChannel(int channel) throws IOException;

  @Override
  public final int read(long[] timesPs, long[] levels) {
    try {
      if (merger == null) {
        merger = merge(selected());
      }
      int count = merger.read(timesPs, levels);
      clock.toTimes(timesPs, count, source);
      for (int i = 0; i < count && originPs != 0; i++) {
        timesPs[i] -= originPs;
      }
      if (count == 0) {
        time = clock.timeOf(merger.end(), source) - originPs;
      }
      return count;
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** The first times at which any channel changes, for a format that states no sample rate. */
  protected final TimeGrid firstTimes() throws IOException {
    EdgeMerger all = merge(-1);
    TimeGrid grid = new TimeGrid();
    long[] times = new long[MIN_BATCH];
    long[] levels = new long[MIN_BATCH];
    for (int count; !grid.isFull() && (count = all.read(times, levels)) > 0; ) {
      clock.toTimes(times, count, source);
      for (int i = 0; i < count; i++) {
        grid.add(times[i]);
      }
    }
    return grid;
  }

  private EdgeMerger merge(long wanted) throws IOException {
    EdgeMerger edges = new EdgeMerger();
    for (int channel = 0; channel < channels().size(); channel++) {
      long bit = wanted & 1L << channel;
      if (bit != 0 || (wanted == 0 && channel == 0)) {
        edges.add(openChannel(channel), bit);
      }
    }
    return edges;
  }
}
