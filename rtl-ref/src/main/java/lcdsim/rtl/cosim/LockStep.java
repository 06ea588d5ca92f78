package lcdsim.rtl.cosim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.io.InputException;
import lcdsim.kernel.Simulation;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.session.Input;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * One run of both sides. The model leads, on the caller's thread, and fills batches. A second
 * thread does nothing but play them on the RTL, and the first compares them as they come back.
 */
final class LockStep implements TransferListener, AutoCloseable {
  /** Enough that the RTL finds its next batch waiting. */
  private static final int MOST_UNDER_WAY = 3;

  private record UnderWay(Batch batch, CompletableFuture<Integer> rtlSamples) {}

  /** Leaves the input's playing loop, from within the model's callbacks. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Session session;
  private final Simulation simulation;
  private final SampleLayout layout;
  private final OutputTap outputs;
  private final RtlChip rtl;
  private final ExecutorService rtlThread;
  private final Deque<Batch> free;
  private final Deque<UnderWay> underWay = new ArrayDeque<>();
  private Batch filling;
  private long filledUpTo;
  private long changes;

  /** Kept to show what led up to a mismatch. */
  private @Nullable Batch lastCompared;

  private @Nullable Mismatch mismatch;
  private @Nullable InputException rtlFailure;

  LockStep(Session session, RtlLibrary library, SampleLayout layout, Deque<Batch> free) {
    this.session = session;
    this.layout = layout;
    this.free = free;
    simulation = session.simulation();
    ConstantInputs wiring = ConstantInputs.of(session.setup());
    rtl = library.newChip(wiring.bus(), wiring.straps());
    rtlThread = Executors.newSingleThreadExecutor(task -> new Thread(task, "rtl"));
    filling = free.isEmpty() ? new Batch(layout) : free.pop();
    filling.beginRun();
    outputs = new OutputTap(session, layout, this::outputsChanged);
    new InputTap(session, wiring, this::inputsChanged);
    session.chip().addListener(this);
  }

  CosimResult run(Input input, int frames) {
    try {
      input.play(session);
      session.finish(frames);
      submit(simulation.now());
      while (!underWay.isEmpty()) {
        compareOldest();
      }
    } catch (Stop stop) {
      // Thrown as it is, an input would take it for a fault of the line that it has reached.
      if (rtlFailure != null) {
        throw rtlFailure;
      }
    }
    drain();
    return new CosimResult(
        simulation.now(),
        session.chip().scan().frames(),
        rtl.ticks(),
        changes,
        Optional.ofNullable(mismatch));
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    current().instructions.add(new Batch.Executed(simulation.now(), instruction.describe(fields)));
  }

  @Override
  public void close() {
    drain();
    rtlThread.shutdown();
    rtl.close();
    if (lastCompared != null) {
      free.push(lastCompared);
    }
  }

  private void inputsChanged(long inputs) {
    current().stimulus.add(simulation.now(), inputs);
    outputs.pinsChanging((int) inputs);
  }

  private void outputsChanged(long[] sample) {
    current().model.put(sample);
  }

  /** The batch that the present instant belongs to. */
  private Batch current() {
    long now = simulation.now();
    if (now != filledUpTo && filling.isFull()) {
      submit(filledUpTo);
      Batch next = free.isEmpty() ? new Batch(layout) : free.pop();
      next.follow(filling);
      filling = next;
      if (underWay.size() > MOST_UNDER_WAY) {
        compareOldest();
      }
    }
    filledUpTo = now;
    return filling;
  }

  private void submit(long end) {
    Batch batch = filling;
    batch.stimulus.end(end);
    underWay.add(
        new UnderWay(batch, CompletableFuture.supplyAsync(() -> batch.playOn(rtl), rtlThread)));
  }

  private void compareOldest() {
    Batch batch = awaitOldest();
    changes += batch.changes();
    OptionalLong difference = batch.firstDifference();
    if (difference.isPresent()) {
      List<Batch> around = new ArrayList<>();
      if (lastCompared != null) {
        around.add(lastCompared);
        lastCompared = null;
      }
      around.add(batch);
      if (!batch.overflowed() && !underWay.isEmpty() && succeeds(underWay.element())) {
        around.add(awaitOldest());
      }
      mismatch = new Mismatch(session, layout, around, batch, difference.getAsLong());
      throw new Stop();
    }
    if (lastCompared != null) {
      free.push(lastCompared);
    }
    lastCompared = batch;
  }

  private Batch awaitOldest() {
    UnderWay oldest = underWay.remove();
    try {
      oldest.batch().fetch(oldest.rtlSamples().join());
      return oldest.batch();
    } catch (CompletionException e) {
      if (e.getCause() instanceof InputException failure) {
        rtlFailure = failure;
        throw new Stop();
      }
      throw e;
    }
  }

  private static boolean succeeds(UnderWay job) {
    return job.rtlSamples().handle((samples, failure) -> failure == null).join();
  }

  /** Waits until the other thread has let go of the chip and of the batches. */
  private void drain() {
    for (UnderWay job = underWay.poll(); job != null; job = underWay.poll()) {
      if (succeeds(job)) {
        free.push(job.batch());
      }
    }
  }
}
