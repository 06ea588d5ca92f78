package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import lcdsim.io.Scratch;
import lcdsim.io.Source;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.PinWaveform;
import lcdsim.vcd.format.SampleClock;

/** Finds the changes among the samples of a sigrok session (.sr). */
final class SigrokReader extends PinWaveform {
  private static final int READ_BYTES = 1 << 16;

  private final SampleClock clock;
  private final Sampling sampling;
  private final int sampleBytes;
  private final long namedBits;
  private final byte[] bytes = new byte[READ_BYTES];
  private long selectedBits;

  /** The index of the next sample in the buffer. The one before it is always there too. */
  private int at;

  private int filled;
  private long bytesDropped;
  private long levels;

  /** The bits of the current sample whose change has yet to be reported. */
  private long pending;

  private SigrokReader(Source source, SigrokMetadata metadata, long resolutionPs) {
    super(source, metadata.names());
    clock = SampleClock.of(metadata.hertz(), resolutionPs, source);
    sampling = SampleClock.sampling(metadata.hertz(), resolutionPs);
    sampleBytes = metadata.sampleBytes();
    namedBits = metadata.namedBits();
    selectedBits = namedBits;
  }

  static SigrokReader open(Source source, long resolutionPs) {
    SigrokArchive archive = null;
    try {
      archive = SigrokArchive.open(source.asFile());
      String metadata = archive.metadata();
      if (metadata == null) { // Saleae's .sal and DSView's .dsl are ZIP files too.
        throw source.error(
            "is a ZIP archive but not a sigrok session. Export the capture as CSV or VCD");
      }
      SigrokReader reader =
          new SigrokReader(source, SigrokMetadata.parse(metadata, source), resolutionPs);
      source.inflate(archive, archive.sampleBytes());
      archive = null; // The source closes it now.
      return reader;
    } catch (IOException e) {
      throw source.failure(e);
    } finally {
      if (archive != null) {
        Scratch.closeQuietly(archive);
      }
    }
  }

  @Override
  public boolean next() {
    if (pending == 0 && !findChange()) {
      return false;
    }
    long bit = Long.lowestOneBit(pending);
    pending ^= bit;
    id = Long.bitCount(namedBits & (bit - 1));
    level = (levels & bit) == 0 ? 0 : 1;
    return true;
  }

  private boolean findChange() {
    while (at + sampleBytes <= filled || fill()) {
      boolean first = at == 0;
      if (first || skipRepeats()) {
        long sample = 0;
        for (int i = sampleBytes - 1; i >= 0; i--) {
          sample = (sample << Byte.SIZE) | (bytes[at + i] & 0xFF);
        }
        pending = (first ? -1 : sample ^ levels) & selectedBits;
        levels = sample;
        at += sampleBytes;
        if (pending != 0) {
          time = timeAt(at - sampleBytes);
          return true;
        }
      }
    }
    if (at == 0) {
      throw source.error("the sigrok session holds no samples");
    }
    time = timeAt(at);
    return false;
  }

  /**
   * Moves to the next sample that differs from the one before it; false if the buffer has none.
   * Comparing the buffer with itself, one sample apart, takes 8 to 32 bytes a step for any size of
   * sample.
   */
  private boolean skipRepeats() {
    int differing =
        Arrays.mismatch(bytes, at, filled, bytes, at - sampleBytes, filled - sampleBytes);
    at += (differing < 0 ? filled - at : differing) / sampleBytes * sampleBytes;
    return at + sampleBytes <= filled;
  }

  /** Reads until there is a whole sample at {@link #at}; false at the end. */
  private boolean fill() {
    int drop = Math.max(at - sampleBytes, 0);
    System.arraycopy(bytes, drop, bytes, 0, filled - drop);
    bytesDropped += drop;
    filled -= drop;
    at -= drop;
    while (at + sampleBytes > filled) {
      int count = source.read(bytes, filled, bytes.length - filled);
      if (count < 0) {
        return false;
      }
      filled += count;
    }
    return true;
  }

  private long timeAt(int index) {
    long ps = clock.timeOf((bytesDropped + index) / sampleBytes);
    if (ps == Decimal.INVALID) {
      throw source.error("the capture is longer than 53 days");
    }
    return ps;
  }

  @Override
  public void select(BitSet ids) {
    selectedBits = 0;
    long rest = namedBits;
    for (int channel = 0; rest != 0; channel++, rest &= rest - 1) {
      selectedBits |= ids.get(channel) ? Long.lowestOneBit(rest) : 0;
    }
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }
}
