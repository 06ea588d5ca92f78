package lcdsim.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Collects findings and folds their repeats, in memory that does not grow with the input.
 *
 * <p>Edges that make no word and end in a reset are harmless, but that shows only afterwards. So
 * what is found between {@link #beginProvisional} and {@link #confirm} can be {@linkplain #withdraw
 * withdrawn}.
 */
public final class Findings {
  /** A driver for another chip can send a hundred different unknown commands. */
  private static final int MAX_SUBJECTS_PER_RULE = 8;

  private static final int MAX_NOTES = 20;
  private static final String OTHER_SUBJECTS = "others";

  /** Hears of findings as the run goes on. */
  public interface Listener {
    /** An occurrence has been found. It may yet be withdrawn. */
    void found(Tally tally, boolean first);

    /**
     * A finding is certain to be in the report. This comes once for each, at most a word after it
     * was found.
     */
    default void confirmed(Tally tally) {}
  }

  private record Fixed(String message, String hint) implements Tally.Wording {}

  private final Simulation simulation;
  private final long origin;
  private final List<Tally> tallies = new ArrayList<>();
  private final List<Tally> advice = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, String> unchecked = new LinkedHashMap<>();
  private final List<Listener> listeners = new ArrayList<>();
  private final List<Tally> unconfirmed = new ArrayList<>();
  private final List<Undoable> saved = new ArrayList<>();
  private final List<Tally> held = new ArrayList<>();
  private boolean provisional;
  private boolean holding;
  private boolean muted;
  private long announced;
  private long announcedOfContents;
  private long lag;

  /** Findings are stamped with the simulation's time plus {@code origin}. */
  public Findings(Simulation simulation, long origin) {
    this.simulation = simulation;
    this.origin = origin;
  }

  /** The input's own time at the simulation's time 0. */
  public long origin() {
    return origin;
  }

  /** A number that rises whenever anything is found. */
  public long version() {
    return announced;
  }

