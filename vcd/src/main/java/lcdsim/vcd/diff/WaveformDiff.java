package lcdsim.vcd.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/**
 * Compares two waveform files as streams. They agree if every change in one has the same change in
 * the other, in the same order and within the time tolerance. So a tolerance forgives skew, but
 * never a missing pulse, however short. Only the last value at a timestamp counts.
 */
public final class WaveformDiff {
  /** Keeps a tolerance that spans much of a file from filling the heap. */
  private static final int MAX_WAITING = 400_000;

  private final ComparedFile a;
  private final ComparedFile b;
  private final long tolerancePs;
  private final List<SignalPair> touched = new ArrayList<>();

  /** Changes that were not made at once by both files, oldest first. */
  private final Deque<SignalPair.Change> waiting = new ArrayDeque<>();

  private long changes;

  private WaveformDiff(Waveform fileA, Waveform fileB, List<SignalPair> pairs, long tolerancePs) {
    a = new ComparedFile(fileA, pairs.stream().map(pair -> pair.a).toList());
    b = new ComparedFile(fileB, pairs.stream().map(pair -> pair.b).toList());
    this.tolerancePs = tolerancePs;
  }

  /**
   * Reads both files, which must be freshly opened, up to their first difference.
   *
   * @throws InputException if they have no signal in common, or those never have a value
   */
  public static DiffResult compare(Waveform a, Waveform b, DiffOptions options) {
    if (options.tolerancePs() < 0) {
      throw new InputException("the time tolerance cannot be negative");
    }
    Matching matching = new Matching(a, b, options);
    WaveformDiff diff = new WaveformDiff(a, b, matching.pairs(), options.tolerancePs());
    SignalPair.Change unanswered = diff.firstUnanswered();
    if (unanswered == null && diff.changes == 0) {
      throw new InputException(
          "the signals common to " + a.source() + " and " + b.source() + " never have a value");
    }
    return new DiffResult(
        unanswered == null ? null : diff.describe(unanswered),
        matching.pairs().size(),
        diff.changes,
        matching.onlyInA(),
        matching.onlyInB(),
        diff.earlyEnd());
  }

  private SignalPair.@Nullable Change firstUnanswered() {
    while (!a.hasEnded() || !b.hasEnded()) {
      long now = Math.min(a.nextChange(), b.nextChange());
      SignalPair.Change oldest = oldestWaiting();
      if (oldest != null && (now - oldest.time > tolerancePs || oldest.conflict != null)) {
        return oldest;
      }
      a.readAt(now, touched);
      b.readAt(now, touched);
      for (int i = 0; i < touched.size(); i++) {
        settle(touched.get(i), now);
      }
      touched.clear();
    }
    return oldestWaiting();
  }

  private SignalPair.@Nullable Change oldestWaiting() {
    while (!waiting.isEmpty() && waiting.getFirst().answered) {
      waiting.removeFirst();
    }
    return waiting.peekFirst();
  }

  private void settle(SignalPair pair, long now) {
    pair.touched = false;
    boolean changedA = pair.a.settle();
    boolean changedB = pair.b.settle();
    if (changedA && changedB && pair.oldest() == null && pair.a.settled.matches(pair.b.settled)) {
      changes++;
      return;
    }
    if (changedA) {
      offer(pair.a, now);
    }
    if (changedB) {
      offer(pair.b, now);
    }
  }

  /** A change either answers the partner's oldest waiting one, or starts to wait itself. */
  private void offer(SignalPair.Signal signal, long now) {
    SignalPair pair = signal.pair();
    SignalPair.Change oldest = pair.oldest();
    if (oldest != null && oldest.signal == signal.partner()) {
      changes += pair.answer(oldest, signal.settled) ? 1 : 0;
      return;
    }
    if (waiting.size() >= MAX_WAITING && tolerancePs > 0) {
      throw new InputException(
          "the time tolerance spans more than " + MAX_WAITING + " changes; give a smaller one");
    }
    SignalPair.Change change = new SignalPair.Change(signal, now);
    pair.add(change);
    waiting.addLast(change);
  }

  private DiffResult.Difference describe(SignalPair.Change change) {
    SignalPair pair = change.signal.pair();
    boolean inA = change.signal == pair.a;
    Value partners = change.conflict != null ? change.conflict : change.signal.partner().settled;
    ComparedFile other = inA ? b : a;
    return new DiffResult.Difference(
        change.time,
        pair.a.channel.path(),
        pair.b.channel.path(),
        pair.a.describe(inA ? change.value : partners),
        pair.b.describe(inA ? partners : change.value),
        other.hasEnded() && other.time() < change.time);
  }

  private DiffResult.@Nullable EarlyEnd earlyEnd() {
    ComparedFile first = a.time() < b.time() ? a : b;
    boolean early = first.hasEnded() && a.time() != b.time();
    return early ? new DiffResult.EarlyEnd(first.source(), first.time()) : null;
  }
}
