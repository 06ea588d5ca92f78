package lcdsim.testbench;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;
import lcdsim.chip.Chip;
import lcdsim.diagnose.Diagnoser;
import lcdsim.diagnose.Diagnosis;
import lcdsim.io.Units;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Chips;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import lcdsim.verdict.Review;
import org.jspecify.annotations.Nullable;

/**
 * An LCD controller on a bus, for tests. Write bytes at the fastest legal timing or drive the pins
 * yourself, let time pass, and ask for the findings and the picture. Times are picoseconds; see
 * {@link lcdsim.kernel.Time}. Bad arguments raise {@link IllegalArgumentException}.
 */
public final class Lcd implements AutoCloseable {
  private final Session session;
  private final boolean ownsSimulation;
  private final Recording recording;
  private final ScanSignals scanSignals;
  private final FindingCallbacks callbacks;
  private final Diagnoser diagnoser;
  private final Host host;
  private final Map<Pin, Signal> pins = new EnumMap<>(Pin.class);
  private final Map<Pin, Signal> outputs = new EnumMap<>(Pin.class);
  private final @Nullable KeptProm prom;
  private @Nullable TraceFiles trace;

  private Lcd(Setup setup, @Nullable Simulation existing, @Nullable Path promFile) {
    prom = promFile == null ? null : new KeptProm(promFile, setup);
    ownsSimulation = existing == null;
    session = new Session(setup, existing == null ? new Simulation() : existing);
    recording = new Recording(session);
    scanSignals = new ScanSignals(session);
    callbacks = new FindingCallbacks(session);
    diagnoser = new Diagnoser(session);
    host = new Host(session, recording, callbacks, ownsSimulation);
  }

  /** That chip, such as {@code st7586s}, at 3.3 V and 25 °C with its usual straps. */
  public static Lcd create(String chip, Bus bus) {
    return builder(chip, bus).build();
  }

  /** For a board that differs from {@link #create}'s. */
  public static Builder builder(String chip, Bus bus) {
    return new Builder(new Setup(Chips.named(chip)).bus(bus.id()));
  }

  /** Holds reset low for that long. It adds no wait. */
  public Lcd reset(long ps) {
    requireInTime(ps);
    host.reset(ps);
    return this;
  }

  /** Lets time pass. */
  public Lcd advance(long ps) {
    requireInTime(ps);
    session.simulation().runFor(ps);
    return this;
  }

  /**
   * Writes with A0 low, in one selection. A Java byte such as {@code (byte) 0xAF} is taken
   * unsigned.
   */
  public Lcd command(int... values) {
    return write(Step.COMMAND, values);
  }

  /** Writes with A0 low, in one selection. */
  public Lcd command(byte[] bytes) {
    host.write(Step.COMMAND, bytes.length, i -> bytes[i] & 0xFF);
    return this;
  }

  /** Writes with A0 high, in one selection. */
  public Lcd data(int... values) {
    return write(Step.DATA, values);
  }

  /** Writes with A0 high, in one selection. */
  public Lcd data(byte[] bytes) {
    host.write(Step.DATA, bytes.length, i -> bytes[i] & 0xFF);
    return this;
  }

  /** Writes a picture as display data, in the chip's present packing. */
  public Lcd draw(Picture picture) {
    host.draw(picture);
    return this;
  }

  /** Reads that many values with A0 high. One that the datasheet leaves undefined is −1. */
  public int[] read(int count) {
    return host.read(true, (int) requireNotNegative(count));
  }

  /** As {@link #read}, with A0 low. */
  public int[] readStatus(int count) {
    return host.read(false, (int) requireNotNegative(count));
  }

  /** Makes later transfers at that clock or strobe rate, with 50 % duty. */
  public Lcd clock(long hertz) {
    if (hertz < 1 || hertz > 1_000_000_000) {
      throw new IllegalArgumentException("a clock runs at 1 Hz to 1 GHz, not " + hertz + " Hz");
    }
    host.setClock((int) hertz);
    return this;
  }

