package lcdsim.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.bus.BusContext;
import lcdsim.bus.BusInterface;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.ChannelLabels;
import lcdsim.bus.Device;
import lcdsim.bus.Pins;
import lcdsim.bus.Reply;
import lcdsim.bus.RunStart;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.check.timing.TimingChecker;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.power.Rails;
import lcdsim.chip.scan.ExternalClock;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Oscillator;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.Timebase;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/** One chip, from its pins to its pads: bus interface, decoder, controller and scan. */
public final class Chip implements Device {
  private final Board board;
  private final Controller controller;
  private final Decoder decoder;
  private final BusInterface busInterface;
  private final Scan scan;
  private final ChipChecks checks;
  private final RunStart runStart;
  private final Traffic.Counter traffic = new Traffic.Counter();
  private final boolean serialReplies;
  private final List<TransferListener> listeners = new ArrayList<>();
  private final List<TransferListener> writeListeners = new ArrayList<>();
  private final List<Runnable> stateListeners = new ArrayList<>();
  private final @Nullable Chip master;
  private @Nullable Chip slave;

  private Rails rails;
  private @Nullable FramePlan plan;

  private long firstTransferAt = -1;
  private long lastTransferAt;
  private boolean dataBeforeCommandIsStray;

  /** {@code master} is null unless this chip is a slave. */
  public Chip(Board board, Pins pins, TimingChecker timing, @Nullable Chip master) {
    Simulation simulation = board.simulation();
    this.board = board;
    this.master = master;
    serialReplies = Pins.isSpi(board.bus());
    controller = board.spec().create(board);
    controller.reset();
    rails = controller.rails();

    runStart =
        master == null ? new RunStart(simulation, board.findings(), timing) : master.runStart;
    runStart.onRestart(this::restart);
    decoder = new Decoder(controller, board, listeners, traffic, runStart);
    // Built before the bus interface, so that it sees an edge of CL before a simultaneous write.
    scan = new Scan(simulation, controller.drive(), timebase(pins, timing), this::planNextFrame);
    checks = new ChipChecks(this, master);
    BusContext context = new BusContext(simulation, pins, this, timing, board.findings(), runStart);
    busInterface = new BusInterface(context, master != null);
    if (master != null) {
      master.slave = this;
      master.scan.synchronise(scan);
    }
  }

  public Board board() {
    return board;
  }

  public Controller controller() {
    return controller;
  }

  public BusInterface busInterface() {
    return busInterface;
  }

  public Scan scan() {
    return scan;
  }

  public Rails rails() {
    return rails;
  }

  public RunStart runStart() {
    return runStart;
  }

  /** What has reached the chip since its run began. */
  public Traffic traffic() {
    return traffic.total();
  }

  /** Whether the glass has been driven with the display on at any time since the run began. */
  public boolean hasShownPicture() {
    return checks.hasShownPicture();
  }

  public void addListener(TransferListener listener) {
    listeners.add(listener);
    if (listener.followsWrites()) {
      writeListeners.add(listener);
    }
  }

  /** Runs after anything that may have changed a rail, an output pin or the temperature. */
  public void onStateChange(Runnable listener) {
    stateListeners.add(listener);
  }

  public void removeStateListener(Runnable listener) {
    stateListeners.remove(listener);
  }

  public void startFrom(CaptureStart start) {
    busInterface.startFrom(start);
    board.noteCapture();
    if (start.midTransfer() || !start.labels().equals(ChannelLabels.NONE)) {
      board.noteThatInputMayBeginLate();
    }
    dataBeforeCommandIsStray = start.midTransfer() && controller.table().parametersAreData();
  }

  public void setTemperature(double celsius) {
    changeBoard(() -> board.setTemperature(celsius));
  }

  /** Reports again the faults that still hold, after the findings so far have been dropped. */
  public void judgeAnew() {
    board.forgetBrokenConditions();
    board.asOwnChange(controller::stateChanged);
    checks.judge().restart();
  }

  /** Supplies a rail from outside; 0 V takes the supply away. */
  public void supply(String rail, double volts) {
    changeBoard(() -> board.supply(rail, volts));
  }

  @Override
  public void reset(boolean asserted) {
    stateMayChange();
    for (TransferListener listener : listeners) {
      listener.reset(asserted);
    }
    controller.noteReset();
    controller.reply.drop();
    // Also on release, which is when waits that run from the reset begin.
    controller.reset();
    controller.table().forgetRuns();
    decoder.reset();
    checks.reset();
    dataBeforeCommandIsStray = false;
    stateChanged();
  }

