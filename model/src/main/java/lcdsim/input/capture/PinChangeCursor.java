package lcdsim.input.capture;

import java.util.BitSet;
import java.util.Optional;
import lcdsim.bus.Pins;
import lcdsim.vcd.Channel;
import lcdsim.vcd.KnownChanges;
import lcdsim.vcd.SampleReader;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** Reads a waveform in batches, and gathers the changes of each timestamp into one pin word. */
final class PinChangeCursor {
  /**
   * Pins that are driven by one channel. Rotating the channel's value left by {@code rotation} puts
   * its bits at their places in the pin word. {@code next} has the pins that need another rotation.
   */
  private record Tap(int rotation, int pins, @Nullable Tap next) {}

  private final Waveform waveform;
  private final CapturedBoard board;
  private final @Nullable Tap[] taps;
  private final boolean[] isBoardChannel;
  private final @Nullable SampleMapper samples;
  private final boolean takesRuns;
  private int inverted;
  private int raw;
  private int unknown;
  private boolean hasMore;

  PinChangeCursor(Waveform waveform, PinAssignment assignment, CapturedBoard board) {
    this.waveform = waveform;
    this.board = board;
    BitSet ids = board.ids();
    boolean hasNoBoardChannels = ids.isEmpty();
    taps = new Tap[waveform.channels().size()];
    // A simulator gives a strap and a pin one id where the board ties both to the same net.
    isBoardChannel = new boolean[taps.length];
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      isBoardChannel[id] = true;
    }
    raw = Pins.idle(assignment.bus());
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = assignment.source(role);
      if (source != null) {
        connect(role, source, ids);
      }
    }
    takesRuns = runsHoldNoBoardChanges();
    waveform.select(ids);
    waveform.tolerate(assignment.spareIds());
    Optional<SampleReader> reader = hasNoBoardChannels ? waveform.samples() : Optional.empty();
    samples = reader.isPresent() ? new SampleMapper(reader.get(), assignment, raw, inverted) : null;
    unknown = assignment.captured();
    raw |= unknown;
    hasMore = samples == null && waveform.next();
  }

  /**
   * Fills an empty batch, and leaves it empty at the file's end. With {@code firstInstantOnly}, the
   * board's channels are read no further than the first instant, which gives the setup.
   */
  void fill(PinBatch batch, boolean firstInstantOnly) {
    if (samples != null) {
      samples.fill(batch);
      return;
    }
    int max = firstInstantOnly ? 1 : PinBatch.CAPACITY - KnownChanges.CAPACITY;
    while (hasMore && batch.count < max) {
      long time = waveform.time();
      if (isBoardChannel[waveform.id()]) {
        board.take(waveform);
      }
      takeChange(waveform.id(), waveform.value(), waveform.unknown());
      if (takesRuns && !firstInstantOnly) {
        time = takeRun(KnownChanges.after(waveform), time, batch);
      }
      hasMore = waveform.next();
      if (!hasMore || waveform.time() != time) {
        endInstant(time, batch, firstInstantOnly);
      }
    }
  }

  /** Takes a run of changes, and returns its last time. More changes at that time may follow. */
  private long takeRun(KnownChanges run, long start, PinBatch batch) {
    long time = start;
    for (int i = run.from; i < run.to; i++) {
      if (run.times[i] != time) {
        endInstant(time, batch, false);
        time = run.times[i];
      }
      takeChange(run.ids[i], run.values[i], 0);
    }
    return time;
  }

  private void takeChange(int id, long value, long unknownBits) {
    for (Tap tap = taps[id]; tap != null; tap = tap.next()) {
      raw ^= (raw ^ (int) Long.rotateLeft(value, tap.rotation())) & tap.pins();
      unknown ^= (unknown ^ (int) Long.rotateLeft(unknownBits, tap.rotation())) & tap.pins();
    }
  }

  private void endInstant(long time, PinBatch batch, boolean firstInstantOnly) {
    if (board.changed() && !firstInstantOnly) {
      batch.boardChanges.add(new PinBatch.BoardChange(batch.count, board.takeChanges()));
    }
    // An x or z stays what it is on an inverted channel.
    batch.add(time, raw ^ (inverted & ~unknown), unknown);
  }

  /**
   * {@link CapturedBoard} reads the waveform's current change, so it would miss one inside a {@link
   * KnownChanges} run. Runs hold only logic channels of up to 64 bits.
   */
  private boolean runsHoldNoBoardChanges() {
    for (Channel channel : waveform.channels()) {
      if (isBoardChannel[channel.id()]
          && channel.kind() == Channel.Kind.LOGIC
          && channel.width() <= Long.SIZE) {
        return false;
      }
    }
    return true;
  }

  private void connect(int role, PinSource source, BitSet ids) {
    int pin = 1 << role;
    raw &= ~pin;
    inverted |= source.inverted() ? pin : 0;
    Channel channel = source.channel();
    if (channel != null) {
      ids.set(channel.id());
      int rotation = role - source.bit();
      Tap last = taps[channel.id()];
      taps[channel.id()] =
          last != null && last.rotation() == rotation
              ? new Tap(rotation, last.pins() | pin, last.next())
              : new Tap(rotation, pin, last);
    }
  }
}
