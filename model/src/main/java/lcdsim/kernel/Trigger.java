package lcdsim.kernel;

/**
 * A task of the kernel's own that passes a notification on. It runs as soon as it is activated,
 * before the evaluation phase, so that it adds no delta cycle.
 */
final class Trigger extends Task {
  Trigger(Simulation simulation, Runnable action) {
    super(simulation, action);
  }

  @Override
  void activate() {
    run();
  }
}
