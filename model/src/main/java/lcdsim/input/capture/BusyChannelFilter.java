package lcdsim.input.capture;

/**
 * Drops a spare channel (one without a role) once it has changed more often than the whole bus.
 * Such a channel is a clock or another bus, not a forgotten pin of the chip, and playing its edges
 * would only slow the run. It reads as x from then on.
 */
final class BusyChannelFilter {
  private static final int CHANGES_ALWAYS_FOLLOWED = 10_000;

  private final int spare;
  private final long[] changes = new long[Integer.SIZE];
  private long busChanges;
  private int dropped;
  private int last;

  BusyChannelFilter(int spare) {
    this.spare = spare;
  }

  void apply(PinBatch batch) {
    if (spare == 0 || !batch.boardChanges.isEmpty()) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < batch.count; i++) {
      int value = batch.values[i] | dropped;
      int changed = value ^ last;
      last = value;
      busChanges += (changed & ~spare) == 0 ? 0 : 1;
      for (int rest = changed & spare; rest != 0; rest &= rest - 1) {
        dropped |=
            ++changes[Integer.numberOfTrailingZeros(rest)] > CHANGES_ALWAYS_FOLLOWED + busChanges
                ? rest & -rest
                : 0;
      }
      int unknown = batch.unknowns[i] | dropped;
      if (kept == 0 || changed != 0 || unknown != batch.unknowns[kept - 1]) {
        batch.times[kept] = batch.times[i];
        batch.values[kept] = value;
        batch.unknowns[kept++] = unknown;
      }
    }
    batch.count = kept;
  }
}
