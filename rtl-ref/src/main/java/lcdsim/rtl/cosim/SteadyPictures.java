package lcdsim.rtl.cosim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Time;

/**
 * Finds, as the model runs, the spans in which the inputs have been still for so long that RTL of
 * any phase shows the model's picture.
 */
public final class SteadyPictures implements ScanWatcher {
  /** How much longer than the model's the RTL's frames may be, with some to spare. */
  private static final double SLACK = 1.05 + Comparison.MAX_RATE_TOLERANCE;

  private static final long MIN_REST = Time.ms(1);

  /** A greater change of the external clock's period is a change of the inputs. */
  private static final double CLOCK_JITTER = 0.05;

  sealed interface Event permits Begin, End, Rest {
    long time();
  }

  /**
   * A frame of the model begins, by the end of which the RTL has begun the same picture.
   *
   * @param com one that the frames select
   * @param greyFrames the frames after which the greys repeat
   * @param allFrames the frames after which greys and polarities repeat together
   */
  record Begin(long time, long framePs, int com, int greyFrames, int allFrames, List<Double> volts)
      implements Event {}

  record End(long time) implements Event {}

  /** The model has not been driving for a while. */
  record Rest(long time, int restLevel) implements Event {}

  private final Deque<Event> events = new ArrayDeque<>();
  private final Chip chip;
  private final Scan scan;
  private long inputs;
  private long changedAt;
  private long framePs;
  private long frameAtChangePs;
  private boolean begun;
  private long clockRoseAt;
  private long clockPeriod;

  SteadyPictures(Chip chip) {
    this.chip = chip;
    scan = chip.scan();
    scan.addWatcher(this);
  }

  /**
   * How long the inputs must stay still from now on for the picture to be compared.
   *
   * @param maxFrames DC is given up if it takes more frames than this
   */
  public static long holdPs(Chip chip, int maxFrames) {
    Scan scan = chip.scan();
    FramePlan plan = chip.currentPlan();
    long present = scan.plan().map(old -> lengthOf(chip, old)).orElse(0L);
    if (!chip.isDriving()) {
      return Math.max(MIN_REST, (long) (SLACK * present)) + Time.us(1);
    }
    int frames = scan.drive().periodInFrames(plan);
    int measured = frames <= maxFrames ? frames : plan.greyPeriod();
    long length = lengthOf(chip, plan);
    return (long) (SLACK * (Math.max(present, length) + (measured + 1.0) * length)) + 2 * length;
  }

  /** In the order of time. The comparison takes them out. */
  Deque<Event> events() {
    return events;
  }

  /** The chip is about to act on these. */
  void inputsChanging(long next) {
    long now = chip.board().now();
    boolean changed = ((next ^ inputs) & ~Pins.CL) != 0;
    if ((next & ~inputs & Pins.CL) != 0) {
      changed |= (double) Math.abs(now - clockRoseAt - clockPeriod) > CLOCK_JITTER * clockPeriod;
      clockPeriod = now - clockRoseAt;
      clockRoseAt = now;
    }
    inputs = next;
    if (changed) {
      stillnessEnds();
    }
  }

  void stillnessEnds() {
    long now = chip.board().now();
    if (begun) {
      events.add(new End(now));
    } else if (!chip.isDriving()
        && now - changedAt > Math.max(MIN_REST, (long) (SLACK * frameAtChangePs))) {
      events.add(new Rest(now - 1, scan.drive().levels().rest()));
    }
    begun = false;
    changedAt = now;
    frameAtChangePs = scan.isRunning() ? framePs : 0;
  }

  @Override
  public void frameBegan() {
    FramePlan plan = scan.plan().orElseThrow();
    framePs = lengthOf(chip, plan);
    long now = chip.board().now();
    if (!begun
        && chip.isDriving()
        && now + framePs >= changedAt + SLACK * Math.max(frameAtChangePs, framePs)) {
      begun = true;
      List<Double> volts =
          IntStream.range(0, scan.drive().levels().count())
              .mapToObj(chip.rails()::intendedVolts)
              .toList();
      int allFrames = scan.drive().periodInFrames(plan);
      events.add(new Begin(now, framePs, plan.com(0), plan.greyPeriod(), allFrames, volts));
    }
  }

  @Override
  public boolean wants(long from, long to) {
    return true;
  }

  @Override
  public void padsChanged() {}

  private static long lengthOf(Chip chip, FramePlan plan) {
    Scan scan = chip.scan();
    double hertz = chip.board().hasExternalClock() ? scan.timebase().hertz() : plan.oscillatorHz();
    return hertz == 0 ? 0 : (long) (1e12 * scan.drive().ticksPerFrame(plan) / hertz);
  }
}
