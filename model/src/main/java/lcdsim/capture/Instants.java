package lcdsim.capture;

import java.util.BitSet;
import lcdsim.bus.Pins;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** A cursor over a waveform's timestamps, which gathers the changes of each into one pin word. */
final class Instants {
  /** The pins that follow one channel, and how far its bits are turned to reach them. */
  private record Tap(int rotation, int pins, @Nullable Tap next) {}

  private final Waveform waveform;
  private final Surroundings surroundings;
  private final @Nullable Tap[] taps;
  private final boolean[] ofSurroundings;
  private int inverted;
  private int raw;
  private int unknown;
  private long time;
  private boolean hasMore;

  Instants(Waveform waveform, Wiring wiring, Surroundings surroundings) {
    this.waveform = waveform;
    this.surroundings = surroundings;
    BitSet ids = surroundings.ids();
    taps = new Tap[waveform.channels().size()];
    // A simulator gives a strap and a pin one id where the board ties both to the same net.
    ofSurroundings = new boolean[taps.length];
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      ofSurroundings[id] = true;
    }
    raw = Pins.idle(wiring.bus());
    for (int role = 0; role < Role.COUNT; role++) {
      Lead lead = wiring.lead(role);
      if (lead != null) {
        connect(role, lead, ids);
      }
    }
    unknown = wiring.captured();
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
      if (ofSurroundings[id]) {
        surroundings.take(waveform);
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

  private void connect(int role, Lead lead, BitSet ids) {
    int pin = 1 << role;
    raw &= ~pin;
    inverted |= lead.inverted() ? pin : 0;
    Channel channel = lead.channel();
    if (channel != null) {
      ids.set(channel.id());
      int rotation = role - lead.bit();
      Tap last = taps[channel.id()];
      taps[channel.id()] =
          last != null && last.rotation() == rotation
              ? new Tap(rotation, last.pins() | pin, last.next())
              : new Tap(rotation, pin, last);
    }
  }
}
