package lcdsim.diagnose;

import lcdsim.bus.TimedWords;
import lcdsim.chip.TransferListener;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;

/** The first resets and writes that reach the chip, recorded for replays. */
final class TransferLog implements TransferListener {
  private static final int MAX_ENTRIES = 1 << 16;

  // An entry is one of these, with a write's value in its low bits.
  private static final int COMMAND = 0;
  private static final int DATA = 1 << 16;
  private static final int RESET_BEGINS = 2 << 16;
  private static final int RESET_ENDS = 3 << 16;
  private static final int VALUE = 0xFFFF;

  private final Simulation simulation;
  private final TimedWords entries = new TimedWords(MAX_ENTRIES);

  TransferLog(Simulation simulation) {
    this.simulation = simulation;
  }

  @Override
  public void reset(boolean asserted) {
    add(asserted ? RESET_BEGINS : RESET_ENDS);
  }

  @Override
  public void wrote(boolean a0, int value) {
    add((a0 ? DATA : COMMAND) | (value & VALUE));
  }

  int count() {
    return (int) entries.count();
  }

  boolean isCut() {
    return entries.isFull();
  }

  void clear() {
    entries.clear();
  }

  /** In the simulation's time; 0 if there is none. */
  long firstWriteAt() {
    for (int i = 0; i < count(); i++) {
      if (isWrite(i)) {
        return entries.time(i);
      }
    }
    return 0;
  }

  /** The most times that one word comes in a row. */
  int longestRepeat() {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < count(); i++) {
      run = i > 0 && entries.value(i) == entries.value(i - 1) ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }

  boolean isWrite(int index) {
    return entries.value(index) < RESET_BEGINS;
  }

  boolean isData(int index) {
    return (entries.value(index) & ~VALUE) == DATA;
  }

  int value(int index) {
    return entries.value(index) & VALUE;
  }

  /** Plays one entry at its time. If it is a write, A0 has the given level. */
  void play(int index, Session session, boolean a0) {
    session.simulation().runUntil(entries.time(index));
    if (isWrite(index)) {
      session.chip().write(a0, value(index));
    } else {
      session.chip().reset(entries.value(index) == RESET_BEGINS);
    }
  }

  private void add(int entry) {
    if (!entries.isFull()) {
      entries.add(simulation.now(), entry, 0);
    }
  }
}
