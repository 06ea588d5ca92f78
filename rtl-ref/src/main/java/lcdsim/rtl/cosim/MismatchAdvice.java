package lcdsim.rtl.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.rtl.ports.Wiring;
import lcdsim.session.Input;

/**
 * Tells a difference of convention from a fault. It replays the input with one option changed at a
 * time, and names a change only if the two sides then agree, or agree for very much longer.
 *
 * <p>Agreement alone is no proof. An inverted input can make a faulty design ignore the traffic
 * that exposes it, and a long latency can hide a missing pulse. So the sides must agree on a
 * running scan, and the RTL must show all that the model does.
 */
public final class MismatchAdvice {
  private static final int MAX_CHANGES = 4;
  private static final int MAX_SETTLE_CYCLES = 64;

  /** Fewer changes of the pads than this are no sign that a design works. */
  private static final int FEW_PAD_CHANGES = 100;

  /**
   * Options that were tried, and how they differ from the ones before.
   *
   * @param reach the time of the first mismatch; the end of time if there was none
   * @param padChanges how often the pads changed before it
   * @param differing the outputs that differed there
   * @param hidesAFault whether the options excuse values that the RTL never shows
   */
  private record Attempt(
      Cosim cosim,
      String cause,
      String option,
      long reach,
      long padChanges,
      List<ContractPort> differing,
      boolean hidesAFault) {
    static Attempt of(Cosim cosim, String cause, String option, Mismatch mismatch) {
      Agreement before = mismatch.agreementBefore();
      return new Attempt(
          cosim,
          cause,
          option,
          mismatch.timePs(),
          before.padChanges(),
          mismatch.ports(),
          before.skippedValues() > 0);
    }

    static Attempt of(Cosim cosim, String cause, String option, CosimResult result) {
      if (result.mismatch().isPresent()) {
        return of(cosim, cause, option, result.mismatch().get());
      }
      Agreement agreement = result.agreement();
      return agreement.padChanges() < FEW_PAD_CHANGES && result.pictures() == 0
          ? useless(cosim)
          : new Attempt(
              cosim,
              cause,
              option,
              Long.MAX_VALUE,
              Long.MAX_VALUE,
              List.of(),
              agreement.skippedValues() > 0);
    }

    static Attempt useless(Cosim cosim) {
      return new Attempt(cosim, "", "", Long.MIN_VALUE, 0, List.of(), false);
    }

    boolean agrees() {
      return reach == Long.MAX_VALUE;
    }

    /** More latency puts any mismatch off a little, which is no gain. */
    boolean comesAsFarAs(Attempt other) {
      return agrees() || (!other.agrees() && 2 * padChanges + FEW_PAD_CHANGES >= other.padChanges);
    }
  }

  private final Function<Cosim, Input> opener;
  private final int frames;

  private MismatchAdvice(Function<Cosim, Input> opener, int frames) {
    this.opener = opener;
    this.frames = frames;
  }

  /**
   * Sentences for the user; none if nothing explains the mismatch.
   *
   * @param opener opens the input anew, to be run under those options
   */
  public static List<String> on(
      Mismatch mismatch, Cosim cosim, Function<Cosim, Input> opener, int frames) {
    MismatchAdvice advice = new MismatchAdvice(opener, frames);
    List<String> sentences = advice.search(Attempt.of(cosim, "", "", mismatch));
    return sentences.isEmpty() ? advice.tryFrames(mismatch, cosim) : sentences;
  }

  private List<String> search(Attempt start) {
    List<Attempt> steps = new ArrayList<>();
    int convincing = 0;
    long padChanges = start.padChanges();
    for (Attempt last = start; steps.size() < MAX_CHANGES && !last.agrees(); ) {
      Attempt next = bestChangeOf(last);
      if (next.reach() <= last.reach()) {
        break;
      }
      steps.add(next);
      if (next.padChanges() >= FEW_PAD_CHANGES + 10 * padChanges) {
        convincing = steps.size();
        padChanges = next.padChanges();
      }
      last = next;
    }
    return convincing == 0 ? List.of() : describe(steps.subList(0, convincing));
  }

  /** Exact explanations come first, and win a tie against a latency. */
  private Attempt bestChangeOf(Attempt last) {
    Attempt best = last;
    for (ContractPort port : suspects(last)) {
      best = best.agrees() ? best : further(best, inverting(last.cosim(), port));
    }
    Wiring wiring = last.cosim().binding().wiring();
    if (!best.agrees() && !wiring.clocks().isEmpty() && wiring.settleCycles() < MAX_SETTLE_CYCLES) {
      best =
          smallestThatWorks(
              best,
              wiring.settleCycles(),
              MAX_SETTLE_CYCLES,
              cycles -> settling(last.cosim(), cycles));
    }
    Comparison comparison = last.cosim().comparison();
    if (!best.agrees()) {
      best =
          smallestThatWorks(
              best,
              comparison.latencyCycles(),
              Comparison.MAX_LATENCY_CYCLES,
              cycles -> delaying(last.cosim(), cycles));
    }
    return best;
  }

