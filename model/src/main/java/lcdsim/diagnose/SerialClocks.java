package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;

/** The rising SCL edges that a serial chip counts, grouped into its selections or I2C transfers. */
final class SerialClocks {
  /**
   * A run of clocks between which the bit counter is never cleared.
   *
   * @param start the instant at which it opens
   * @param first its first clock, and {@code end} the one after its last
   */
  record Selection(int start, int first, int end) {
    int clocks() {
      return end - first;
    }
  }

  private final PinRecording pins;
  private final List<Selection> selections = new ArrayList<>();
  private final int[] instants;
  private int count;

  /** Collects the clocks from the recorded change {@code from} on. */
  SerialClocks(PinRecording pins, Bus bus, int from) {
    this.pins = pins;
    instants = new int[pins.count() / 2 + 1];
    int start = bus != Bus.I2C && isOpen(from) ? from : -1;
    int first = 0;
    for (int i = from + 1; i < pins.count(); i++) {
      boolean isCondition =
          bus == Bus.I2C
              && isHigh(i - 1, Pins.SCL)
              && isHigh(i, Pins.SCL)
              && isHigh(i - 1, Pins.SDA) != isHigh(i, Pins.SDA);
      if (start >= 0 && (isCondition || !isOpen(i))) {
        close(start, first);
        start = -1;
      }
      if (start < 0 && isOpen(i) && (bus != Bus.I2C || (isCondition && !isHigh(i, Pins.SDA)))) {
        start = i;
        first = count;
      }
      if (start >= 0 && isHigh(i, Pins.SCL) && isLow(i - 1, Pins.SCL)) {
        instants[count++] = i;
      }
    }
    if (start >= 0) {
      close(start, first);
    }
  }

  List<Selection> selections() {
    return selections;
  }

  int count() {
    return count;
  }

  /** The clock's index in the recording, or {@link Integer#MAX_VALUE} past the last clock. */
  int instantOf(int clock) {
    return clock < count ? instants[clock] : Integer.MAX_VALUE;
  }

  long timeOf(int clock) {
    return pins.time(instants[clock]);
  }

  /** What that clock samples on a pin. */
  boolean samples(int clock, int pin) {
    return isHigh(instants[clock], pin);
  }

  /** How long SCL stays high after that clock, within the recording. */
  long highTime(int clock) {
    int end = instants[clock];
    while (end + 1 < pins.count() && isHigh(end, Pins.SCL)) {
      end++;
    }
    return pins.time(end) - timeOf(clock);
  }

  private void close(int start, int first) {
    if (count > first) {
      selections.add(new Selection(start, first, count));
    }
  }

  private boolean isOpen(int index) {
    return !isLow(index, Pins.RST) && ((pins.value(index) | pins.unknown(index)) & Pins.CS) == 0;
  }

  /** A line that floats counts as high, as I2C's pull-ups make it. */
  private boolean isHigh(int index, int pin) {
    return !isLow(index, pin);
  }

  private boolean isLow(int index, int pin) {
    return ((pins.value(index) | pins.unknown(index)) & pin) == 0;
  }
}
