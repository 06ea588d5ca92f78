package lcdsim.input.capture;

import java.util.BitSet;
import lcdsim.bus.Pins;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** A cursor over a waveform's timestamps, which gathers the changes of each into one pin word. */
final class PinChangeCursor {
  /** The pins that follow one channel, and how far its bits are turned to reach them. */
  private record Tap(int rotation, int pins, @Nullable Tap next) {}

  private final Waveform waveform;
  private final CapturedBoard capturedBoard;
  private final @Nullable Tap[] taps;
  private final boolean[] ofBoard;
  private int inverted;
  private int raw;
  private int unknown;
  private long time;
  private boolean hasMore;

  PinChangeCursor(Waveform waveform, PinAssignment assignment, CapturedBoard capturedBoard) {
    this.waveform = waveform;
    this.capturedBoard = capturedBoard;
    BitSet ids = capturedBoard.ids();
    taps = new Tap[waveform.channels().size()];
    // A simulator gives a strap and a pin one id where the board ties both to the same net.
    ofBoard = new boolean[taps.length];
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      ofBoard[id] = true;
    }
    raw = Pins.idle(assignment.bus());
    for (int role = 0; role < Role.COUNT; role++) {
      PinSource source = assignment.lead(role);
      if (source != null) {
        connect(role, source, ids);
      }
    }
    unknown = assignment.captured();
    raw |= unknown;
    waveform.select(ids);
    hasMore = waveform.next();
  }

  /** Moves to the next timestamp; false after the last. */
  boolean next() {
    if (!hasMore) {
      return false;
    }
    time = waveform.time();
    do {
      int id = waveform.id();
      if (ofBoard[id]) {
        capturedBoard.take(waveform);
      }
      for (Tap tap = taps[id]; tap != null; tap = tap.next()) {
        raw ^= (raw ^ (int) Long.rotateLeft(waveform.value(), tap.rotation())) & tap.pins();
        unknown ^=
            (unknown ^ (int) Long.rotateLeft(waveform.unknown(), tap.rotation())) & tap.pins();
      }
      hasMore = waveform.next();
    } while (hasMore && waveform.time() == time);
    return true;
  }

  /** In the file's own time. */
  long time() {
    return time;
  }

  /** An x or z stays what it is on an inverted channel. */
  int value() {
    return raw ^ (inverted & ~unknown);
  }

  int unknown() {
    return unknown;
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
