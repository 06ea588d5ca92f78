package lcdsim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that happens at an instant and has no value, like an {@code sc_event}. It has at most
 * one notification pending: the earliest that was asked for.
 */
public final class Event {
  private final Simulation simulation;
  private final String name;
  private final List<Task> listeners = new ArrayList<>();
  private final Task timed;

  /** A notification for the next delta cycle is a change of this wire. */
  private final Net nextDelta;

  private boolean dueNextDelta;

  Event(Simulation simulation, String name) {
    this.simulation = simulation;
    this.name = name;
    timed = Task.trigger(simulation, this::fire);
    nextDelta = new Net(simulation);
    nextDelta.names.put(1, name);
    nextDelta.wakes(Task.trigger(simulation, this::fire), 1);
  }

  /** Wakes the other processes that wait for the event now, within the present delta cycle. */
  public void notifyNow() {
    simulation.checkForLoopThrough(this);
    cancel();
    activateAllBut(simulation.runningTask());
  }

  /** Notifies after that many picoseconds, or with 0 in the next delta cycle. */
  public void notifyAfter(long delay) {
    long time = Time.after(simulation.now(), delay);
    if (delay == 0) {
      timed.cancel();
      dueNextDelta = true;
      nextDelta.write(1, ~nextDelta.value, 0);
    } else if (!dueNextDelta && (timed.wakeTime == Task.ASLEEP || time < timed.wakeTime)) {
      timed.wakeAt(time);
    }
  }

  /** Drops the pending notification, if there is one. */
  public void cancel() {
    timed.cancel();
    if (dueNextDelta) {
      dueNextDelta = false;
      nextDelta.write(1, nextDelta.value, 0);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  void addListener(Task task) {
    simulation.requireSame(task.simulation, this);
    listeners.add(task);
  }

  void removeListener(Task task) {
    listeners.remove(task);
  }

  /** Notifies between two evaluation phases. */
  void fire() {
    dueNextDelta = false;
    activateAllBut(null);
  }

  private void activateAllBut(@Nullable Task notifier) {
    for (int i = 0; i < listeners.size(); i++) {
      if (listeners.get(i) != notifier) {
        simulation.activate(listeners.get(i));
      }
    }
  }
}
