package lcdsim.rtl.cosim;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.HarnessSettings;
import lcdsim.rtl.build.RtlChip;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.rtl.ports.Binding;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.rtl.ports.Wiring;
import lcdsim.session.Input;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Runs inputs on the model and on one design in lock-step, one at a time. */
public final class Cosim {
  /** Looks on at a run. */
  public interface Observer {
    /** Nothing has happened in the model's session yet. */
    default void modelStarts(Session session) {}

    /** The RTL has run its last, and is about to be closed. */
    default void rtlEnded(RtlChip rtl) {}
  }

  private static final Observer NOBODY = new Observer() {};

  private final RtlLibrary library;
  private final Binding binding;
  private final Comparison comparison;
  private final Set<ContractPort> outputsLeftOut = EnumSet.noneOf(ContractPort.class);

  /**
   * By the number of chips. Kept from run to run, and shared with variants, since only the garbage
   * collector can free a direct buffer.
   */
  private final Map<Integer, Deque<Batch>> freeBatches;

  /** For a design that keeps the cycle contract exactly. */
  public Cosim(RtlLibrary library) {
    this(library, Wiring.AS_IN_THE_CONTRACT, Comparison.EXACT);
  }

  public Cosim(RtlLibrary library, Wiring wiring, Comparison comparison) {
    this(library, wiring, comparison, new HashMap<>());
  }

  private Cosim(
      RtlLibrary library, Wiring wiring, Comparison comparison, Map<Integer, Deque<Batch>> free) {
    this.library = library;
    this.comparison = comparison;
    binding = new Binding(library.design(), library.ports(), wiring);
    freeBatches = free;
  }

  /** Refuses a board that cannot be compared. Ask before a build, which takes a while. */
  public static void checkBoard(Setup setup) {
    if (!setup.straps().getOrDefault("MS", true)) {
      throw new InputException(
          "a slave needs its master; strap MS high, and add the slave with --slave");
    }
  }

  /** The same design under other options. The two must not run at the same time. */
  public Cosim with(Wiring wiring, Comparison otherComparison) {
    return new Cosim(library, wiring, otherComparison, freeBatches);
  }

  public Design design() {
    return library.design();
  }

  public ChipSpec chip() {
    return library.design().chip();
  }

  public Binding binding() {
    return binding;
  }

  public Comparison comparison() {
    return comparison;
  }

  /** Otherwise only the master of a pair is compared. */
  public boolean canBeSlave() {
    return Hookup.canBeSlave(binding);
  }

  /** The inputs by which a design is a slave. */
  public static List<ContractPort> slaveInputs() {
    return Hookup.SLAVE_INPUTS;
  }

  /** The outputs that the runs so far would have compared if the design had them. */
  public Set<ContractPort> outputsLeftOut() {
    return Set.copyOf(outputsLeftOut);
  }

  /** Plays the input and that many whole frames more, up to the first mismatch. */
  public CosimResult run(Input input, int frames) {
    return run(input, frames, NOBODY);
  }

  public CosimResult run(Input input, int frames, Observer observer) {
    return run(input, frames, observer, settings -> {});
  }

  /** As {@link #run}, without what the RTL displays. */
  public CosimResult replay(Input input, int frames) {
    return run(input, frames, NOBODY, HarnessSettings::quiet);
  }

  /** Replays on a build with {@code --trace}, which writes its signals around that mismatch. */
  public void traceInnerSignals(
      RtlLibrary traced, Input input, int frames, Mismatch mismatch, Path file) {
    MismatchTrace.Span span = mismatch.tracedSpan();
    new Cosim(traced, binding.wiring(), comparison, freeBatches)
        .run(
            input,
            frames,
            NOBODY,
            settings -> settings.quiet().trace(span.from(), span.to(), file));
  }

  private CosimResult run(
      Input input, int frames, Observer observer, Consumer<HarnessSettings> extras) {
    if (!input.setup().chip().titleWithRevision().equals(chip().titleWithRevision())) {
      throw new IllegalArgumentException(
          input.source() + " is not for the " + chip().titleWithRevision());
    }
    checkBoard(input.setup());
    Hookup hookup = new Hookup(binding, comparison, input.setup());
    outputsLeftOut.addAll(hookup.outputsLeftOut());
    HarnessSettings settings = hookup.settings();
    extras.accept(settings);
    Session session = new Session(input.setup());
    observer.modelStarts(session);
    Deque<Batch> free = freeBatches.computeIfAbsent(hookup.chips(), chips -> new ArrayDeque<>());
    try (RtlChip rtl = library.newChip(settings);
        LockStep lockStep = new LockStep(session, hookup, rtl, free)) {
      CosimResult result = lockStep.run(input, frames);
      if (result.mismatch().isEmpty() && lockStep.stop().isPresent()) {
        throw new InputException(
            library.design().top() + " stopped the simulation: " + lockStep.stop().get().message());
      }
      observer.rtlEnded(rtl);
      return result;
    }
  }
}