  /** With an input inverted, a design does not come far. */
  private static List<ContractPort> suspects(Attempt last) {
    boolean failsEarly = last.padChanges() < FEW_PAD_CHANGES;
    return Arrays.stream(ContractPort.values())
        .filter(
            port ->
                port.isInput()
                    ? failsEarly && last.cosim().binding().bitsOf(port) == 1
                    : last.differing().contains(port))
        .filter(ContractPort::canBeInverted)
        .toList();
  }

  /**
   * The smallest count above {@code tooFew} that does as well as {@code max}, if that beats the
   * rival.
   */
  private static Attempt smallestThatWorks(
      Attempt rival, int tooFew, int max, Function<Integer, Attempt> attempt) {
    Attempt furthest = attempt.apply(max);
    if (furthest.reach() <= rival.reach()) {
      return rival;
    }
    Attempt best = furthest;
    for (int low = tooFew, high = max; high - low > 1; ) {
      // Most designs need one or two more, so the search starts there.
      int middle = Math.min(2 * low - tooFew + 1, (low + high) / 2);
      Attempt tried = attempt.apply(middle);
      if (tried.comesAsFarAs(furthest)) {
        best = tried;
        high = middle;
      } else {
        low = middle;
      }
    }
    return further(rival, best);
  }

  private static Attempt further(Attempt one, Attempt other) {
    return other.reach() > one.reach() && !other.hidesAFault() ? other : one;
  }

  private Attempt inverting(Cosim cosim, ContractPort port) {
    Wiring wiring = cosim.binding().wiring().withOtherPolarity(port);
    String name = wiring.nameOf(port);
    Cosim variant = cosim.with(wiring, cosim.comparison());
    // An output that is stuck agrees when inverted, for as long as the model's stays still.
    Optional<CosimResult> result =
        replay(variant)
            .filter(each -> port.isInput() || each.agreement().changedPorts().contains(port));
    return attempt(
        variant,
        result,
        port == ContractPort.OSC_I
            ? "the scan runs on the other edge of " + name
            : name + " has the other polarity",
        "--port '" + port.id() + (wiring.inverted().contains(port) ? "=!" : "=") + name + "'");
  }

  private Attempt settling(Cosim cosim, int cycles) {
    return attempt(
        cosim.with(cosim.binding().wiring().withSettleCycles(cycles), cosim.comparison()),
        "the design takes " + cycles + " cycles of its clock to answer an input",
        "--settle " + cycles);
  }

  private Attempt delaying(Cosim cosim, int cycles) {
    return attempt(
        cosim.with(cosim.binding().wiring(), cosim.comparison().withLatencyCycles(cycles)),
        "the outputs are only shifted in time, by up to "
            + cycles
            + (cycles == 1 ? " period" : " periods")
            + " of the oscillator",
        "--latency " + cycles);
  }

  private Attempt attempt(Cosim cosim, String cause, String option) {
    return attempt(cosim, replay(cosim), cause, option);
  }

  private static Attempt attempt(
      Cosim cosim, Optional<CosimResult> result, String cause, String option) {
    return result
        .map(each -> Attempt.of(cosim, cause, option, each))
        .orElse(Attempt.useless(cosim));
  }

  /** Empty if the design cannot run under those options, or gives up. */
  private Optional<CosimResult> replay(Cosim cosim) {
    try (Input input = opener.apply(cosim)) {
      return Optional.of(cosim.replay(input, frames));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private List<String> tryFrames(Mismatch mismatch, Cosim cosim) {
    if (cosim.comparison().byFrames()
        || mismatch.agreementBefore().padChanges() >= FEW_PAD_CHANGES) {
      return List.of();
    }
    // Frames leave these two outputs out, and would hide a fault that is in them alone.
    Wiring padsAlone =
        cosim.binding().wiring().without(ContractPort.FR_O).without(ContractPort.FRAME_O);
    if (replay(cosim.with(padsAlone, cosim.comparison()))
        .filter(result -> result.mismatch().isEmpty())
        .isPresent()) {
      return List.of();
    }
    return replay(cosim.with(cosim.binding().wiring(), cosim.comparison().frameByFrame()))
        .filter(result -> result.mismatch().isEmpty() && result.pictures() > 0)
        .map(
            result ->
                List.of(
                    "the steady pictures agree; if the phase or the selection matrix is meant to differ, use --compare frames"))
        .orElse(List.of());
  }

  private static List<String> describe(List<Attempt> steps) {
    // A count that was raised twice is named once.
    Map<String, Attempt> changes = new LinkedHashMap<>();
    steps.forEach(step -> changes.put(step.option().replaceFirst(" \\d+$", ""), step));
    List<String> sentences =
        new ArrayList<>(changes.values().stream().map(Attempt::cause).toList());
    String options = String.join(" ", changes.values().stream().map(Attempt::option).toList());
    Attempt last = steps.get(steps.size() - 1);
    String until = last.agrees() ? "" : " until " + Units.time(last.reach());
    sentences.add("with " + options + " the two sides agree" + until);
    return sentences;
  }
}
