package lcdsim.rtl.cosim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.kernel.Simulation;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.RtlStop;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.session.Input;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/**
 * One run of both sides. The model leads, on the caller's thread, and fills batches. A second
 * thread does nothing but play them on the RTL, and the first compares them as they come back.
 */
final class LockStep implements TransferListener, AutoCloseable {
  /** Enough that the RTL finds its next batch waiting. */
  private static final int MAX_UNDER_WAY = 3;

  private record UnderWay(Batch batch, CompletableFuture<Integer> rtlSamples) {}

  /** Leaves the input's playing loop, from within the model's callbacks. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Session session;
  private final Simulation simulation;
  private final Hookup hookup;
  private final SampleLayout layout;
  private final List<OutputTap> outputs = new ArrayList<>();
  private final List<RamHistory> rams = new ArrayList<>();
  private final EdgeComparison edges;
  private final @Nullable SteadyPictures steadyPictures;
  private final @Nullable FrameComparison pictures;
  private final RtlChip rtl;
  private final ExecutorService rtlThread;
  private final Deque<Batch> free;
  private final Deque<UnderWay> underWay = new ArrayDeque<>();
  private Batch filling;
  private long filledUpTo;
  private long inputs;
  private long oscillatorHz;
  private long changes;

  /** Kept to show what led up to a mismatch. */
  private @Nullable Batch lastCompared;

  private @Nullable Mismatch mismatch;
  private Optional<RtlStop> stop = Optional.empty();

  LockStep(Session session, Hookup hookup, RtlChip rtl, Deque<Batch> free) {
    this.session = session;
    this.hookup = hookup;
    this.rtl = rtl;
    this.free = free;
    simulation = session.simulation();
    layout = new SampleLayout(session.setup().chip(), hookup.chips());
    edges = new EdgeComparison(layout, hookup, session.setup().hasExternalClock());
    Comparison comparison = hookup.comparison();
    steadyPictures = comparison.byFrames() ? new SteadyPictures(session.chip()) : null;
    pictures =
        steadyPictures == null
            ? null
            : new FrameComparison(layout, steadyPictures, comparison.rateTolerance());
    rtlThread = Executors.newSingleThreadExecutor(task -> new Thread(task, "rtl"));
    filling = free.isEmpty() ? new Batch(layout) : free.pop();
    filling.beginRun();
    long[] sample = new long[layout.words() + Samples.NOTES];
    for (int chip = 0; chip < hookup.chips(); chip++) {
      outputs.add(new OutputTap(session, chip, layout, sample, this::outputsChanged));
      session.chips().get(chip).addListener(this);
      rams.add(new RamHistory(session.chips().get(chip), session.setup().origin()));
    }
    new InputTap(session, hookup.constants(), this::inputsChanged);
  }

  CosimResult run(Input input, int frames) {
    try {
      session.play(input);
      session.finish(frames);
      if (steadyPictures != null) {
        simulation.runFor(SteadyPictures.holdPs(session.chip(), Integer.MAX_VALUE));
        steadyPictures.stillnessEnds();
      }
      submit(simulation.now());
      while (!underWay.isEmpty()) {
        compareOldest();
      }
    } catch (Stop e) {
      // The mismatch or the RTL's reason has been noted.
    }
    drain();
    return new CosimResult(
        simulation.now(),
        session.chip().scan().frames(),
        rtl.ticks(),
        changes,
        pictures == null ? 0 : pictures.picturesAgreed(),
        edges.agreement(),
        Optional.ofNullable(mismatch));
  }

  /** Why the RTL ended the run, if it did. */
  Optional<RtlStop> stop() {
    return stop;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    current().instructions.add(new Batch.Executed(simulation.now(), instruction.describe(fields)));
  }

  @Override
  public void close() {
    drain();
    rtlThread.shutdown();
    if (!free.contains(filling) && filling != lastCompared) {
      free.push(filling);
    }
    if (lastCompared != null) {
      free.push(lastCompared);
    }
  }

