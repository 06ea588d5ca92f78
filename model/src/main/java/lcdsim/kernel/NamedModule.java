package lcdsim.kernel;

import java.util.function.BooleanSupplier;

/**
 * A module in a hierarchy, like an {@code sc_module}. It declares its ports, signals, events and
 * processes, which take their names from it; the module around it binds the ports.
 */
public abstract class NamedModule extends SimModule {
  private final Simulation simulation;
  private final String name;

  /** A module at the top of that simulation. */
  protected NamedModule(Simulation simulation, String name) {
    this(simulation, "", name);
  }

  /** A module within another. */
  protected NamedModule(NamedModule parent, String name) {
    this(parent.simulation, parent.name, name);
  }

  private NamedModule(Simulation simulation, String parent, String name) {
    super(simulation);
    this.simulation = simulation;
    this.name = Hierarchy.fullName(parent, name);
    simulation.hierarchy().claim(this.name);
  }

  /** The name with the modules above it, such as {@code top.fifo}. */
  public final String name() {
    return name;
  }

  /** The simulation that the module lives in. */
  public final Simulation simulation() {
    return simulation;
  }

  /** A port that the module only reads. */
  protected final Port input(String portName, int width) {
    return simulation.hierarchy().port(inside(portName), width, false);
  }

  /** A port that the module writes. It reads the signal's value, so it is an inout too. */
  protected final Port output(String portName, int width) {
    return simulation.hierarchy().port(inside(portName), width, true);
  }

  /** See {@link Simulation#signal(String, int)}. */
  protected final Signal signal(String signalName, int width) {
    return simulation.hierarchy().signal(inside(signalName), new Net(simulation), width);
  }

  /** See {@link Simulation#resolvedSignal}. */
  protected final Signal resolvedSignal(String signalName, int width) {
    return simulation.hierarchy().signal(inside(signalName), new ResolvedNet(simulation), width);
  }

  /** A new event. */
  protected final Event event(String eventName) {
    return new Event(simulation, inside(eventName));
  }

  /** Runs {@code action} once, at the start. */
  protected final void initial(Runnable action) {
    task(action).runAtStart();
  }

  /** See {@link Simulation#thread}. */
  protected final ThreadProcess thread(String processName, Runnable body) {
    return simulation.threads().create(inside(processName), body);
  }

  /** See {@link Simulation#sleep}. */
  protected final void sleep(long delay) {
    simulation.sleep(delay);
  }

  /** See {@link Simulation#waitFor(Event...)}. */
  protected final void waitFor(Event... events) {
    simulation.waitFor(events);
  }

  /** See {@link Simulation#waitFor(long, Event...)}. */
  protected final boolean waitFor(long timeout, Event... events) {
    return simulation.waitFor(timeout, events);
  }

  /** See {@link Simulation#waitUntil}. */
  protected final void waitUntil(BooleanSupplier condition, Signal... signals) {
    simulation.waitUntil(condition, signals);
  }

  @Override
  public String toString() {
    return name;
  }

  private String inside(String part) {
    return Hierarchy.fullName(name, part);
  }
}
