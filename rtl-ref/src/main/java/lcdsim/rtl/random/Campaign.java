package lcdsim.rtl.random;

import java.util.List;
import java.util.Optional;
import lcdsim.io.InputException;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.cosim.Mismatch;
import lcdsim.rtl.cosim.MismatchAdvice;
import lcdsim.session.Input;
import lcdsim.session.Options;

/** Runs random programs on one design, and keeps count of what they covered. */
public final class Campaign {
  /** A program on which the two sides differ. */
  public record Failure(long seed, Program program, Mismatch mismatch) {}

  private final Cosim cosim;
  private final Scope scope;
  private final int frames;
  private final Coverage coverage;
  private CosimResult total = CosimResult.NOTHING;

  /** Each program has the bus and straps of {@code fixed}, and that many whole frames after it. */
  public Campaign(Cosim cosim, Options fixed, int frames) {
    this.cosim = cosim;
    this.frames = frames;
    scope = Scope.of(cosim, fixed);
    coverage = new Coverage(cosim.chip());
  }

  public Optional<Failure> run(long seed) {
    Program program = Generator.program(cosim.chip(), seed, scope);
    try (Input input = program.open()) {
      CosimResult outcome = cosim.run(input, frames, coverage);
      coverage.add(program);
      total = total.plus(outcome);
      return outcome.mismatch().map(mismatch -> new Failure(seed, program, mismatch));
    }
  }

  /**
   * See {@link MismatchAdvice}. It needs the whole program, which proves more than a shrunk one.
   */
  public List<String> adviceOn(Failure failure) {
    return MismatchAdvice.on(
        failure.mismatch(), cosim, variant -> programFor(variant, failure).open(), frames);
  }

  /** A short program that fails too, though maybe at another time and output. */
  public Failure shrink(Failure failure) {
    String name = failure.program().name();
    // The design may have been built for this revision and these straps, and then fails for any
    // others.
    List<String> fixedLines =
        failure.program().lines().stream()
            .filter(
                line ->
                    line.startsWith("revision ")
                        || scope.fixed().straps.keySet().stream()
                            .anyMatch(pin -> line.matches("(?i)strap " + pin + " .")))
            .toList();
    List<String> lines =
        Shrinker.shrink(
            failure.program().lines(),
            candidate ->
                candidate.containsAll(fixedLines)
                    && mismatchOf(new Program(name, candidate)).isPresent());
    Program shrunk = new Program(name, lines);
    return mismatchOf(shrunk)
        .map(mismatch -> new Failure(failure.seed(), shrunk, mismatch))
        .orElse(failure);
  }

  /** The sum over all programs run. */
  public CosimResult total() {
    return total;
  }

  public Coverage coverage() {
    return coverage;
  }

  private Program programFor(Cosim variant, Failure failure) {
    Scope its = Scope.of(variant, scope.fixed());
    return its.equals(scope)
        ? failure.program()
        : Generator.program(cosim.chip(), failure.seed(), its);
  }

  private Optional<Mismatch> mismatchOf(Program program) {
    try (Input input = program.open()) {
      return cosim.replay(input, frames).mismatch();
    } catch (InputException e) {
      // Such as a serial read that has lost its instruction.
      return Optional.empty();
    }
  }
}
