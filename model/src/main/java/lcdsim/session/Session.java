package lcdsim.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lcdsim.bus.CaptureStart;
import lcdsim.bus.Pins;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.TimingChecker;
import lcdsim.chip.Board;
import lcdsim.chip.Chip;
import lcdsim.chip.InstructionLabeller;
import lcdsim.chip.WiredPads;
import lcdsim.chip.power.Prom;
import lcdsim.chip.scan.ExternalClock;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Scan;
import lcdsim.host.BusMaster;
import lcdsim.io.InputException;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Time;
import lcdsim.panel.GlassChecks;
import lcdsim.panel.Measurement;
import lcdsim.panel.Panel;
import lcdsim.panel.PixelCensus;
import lcdsim.panel.PixelVoltageMeter;
import lcdsim.panel.StillPads;
import org.jspecify.annotations.Nullable;

/** One run: a chip on its board, the pins that every kind of input drives, and the findings. */
public final class Session {
  /** Lets the last edges of an input pass the filters and show in a trace. */
  private static final long TAIL = Time.us(1);

  /** No built-in clock is anywhere near this slow; an external one that is has stopped. */
  private static final long LONGEST_FRAME = Time.seconds(10);

  public static final long MAX_EXTERNAL_HZ = 20_000_000;

  private final Setup setup;
  private final Simulation simulation;
  private final Findings findings;
  private final Pins pins;
  private final TimingChecker timing;
  private final List<Chip> chips;
  private final Chip chip;
  private final Panel panel;
  private final GlassChecks glassChecks;
  private final JudgedSpan span;
  private @Nullable BusMaster master;
  private boolean scripted;
  private boolean fromAnalyser;

  /** An analyser stops when its memory is full. Other inputs end when their host is done. */
  private long analyserStoppedAt = Long.MAX_VALUE;

  public Session(Setup setup) {
    this(setup, new Simulation());
  }