  @Override
  public void transferBegan() {
    decoder.announceNext();
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).transferBegan();
    }
  }

  @Override
  public void transferDropped() {
    decoder.announceNext();
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).transferDropped();
    }
  }

  @Override
  public void write(boolean a0, int value) {
    noteTransfer();
    for (int i = 0; i < writeListeners.size(); i++) {
      writeListeners.get(i).wrote(a0, value);
    }
    traffic.data += a0 ? 1 : 0;
    if (!a0) {
      traffic.commands++;
      stateMayChange();
      controller.reply.drop();
      dataBeforeCommandIsStray = false;
    } else if (dataBeforeCommandIsStray) {
      transferDropped();
      return;
    }
    controller.writeArrives();
    if (decoder.write(a0, value)) {
      stateChanged();
    }
  }

  @Override
  public int read(boolean a0) {
    noteTransfer();
    traffic.reads++;
    boolean replying = controller.reply.isPending() && (a0 || serialReplies);
    boolean readsRegister = replying && !controller.reply.isStream();
    decoder.read(a0 && (controller.table().parametersAreData() || !readsRegister));
    int value = replying ? controller.reply.take() : controller.read(a0);
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).read(a0, value);
    }
    return value;
  }

  @Override
  public Reply reply() {
    return controller.reply;
  }

  @Override
  public int i2cAddress() {
    return controller.i2cAddress();
  }

  @Override
  public boolean takesA0FromI2cAddress() {
    return board.spec().takesA0FromI2cAddress();
  }

  /** Whether the next write, at that level of A0, is a command byte. */
  public boolean takesAsCommand(boolean a0) {
    return !a0 && !decoder.takesAsParameter(a0);
  }

  /** The instruction that the byte begins on the present page, or words that say it is none. */
  public String nameOf(int command) {
    Instruction instruction = controller.table().find(controller.page(), command & 0xFF);
    return instruction == null
        ? "unknown command " + Units.hex(command & 0xFF)
        : instruction.name();
  }

  /** Why the glass shows nothing, if it does not. */
  public Optional<Controller.Blank> blank() {
    if (firstTransferAt < 0) {
      return Controller.blankBecause(
          "no transfer reached the chip",
          board.bus() == Bus.I2C
              ? "Check the channels, and the address against the straps SA0 and SA1."
              : "Check the channels, and the polarity of select.");
    }
    if (master == null && !board.isHigh("MS")) {
      return Controller.blankBecause(
          "the chip is strapped as a slave and has no master", "Strap MS high, or add a master.");
    }
    Optional<Controller.Blank> own = controller.blank();
    if (own.isEmpty() && lacksClock()) {
      return Controller.blankBecause(
          "CLS is strapped low and no clock runs on CL", "Supply the clock, or strap CLS high.");
    }
    return own;
  }

  /** Whether the pads are being scanned with the display on. */
  public boolean isDriving() {
    return scan.isRunning() && displayOn() && scan.timebase().hertz() > 0;
  }

  /** The plan that the registers give now. The frame under way may have an older one. */
  public FramePlan currentPlan() {
    return plan == null ? controller.plan() : plan;
  }

  /** When the last transfer came; 0 if none has. */
  public long lastTransferAt() {
    return lastTransferAt;
  }

  /** Adds the findings that apply only if the input ends here. */
  public void conclude(Findings findings) {
    if (!board.spec().standInNote().isEmpty()) {
      findings.note(board.spec().standInNote());
    }
    busInterface.conclude(findings, lastTransferAt);
    decoder.conclude(findings, lastTransferAt);
    checks.conclude(findings, lastTransferAt);
    if (firstTransferAt >= 0 && !controller.wasReset()) {
      SettingChecks.reportNoReset(controller, firstTransferAt, findings);
    }
    Optional<Controller.Blank> blank = blank();
    if (blank.isPresent()) {
      String which = master == null ? "the screen is blank: " : "the slave's half is blank: ";
      String cause = blank.get().cause();
      findings.reportState(
          lastTransferAt, Rule.NO_PICTURE, cause, which + cause, blank.get().hint());
    }
  }

  private Timebase timebase(Pins pins, TimingChecker timing) {
    Simulation simulation = board.simulation();
    if (master != null && master.scan.timebase() instanceof Oscillator oscillator) {
      return oscillator.output(simulation);
    }
    if (!board.hasExternalClock()) {
      return new Oscillator(simulation, controller.startHz());
    }
    ExternalClock clock = new ExternalClock(simulation, pins.slice(pins.host(), Pin.CL), timing);
    clock.onStartOrStop(() -> clockChanged(clock));
    return clock;
  }

  private void restart() {
    firstTransferAt = -1;
    lastTransferAt = 0;
    traffic.clear();
    checks.restart();
  }

  private void noteTransfer() {
    lastTransferAt = board.now();
    if (firstTransferAt < 0) {
      firstTransferAt = lastTransferAt;
    }
  }

  public boolean displayOn() {
    return controller.displayOn() && (master == null || master.displayOn());
  }

  private void clockChanged(ExternalClock clock) {
    changeBoard(
        () -> {
          board.setExternalClockRuns(clock.hertz() > 0);
          if (lacksClock()) {
            scan.freezeAt(clock.ticks());
          }
        });
  }

  /** Board changes are rare, so we can afford to check the state before and after each. */
  private void changeBoard(Runnable change) {
    checks.judge().look();
    change.run();
    board.asOwnChange(this::stateChanged);
    checks.judge().look();
  }

  private void stateMayChange() {
    checks.judge().stateMayChange();
    if (slave != null) {
      slave.stateMayChange();
    }
  }

  private void stateChanged() {
    plan = null;

    controller.stateChanged();
    rails = master == null ? controller.rails() : master.rails;
    boolean runs =
        controller.scans() && (master == null ? board.isHigh("MS") : master.scan.isRunning());
    if (!runs) {
      controller.rateRanges().ifPresent(FrameRateRanges::clear);
    }
    for (int i = 0; i < stateListeners.size(); i++) {
      stateListeners.get(i).run();
    }
    scan.control(runs, displayOn());
    checks.stateChanged();
    if (slave != null) {
      slave.stateChanged();
    }
  }

  private FramePlan planNextFrame() {
    FramePlan next = plan;
    if (next == null) {
      controller.rateRanges().ifPresent(FrameRateRanges::sample);
      next = controller.plan();
      plan = next;
    }
    return next;
  }

  /** Whether an external clock is needed and absent. A slave uses its master's. */
  boolean lacksClock() {
    return master == null && board.hasExternalClock() && !board.externalClockRuns();
  }
}
