package lcdsim.input.capture;

import java.util.ArrayDeque;
import java.util.Deque;
import lcdsim.Bus;
import lcdsim.bus.Pins;

/**
 * The first batches of a capture, read ahead. Where it begins within an SPI selection, only the end
 * of that selection shows where the words begin.
 */
final class CaptureLookahead {
  /**
   * A million instants: more than it takes to fill the largest RAM in one selection, and 16 MB to
   * hold.
   */
  private static final int MOST_BATCHES = (1 << 20) / PinBatch.CAPACITY;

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
   * The rising SCL edges that belong to a word begun before the capture. It reads on to the end of
   * the selection that those pins make, and gives 0 if that is out of reach.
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
          return clocks % (bus == Bus.SPI3 ? 9 : 8);
        }
        if (((batch.values[i] | batch.unknowns[i]) & Pins.RST) == 0) {
          return 0;
        }
      }
      if (batch.isLast || batches.size() > MOST_BATCHES) {
        return 0;
      }
      batches.add(source.take());
    }
  }
}
