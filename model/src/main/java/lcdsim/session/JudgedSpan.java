package lcdsim.session;

import java.util.ArrayList;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Trait;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;

/** Cuts a run to the span between {@code --since} and {@code --until}. */
final class JudgedSpan {
  /** Unwinds whatever input is being played. */
  private static final class InputEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InputEnded() {
      super(null, null, false, false);
    }
  }

  private final Setup setup;
  private final Simulation simulation;
  private final Findings findings;
  private boolean begun;

  /** {@code judgeAnew} reports the states that still hold as the span begins. */
  JudgedSpan(
      Setup setup,
      Simulation simulation,
      Findings findings,
      TimingChecker timing,
      Runnable judgeAnew) {
    this.setup = setup;
    this.simulation = simulation;
    this.findings = findings;
    begun = setup.since() <= setup.origin();
    if (!begun) {
      findings.mute();
      simulation
          .task(
              () -> {
                timing.clear();
                findings.restart();
                begun = true;
                judgeAnew.run();
              })
          .wakeAt(setup.since() - setup.origin());
    }
  }

  /** Runs {@code play}, and returns false if the span's end cuts it short. */
  boolean playWithin(Runnable play) {
    if (setup.until() <= setup.origin()) {
      throw InputException.in(
          "--until", "the input begins later, at " + Units.time(setup.origin()));
    }
    Task end =
        simulation.task(
            () -> {
              throw new InputEnded();
            });
    if (setup.until() != Long.MAX_VALUE) {
      end.wakeAt(setup.until() - setup.origin());
    }
    boolean whole = true;
    try {
      play.run();
    } catch (InputEnded cut) {
      whole = false;
      findings.note("the input is cut at " + Units.time(setup.until()) + " by --until");
    } finally {
      end.cancel();
    }
    if (!begun) {
      throw InputException.in(
          "--since", "the input ends earlier, at " + Units.time(setup.origin() + simulation.now()));
    }
    if (setup.since() > setup.origin()) {
      findings.note("nothing before " + Units.time(setup.since()) + " is judged, by --since");
    }
    return whole;
  }

  /** Leaves out what the end of a run finds about transfers before the span. */
  List<FoldedFinding> trim(List<FoldedFinding> all) {
    List<FoldedFinding> kept = new ArrayList<>();
    for (FoldedFinding finding : all) {
      if (!finding.has(Trait.BACKDATED) || finding.firstPs() >= setup.since()) {
        kept.add(finding);
      }
    }
    return List.copyOf(kept);
  }
}
