package lcdsim.testbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import lcdsim.Finding;
import lcdsim.check.Findings;
import lcdsim.check.Tally;
import lcdsim.kernel.Task;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * Hands each new finding to the user's callbacks. They run in a task of their own at the instant
 * when it is certain, because the chip is halfway through an edge when it finds something.
 */
final class FindingCallbacks implements Findings.Listener {
  private final List<Consumer<Finding>> callbacks = new ArrayList<>();
  private final Queue<Tally> undelivered = new ArrayDeque<>();
  private final List<Finding> ofTheBoard;
  private final List<Tally> confirmed = new ArrayList<>();
  private final Session session;
  private final Task delivery;
  private boolean holdsFailures;
  private @Nullable Throwable heldFailure;

  FindingCallbacks(Session session) {
    this.session = session;
    delivery = session.simulation().task(this::deliver);
    ofTheBoard = List.copyOf(session.findings().list());
    session.findings().addListener(this);
  }

  /** The callback first hears of what has been found so far. */
  void add(Consumer<Finding> callback) {
    deliver();
    callbacks.add(callback);
    ofTheBoard.forEach(callback);
    confirmed.stream().map(Tally::snapshot).toList().forEach(callback);
  }

  void deliver() {
    while (!undelivered.isEmpty()) {
      Finding finding = undelivered.remove().snapshot();
      for (Consumer<Finding> callback : List.copyOf(callbacks)) {
        try {
          callback.accept(finding);
        } catch (RuntimeException | AssertionError failure) {
          heldFailure = heldFailure == null ? failure : heldFailure;
        }
      }
    }
    if (!holdsFailures) {
      throwHeldFailure();
    }
  }

  /** Finishes the transfer before it throws what a callback threw, which leaves the bus usable. */
  void during(Runnable transfer) {
    holdsFailures = true;
    try {
      transfer.run();
    } finally {
      holdsFailures = false;
    }
    deliver();
  }

  @Override
  public void found(Tally tally, boolean first) {}

  @Override
  public void confirmed(Tally tally) {
    confirmed.add(tally);
    if (!callbacks.isEmpty()) {
      undelivered.add(tally);
      delivery.wakeAt(session.simulation().now());
    }
  }

  private void throwHeldFailure() {
    Throwable failure = heldFailure;
    heldFailure = null;
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof AssertionError error) {
      throw error;
    }
  }
}
