package lcdsim.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The named parts of a simulation, and their elaboration. Parts may be added at any time: when the
 * simulation next runs, the new ports are checked and the new processes start.
 */
final class Hierarchy {
  private final Simulation simulation;
  private final Set<String> names = new HashSet<>();
  private final List<Signal> signals = new ArrayList<>();
  private final List<Port> uncheckedPorts = new ArrayList<>();
  private final List<Task> unstarted = new ArrayList<>();
  private final Deque<Runnable> preparations = new ArrayDeque<>();
  private @Nullable Task elaboration;
  private @Nullable Task preparation;

  Hierarchy(Simulation simulation) {
    this.simulation = simulation;
  }

  /** The name of a part of that module; the module is "" at the top. */
  static String fullName(String module, String name) {
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is not a name: use letters, digits and _, and no digit first");
    }
    return module.isEmpty() ? name : module + "." + name;
  }

  void claim(String fullName) {
    if (!names.add(fullName)) {
      throw new IllegalArgumentException("the name " + fullName + " is taken");
    }
  }

  Signal signal(String fullName, Net net, int width) {
    Signal signal = new Signal(fullName, net, 0, width).named(fullName);
    add(signal);
    return signal;
  }

  Port port(String fullName, int width, boolean writable) {
    Port port = new Port(simulation, fullName, width, writable);
    add(port);
    uncheckedPorts.add(port);
    elaborateNext();
    return port;
  }

  List<Signal> signals() {
    return List.copyOf(signals);
  }

  void runAtStart(Task task) {
    unstarted.add(task);
    elaborateNext();
  }

  void beforeElaboration(Runnable action) {
    preparations.add(action);
    prepareNext();
  }

  /** A trigger runs before any task of its instant, and so before a trace looks at the ports. */
  private void prepareNext() {
    if (preparation == null) {
      preparation = Task.trigger(simulation, this::prepare);
    }
    preparation.wakeAt(simulation.now());
  }

  private void prepare() {
    try {
      while (!preparations.isEmpty()) {
        preparations.element().run();
        preparations.remove();
      }
    } catch (RuntimeException e) {
      prepareNext();
      throw e;
    }
  }

  private void add(Signal signal) {
    claim(signal.name());
    signals.add(signal);
  }

  /** A wake-up, because a chip that is being built settles the simulation, but does not run it. */
  private void elaborateNext() {
    if (elaboration == null) {
      elaboration = new Task(simulation, this::elaborate);
    }
    elaboration.wakeAt(simulation.now());
  }

  private void elaborate() {
    if (!preparations.isEmpty()) {
      elaborateNext(); // One has failed, and is about to be tried again.
      return;
    }
    List<String> faults = new ArrayList<>();
    for (Port port : uncheckedPorts) {
      String fault = port.bindingFault();
      if (fault != null) {
        faults.add(fault);
      }
    }
    if (!faults.isEmpty()) {
      elaborateNext();
      throw new IllegalStateException(String.join("; ", faults));
    }
    uncheckedPorts.clear();
    unstarted.forEach(simulation::activate);
    unstarted.clear();
  }
}
