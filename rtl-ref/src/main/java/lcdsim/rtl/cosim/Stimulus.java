package lcdsim.rtl.cosim;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * The inputs over a stretch of time, as the harness reads them: records of a time and a word, which
 * has the pins in its low half, the temperature code in the next byte, and above that the model's
 * oscillator rate for RTL that does not ask for its own. The first record gives the levels that the
 * stretch begins with, and the last its end.
 */
final class Stimulus {
  static final int RECORDS = 4096;
  static final int RECORD_BYTES = 2 * Long.BYTES;

  /** A stretch ends only between instants, so this is kept free for the last one. */
  private static final int SPARE = 64;

  private final ByteBuffer bytes;
  private final LongBuffer longs;
  private int count;
  private long lastTime;
  private long lastInputs;

  /** The pins that the last record changes. */
  private int toggled;

  Stimulus() {
    this(ByteBuffer.allocateDirect(RECORDS * RECORD_BYTES));
  }

  private Stimulus(ByteBuffer room) {
    bytes = room.order(ByteOrder.LITTLE_ENDIAN);
    longs = bytes.asLongBuffer();
  }

  /** On the heap, and with no room for more. */
  Stimulus copy() {
    Stimulus copy = new Stimulus(ByteBuffer.wrap(toBytes()));
    copy.count = count;
    copy.lastTime = lastTime;
    return copy;
  }

  static long inputs(int pins, int temperatureCode) {
    return Integer.toUnsignedLong(pins) | (long) temperatureCode << Integer.SIZE;
  }

  static long withOscillator(long inputs, long hertz) {
    return inputs | hertz << (Integer.SIZE + Byte.SIZE);
  }

  static long temperatureCodeOf(long inputs) {
    return (inputs >>> Integer.SIZE) & 0xFF;
  }

  void begin(long time, long inputs) {
    count = 0;
    lastInputs = inputs;
    append(time, inputs);
  }

  /** Changes of one instant make one record, unless that would swallow a pulse. */
  void add(long time, long inputs) {
    int toggles = (int) (inputs ^ lastInputs);
    if (time != lastTime || (time != 0 && (toggles & toggled) != 0)) {
      append(time, inputs);
    } else {
      longs.put(2 * count - 1, inputs);
      lastInputs = inputs;
      toggled |= toggles;
    }
  }

  void end(long time) {
    add(time, lastInputs);
  }

  boolean isFull() {
    return count >= RECORDS - SPARE;
  }

  int count() {
    return count;
  }

  /** Past the last record, the end of time. */
  long time(int record) {
    return record < count ? longs.get(2 * record) : Long.MAX_VALUE;
  }

  long inputs(int record) {
    return longs.get(2 * record + 1);
  }

  long lastTime() {
    return lastTime;
  }

  long lastInputs() {
    return lastInputs;
  }

  LongBuffer buffer() {
    return longs;
  }

  byte[] toBytes() {
    byte[] copy = new byte[count * RECORD_BYTES];
    bytes.get(0, copy);
    return copy;
  }

  private void append(long time, long inputs) {
    longs.put(2 * count, time).put(2 * count + 1, inputs);
    count++;
    toggled = (int) (inputs ^ lastInputs);
    lastTime = time;
    lastInputs = inputs;
  }
}
