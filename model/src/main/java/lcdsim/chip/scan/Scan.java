package lcdsim.chip.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lcdsim.chip.power.Rails;
import lcdsim.kernel.SimModule;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The display timing generator. It wakes only on the oscillator edges that change an output, and
 * the result equals ticking on every one, as docs/reference/cycle-contract.md describes.
 */
public final class Scan extends SimModule {
  private final Drive drive;
  private final Timebase timebase;
  private final Supplier<FramePlan> planner;
  private final Polarity polarity = new Polarity();
  private final Polarity polarityAtFrameStart = new Polarity();
  private final Pads restingPads;
  private ScanWatcher[] watchers = {};
  private @Nullable Scan slave;
  private boolean isSlave;

  private boolean running;
  private boolean displayOn;

  /** Null until the first frame begins. */
  private @Nullable FramePlan plan;

  private boolean watched;
  private long framesEver;
  private long frame;
  private int slots;
  private int activeSlots;
  private int slotsPerSelection;
  private int slotTicks;
  private int slot;
  private long frameTick;
  private long slotTick;
  private long tick;
  private long nextTick;

  /** {@code planner} is asked as each frame begins. */
  public Scan(Simulation simulation, Drive drive, Timebase timebase, Supplier<FramePlan> planner) {
    super(simulation);
    this.drive = drive;
    this.timebase = timebase;
    this.planner = planner;
    restingPads = new Pads(drive.ram.height(), drive.ram.width(), drive.levels);
    timebase.setAlarm(this::wake);
  }

  /** Makes {@code other} begin its frames with this scan's, and in their polarity. */
  public void synchronise(Scan other) {
    slave = other;
    other.isSlave = true;
  }

  /** The watcher sees pad changes from the next frame on. */
  public void addWatcher(ScanWatcher watcher) {
    watchers = Arrays.copyOf(watchers, watchers.length + 1);
    watchers[watchers.length - 1] = watcher;
  }

  public void removeWatcher(ScanWatcher watcher) {
    List<ScanWatcher> rest = new ArrayList<>(List.of(watchers));
    rest.remove(watcher);
    watchers = rest.toArray(new ScanWatcher[0]);
  }

  /** Starts or stops the scan, and gates the pads. */
  public void control(boolean run, boolean on) {
    if (run == running && on == displayOn) {
      return;
    }
    displayOn = on;
    if (run && !running) {
      timebase.start();
      if (!isSlave) {
        sleepUntil(1);
      }
    } else if (running && !run) {
      timebase.stop();
      polarity.clear();
      plan = null;
    }
    running = run;
    announce();
  }

  public Drive drive() {
    return drive;
  }

  public Timebase timebase() {
    return timebase;
  }

  public boolean isRunning() {
    return running;
  }

  /** The outputs. They are kept up to date only in frames that a watcher asked for. */
  public Pads pads() {
    return plan != null && displayOn ? drive.pads : restingPads;
  }

  public boolean fr() {
    return polarity.isPositive();
  }

  /** How many frames have begun. Stops and resets do not clear the count. */
  public long frames() {
    return framesEver;
  }

  /** The plan of the frame under way, if any is. */
  public Optional<FramePlan> plan() {
    return Optional.ofNullable(plan);
  }

  /** The slot within the frame; −1 while no frame is under way. */
  public int slot() {
    return plan == null ? -1 : slot;
  }

  /** The first of the selected lines; in a dummy slot, the number of lines. */
  public int line() {
    if (plan == null) {
      return 0;
    }
    return slot < activeSlots ? drive.lineOf(plan, slot) : plan.lines();
  }

  /** The oscillator edges from the frame's start to the scan's latest step. */
  public int tickInFrame() {
    return (int) (tick - frameTick);
  }

  /** When that many edges will have passed since the frame's start; see {@link Timebase#timeOf}. */
  public long timeOfTickInFrame(long ticks) {
    return timebase.timeOf(frameTick + ticks);
  }

  /** The display clock: high for the first half of each slot. */
  public boolean dclk() {
    return plan != null && tick < slotTick + slotTicks / 2;
  }

  /**
   * The pads' mean voltages if all coming frames had that plan, with that inversion in place of the
   * plan's own.
   */
  public PadMeans means(FramePlan next, Inversion inversion, Rails rails) {
    FramePlan current = plan;
    return current == null
        ? drive.means(next, inversion, new Polarity(), 0, rails)
        : drive.means(next, inversion, polarityIn(current, slots - 1), frame + 1, rails);
  }

