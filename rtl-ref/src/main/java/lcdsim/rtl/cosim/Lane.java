package lcdsim.rtl.cosim;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import lcdsim.rtl.cosim.SampleLayout.Kind;
import lcdsim.rtl.cosim.SampleLayout.Output;
import lcdsim.rtl.ports.ContractPort;

/**
 * One output port of one chip, and the values that the model had there within the allowed latency.
 * The port must show one of them as a whole, so a latency excuses no single pad.
 */
final class Lane {
  /** Edge times are rounded to picoseconds, on both sides. */
  private static final long ROUNDING_PS = 2;

  /** Reached only while an external clock stands still. The oldest are then no longer allowed. */
  private static final int MAX_SUPERSEDED = 1 << 14;

  /** A registered output may miss a value of the model that lasts for fewer cycles. */
  private static final int MIN_CYCLES_TO_BE_SHOWN = 2;

  private static final class Superseded {
    final long[] words;
    final long ignored;
    double cyclesLeft;
    long expiresAt = Long.MAX_VALUE;

    /** Whether the RTL should show it, and has not yet. */
    boolean isAwaited;

    Superseded(long[] words, long ignored, int cycles, boolean isAwaited) {
      this.isAwaited = isAwaited;
      this.words = words;
      this.ignored = ignored;
      cyclesLeft = cycles;
    }
  }

  private final List<Output> outputs;
  private final int chip;
  private final int from;
  private final int to;
  private final boolean isPads;
  private final long otherPorts;
  private final int latencyCycles;
  private final long latencyPs;
  private final Deque<Superseded> superseded = new ArrayDeque<>();
  private boolean hasChanged;
  private boolean presentValueWasShown;
  private double presentValueCycles;
  private long skippedValues;

  Lane(List<Output> outputs, Comparison comparison) {
    this.outputs = outputs;
    Output first = outputs.get(0);
    Output last = outputs.get(outputs.size() - 1);
    chip = first.chip();
    from = first.offset() / Long.SIZE;
    to = (last.offset() + last.bits() - 1) / Long.SIZE + 1;
    isPads = first.kind() == Kind.PAD;
    otherPorts = isPads ? 0 : ~outputs.stream().mapToLong(Output::signalsMask).sum();
    latencyCycles = answersTheBus(first.port()) ? 0 : comparison.latencyCycles();
    latencyPs = comparison.latencyPs();
  }

  ContractPort port() {
    return outputs.get(0).port();
  }

  boolean isPads() {
    return isPads;
  }

  /** Whether {@link #changesAfter} has ever found a change. */
  boolean hasChanged() {
    return hasChanged;
  }

  /** How many of the model's values ran out of latency before the RTL had shown them. */
  long skippedValues() {
    return skippedValues;
  }

  /** Whether the RTL's value may stand until that time. */
  boolean allows(Samples model, int modelSample, Samples rtl, int rtlSample, long until) {
    long[] actual = rtl.words();
    int at = rtl.start(rtlSample) + from;
    boolean allowed =
        equal(
            model.words(),
            model.start(modelSample) + from,
            actual,
            at,
            ignored(model, modelSample));
    presentValueWasShown |= allowed;
    if (superseded.isEmpty()) {
      return allowed;
    }
    for (Superseded old : superseded) {
      if ((!allowed || old.isAwaited) && equal(old.words, 0, actual, at, old.ignored)) {
        old.isAwaited = false;
        allowed |= old.expiresAt >= until;
      }
    }
    return allowed;
  }

  List<Output> differing(Samples model, int modelSample, Samples rtl, int rtlSample) {
    long ignored = ignored(model, modelSample);
    return outputs.stream()
        .filter(
            output ->
                ((model.value(modelSample, output) ^ rtl.value(rtlSample, output))
                        & ~output.inSignals(ignored))
                    != 0)
        .toList();
  }

  /** Whether the model's next sample changes this port. */
  boolean changesAfter(Samples model, int sample) {
    long ignored = ignored(model, sample);
    long[] words = model.words();
    boolean changes =
        ignored != ignored(model, sample + 1)
            || !equal(
                words, model.start(sample) + from, words, model.start(sample + 1) + from, ignored);
    hasChanged |= changes;
    return changes;
  }

  /** That sample's value is no longer the model's. */
  void supersede(Samples model, int sample) {
    int start = model.start(sample);
    long[] words = Arrays.copyOfRange(model.words(), start + from, start + to);
    boolean lasted = answersTheBus(port()) || presentValueCycles >= MIN_CYCLES_TO_BE_SHOWN;
    superseded.add(
        new Superseded(
            words, ignored(model, sample), latencyCycles, lasted && !presentValueWasShown));
    presentValueWasShown = false;
    presentValueCycles = 0;
    if (superseded.size() > MAX_SUPERSEDED) {
      superseded.remove();
    }
  }

  /**
   * The built-in oscillator runs at that rate between those times. One that has stopped is done.
   */
  void oscillate(long start, long end, long hertz) {
    double cycles = hertz == 0 ? Double.MAX_VALUE : (end - start) * 1e-12 * hertz;
    presentValueCycles += hertz == 0 ? 0 : cycles;
    for (Superseded old : superseded) {
      // The pipeline of a stopped scan is emptied in no time, so its values cannot be seen.
      old.isAwaited &= hertz != 0 || latencyCycles == 0;
      if (old.expiresAt == Long.MAX_VALUE && old.cyclesLeft <= cycles) {
        long left = hertz == 0 ? 0 : (long) Math.ceil(old.cyclesLeft * 1e12 / hertz);
        old.expiresAt = start + left + latencyPs + ROUNDING_PS;
      }
      old.cyclesLeft -= cycles;
    }
    forgetBefore(start);
  }

  /** The external clock has had that many rising edges at that time, which may be none. */
  void clock(long time, int edges) {
    presentValueCycles += edges;
    for (Superseded old : superseded) {
      old.cyclesLeft -= edges;
      if (old.expiresAt == Long.MAX_VALUE && old.cyclesLeft <= 0) {
        old.expiresAt = time + latencyPs;
      }
    }
    forgetBefore(time);
  }

  private void forgetBefore(long time) {
    while (!superseded.isEmpty() && superseded.element().expiresAt < time) {
      skippedValues += superseded.remove().isAwaited ? 1 : 0;
    }
  }

  private long ignored(Samples model, int sample) {
    if (isPads) {
      return 0;
    }
    long signals = model.words()[model.start(sample) + from];
    return otherPorts
        | model.note(sample, Samples.UNKNOWN + chip)
        | ((signals & SampleLayout.DATA_ENABLE) == 0 ? SampleLayout.DATA : 0)
        | ((signals & SampleLayout.SDA_ENABLE) == 0 ? SampleLayout.SDA : 0);
  }

  private boolean equal(long[] one, int at, long[] other, int otherAt, long ignored) {
    return isPads
        ? Arrays.equals(one, at, at + to - from, other, otherAt, otherAt + to - from)
        : ((one[at] ^ other[otherAt]) & ~ignored) == 0;
  }

  private static boolean answersTheBus(ContractPort port) {
    return switch (port) {
      case D_O, D_OE_O, SDA_O, SDA_OE_O -> true;
      default -> false;
    };
  }
}
