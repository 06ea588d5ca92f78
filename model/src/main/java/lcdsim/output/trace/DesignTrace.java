package lcdsim.output.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.vcd.write.Variable;
import lcdsim.vcd.write.WaveformWriter;

/** The named signals and ports of the user's modules, in scopes that follow their hierarchy. */
final class DesignTrace {
  /** The scope of the signals that belong to no module. */
  private static final String OUTSIDE_MODULES = "simulation";

  private final Simulation simulation;
  private final WaveformWriter writer;
  private final TracedSpan window;
  private final List<Runnable> dumps = new ArrayList<>();

  /** Declares the variables beside the chip's scope, after all of the chip's. */
  DesignTrace(Simulation simulation, WaveformWriter writer, TracedSpan window, int openScopes) {
    this.simulation = simulation;
    this.writer = writer;
    this.window = window;
    for (int i = 0; i < openScopes; i++) {
      writer.leaveScope();
    }
    declare(simulation.signals(), 0);
  }

  void dump() {
    dumps.forEach(Runnable::run);
  }

  /** The signals' names agree in their first {@code depth} parts, which are the open scopes. */
  private void declare(List<Signal> signals, int depth) {
    Map<String, List<Signal>> scopes = new LinkedHashMap<>();
    for (Signal signal : signals) {
      String name = signal.name();
      String[] path = (name.contains(".") ? name : OUTSIDE_MODULES + "." + name).split("\\.", -1);
      if (path.length == depth + 1) {
        follow(signal, writer.wire(path[depth], signal.width()));
      } else {
        scopes.computeIfAbsent(path[depth], key -> new ArrayList<>()).add(signal);
      }
    }
    for (Map.Entry<String, List<Signal>> scope : scopes.entrySet()) {
      writer.enterScope(scope.getKey());
      declare(scope.getValue(), depth + 1);
      writer.leaveScope();
    }
  }

  private void follow(Signal signal, Variable variable) {
    Runnable show =
        () -> {
          if (window.admits()) {
            variable.set(
                Integer.toUnsignedLong(signal.value()), Integer.toUnsignedLong(signal.unknown()));
          }
        };
    dumps.add(show);
    simulation.task(show, signal);
  }
}