  private void inputsChanged(long next) {
    if (steadyPictures != null) {
      steadyPictures.inputsChanging(next);
    }
    inputs = next;
    sendInputs();
    for (OutputTap chip : outputs) {
      chip.pinsChanging((int) next);
    }
  }

  private void outputsChanged(long[] sample) {
    current().model.put(sample);
    long asked = sample[layout.signals(0)] >>> SampleLayout.HERTZ_SHIFT;
    long given = hookup.comparison().oscillatorHz();
    long hertz = asked == 0 || given == 0 ? asked : given;
    if (hertz != oscillatorHz && hookup.modelSetsTheOscillator()) {
      oscillatorHz = hertz;
      sendInputs();
    }
  }

  private void sendInputs() {
    current().stimulus.add(simulation.now(), Stimulus.withOscillator(inputs, oscillatorHz));
  }

  /** The batch that the present instant belongs to. */
  private Batch current() {
    long now = simulation.now();
    if (now != filledUpTo && filling.isFull()) {
      submit(filledUpTo);
      Batch next = free.isEmpty() ? new Batch(layout) : free.pop();
      next.follow(filling);
      filling = next;
      if (underWay.size() > MAX_UNDER_WAY) {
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
    Optional<Difference> difference = firstDifference(batch);
    if (difference.isPresent()) {
      mismatch = mismatchOf(difference.get(), batch);
      throw new Stop();
    }
    if (lastCompared != null) {
      free.push(lastCompared);
    }
    lastCompared = batch;
    rams.forEach(ram -> ram.advanceTo(batch.end()));
    stop = batch.stop();
    if (stop.isPresent()) {
      throw new Stop();
    }
  }

  private Mismatch mismatchOf(Difference difference, Batch batch) {
    List<Batch> around = new ArrayList<>();
    if (lastCompared != null) {
      around.add(lastCompared.copy());
    }
    Batch differing = batch.copy();
    around.add(differing);
    free.push(batch);
    if (!batch.isCutShort() && !underWay.isEmpty()) {
      Batch next = awaitOldest();
      around.add(next.copy());
      free.push(next);
    }
    MismatchTrace trace =
        new MismatchTrace(session.setup(), layout, hookup, around, difference.time());
    return new Mismatch(
        session, difference, differing, trace, edges.agreement(), cellsBehind(difference));
  }

  private List<String> cellsBehind(Difference difference) {
    List<Output> differing = difference.outputs();
    if (differing.isEmpty() || differing.get(0).port() != ContractPort.SEG_O) {
      return List.of();
    }
    Output seg = differing.get(0);
    RamHistory ram = rams.get(seg.chip());
    ram.advanceTo(difference.time());
    // A comparison by frames words its finding, and names the pixel by its SEG and its COM.
    return ram.describe(
        layout.padNumber(seg),
        differing.stream()
            .filter(pad -> pad.port() == ContractPort.COM_O && !difference.words().isEmpty())
            .mapToInt(layout::padNumber)
            .findFirst());
  }

  private Optional<Difference> firstDifference(Batch batch) {
    Optional<Difference> inPictures =
        pictures == null ? Optional.empty() : pictures.firstDifference(batch);
    return Stream.of(edges.firstDifference(batch), inPictures)
        .flatMap(Optional::stream)
        .min(Comparator.comparingLong(Difference::time))
        .or(
            () ->
                whyCutShort(batch).map(words -> new Difference(batch.rtlEnd(), List.of(), words)));
  }

  private static Optional<String> whyCutShort(Batch batch) {
    return batch.isCutShort() && batch.stop().isEmpty()
        ? Optional.of("the RTL's outputs change many times as often as the model's")
        : batch.stop().filter(RtlStop::isAssertion).map(RtlStop::message);
  }

  private Batch awaitOldest() {
    UnderWay oldest = underWay.remove();
    oldest.batch().fetch(oldest.rtlSamples().join());
    return oldest.batch();
  }

  /** Waits until the other thread has let go of the chip and of the batches. */
  private void drain() {
    for (UnderWay job = underWay.poll(); job != null; job = underWay.poll()) {
      job.rtlSamples().join();
      free.push(job.batch());
    }
  }
}