  /** Sends later transfers to the master, to the {@linkplain Builder#slave slave}, or to both. */
  public Lcd select(boolean master, boolean slave) {
    if (slave && !session.setup().hasSlave()) {
      throw new IllegalArgumentException("this board has no slave chip; see Builder.slave");
    }
    if (!master && !slave) {
      throw new IllegalArgumentException("select the master, the slave or both");
    }
    host.select(master, slave);
    return this;
  }

  /** Sets the chip's temperature, in °C. */
  public Lcd temperature(double celsius) {
    host.setTemperature(celsius);
    return this;
  }

  /** Supplies a rail such as {@code V3} from outside; 0 V takes the supply away. */
  public Lcd rail(String name, double volts) {
    host.supply(name, volts);
    return this;
  }

  /** The host's side of a pin, for you or your modules to drive. */
  public Signal pin(Pin pin) {
    return pins.computeIfAbsent(pin, key -> slice(session.pins().host(), key, ""));
  }

  /** What the chip drives on {@link Pin#D} or {@link Pin#SDA}; z while it does not. */
  public Signal output(Pin pin) {
    return outputs.computeIfAbsent(pin, key -> slice(session.pins().chip(), key, "_out"));
  }

  /**
   * The time before which no {@link #output} changes unless a pin does, such as the end of a read's
   * access time. Empty if the chip has nothing under way.
   */
  public OptionalLong nextOutputChange() {
    session.simulation().settle();
    long next = Long.MAX_VALUE;
    for (Chip chip : session.chips()) {
      next = Math.min(next, chip.busInterface().nextOutputChange());
    }
    return next == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(next);
  }

  /** The frame polarity. This and the other outputs of the scan are x until the next frame. */
  public Signal fr() {
    return scanSignals.fr();
  }

  /** The display clock, DCLK: high for the first half of each slot of the scan. */
  public Signal displayClock() {
    return scanSignals.displayClock();
  }

  /** A COM pad's level, as the 3-bit code that a trace shows. */
  public Signal com(int number) {
    return scanSignals.com(number);
  }

  /** A SEG pad's level, as {@link #com}. A slave's pads are numbered on from the master's. */
  public Signal seg(int number) {
    return scanSignals.seg(number);
  }

  /** The voltage that a pad's level code stands for at present. */
  public double volts(int level) {
    return scanSignals.volts(level);
  }

  /** The simulation that the chip lives in, for your own modules. */
  public Simulation simulation() {
    return session.simulation();
  }

  /**
   * Traces everything from now until {@link #close}, with a GTKWave save file beside it. Pads show
   * from the next frame on, so call this before the chip wakes. The trace also holds the named
   * signals and ports that exist when the simulation next runs.
   */
  public Lcd trace(Path vcd) {
    if (trace != null) {
      throw new IllegalStateException("this chip is being traced already");
    }
    trace = host.makeOwnPart(() -> new TraceFiles(session, TraceOptions.EVERYTHING, vcd));
    return this;
  }

  /** What would be reported if the test ended here: any proven cause first, then the errors. */
  public List<Finding> findings() {
    return List.copyOf(report(false).findings());
  }

  /** What no datasheet forbids, but is seldom meant. It is not among the {@link #findings}. */
  public List<Finding> advice() {
    return List.copyOf(report(false).advice());
  }

  /**
   * Calls back once for each finding, as soon as it is certain, and at once for those so far. What
   * only holds if the test ends here, such as {@code no-picture} or a cause, is left out. What the
   * callback throws comes out of the call under way, after its transfer.
   */
  public Lcd onFinding(Consumer<Finding> callback) {
    callbacks.add(callback);
    return this;
  }

  /** What the glass shows, measured on the pads. This lets up to five frames pass. */
  public Picture picture() {
    session.simulation().settle();
    return session.measurePicture().picture(session.panel());
  }

