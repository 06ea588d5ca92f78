package lcdsim.vcd.format.sigrok;

import lcdsim.io.Source;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.BatchedWaveform;
import lcdsim.vcd.format.SampleClock;
import org.jspecify.annotations.Nullable;

/** Reads the logic channels of a sigrok session (.sr). */
final class SigrokReader extends BatchedWaveform {
  private final SampleClock clock;
  private final Sampling sampling;
  private final int sampleBytes;
  private final long namedBits;
  private @Nullable EdgeFinder edges;

  SigrokReader(Source source, SigrokMetadata metadata, long resolutionPs) {
    super(source, metadata.names());
    clock = SampleClock.of(metadata.hertz(), resolutionPs, source);
    sampling = SampleClock.sampling(metadata.hertz(), resolutionPs);
    sampleBytes = metadata.sampleBytes();
    namedBits = metadata.namedBits();
  }

  @Override
  public int read(long[] timesPs, long[] levels) {
    if (edges == null) {
      edges = new EdgeFinder(source, sampleBytes, selectedBits());
    }
    int count = edges.find(timesPs, levels);
    clock.toTimes(timesPs, count, source);
    if ((namedBits & (namedBits + 1)) != 0) {
      closeGaps(levels, count);
    }
    if (count == 0) {
      if (edges.samplesRead() == 0) {
        throw source.error("the sigrok session holds no samples");
      }
      time = clock.timeOf(edges.samplesRead(), source);
    }
    return count;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  private long selectedBits() {
    long bits = 0;
    long rest = namedBits;
    for (long channels = selected(); channels != 0; channels >>>= 1, rest &= rest - 1) {
      bits |= (channels & 1) == 0 ? 0 : Long.lowestOneBit(rest);
    }
    return bits;
  }

  /** A probe that was switched off keeps its bit in the samples, and has no id. */
  private void closeGaps(long[] levels, int count) {
    long gaps = ~namedBits & (Long.highestOneBit(namedBits) - 1);
    while (gaps != 0) {
      int top = Long.SIZE - Long.numberOfLeadingZeros(gaps);
      int width = Long.numberOfLeadingZeros(~(gaps << -top));
      long below = (1L << (top - width)) - 1;
      for (int i = 0; i < count; i++) {
        levels[i] = (levels[i] & below) | ((levels[i] >>> width) & ~below);
      }
      gaps &= below;
    }
  }
}
