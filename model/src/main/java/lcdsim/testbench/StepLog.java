package lcdsim.testbench;

import java.util.Arrays;
import lcdsim.session.Session;

/** Steps with their times and arguments, in the order they began. */
final class StepLog {
  private static final Step[] STEPS = Step.values();

  private final NumberLog numbers;
  private long lastTime;

  StepLog(int compression) {
    numbers = new NumberLog(compression);
  }

  void add(long time, Step step, int[] arguments, int count) {
    numbers.add(time - lastTime);
    lastTime = time;
    numbers.add((long) count * STEPS.length + step.ordinal());
    for (int i = 0; i < count; i++) {
      numbers.add(Integer.toUnsignedLong(arguments[i]));
    }
  }

  void close() {
    numbers.close();
  }

  Player player(Session session) {
    return new Player(numbers.read(), session);
  }

  /** Plays the steps one by one. It is for the caller to wait for their times. */
  static final class Player {
    private final NumberLog.Cursor numbers;
    private final Session session;
    private Step step = Step.CATCH_UP;
    private int[] arguments = {};
    private int count;
    private long nextTime;

    private Player(NumberLog.Cursor numbers, Session session) {
      this.numbers = numbers;
      this.session = session;
      readTime();
    }

    /** When the step begins that {@link #load} will read; {@link Long#MAX_VALUE} after the last. */
    long nextTime() {
      return nextTime;
    }

    void load() {
      long head = numbers.next();
      step = STEPS[(int) (head % STEPS.length)];
      count = (int) (head / STEPS.length);
      arguments = count > arguments.length ? Arrays.copyOf(arguments, count) : arguments;
      for (int i = 0; i < count; i++) {
        arguments[i] = (int) numbers.next();
      }
      readTime();
    }

    void play() {
      step.play(session, arguments, count);
    }

    private void readTime() {
      nextTime = numbers.hasNext() ? nextTime + numbers.next() : Long.MAX_VALUE;
    }
  }
}