  /** Finishes the trace, saves the PROM, and closes the simulation unless the builder got it. */
  @Override
  public void close() {
    try (recording;
        TraceFiles open = trace) {
      trace = null;
      if (prom != null) {
        prom.saveIfProgrammed();
      }
      if (open != null) {
        open.commit(session.report().findings());
      }
      session.findings().confirm();
      session.findings().releaseAnnouncements();
      callbacks.deliver();
    } finally {
      if (ownsSimulation) {
        session.simulation().close();
      }
    }
  }

  Report report(boolean pictureIsWrong) {
    session.simulation().settle();
    boolean scripted = host.hasSentWords();
    return Review.of(
            session.report(),
            found ->
                pictureIsWrong || hasMoreThanABlankGlass(found)
                    ? diagnoser.diagnoseSoFar(found, scripted)
                    : new Diagnosis(found, Optional.empty()))
        .report();
  }

  /** A test may look halfway through an init, so a blank glass alone is no reason to diagnose. */
  private static boolean hasMoreThanABlankGlass(Report report) {
    return report.findings().stream().anyMatch(finding -> !finding.is(Rule.NO_PICTURE));
  }

  Session session() {
    return session;
  }

  Recording recording() {
    return recording;
  }

  private Lcd write(Step kind, int[] values) {
    int bits = Pins.valueBits(session.setup().bus());
    for (int value : values) {
      if (value >>> bits != 0 && value != (byte) value) {
        throw new IllegalArgumentException(value + " does not fit into " + bits + " bits");
      }
    }
    host.write(kind, values.length, i -> values[i] < 0 ? values[i] & 0xFF : values[i]);
    return this;
  }

  private void requireInTime(long ps) {
    if (requireNotNegative(ps) > Units.MAX_TIME - session.simulation().now()) {
      throw new IllegalArgumentException(
          "the run would pass the limit of 24 hours of simulated time");
    }
  }

  private Signal slice(Signal side, Pin pin, String suffix) {
    if (!session.setup().pins().contains(pin)) {
      throw new IllegalArgumentException(
          "this board has no " + pin + ", only " + session.setup().pins());
    }
    recording.watchPins();
    return session.pins().slice(side, pin).named(session.setup().chip().id() + "." + pin + suffix);
  }

  private static long requireNotNegative(long value) {
    if (value < 0) {
      throw new IllegalArgumentException(value + " is negative");
    }
    return value;
  }

  /** The board around a chip. */
  public static final class Builder {
    private final Setup setup;
    private @Nullable Simulation simulation;
    private @Nullable Path promFile;

    private Builder(Setup setup) {
      this.setup = setup;
    }

    /** The revision of the datasheet, such as {@code 1.6}, for a chip that has several. */
    public Builder revision(String name) {
      setup.revision(name);
      return this;
    }

    /** Ties a pin such as {@code ITR} high or low. */
    public Builder strap(String pin, boolean high) {
      setup.strap(pin, high);
      return this;
    }

    /** The supply in volts, which picks the timing tables. */
    public Builder vdd(double volts) {
      setup.vdd(volts);
      return this;
    }

    /** The glass: a built-in name, a description such as {@code 240x160}, or a file of one. */
    public Builder panel(String panel) {
      setup.panel(panel, Path.of(""));
      return this;
    }

    /** Adds a second chip, whose SEGs continue the glass. Call it before {@link #panel}. */
    public Builder slave() {
      setup.withSlave();
      return this;
    }

    /**
     * The PROM's contents: read if the file exists, and written by {@link #close} if programmed.
     */
    public Builder prom(Path file) {
      promFile = file;
      return this;
    }

    /** Puts the chip into a simulation of yours, in place of a new one. */
    public Builder simulation(Simulation existing) {
      simulation = existing;
      return this;
    }

    /** A chip, powered and not yet reset. Each call gives a new one, on a board of its own. */
    public Lcd build() {
      return new Lcd(setup.copy(), simulation, promFile);
    }
  }
}
