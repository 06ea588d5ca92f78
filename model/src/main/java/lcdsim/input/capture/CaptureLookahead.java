package lcdsim.input.capture;

import java.util.Arrays;
import lcdsim.Bus;
import lcdsim.bus.Pins;

/**
 * The first instants of a capture, read ahead. Where it begins within an SPI selection, only the
 * end of that selection shows where the words begin.
 */
final class CaptureLookahead {
  /** More than it takes to fill the largest RAM in one selection, and 16 MB to hold. */
  private static final int MOST_INSTANTS = 1 << 20;

  private long[] times = new long[16];
  private int[] values = new int[16];
  private int[] unknowns = new int[16];
  private int count;
  private int strayClocks;

  /** Takes the instant that the cursor is at. */
  CaptureLookahead(PinChangeCursor cursor) {
    keep(cursor);
  }

  /** The pins among those that are known to be low at the start. */
  int lowAtStart(int pins) {
    return low(0) & pins;
  }

  /** Reads on to the end of the selection that those pins make, if it is within reach. */
  void align(PinChangeCursor cursor, CapturedBoard capturedBoard, Bus bus, int selects) {
    int clocks = 0;
    boolean clockLow = lowAtStart(Pins.SCL) != 0;
    while (count < MOST_INSTANTS && (low(count - 1) & Pins.RST) == 0 && cursor.next()) {
      keep(cursor);
      int high = cursor.value() & ~cursor.unknown();
      if ((cursor.unknown() & Pins.SCL) == 0) {
        clocks += clockLow && (high & Pins.SCL) != 0 ? 1 : 0;
        clockLow = (high & Pins.SCL) == 0;
      }
      if ((high & selects) != 0) {
        strayClocks = clocks % (bus == Bus.SPI3 ? 9 : 8);
        return;
      }
      if (capturedBoard.changed()) {
        return; // Only pins are kept, so a new temperature has to be played before reading on.
      }
    }
  }

  /** Rising SCL edges that belong to a word begun before the capture. */
  int strayClocks() {
    return strayClocks;
  }

  int count() {
    return count;
  }

  long time(int index) {
    return times[index];
  }

  int value(int index) {
    return values[index];
  }

  int unknown(int index) {
    return unknowns[index];
  }

  private int low(int index) {
    return ~values[index] & ~unknowns[index];
  }

  private void keep(PinChangeCursor cursor) {
    if (count == times.length) {
      times = Arrays.copyOf(times, 4 * count);
      values = Arrays.copyOf(values, 4 * count);
      unknowns = Arrays.copyOf(unknowns, 4 * count);
    }
    times[count] = cursor.time();
    values[count] = cursor.value();
    unknowns[count++] = cursor.unknown();
  }
}
