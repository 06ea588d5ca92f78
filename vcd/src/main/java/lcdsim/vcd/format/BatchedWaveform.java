package lcdsim.vcd.format;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.vcd.SampleReader;

/** A waveform of at most 64 pins that is read in batches. Its single changes come from those. */
public abstract class BatchedWaveform extends InstrumentWaveform implements SampleReader {
  private static final int BATCH = 1024;

  private final long[] times = new long[BATCH];
  private final long[] samples = new long[BATCH];
  private int count;
  private int at;
  private long selected;
  private long levels;
  private boolean started;

  /** The channels of the current sample whose change has yet to be reported. */
  private long pending;

  protected BatchedWaveform(Source source, List<String> names) {
    super(source, pins(names));
    if (names.size() > InputLimits.MAX_SESSION_CHANNELS) {
      throw source.error("has " + names.size() + " channels; at most 64 can be read");
    }
    selected = names.isEmpty() ? 0 : -1L >>> (Long.SIZE - names.size());
  }

  /** Bit i is set if channel i is selected. */
  protected final long selected() {
    return selected;
  }

  @Override
  public final void select(BitSet ids) {
    selected = 0;
    for (int channel = 0; channel < channels().size(); channel++) {
      selected |= ids.get(channel) ? 1L << channel : 0;
    }
  }

  @Override
  public final Optional<SampleReader> samples() {
    return Optional.of(this);
  }

  @Override
  public final boolean next() {
    while (pending == 0) {
      if (at == count) {
        at = 0;
        count = read(times, samples);
        if (count == 0) {
          return false;
        }
      }
      pending = started ? samples[at] ^ levels : selected;
      started = true;
      time = times[at];
      levels = samples[at++];
    }
    id = Long.numberOfTrailingZeros(pending);
    value = levels >>> id & 1;
    pending &= pending - 1;
    return true;
  }
}
