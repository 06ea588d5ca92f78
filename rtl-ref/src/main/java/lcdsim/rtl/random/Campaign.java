package lcdsim.rtl.random;

import java.util.List;
import java.util.Optional;
import lcdsim.io.InputException;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.cosim.Mismatch;
import lcdsim.session.Input;
import lcdsim.session.Options;

/** Runs random programs on one design, and keeps count of what they covered. */
public final class Campaign {
  /** A program on which the two sides differ. */
  public record Failure(Program program, Mismatch mismatch) {}

  private final Cosim cosim;
  private final Options fixed;
  private final int frames;
  private final Coverage coverage;
  private CosimResult total = new CosimResult(0, 0, 0, 0, Optional.empty());

  /** Each program has the bus and straps of {@code fixed}, and that many whole frames after it. */
  public Campaign(Cosim cosim, Options fixed, int frames) {
    this.fixed = fixed;
    this.cosim = cosim;
    this.frames = frames;
    coverage = new Coverage(cosim.chip());
  }

  public Optional<Failure> run(long seed) {
    Program program = Generator.program(cosim.chip(), seed, fixed);
    try (Input input = program.open()) {
      CosimResult outcome = cosim.run(input, frames, coverage::watch);
      total = total.plus(outcome);
      return outcome.mismatch().map(mismatch -> new Failure(program, mismatch));
    }
  }

  /** A short program that fails too, though maybe at another time and output. */
  public Failure shrink(Failure failure) {
    String name = failure.program().name();
    List<String> lines =
        Shrinker.shrink(
            failure.program().lines(),
            candidate -> mismatchOf(new Program(name, candidate)).isPresent());
    Program shrunk = new Program(name, lines);
    return mismatchOf(shrunk).map(mismatch -> new Failure(shrunk, mismatch)).orElse(failure);
  }

  /** The sum over all programs run. */
  public CosimResult total() {
    return total;
  }

  public Coverage coverage() {
    return coverage;
  }

  private Optional<Mismatch> mismatchOf(Program program) {
    try (Input input = program.open()) {
      return cosim.run(input, frames).mismatch();
    } catch (InputException e) {
      // Such as a serial read that has lost its instruction.
      return Optional.empty();
    }
  }
}
