package lcdsim.kernel;

import java.util.Arrays;

/** The state behind a signal and all its slices. */
final class Net {
  private final Simulation simulation;
  int value;
  int unknown;
  private int nextValue;
  private int nextUnknown;
  private boolean updateRequested;
  private Task[] tasks = {};
  private int[] taskMasks = {};

  Net(Simulation simulation) {
    this.simulation = simulation;
  }

  void write(int mask, int newValue, int newUnknown) {
    nextValue = (nextValue & ~mask) | (newValue & mask);
    nextUnknown = (nextUnknown & ~mask) | (newUnknown & mask);
    if (!updateRequested) {
      updateRequested = true;
      simulation.requestUpdate(this);
    }
  }

  void update() {
    updateRequested = false;
    int changed = (value ^ nextValue) | (unknown ^ nextUnknown);
    value = nextValue;
    unknown = nextUnknown;
    for (int i = 0; i < tasks.length; i++) {
      if ((changed & taskMasks[i]) != 0) {
        simulation.makeRunnable(tasks[i]);
      }
    }
  }

  int watchers() {
    return tasks.length;
  }

  void wakes(Task task, int mask) {
    int count = tasks.length;
    tasks = Arrays.copyOf(tasks, count + 1);
    taskMasks = Arrays.copyOf(taskMasks, count + 1);
    tasks[count] = task;
    taskMasks[count] = mask;
  }
}