  /**
   * The clock has stopped after that many ticks. Brings the pads up to date if the frame has no
   * watcher, and so was not being scanned.
   */
  public void freezeAt(long ticks) {
    FramePlan current = plan;
    if (current == null || watched) {
      return;
    }
    int frozenSlot = (int) ((ticks - frameTick) / slotTicks);
    long step = (ticks - frameTick) % slotTicks / current.ticksPerStep();
    drive.beginSlot(current, frame, frozenSlot, polarityIn(current, frozenSlot).isPositive());
    while (drive.nextStep() <= step) {
      drive.beginNextStep();
    }
  }

  /** The polarity in that slot of the frame under way. */
  private Polarity polarityIn(FramePlan current, int number) {
    Polarity then = new Polarity();
    then.copy(polarityAtFrameStart);
    then.beginSelection(current.inversion());
    then.skipSelections(current.inversion(), Math.min(number, activeSlots - 1) / slotsPerSelection);
    return then;
  }

  private void wake() {
    if (isSlave && timebase.timeOf(nextTick) != now()) {
      return; // The master's SYNC came at this same instant, and has moved the scan on.
    }
    tick = nextTick;
    FramePlan current = plan;
    if (current == null || (tick == frameTick + (long) slots * slotTicks && !isSlave)) {
      beginFrame(null);
    } else if (tick == slotTick + slotTicks) {
      beginSlot(current, slot + 1);
    } else {
      if (tick == slotTick + (long) drive.nextStep() * current.ticksPerStep()) {
        int level = drive.beginNextStep();
        for (ScanWatcher watcher : watchers) {
          watcher.segsMovedTo(level);
        }
      }
      if (tick == slotTick + slotTicks / 2) {
        for (ScanWatcher watcher : watchers) {
          watcher.halfSlotPassed();
        }
      }
      sleepWithinSlot(current);
    }
  }

  private void beginFrame(@Nullable Polarity mastersPolarity) {
    frame = plan == null ? 0 : frame + 1;
    FramePlan current = planner.get();
    plan = current;
    framesEver++;
    frameTick = tick;
    slots = drive.slots(current);
    activeSlots = drive.activeSlots(current);
    slotsPerSelection = drive.slotsPerSelection(current);
    slotTicks = drive.stepsPerSlot() * current.ticksPerStep();
    timebase.tune(tick, current.oscillatorHz());
    if (mastersPolarity == null) {
      polarity.beginFrame(current.inversion(), frame == 0);
    } else {
      polarity.copy(mastersPolarity);
    }
    polarityAtFrameStart.copy(polarity);
    if (slave != null && slave.running) {
      slave.tick = tick;
      slave.beginFrame(polarity);
    }
    long endTick = tick + (long) slots * slotTicks;
    watched = false;
    for (ScanWatcher watcher : watchers) {
      watcher.frameBegan();
      watched |= watcher.wants(now(), timebase.timeOf(endTick));
    }
    if (watched) {
      beginSlot(current, 0);
    } else {
      skipFrame(current, endTick);
    }
  }

  private void skipFrame(FramePlan current, long endTick) {
    polarity.beginSelection(current.inversion());
    polarity.skipSelections(current.inversion(), drive.selections(current) - 1);
    if (isSlave) {
      nextTick = endTick;
      timebase.stop();
    } else {
      sleepUntil(endTick);
    }
  }

  private void beginSlot(FramePlan current, int number) {
    slot = number;
    slotTick = tick;
    if (slot < activeSlots && slot % slotsPerSelection == 0) {
      polarity.beginSelection(current.inversion());
    }
    drive.beginSlot(current, frame, slot, polarity.isPositive());
    announce();
    sleepWithinSlot(current);
  }

  private void sleepWithinSlot(FramePlan current) {
    long step = slotTick + (long) drive.nextStep() * current.ticksPerStep();
    long half = slotTick + slotTicks / 2;
    long next = half > tick ? Math.min(half, step) : step;
    // A slave's frame ends with the master's SYNC, not by its own count.
    if (!isSlave || next < frameTick + (long) slots * slotTicks) {
      sleepUntil(next);
    }
  }

  private void sleepUntil(long next) {
    nextTick = next;
    timebase.wakeAt(next);
  }

  private void announce() {
    for (ScanWatcher watcher : watchers) {
      watcher.padsChanged();
    }
  }
}