  /** Like {@link #version}, but without what {@link #reportContents} has found. */
  public long versionOfEdges() {
    return announced - announcedOfContents;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** What is found from now on concerns edges that the pins had that long ago. */
  public void setLag(long ps) {
    lag = ps;
  }

  /** Findings of one rule with the same subject fold, and keep the first one's words. */
  public void report(Rule rule, String subject, String message, String hint) {
    report(rule, rule.severity(), subject, message, hint);
  }

  public void report(Rule rule, Severity severity, String subject, String message, String hint) {
    reportAt(simulation.now(), 1, rule, severity, subject, message, hint);
  }

  /** Reports what a chip finds in the words that it receives, which their edges have no part in. */
  public void reportContents(Rule rule, String subject, String message, String hint) {
    long before = announced;
    report(rule, subject, message, hint);
    announcedOfContents += announced - before;
  }

  /** Reports that many occurrences, the first of which was at that time. */
  public void reportAt(
      long at,
      long count,
      Rule rule,
      Severity severity,
      String subject,
      String message,
      String hint) {
    Tally tally = find(rule, severity, subject);
    if (rule.has(Trait.ADVICE)) {
      advise(at, rule, subject, message, hint);
    } else if (tally != null) {
      repeat(tally, count);
    } else if (subjectsOf(rule, severity) < MAX_SUBJECTS_PER_RULE) {
      open(rule, severity, subject, at, count, new Fixed(message, hint));
    } else {
      Fixed others = new Fixed(message + ", and others of this kind", hint);
      open(rule, severity, OTHER_SUBJECTS, at, count, others);
    }
  }

  /**
   * Reports, once, a state that has held since that time. It belongs to no instruction, and is
   * never withdrawn.
   */
  public void reportState(long since, Rule rule, String subject, String message, String hint) {
    reportState(since, rule, rule.severity(), subject, message, hint);
  }

  public void reportState(
      long since, Rule rule, Severity severity, String subject, String message, String hint) {
    if (rule.has(Trait.ADVICE)) {
      advise(since, rule, subject, message, hint);
    } else if (find(rule, severity, subject) == null) {
      Tally tally = new Tally(rule, severity, subject, origin + since, new Fixed(message, hint));
      tally.add(1);
      tally.markAsState();
      tallies.add(tally);
      announce(tally, true);
      announceConfirmed(tally);
    }
  }

  /** Starts a finding that the caller folds by itself, with {@link #repeat}. */
  public Tally open(
      Rule rule, Severity severity, String subject, long at, long count, Tally.Wording wording) {
    Tally tally = new Tally(rule, severity, subject, origin + at - lag, wording);
    tally.add(count);
    tallies.add(tally);
    announce(tally, true);
    if (provisional) {
      save(tally);
      unconfirmed.add(tally);
    } else {
      announceConfirmed(tally);
    }
    return tally;
  }

  public void repeat(Tally tally, long count) {
    save(tally);
    tally.add(count);
    announce(tally, false);
  }

  /** Adds a remark to the report that is neither a finding nor advice. */
  public void note(String text) {
    if (notes.size() < MAX_NOTES) {
      notes.add(text);
    }
  }

  /** Lists something that this input gives no means to check. */
  public void leaveUnchecked(String what, String why) {
    unchecked.putIfAbsent(what, why);
  }

  public void beginProvisional() {
    provisional = true;
  }

  /** Call this before changing anything that {@link #withdraw} should restore. */
  public void save(Undoable state) {
    if (provisional && !state.saved) {
      state.saved = true;
      state.save();
      saved.add(state);
    }
  }

  /** All that has been found stands. */
  public void confirm() {
    provisional = false;
    if (!saved.isEmpty()) {
      forgetSaved();
      while (!unconfirmed.isEmpty()) {
        announceConfirmed(unconfirmed.remove(0));
      }
    }
  }

  /** Takes back what is provisional, and returns the findings that this removes. */
  public List<FoldedFinding> withdraw() {
    List<FoldedFinding> withdrawn = snapshots(unconfirmed);
    for (Undoable state : saved) {
      state.restore();
    }
    forgetSaved();
    tallies.removeAll(unconfirmed);
    unconfirmed.clear();
    return withdrawn;
  }

  /** A reset may yet drop what is found, so listeners are not told that it is certain. */
  public void holdAnnouncements() {
    holding = true;
  }

  public void releaseAnnouncements() {
    holding = false;
    while (!held.isEmpty()) {
      announceConfirmed(held.remove(0));
    }
  }

  /** Drops all that the pins have brought about, and returns the findings among it. */
  public List<FoldedFinding> dropAllButTheBoards() {
    List<Tally> dropped = new ArrayList<>();
    for (Tally tally : tallies) {
      if (!tally.isOfTheBoard()) {
        dropped.add(tally);
      }
    }
    forgetSaved();
    tallies.removeAll(dropped);
    unconfirmed.clear();
    held.clear();
    advice.clear();
    notes.clear();
    unchecked.clear();
    return snapshots(dropped);
  }

  /** Listeners hear nothing until {@link #restart}, which drops all that was found before it. */
  public void mute() {
    muted = true;
  }

  public void restart() {
    confirm();
    held.clear();
    tallies.clear();
    advice.clear();
    notes.clear();
    muted = false;
  }

  /** A copy without listeners, for findings that only hold if the input ends here. */
  public Findings copy() {
    Findings copy = new Findings(simulation, origin);
    for (Tally tally : tallies) {
      copy.tallies.add(tally.copy());
    }
    copy.advice.addAll(advice);
    copy.notes.addAll(notes);
    copy.unchecked.putAll(unchecked);
    return copy;
  }

  /** Errors first, then by time. */
  public List<FoldedFinding> list() {
    return sorted(snapshots(tallies));
  }

  /** The entries of the {@linkplain Trait#ADVICE advice} rules, in the order they were given. */
  public List<FoldedFinding> advice() {
    return snapshots(advice);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What was {@linkplain #leaveUnchecked left unchecked}, and why. */
  public Map<String, String> unchecked() {
    return Collections.unmodifiableMap(unchecked);
  }

  /** Whether that rule has been broken, with its usual severity. */
  public boolean has(Rule rule) {
    return subjectsOf(rule, rule.severity()) > 0;
  }

  /** The first of that rule. */
  public static Optional<FoldedFinding> first(List<FoldedFinding> findings, Rule rule) {
    for (FoldedFinding finding : findings) {
      if (finding.is(rule)) {
        return Optional.of(finding);
      }
    }
    return Optional.empty();
  }

  /** Errors first, then by time. */
  public static List<FoldedFinding> sorted(List<FoldedFinding> findings) {
    List<FoldedFinding> list = new ArrayList<>(findings);
    list.sort(
        (a, b) ->
            a.severity() == b.severity()
                ? Long.compare(a.firstPs(), b.firstPs())
                : a.severity().compareTo(b.severity()));
    return List.copyOf(list);
  }

  private void forgetSaved() {
    while (!saved.isEmpty()) {
      saved.remove(saved.size() - 1).saved = false;
    }
  }

  private static List<FoldedFinding> snapshots(List<Tally> tallies) {
    List<FoldedFinding> list = new ArrayList<>();
    for (Tally tally : tallies) {
      list.add(tally.snapshot());
    }
    return List.copyOf(list);
  }

  /** Advice is given once for each subject. */
  private void advise(long at, Rule rule, String subject, String message, String hint) {
    int subjects = 0;
    for (Tally given : advice) {
      if (given.isOf(rule, rule.severity())
          && (given.subject().equals(subject) || ++subjects == MAX_SUBJECTS_PER_RULE)) {
        return;
      }
    }
    Tally tally = new Tally(rule, rule.severity(), subject, origin + at, new Fixed(message, hint));
    tally.add(1);
    advice.add(tally);
  }

  private @Nullable Tally find(Rule rule, Severity severity, String subject) {
    for (int i = 0; i < tallies.size(); i++) {
      Tally tally = tallies.get(i);
      if (tally.isOf(rule, severity)
          && (tally.subject().equals(subject) || tally.subject().equals(OTHER_SUBJECTS))) {
        return tally;
      }
    }
    return null;
  }

  private int subjectsOf(Rule rule, Severity severity) {
    int subjects = 0;
    for (Tally tally : tallies) {
      subjects += tally.isOf(rule, severity) ? 1 : 0;
    }
    return subjects;
  }

  private void announce(Tally tally, boolean first) {
    announced++;
    for (int i = 0; i < listeners.size() && !muted; i++) {
      listeners.get(i).found(tally, first);
    }
  }

  private void announceConfirmed(Tally tally) {
    if (holding && !tally.isOfTheBoard()) {
      held.add(tally);
      return;
    }

    for (int i = 0; i < listeners.size() && !muted; i++) {
      listeners.get(i).confirmed(tally);
    }
  }
}
