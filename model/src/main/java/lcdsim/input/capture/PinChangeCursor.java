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
  /** The pins that follow one channel, and how far its bits are turned to reach them. */
  private record Tap(int rotation, int pins, @Nullable Tap next) {}

  private final Waveform waveform;
  private final CapturedBoard board;
  private final @Nullable Tap[] taps;
  private final boolean[] ofBoard;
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
    boolean pinsAlone = ids.isEmpty();
    taps = new Tap[waveform.channels().size()];
    // A simulator gives a strap and a pin one id where the board ties both to the same net.
    ofBoard = new boolean[taps.length];
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      ofBoard[id] = true;
    }
    raw = Pins.idle(assignment.bus());
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = assignment.source(role);
      if (source != null) {
        connect(role, source, ids);
      }
    }
    takesRuns = boardHasNoBits();
    waveform.select(ids);
    waveform.tolerate(assignment.spareIds());
    Optional<SampleReader> reader = pinsAlone ? waveform.samples() : Optional.empty();
    samples = reader.isPresent() ? new SampleMapper(reader.get(), assignment, raw, inverted) : null;
    unknown = assignment.captured();
    raw |= unknown;
    hasMore = samples == null && waveform.next();
  }

  /**
   * Fills an empty batch, and leaves it empty at the file's end. With {@code firstAlone}, the board
   * is read no further than the first instant.
   */
  void fill(PinBatch batch, boolean firstAlone) {
    if (samples != null) {
      samples.fill(batch);
      return;
    }
    int most = firstAlone ? 1 : PinBatch.CAPACITY - KnownChanges.CAPACITY;
    while (hasMore && batch.count < most) {
      long time = waveform.time();
      if (ofBoard[waveform.id()]) {
        board.take(waveform);
      }
      takeChange(waveform.id(), waveform.value(), waveform.unknown());
      if (takesRuns && !firstAlone) {
        time = takeRun(KnownChanges.after(waveform), time, batch);
      }
      hasMore = waveform.next();
      if (!hasMore || waveform.time() != time) {
        endInstant(time, batch, firstAlone);
      }
    }
  }

  /** Returns the time of the last instant, which may go on after the run. */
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

  private void endInstant(long time, PinBatch batch, boolean firstAlone) {
    if (board.changed() && !firstAlone) {
      batch.boardChanges.add(new PinBatch.BoardChange(batch.count, board.takeChanges()));
    }
    // An x or z stays what it is on an inverted channel.
    batch.add(time, raw ^ (inverted & ~unknown), unknown);
  }

  /** The board takes its changes from the waveform itself, so none of them may be within a run. */
  private boolean boardHasNoBits() {
    for (Channel channel : waveform.channels()) {
      if (ofBoard[channel.id()]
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
