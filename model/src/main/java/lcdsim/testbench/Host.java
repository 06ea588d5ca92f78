package lcdsim.testbench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lcdsim.Picture;
import lcdsim.chip.Chip;
import lcdsim.kernel.Simulation;
import lcdsim.session.Session;

/** Plays a test's calls on the board, one transfer at a time, and records them. */
final class Host {
  private static final int BATCH_WORDS = 1024;

  private final Session session;
  private final Simulation simulation;
  private final Recording recording;
  private final FindingCallbacks callbacks;
  private final int[] batch = new int[BATCH_WORDS];

  /** Any task beyond these is the user's, and may look at the pins in the middle of a word. */
  private long ownTasks;

  private Chip drawnOn;
  private boolean transferring;
  private boolean sentWords;

  /** Must be made after all the other parts of an {@link Lcd}. */
  Host(Session session, Recording recording, FindingCallbacks callbacks, boolean ownsSimulation) {
    this.session = session;
    this.recording = recording;
    this.callbacks = callbacks;
    simulation = session.simulation();
    drawnOn = session.chip();
    ownTasks = ownsSimulation ? tasksMade() : 0;
  }

  /** Makes a part of lcdsim's own, whose tasks do not look at the pins in the middle of a word. */
  <T> T makeOwnPart(Supplier<T> maker) {
    long before = tasksMade();
    T part = maker.get();
    ownTasks += tasksMade() - before;
    return part;
  }

  /** Whether the test has made any transfer other than through the pins. */
  boolean hasSentWords() {
    return sentWords;
  }

  void reset(long ps) {
    transfer(() -> play(Step.RESET, Step.halves(ps)));
  }

  void setClock(int hertz) {
    requireFreeBus();
    play(Step.CLOCK, hertz);
  }

  void select(boolean master, boolean slave) {
    transfer(() -> play(Step.SELECT, master ? 1 : 0, slave ? 1 : 0));
    drawnOn = session.chips().get(master ? 0 : 1);
  }

  void write(Step kind, int count, IntUnaryOperator wordAt) {
    transfer(
        () -> {
          for (int done = 0; done < count; ) {
            int words = Math.min(BATCH_WORDS, count - done);
            for (int i = 0; i < words; i++) {
              batch[i] = wordAt.applyAsInt(done++);
            }
            play(kind, batch, words);
          }
        });
  }

  void draw(Picture picture) {
    transfer(
        () ->
            drawnOn
                .controller()
                .draw(picture, (a0, word) -> play(a0 ? Step.DATA : Step.COMMAND, word)));
  }

  int[] read(boolean a0, int count) {
    int[] values = new int[count];
    transfer(() -> Arrays.setAll(values, i -> play(Step.READ, a0 ? 1 : 0)));
    return values;
  }

  void setTemperature(double celsius) {
    session.setTemperature(celsius);
    recordInstant(Step.TEMPERATURE, Step.halves(Double.doubleToLongBits(celsius)));
  }

  void supply(String rail, double volts) {
    session.supply(rail, volts);
    int[] arguments = Arrays.copyOf(Step.halves(Double.doubleToLongBits(volts)), 3);
    arguments[2] = session.setup().chip().externalRails().indexOf(rail.toUpperCase(Locale.ROOT));
    recordInstant(Step.RAIL, arguments);
  }

  private void recordInstant(Step step, int[] arguments) {
    recording.add(step, arguments, arguments.length);
    callbacks.deliver();
  }

  private int play(Step step, int... arguments) {
    return play(step, arguments, arguments.length);
  }

  private int play(Step step, int[] arguments, int count) {
    sentWords |= step == Step.COMMAND || step == Step.DATA || step == Step.READ;
    recording.add(step, arguments, count);
    return step.play(session, arguments, count);
  }

  @SuppressWarnings("deprecation") // It is there for this class.
  private long tasksMade() {
    return simulation.tasksMade();
  }

  private void requireFreeBus() {
    if (transferring) {
      throw new IllegalStateException("the bus is busy with another transfer");
    }
  }

  private void transfer(Runnable steps) {
    requireFreeBus();
    if (tasksMade() > ownTasks) {
      recording.watchPins();
    }
    transferring = true;
    try {
      callbacks.during(
          () -> {
            steps.run();
            play(Step.CATCH_UP);
          });
    } finally {
      transferring = false;
    }
  }
}
