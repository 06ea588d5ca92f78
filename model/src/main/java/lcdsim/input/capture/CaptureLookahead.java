package lcdsim.input.capture;

import java.util.ArrayDeque;
import java.util.Deque;
import lcdsim.Bus;
import lcdsim.bus.Pins;

/**
 * Reads the first batches of a capture ahead of playing them. If an SPI capture begins with CS
 * already low, the word boundaries can only be found by counting clocks back from the rise of CS.
 */
final class CaptureLookahead {
  /**
   * A million instants, which take 16 MB. That is enough to fill the largest RAM while CS stays
   * low.
   */
  private static final int MAX_BATCHES = (1 << 20) / PinBatch.CAPACITY;

  private final ReadAhead source;
  private final Deque<PinBatch> batches = new ArrayDeque<>();

  CaptureLookahead(PinBatch first, ReadAhead source) {
    this.source = source;
    batches.add(first);
  }

  /** Hands out every batch in order, the first included. */
  PinBatch next() {
    return batches.isEmpty() ? source.take() : batches.removeFirst();
  }

  /**
   * Counts the rising SCL edges that finish a word begun before the capture. It reads on until one
   * of the {@code selects} pins rises, and gives 0 if a reset, the end or the limit comes first.
   */
  int countStrayClocks(Bus bus, int selects) {
    int clocks = 0;
    boolean clockLow = false;
    for (PinBatch batch = batches.getFirst(); ; batch = batches.getLast()) {
      for (int i = 0; i < batch.count; i++) {
        int high = batch.values[i] & ~batch.unknowns[i];
        if ((batch.unknowns[i] & Pins.SCL) == 0) {
          clocks += clockLow && (high & Pins.SCL) != 0 ? 1 : 0;
          clockLow = (high & Pins.SCL) == 0;
        }
        if ((high & selects) != 0) {
          return clocks % Pins.serialWordBits(bus);
        }
        if (((batch.values[i] | batch.unknowns[i]) & Pins.RST) == 0) {
          return 0;
        }
      }
      if (batch.isLast || batches.size() > MAX_BATCHES) {
        return 0;
      }
      batches.add(source.take());
    }
  }
}
