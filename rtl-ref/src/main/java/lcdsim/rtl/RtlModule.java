package lcdsim.rtl;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.NamedModule;
import lcdsim.kernel.Port;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;
import lcdsim.rtl.build.PadRing.Side;
import lcdsim.rtl.build.RtlInstance;
import lcdsim.rtl.build.RtlSources;
import lcdsim.rtl.build.RtlStop;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.build.VerilogPort;
import org.jspecify.annotations.Nullable;

/**
 * A Verilog or SystemVerilog top as a module of the kernel, built by Verilator.
 *
 * <pre>{@code
 * RtlModule host = RtlModule.builder("spi_master").sources(Path.of("spi_master.sv")).build(this, "host");
 * host.port("clk").bind(clk);
 * host.port("sck").bind(lcd.pin(Pin.SCL));
 * }</pre>
 *
 * <p>Every input must be bound or tied before the simulation runs; outputs and inouts may stay
 * open. The design reads z and x as 1, as behind a pull-up. When it ends the simulation, the call
 * that is running the simulation throws {@link RtlStopException}. {@link Simulation#close} frees
 * the design.
 */
public final class RtlModule extends NamedModule {
  /** Which way a port's levels go. */
  public enum Direction {
    INPUT,
    OUTPUT,
    INOUT
  }

  /** A port of the kernel that stands for the bits of a design's port from {@code lowest} up. */
  private record View(VerilogPort declared, int lowest, Port port) {}

  /** A signal and the bits of the design's inputs that it sets, or shows. */
  private record Link(Signal signal, PortBits bits) {}

  private final RtlInstance rtl;
  private final Map<String, VerilogPort> declared = new TreeMap<>();
  private final Map<String, View> views = new LinkedHashMap<>();
  private final Map<String, BitSet> tiedBits = new TreeMap<>();
  private final List<Link> inputs = new ArrayList<>();

  /** Inputs that are tied, or bound in slices, show their levels on these for the trace. */
  private final List<Link> mirrors = new ArrayList<>();

  private final List<OutputDriver> outputs = new ArrayList<>();
  private final Task flops = task(this::showFlops);
  private boolean isElaborated;
  private boolean hasStarted;
  private boolean hasStopped;

  private RtlModule(Simulation simulation, String name, Builder builder) {
    super(simulation, name);
    rtl = builder.instantiate();
    declarePorts();
  }

  private RtlModule(NamedModule parent, String name, Builder builder) {
    super(parent, name);
    rtl = builder.instantiate();
    declarePorts();
  }

  /** For the top module of that name. */
  public static Builder builder(String top) {
    return new Builder(top);
  }

  /** The names of the design's ports, sorted. */
  public List<String> portNames() {
    return List.copyOf(declared.keySet());
  }

  /** The number of bits of that port. */
  public int width(String port) {
    return find(port).bits();
  }

  /** The direction of that port. */
  public Direction direction(String port) {
    VerilogPort found = find(port);
    return found.isInput()
        ? Direction.INPUT
        : found.isOutput() ? Direction.OUTPUT : Direction.INOUT;
  }

  /** A whole port of up to 32 bits. */
  public Port port(String port) {
    int width = width(port);
    if (width > Integer.SIZE) {
      throw new IllegalArgumentException(
          this
              + "."
              + port
              + " has "
              + width
              + " bits, and a signal at most 32; take slices with port(name, lowest, width)");
    }
    return port(port, 0, width);
  }

  /**
   * Up to 32 bits of a port, from {@code lowest} up. Its least significant bit is 0, whatever range
   * the design declares. Ask for a slice before the simulation runs.
   */
  public Port port(String port, int lowest, int width) {
    VerilogPort found = find(port);
    requireBits(found, lowest, width);
    String range = width == 1 ? "_" + lowest : "_" + (lowest + width - 1) + "_" + lowest;
    View view = views.get(port + ":" + range);
    if (view == null) {
      requireNotElaborated("take a new slice of " + port);
      String name = port.replace('$', '_') + (width == found.bits() ? "" : range);
      // A slice must not take the name of another port, as bit 0 of "d" would that of "d_0".
      while (!name.equals(port) && declared.containsKey(name)) {
        name += "_";
      }
      view = new View(found, lowest, found.isInput() ? input(name, width) : output(name, width));
      views.put(port + ":" + range, view);
    }
    return view.port();
  }

