package lcdsim.input.capture;

import lcdsim.io.Relay;

/** Reads a capture's batches on a second thread, while the first plays them. */
final class ReadAhead implements AutoCloseable {
  private static final int BATCHES = 16;

  private final PinChangeCursor cursor;
  private final BusyChannelFilter filter;
  private final long untilPs;
  private final Relay<PinBatch> relay = Relay.reading("lcdsim-capture", this::read);

  /** Reading ends with the first batch that reaches {@code untilPs}. */
  ReadAhead(PinChangeCursor cursor, int spare, long untilPs) {
    this.cursor = cursor;
    this.untilPs = untilPs;
    filter = new BusyChannelFilter(spare);
    for (int i = 0; i < BATCHES; i++) {
      relay.give(new PinBatch());
    }
  }

  /** The next batch. There is none after one that {@link PinBatch#isLast}. */
  PinBatch take() {
    if (relay.lent() == 0) { // The lookahead is keeping them all.
      relay.give(new PinBatch());
    }
    return relay.take();
  }

  /** Gives a batch back for reuse. */
  void recycle(PinBatch batch) {
    if (relay.lent() < BATCHES) {
      relay.give(batch);
    }
  }

  @Override
  public void close() {
    relay.close();
  }

  private boolean read(PinBatch batch) {
    batch.clear();
    try {
      cursor.fill(batch, false);
    } catch (RuntimeException e) {
      batch.failure = e; // Not thrown here, since --until may end the run before the fault.
      batch.isLast = true;
      return false;
    }
    batch.isLast = batch.count == 0 || batch.times[batch.count - 1] >= untilPs;
    filter.apply(batch);
    return !batch.isLast;
  }
}
