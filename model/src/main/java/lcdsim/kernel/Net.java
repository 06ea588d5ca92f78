package lcdsim.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The state behind a signal and all its slices. */
sealed class Net permits ResolvedNet {
  final Simulation simulation;

  /** The names that were given to some of the wires, by their mask. */
  final Map<Integer, String> names = new LinkedHashMap<>();

  /** The events that were asked of some of the wires. */
  final Map<Edge.OnWires, Event> events = new HashMap<>();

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

  /** Sets the first levels, which are no change. */
  final void startAt(int firstValue, int firstUnknown) {
    value = firstValue;
    nextValue = firstValue;
    unknown = firstUnknown;
    nextUnknown = firstUnknown;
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
        simulation.activate(tasks[i]);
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

  /** Makes this net's tasks sensitive to another's wires, from bit {@code shift} up. */
  void copyWatchersTo(Net other, int shift) {
    for (int i = 0; i < tasks.length; i++) {
      other.wakes(tasks[i], taskMasks[i] << shift);
    }
  }

  /** The names of the wires that the coming update changes. */
  List<String> changingNames() {
    int changing = (value ^ nextValue) | (unknown ^ nextUnknown);
    List<String> found = new ArrayList<>();
    for (Map.Entry<Integer, String> name : names.entrySet()) {
      if ((name.getKey() & changing) != 0) {
        found.add(name.getValue());
      }
    }
    return found.isEmpty() && changing != 0 ? List.of(Signal.UNNAMED) : found;
  }
}