  /** Holds a whole input at that value. */
  public RtlModule tie(String input, long value) {
    return tie(input, 0, width(input), value);
  }

  /** Holds the bits of an input from {@code lowest} up at that value. */
  public RtlModule tie(String input, int lowest, int width, long value) {
    VerilogPort found = find(input);
    requireBits(found, lowest, width);
    requireNotElaborated("tie " + input);
    if (!found.isInput()) {
      throw new IllegalArgumentException(
          "cannot tie " + this + "." + input + ": it is " + found.shape());
    }
    if (width < Long.SIZE && value >>> width != 0) {
      throw new IllegalArgumentException(
          "cannot tie "
              + this
              + "."
              + input
              + ": "
              + value
              + " does not fit into "
              + width
              + " bits");
    }
    for (int bit = 0; bit < width; bit++) {
      new PortBits(rtl, found, Side.IN, lowest + bit, 1)
          .set(bit < Long.SIZE ? (int) (value >>> bit) : 0);
    }
    tiedBits.computeIfAbsent(input, name -> new BitSet()).set(lowest, lowest + width);
    return this;
  }

  /** All bits of a port of any width, as of the design's last evaluation. A z of an output is 0. */
  public BigInteger value(String port) {
    VerilogPort found = find(port);
    return PortBits.valueOf(rtl, found, found.isOutput() ? Side.HIGH : Side.IN);
  }

  /** A port wider than a signal is there in words of 32 bits, so that a trace has all of it. */
  private void declarePorts() {
    simulation().onClose(this::close);
    rtl.ports().forEach(port -> declared.put(port.name(), port));
    for (VerilogPort port : declared.values()) {
      for (int lowest = 0; lowest < port.bits(); lowest += Integer.SIZE) {
        port(port.name(), lowest, Math.min(Integer.SIZE, port.bits() - lowest));
      }
    }
    simulation().onElaboration(this::elaborate);
  }

  private void elaborate() {
    requireOneSourceForEachInputBit();
    isElaborated = true;
    // Inputs are read in this order, so an open inout gives way to the slices of it that are bound.
    List<Link> bound = new ArrayList<>();
    for (View view : views.values()) {
      connect(view, view.port().isBound() ? bound : inputs);
    }
    inputs.addAll(bound);
    task(this::evaluate, inputs.stream().map(Link::signal).toArray(Signal[]::new));
    initial(this::start);
  }

  private void connect(View view, List<Link> readers) {
    Port port = view.port();
    VerilogPort own = view.declared();
    Signal open = port.isBound() ? null : simulation().signal(port.width());
    if (open != null) {
      port.bind(open);
    }
    if (!own.isInput()) {
      outputs.add(new OutputDriver(simulation(), port, rtl, own, view.lowest()));
    }
    if (!own.isOutput()) {
      PortBits bits = new PortBits(rtl, own, Side.IN, view.lowest(), port.width());
      if (own.isInput() && open != null) {
        mirrors.add(new Link(open, bits));
      } else {
        readers.add(new Link(port, bits));
      }
    }
  }

