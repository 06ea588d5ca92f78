package lcdsim.testbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Pin;
import lcdsim.host.BusMaster;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/**
 * An LCD controller on a bus, for tests. Write bytes at the fastest legal timing or drive the pins
 * yourself, let time pass, and ask for the findings and the picture. Times are picoseconds; see
 * {@link Time}. Bad arguments raise {@link IllegalArgumentException}.
 */
public final class Lcd implements AutoCloseable {
  private final Session session;
  private final BusMaster master;
  private final Recording recording;
  private @Nullable TraceFiles trace;

  private Lcd(Setup setup, Simulation simulation) {
    session = new Session(setup, simulation);
    master = session.master();
    recording = new Recording(session);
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
    master.reset(requireNotNegative(ps));
    return this;
  }

  /** Lets time pass. */
  public Lcd advance(long ps) {
    master.idle(requireNotNegative(ps));
    master.catchUp();
    return this;
  }

  /** Writes with A0 low, in one selection. */
  public Lcd command(int... values) {
    return write(false, values);
  }

  /** Writes with A0 high, in one selection. */
  public Lcd data(int... values) {
    return write(true, values);
  }

  /** Writes with A0 high, in one selection. */
  public Lcd data(byte[] bytes) {
    int[] values = new int[bytes.length];
    Arrays.setAll(values, i -> bytes[i] & 0xFF);
    return write(true, values);
  }

  /** Writes a picture as display data, in the chip's present packing. */
  public Lcd draw(Picture picture) {
    session.chip().controller().draw(picture, master::write);
    master.catchUp();
    return this;
  }

  /** Reads that many values with A0 high. One that the datasheet leaves undefined is −1. */
  public int[] read(int count) {
    return read(true, count);
  }

  /** As {@link #read}, with A0 low. */
  public int[] readStatus(int count) {
    return read(false, count);
  }

  /** Makes later transfers at that clock or strobe rate, with 50 % duty. */
  public Lcd clock(long hertz) {
    if (hertz < 1 || hertz > 1_000_000_000) {
      throw new IllegalArgumentException("a clock runs at 1 Hz to 1 GHz, not " + hertz + " Hz");
    }
    master.setClock(hertz);
    return this;
  }

  /** Sets the chip's temperature, in °C. */
  public Lcd temperature(double celsius) {
    session.setTemperature(celsius);
    return this;
  }

  /** The host's side of a pin, for you or your modules to drive. */
  public Signal pin(Pin pin) {
    return slice(session.pins().host(), pin);
  }

  /** What the chip drives on {@link Pin#D} or {@link Pin#SDA}; z while it does not. */
  public Signal output(Pin pin) {
    return slice(session.pins().chip(), pin);
  }

  /** The simulation that the chip lives in, for your own modules. */
  public Simulation simulation() {
    return session.simulation();
  }

  /**
   * Traces everything from now until {@link #close}, with a GTKWave save file beside it. Pads show
   * from the next frame on, so call this before the chip wakes.
   */
  public Lcd trace(Path vcd) {
    if (trace != null) {
      throw new IllegalStateException("this chip is being traced already");
    }
    trace = new TraceFiles(session, TraceOptions.EVERYTHING, vcd);
    return this;
  }

  /** What would be reported if the test ended here, errors first. */
  public List<Finding> findings() {
    session.simulation().settle();
    return List.copyOf(session.report().findings());
  }

  /** What the glass shows, measured on the pads. This lets up to five frames pass. */
  public Picture picture() {
    session.simulation().settle();
    return session.measurePicture().picture(session.panel());
  }

  /** Finishes the trace, if there is one. */
  @Override
  public void close() {
    try (TraceFiles open = trace) {
      trace = null;
      if (open != null) {
        open.commit(session.report().findings());
      }
    }
  }

  Session session() {
    return session;
  }

  Recording recording() {
    return recording;
  }

  private Lcd write(boolean a0, int[] values) {
    int bits = Math.max(8, session.setup().bus().dataLines());
    for (int value : values) {
      if (value >>> bits != 0) {
        throw new IllegalArgumentException(value + " does not fit into " + bits + " bits");
      }
    }
    for (int value : values) {
      master.write(a0, value);
    }
    master.catchUp();
    return this;
  }

  private int[] read(boolean a0, int count) {
    int[] values = new int[(int) requireNotNegative(count)];
    Arrays.setAll(values, i -> master.read(a0));
    master.catchUp();
    return values;
  }

  private Signal slice(Signal side, Pin pin) {
    if (!session.setup().pins().contains(pin)) {
      throw new IllegalArgumentException(
          "this board has no " + pin + ", only " + session.setup().pins());
    }
    return session.pins().slice(side, pin);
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

    private Builder(Setup setup) {
      this.setup = setup;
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

    /** Puts the chip into a simulation of yours, in place of a new one. */
    public Builder simulation(Simulation existing) {
      simulation = existing;
      return this;
    }

    /** The chip, powered and not yet reset. */
    public Lcd build() {
      return new Lcd(setup, simulation == null ? new Simulation() : simulation);
    }
  }
}
