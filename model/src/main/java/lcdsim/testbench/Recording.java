package lcdsim.testbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.Deflater;
import lcdsim.chip.power.Prom;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Time;
import lcdsim.session.Session;

/**
 * What a test did, kept so that a failed assertion can {@linkplain Replay replay} it into a trace.
 * Tracing every test as it runs would write hundreds of megabytes for nothing.
 *
 * <p>Transfers are kept as they were asked for, which leaves the masters free to skip their edges.
 * Once the test's own code may see or drive the pins, the pin changes are kept instead.
 */
final class Recording implements AutoCloseable {
  /** A span of simulated time. */
  record Span(long from, long to) {}

  private static final int CHANGES_PER_MARK = 250_000;

  /** A trace reaches a million pin changes or five seconds to each side of the fault. */
  private static final int MARKS_EACH_WAY = 4;

  private static final long TIME_EACH_WAY = Time.seconds(5);

  /** Lets the test's last edge show in a trace. */
  private static final long TAIL = Time.us(1);

  final Session session;
  final long startedAt;

  /** Not compressed, which would take longer than the transfers do. */
  final StepLog transfers = new StepLog(Deflater.NO_COMPRESSION);

  final StepLog instants = new StepLog(Deflater.BEST_SPEED);

  /** The times at which another {@link #CHANGES_PER_MARK} pin changes had passed. */
  private final NumberLog marks = new NumberLog(Deflater.NO_COMPRESSION);

  private final Prom promAtStart;
  private final int changesPerWord;
  private final int[] pins = new int[2];
  private long changesSinceMark;
  private boolean watchesPins;

  Recording(Session session) {
    this.session = session;
    startedAt = session.simulation().now();
    promAtStart = copyOf(session.setup().prom());
    changesPerWord = session.setup().bus().dataLines() > 0 ? 3 : 20;
  }

  Prom promAtStart() {
    return copyOf(promAtStart);
  }

  /** Notes a step that begins now. */
  void add(Step step, int[] arguments, int count) {
    if (step.isInstant()) {
      instants.add(session.simulation().now(), step, arguments, count);
      countChanges(1);
    } else if (!watchesPins) {
      transfers.add(session.simulation().now(), step, arguments, count);
      countChanges((long) changesPerWord * count);
    }
  }

  /** From now on every edge is played, and recorded. */
  void watchPins() {
    if (!watchesPins) {
      watchesPins = true;
      Signal host = session.pins().host();
      session
          .simulation()
          .task(
              () -> {
                pins[0] = host.value();
                pins[1] = host.unknown();
                add(Step.PINS, pins, pins.length);
              },
              host);
    }
  }

  /** As much of the run around that time as makes a trace that a viewer can open. */
  Span spanAround(long time) {
    Deque<Long> before = new ArrayDeque<>();
    long from = Math.max(startedAt, time - TIME_EACH_WAY);
    long to = Math.min(session.simulation().now() + TAIL, time + TIME_EACH_WAY);
    NumberLog.Cursor cursor = marks.read();
    for (int after = 0; after < MARKS_EACH_WAY && cursor.hasNext(); ) {
      long mark = cursor.next();
      if (mark <= time) {
        before.add(mark);
        from = before.size() > MARKS_EACH_WAY ? Math.max(from, before.remove()) : from;
      } else if (++after == MARKS_EACH_WAY) {
        to = Math.min(to, mark);
      }
    }
    return new Span(from, to);
  }

  boolean isWholeRun(Span span) {
    return span.from() == startedAt && span.to() >= session.simulation().now();
  }

  /** Frees the temporary files. A recording that needed any cannot be replayed afterwards. */
  @Override
  public void close() {
    transfers.close();
    instants.close();
    marks.close();
  }

  private void countChanges(long changes) {
    changesSinceMark += changes;
    if (changesSinceMark >= CHANGES_PER_MARK) {
      changesSinceMark -= CHANGES_PER_MARK;
      marks.add(session.simulation().now());
    }
  }

  private static Prom copyOf(Prom prom) {
    return new Prom(prom.offset(), prom.writes());
  }
}