  private void requireOneSourceForEachInputBit() {
    List<String> faults = new ArrayList<>();
    for (VerilogPort input : declared.values().stream().filter(VerilogPort::isInput).toList()) {
      BitSet driven = (BitSet) tiedBits.getOrDefault(input.name(), new BitSet()).clone();
      for (View view : views.values()) {
        if (view.declared().equals(input) && view.port().isBound()) {
          int end = view.lowest() + view.port().width();
          if (!driven.get(view.lowest(), end).isEmpty()) {
            faults.add("port " + view.port() + " has bits that are bound or tied twice");
          }
          driven.set(view.lowest(), end);
        }
      }
      int missing = driven.nextClearBit(0);
      if (missing < input.bits()) {
        String bits = driven.isEmpty() ? "" : "bit " + missing + " of ";
        faults.add(bits + "port " + this + "." + input.name() + " is not bound or tied");
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException(String.join("; ", faults));
    }
  }

  private void start() {
    hasStarted = true;
    RtlStop stop = applyInputs();
    outputs.forEach(OutputDriver::start);
    throwIf(stop);
  }

  private void evaluate() {
    if (!hasStarted || hasStopped) {
      return;
    }
    throwIf(applyInputs());
    boolean flopsChanged = false;
    for (int i = 0; i < outputs.size(); i++) {
      flopsChanged |= outputs.get(i).showLogic();
    }
    if (flopsChanged) {
      flops.wakeWhenSettled();
    }
  }

  private @Nullable RtlStop applyInputs() {
    for (int i = 0; i < inputs.size(); i++) {
      Link input = inputs.get(i);
      input.bits().set(input.signal().value() | input.signal().unknown());
    }
    for (int i = 0; i < mirrors.size(); i++) {
      mirrors.get(i).signal().write(mirrors.get(i).bits().get());
    }
    return rtl.evaluate(now());
  }

  private void showFlops() {
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).showFlops();
    }
  }

  private void close() {
    throwIf(rtl.close());
  }

  private void throwIf(@Nullable RtlStop stop) {
    if (stop != null) {
      hasStopped = true;
      throw new RtlStopException(
          this + " stopped at " + Units.time(now()) + ": " + stop.message(), stop.isFinish());
    }
  }

  private VerilogPort find(String port) {
    VerilogPort found = declared.get(port);
    if (found == null) {
      throw new IllegalArgumentException(
          this
              + " has no port "
              + Text.quoted(port)
              + ", only "
              + String.join(", ", declared.keySet()));
    }
    return found;
  }

  private void requireBits(VerilogPort port, int lowest, int width) {
    if (lowest < 0 || width < 1 || width > port.bits() - lowest) {
      throw new IllegalArgumentException(
          this
              + "."
              + port.name()
              + " has bits 0 to "
              + (port.bits() - 1)
              + ", not "
              + width
              + " from "
              + lowest);
    }
  }

  private void requireNotElaborated(String action) {
    if (isElaborated) {
      throw new IllegalStateException("cannot " + action + " once " + this + " runs");
    }
  }

  /** What Verilator builds. One builder can make any number of modules, which share the build. */
  public static final class Builder {
    private final String top;
    private final List<Path> sources = new ArrayList<>();
    private final List<Path> fileLists = new ArrayList<>();
    private final List<String> flags = new ArrayList<>();
    private final Map<String, String> parameters = new TreeMap<>();

    private Builder(String top) {
      this.top = RtlSources.requireIdentifier(top, "a module");
    }

    /**
     * Adds files, or folders with every {@code .sv} and {@code .v} file in and below them. Packages
     * are put first, and each file's folder is on the include path.
     */
    public Builder sources(Path... filesOrFolders) {
      sources.addAll(List.of(filesOrFolders));
      return this;
    }

    /** Adds a list as for Verilator's {@code -f}. Its files may be named from its own folder. */
    public Builder fileList(Path list) {
      fileLists.add(list);
      return this;
    }

    /** Sets a parameter of the top. */
    public Builder parameter(String name, long value) {
      boolean fitsAnInteger = value == (int) value;
      return parameter(
          name, fitsAnInteger ? Long.toString(value) : "64'sh" + Long.toHexString(value));
    }

    /**
     * Sets a parameter to a Verilog literal, such as {@code 8'hA5}, {@code 1.5} or {@code "text"}
     * with its quotes.
     */
    public Builder parameter(String name, String literal) {
      parameters.put(RtlSources.requireIdentifier(name, "a parameter"), literal);
      return this;
    }

    /** Defines a macro without a text. */
    public Builder define(String name) {
      return define(name, "");
    }

    /** Defines a macro. */
    public Builder define(String name, String text) {
      return verilatorFlags("-D" + RtlSources.requireIdentifier(name, "a macro") + "=" + text);
    }

    /** Passes further words to Verilator, such as {@code --no-assert}. */
    public Builder verilatorFlags(String... words) {
      flags.addAll(List.of(words));
      return this;
    }

    /**
     * A module within another. The design is built unless it is in the cache.
     *
     * @throws IllegalArgumentException with Verilator's errors, or if a file or a tool is missing
     */
    public RtlModule build(NamedModule parent, String name) {
      return new RtlModule(parent, name, this);
    }

    /** The same, at the top of that simulation. */
    public RtlModule build(Simulation simulation, String name) {
      return new RtlModule(simulation, name, this);
    }

    private RtlInstance instantiate() {
      if (sources.isEmpty() && fileLists.isEmpty()) {
        throw new IllegalArgumentException(top + " needs its sources or a file list");
      }
      return new Verilator(System.err::println)
          .instance(new RtlSources(top, sources, fileLists, flags), parameters);
    }
  }
}
