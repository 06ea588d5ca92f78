package lcdsim.rtl.cosim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.session.Input;
import lcdsim.session.Session;
import lcdsim.session.Setup;

/** Runs inputs on the model and on one design in lock-step, one at a time. */
public final class Cosim {
  private final RtlLibrary library;
  private final SampleLayout layout;

  /** Kept from run to run, since only the garbage collector can free a direct buffer. */
  private final Deque<Batch> freeBatches = new ArrayDeque<>();

  public Cosim(RtlLibrary library) {
    this.library = library;
    layout = new SampleLayout(chip());
  }

  /** Refuses a board that cannot be compared. Ask before a build, which takes a while. */
  public static void checkBoard(Setup setup) {
    if (!setup.straps().getOrDefault("MS", true)) {
      throw new InputException("the cycle contract has no ports for a slave; strap MS high");
    }
  }

  public ChipSpec chip() {
    return library.design().chip();
  }

  /** Plays the input and that many whole frames more, up to the first mismatch. */
  public CosimResult run(Input input, int frames) {
    return run(input, frames, session -> {});
  }

  /** The observer gets the model's session before anything has happened in it. */
  public CosimResult run(Input input, int frames, Consumer<Session> observer) {
    if (!input.setup().chip().id().equals(chip().id())) {
      throw new IllegalArgumentException(input.source() + " is not for the " + chip().title());
    }
    checkBoard(input.setup());
    Session session = new Session(input.setup());
    observer.accept(session);
    try (LockStep lockStep = new LockStep(session, library, layout, freeBatches)) {
      return lockStep.run(input, frames);
    }
  }
}
