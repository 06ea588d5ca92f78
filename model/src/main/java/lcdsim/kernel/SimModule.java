package lcdsim.kernel;

/**
 * A piece of hardware: signals, and the tasks that act on them. {@link NamedModule} adds a name,
 * ports and thread processes.
 */
public abstract class SimModule {
  private final Simulation simulation;

  /** A module of that simulation. */
  protected SimModule(Simulation simulation) {
    this.simulation = simulation;
  }

  /** The current time in picoseconds. */
  protected final long now() {
    return simulation.now();
  }

  /** A task that runs {@code action} whenever it is woken, or one of these signals changes. */
  protected final Task task(Runnable action, Signal... sensitivity) {
    return simulation.task(action, sensitivity);
  }

  /** Runs {@code action} at each change of {@code signal} to 1. */
  protected final void onRisingEdge(Signal signal, Runnable action) {
    task(
        () -> {
          if (signal.isHigh()) {
            action.run();
          }
        },
        signal);
  }
}