  public Session(Setup setup, Simulation simulation) {
    if (setup.hasSlave() && setup.hasExternalClock()) {
      throw new InputException("a master with a slave cannot take an external clock");
    }
    this.setup = setup;
    this.simulation = simulation;
    panel = setup.panel();
    findings = new Findings(simulation, setup.origin());
    pins = new Pins(simulation, setup.bus(), setup.isCapture());
    Limits limits = setup.chip().limits(setup.bus(), setup.vdd(), setup.hasExternalClock());
    timing = new TimingChecker(simulation, limits, findings, setup.sampling().periodPs());
    chip = new Chip(board(setup.straps(), setup.prom()), pins, timing, null);
    chips = setup.hasSlave() ? List.of(chip, slaveOf(chip)) : List.of(chip);
    InstructionLabeller labeller = new InstructionLabeller();
    findings.addListener(labeller);
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).addListener(labeller);
      chips.get(i).board().wire(wiredPads(i * setup.chip().segs()));
    }
    glassChecks = new GlassChecks(chips, panel, findings);
    span =
        new JudgedSpan(setup, simulation, findings, timing, () -> chips.forEach(Chip::judgeAnew));
    setTemperature(setup.temperature());
    for (Map.Entry<String, Double> rail : setup.rails().entrySet()) {
      supply(rail.getKey(), rail.getValue());
    }
  }

  public Setup setup() {
    return setup;
  }

  public Simulation simulation() {
    return simulation;
  }

  public Findings findings() {
    return findings;
  }

  public Pins pins() {
    return pins;
  }

  /** The only chip, or the master. */
  public Chip chip() {
    return chip;
  }

  /** The master first. */
  public List<Chip> chips() {
    return chips;
  }

  public Panel panel() {
    return panel;
  }

  public Limits limits() {
    return timing.limits();
  }

  /**
   * Whether a bus master of ours has made the edges, so that they say nothing about a board's
   * wiring.
   */
  public boolean isScripted() {
    return scripted;
  }

  public BusMaster master() {
    scripted = true;
    if (master == null) {
      master = BusMaster.of(chip.busInterface());
    }
    return master;
  }

  /** Sets the pins to a capture's first levels, without taking those for edges. */
  public void startFrom(CaptureStart start) {
    fromAnalyser = start.midTransfer();

    for (Chip each : chips) {
      each.startFrom(start);
    }
    pins.host().write(start.value(), start.unknown());
    simulation.settle();
  }

  public void setTemperature(double celsius) {
    Setup.checkTemperature(celsius);
    for (Chip each : chips) {
      each.setTemperature(celsius);
    }
  }

  /** Supplies a rail from outside; 0 V takes the supply away. */
  public void supply(String rail, double volts) {
    chip.supply(setup.railName(rail, volts), volts);
  }

  /** Runs a clock on CL, or stops it with 0. */
  public void setExternalClock(long hertz) {
    if (!(chip.scan().timebase() instanceof ExternalClock clock)) {
      throw new InputException(
          setup.straps().containsKey("CLS")
              ? "an external clock needs the strap CLS low"
              : "the " + setup.chip().title() + " takes no external clock");
    }
    if (hertz > MAX_EXTERNAL_HZ) {
      throw new InputException("an external clock may have up to 20 MHz");
    }
    clock.setSteady(hertz);
    simulation.settle();
  }

  /** Plays an input to its end, or to the setup's {@link Setup#until}. */
  public void play(Input input) {
    boolean whole =
        span.playWithin(
            () -> {
              input.play(this);
              if (master != null) {
                master.finish();
              }
            });
    master = whole ? master : null;
  }

  /** Ends the input, and runs that many whole frames more. */
  public void finish(int frames) {
    if (master != null) {
      master.finish();
    }
    analyserStoppedAt = fromAnalyser ? simulation.now() : Long.MAX_VALUE;
    keepCapturedClockRunning();
    simulation.runFor(TAIL);
    for (Chip each : chips) {
      each.busInterface().inputEnded();
    }
    if (frames > 0) {
      runFrameStarts(frames + 1L);
    }
  }

  /** Runs on for a full period of the greys, and measures it. */
  public Measurement measurePicture() {
    return measure(chip.currentPlan().greyPeriod());
  }

  /** Runs on for a full period of polarities and greys together, so that DC is exact too. */
  public Measurement measureWithDc() {
    return measure(chip.scan().drive().periodInFrames(chip.currentPlan()));
  }

  /** The frame rate that the registers and the clock give now. */
  public double frameHz() {
    FramePlan plan = chip.currentPlan();
    double hertz = setup.hasExternalClock() ? chip.scan().timebase().hertz() : plan.oscillatorHz();
    return hertz / chip.scan().drive().ticksPerFrame(plan);
  }

  /** The findings as they stand if the input ends here. The run may go on. */
  public Report report() {
    timing.endRuns();
    Findings all = findings.copy();
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).conclude(all);
    }
    Report.Display display =
        new Report.Display(
            chip.isDriving() && chip.rails().allUp(),
            chip.currentPlan().lines(),
            frameHz(),
            chip.rails().vop());
    PixelCensus pixels = PixelCensus.of(chips, panel);
    glassChecks.conclude(all, display.frameHz(), pixels);
    List<Limits.Unchecked> unchecked = new ArrayList<>(timing.limits().unchecked());
    for (Map.Entry<String, String> item : all.unchecked().entrySet()) {
      unchecked.add(new Limits.Unchecked(item.getKey(), item.getValue()));
    }
    List<FoldedFinding> found = span.trim(all.list());
    return new Report(
        setup,
        display,
        evidence(found, pixels),
        found,
        timing.margins(),
        unchecked,
        all.advice(),
        all.notes());
  }

  private Evidence evidence(List<FoldedFinding> found, PixelCensus pixels) {
    boolean hadOnlyWholeWords = true;
    for (Chip each : chips) {
      hadOnlyWholeWords &= each.busInterface().hadOnlyWholeWords();
    }
    OptionalLong reset = chip.runStart().resetEndedAt();
    long lastEvent = Math.max(reset.orElse(0), chip.lastTransferAt());
    return new Evidence(
        reset.isPresent() ? OptionalLong.of(setup.origin() + reset.getAsLong()) : reset,
        chip.traffic(),
        pixels,
        chip.blank().isEmpty(),
        CapturedSetUp.of(chip, analyserStoppedAt - lastEvent),
        !hadOnlyWholeWords && Findings.first(found, Rule.UNDERSAMPLED).isPresent());
  }

  private Measurement measure(int frames) {
    List<Measurement> results = new ArrayList<>();
    if (chip.isDriving()) {
      PixelVoltageMeter glass = new PixelVoltageMeter(chips, frames, 0, results::add);
      runFrameStarts(frames + 1L);
      glass.close();
    }
    return results.isEmpty() ? StillPads.measure(chips) : results.get(0);
  }

  private void runFrameStarts(long count) {
    Scan scan = chip.scan();
    long last = scan.frames() + count;
    while (scan.frames() < last && runToFrameStart()) {
      // In one go where the time is known, which lets a trace see that the frames repeat.
      long ticks = (last - scan.frames()) * scan.drive().ticksPerFrame(scan.plan().orElseThrow());
      long end = scan.timeOfTickInFrame(ticks);
      if (end != Long.MAX_VALUE) {
        simulation.runUntil(end);
      }
    }
  }

  private boolean runToFrameStart() {
    Scan scan = chip.scan();
    long frame = scan.frames();
    long deadline = simulation.now() + LONGEST_FRAME;
    boolean running = scan.isRunning() && scan.timebase().hertz() > 0;
    while (running && scan.frames() == frame) {
      running = simulation.now() <= deadline && simulation.step() && scan.isRunning();
    }
    return running;
  }

  /** A board's clock does not stop because a capture does. */
  private void keepCapturedClockRunning() {
    if (chip.scan().timebase() instanceof ExternalClock input
        && setup.isCapture()
        && input.hertz() >= 1) {
      input.stopChecking();
      input.setSteady(Math.min(MAX_EXTERNAL_HZ, Math.round(input.hertz())));
    }
  }

  /** {@code firstSeg} is the panel's number for a chip's SEG0. */
  private WiredPads wiredPads(int firstSeg) {
    BitSet segs = new BitSet();
    BitSet coms = new BitSet();
    for (int x = 0; x < panel.width(); x++) {
      segs.set(panel.seg(x));
    }
    for (int y = 0; y < panel.height(); y++) {
      coms.set(panel.com(y));
    }
    return new WiredPads(segs.get(firstSeg, firstSeg + setup.chip().segs()), coms);
  }

  private Chip slaveOf(Chip leader) {
    Map<String, Boolean> straps = new HashMap<>(setup.straps());
    straps.put("MS", false);
    return new Chip(board(straps, new Prom()), pins, timing, leader);
  }

  private Board board(Map<String, Boolean> straps, Prom prom) {
    return new Board(simulation, findings, setup.chip(), setup.bus(), straps, setup.vdd(), prom);
  }
}
