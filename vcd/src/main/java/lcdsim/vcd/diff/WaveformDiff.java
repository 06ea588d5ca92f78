package lcdsim.vcd.diff;

import lcdsim.io.InputException;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.diff.WaitingChanges.Change;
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
  private final Pairs pairs;
  private final long tolerancePs;
  private final TouchedPairs touched;
  private final WaitingChanges waiting;
  private long changes;

  private WaveformDiff(ComparedFile a, ComparedFile b, Pairs pairs, long tolerancePs) {
    this.a = a;
    this.b = b;
    this.pairs = pairs;
    this.tolerancePs = tolerancePs;
    touched = new TouchedPairs(pairs.count());
    waiting = new WaitingChanges(pairs.count());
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
    Matching.Result matching = Matching.of(a, b, options);
    Pairs pairs = matching.pairs();
    try (ComparedFile fileA = new ComparedFile(a, pairs, pairs.a);
        ComparedFile fileB = new ComparedFile(b, pairs, pairs.b)) {
      WaveformDiff diff = new WaveformDiff(fileA, fileB, pairs, options.tolerancePs());
      Change unanswered = diff.firstUnanswered();
      if (unanswered == null && diff.changes == 0) {
        throw new InputException(
            "the signals common to " + a.source() + " and " + b.source() + " never have a value");
      }
      return new DiffResult(
          unanswered == null ? null : diff.describe(unanswered),
          pairs.count(),
          diff.changes,
          matching.onlyInA(),
          matching.onlyInB(),
          diff.earlyEnd());
    }
  }

  private @Nullable Change firstUnanswered() {
    while (a.hasMore() || b.hasMore()) {
      long now = Math.min(a.nextChange(), b.nextChange());
      Change oldest = waiting.oldest();
      if (oldest != null && (now - oldest.time > tolerancePs || oldest.conflict != null)) {
        return oldest;
      }
      compareAt(now);
    }
    return waiting.oldest();
  }

  private void compareAt(long now) {
    a.readAt(now, touched);
    b.readAt(now, touched);
    settleTouched(now);
  }

  private void settleTouched(long now) {
    for (int i = 0; i < touched.count; i++) {
      int pair = touched.pairs[i];
      touched.listed[pair] = false;
      long number = a.latestNumbers[pair];
      if (touched.plain[pair] && number == b.latestNumbers[pair]) {
        changes += number != a.numbers[pair] ? 1 : 0;
        a.numbers[pair] = number;
        b.numbers[pair] = number;
      } else {
        settle(pair, now);
        touched.plain[pair] = isPlain(pair);
      }
    }
    touched.count = 0;
  }

  private boolean isPlain(int pair) {
    return pairs.form(pair) == ValueForm.BITS
        && a.texts[pair] == null
        && b.texts[pair] == null
        && a.numbers[pair] == b.numbers[pair]
        && waiting.oldestOf(pair) == null;
  }

  private void settle(int pair, long now) {
    ValueForm form = pairs.form(pair);
    boolean changedA = a.settle(pair, form);
    boolean changedB = b.settle(pair, form);
    if (changedA
        && changedB
        && waiting.oldestOf(pair) == null
        && form.matches(a.numbers[pair], a.texts[pair], b.numbers[pair], b.texts[pair])) {
      changes++;
      return;
    }
    if (changedA) {
      offer(a, pair, now);
    }
    if (changedB) {
      offer(b, pair, now);
    }
  }

  /** A change either answers the partner's oldest waiting one, or starts to wait itself. */
  private void offer(ComparedFile file, int pair, long now) {
    Change oldest = waiting.oldestOf(pair);
    if (oldest != null && oldest.file != file) {
      answer(oldest, file, now);
    } else if (tolerancePs > 0 && waiting.size() >= MAX_WAITING) {
      throw new InputException(
          "the time tolerance spans more than " + MAX_WAITING + " changes; give a smaller one");
    } else if (tolerancePs > 0 || waiting.size() == 0) { // With no tolerance, the first decides.
      waiting.add(new Change(file, pair, now));
    }
  }

  private void answer(Change change, ComparedFile partner, long now) {
    int pair = change.pair;
    if (change.conflict != null) {
      return;
    }
    if (pairs
        .form(pair)
        .matches(change.number, change.text, partner.numbers[pair], partner.texts[pair])) {
      waiting.answer(change);
      changes++;
    } else {
      change.conflict = new Change(partner, pair, now);
    }
  }

  private DiffResult.Difference describe(Change change) {
    ComparedFile other = change.file == a ? b : a;
    Change partners =
        change.conflict != null ? change.conflict : new Change(other, change.pair, change.time);
    return new DiffResult.Difference(
        change.time,
        a.channel(change.pair).path(),
        b.channel(change.pair).path(),
        valueOf(change.file == a ? change : partners),
        valueOf(change.file == a ? partners : change),
        !other.hasMore() && other.time() < change.time);
  }

  private String valueOf(Change change) {
    return pairs
        .form(change.pair)
        .describe(change.number, change.text, change.file.channel(change.pair));
  }

  private DiffResult.@Nullable EarlyEnd earlyEnd() {
    ComparedFile first = a.time() < b.time() ? a : b;
    boolean early = !first.hasMore() && a.time() != b.time();
    return early ? new DiffResult.EarlyEnd(first.source(), first.time()) : null;
  }
}
