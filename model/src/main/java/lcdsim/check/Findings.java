package lcdsim.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.kernel.Simulation;
import org.jspecify.annotations.Nullable;

/** Collects findings and folds their repeats, in memory that does not grow with the input. */
public final class Findings {
  /** A driver for another chip can send a hundred different unknown commands. */
  private static final int MAX_SUBJECTS_PER_RULE = 8;

  private static final int MAX_NOTES = 20;
  private static final String OTHER_SUBJECTS = "others";

  /** Hears of each occurrence as it is found. */
  public interface Listener {
    void found(Tally tally, boolean first);
  }

  private record Fixed(String message, String hint) implements Tally.Wording {}

  private final Simulation simulation;
  private final long origin;
  private final List<Tally> tallies = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();

  private final List<Tally> advice = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long announced;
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
    Tally tally = find(rule, severity, subject);
    if (rule.isAdvice()) {
      advise(simulation.now(), rule, subject, message, hint);
    } else if (tally != null) {
      repeat(tally, 1);
    } else if (subjectsOf(rule, severity) < MAX_SUBJECTS_PER_RULE) {
      open(rule.id(), severity, subject, simulation.now(), 1, new Fixed(message, hint));
    } else {
      Fixed others = new Fixed(message + ", and others of this kind", hint);
      open(rule.id(), severity, OTHER_SUBJECTS, simulation.now(), 1, others);
    }
  }

  /** Reports, once, a state that has held since that time and belongs to no instruction. */
  public void reportState(long since, Rule rule, String subject, String message, String hint) {
    reportState(since, rule, rule.severity(), subject, message, hint);
  }

  public void reportState(
      long since, Rule rule, Severity severity, String subject, String message, String hint) {
    if (rule.isAdvice()) {
      advise(since, rule, subject, message, hint);
    } else if (find(rule, severity, subject) == null) {
      Tally tally =
          new Tally(rule.id(), severity, subject, origin + since, new Fixed(message, hint));
      tally.add(1);
      tally.markAsState();
      tallies.add(tally);
      announce(tally, true);
    }
  }

  /** Adds a remark to the report that is neither a finding nor advice. */
  public void note(String text) {
    if (notes.size() < MAX_NOTES) {
      notes.add(text);
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The entries of the {@linkplain Rule#isAdvice advice} rules, in the order they were given. */
  public List<FoldedFinding> advice() {
    List<FoldedFinding> list = new ArrayList<>();
    for (Tally tally : advice) {
      list.add(tally.snapshot());
    }
    return List.copyOf(list);
  }

  /** Starts a finding that the caller folds by itself, with {@link #repeat}. */
  public Tally open(
      String rule, Severity severity, String subject, long at, long count, Tally.Wording wording) {
    Tally tally = new Tally(rule, severity, subject, origin + at - lag, wording);
    tally.add(count);
    tallies.add(tally);

    announce(tally, true);
    return tally;
  }

  public void repeat(Tally tally, long count) {
    tally.add(count);
    announce(tally, false);
  }

  /** A copy without listeners, for findings that only hold if the input ends here. */
  public Findings copy() {
    Findings copy = new Findings(simulation, origin);
    for (Tally tally : tallies) {
      copy.tallies.add(tally.copy());
    }

    copy.advice.addAll(advice);
    copy.notes.addAll(notes);
    return copy;
  }

  /** Errors first, then by time. */
  public List<FoldedFinding> list() {
    List<FoldedFinding> list = new ArrayList<>();
    for (Tally tally : tallies) {
      list.add(tally.snapshot());
    }
    return sorted(list);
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

  private @Nullable Tally find(Rule rule, Severity severity, String subject) {
    for (int i = 0; i < tallies.size(); i++) {
      Tally tally = tallies.get(i);
      if (tally.isOf(rule.id(), severity)
          && (tally.subject().equals(subject) || tally.subject().equals(OTHER_SUBJECTS))) {
        return tally;
      }
    }
    return null;
  }

  private int subjectsOf(Rule rule, Severity severity) {
    int subjects = 0;
    for (Tally tally : tallies) {
      subjects += tally.isOf(rule.id(), severity) ? 1 : 0;
    }
    return subjects;
  }

  private void announce(Tally tally, boolean first) {
    announced++;
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).found(tally, first);
    }
  }

  /** Advice is given once for each subject. */
  private void advise(long at, Rule rule, String subject, String message, String hint) {
    int subjects = 0;
    for (Tally given : advice) {
      if (given.isOf(rule.id(), rule.severity())
          && (given.subject().equals(subject) || ++subjects == MAX_SUBJECTS_PER_RULE)) {
        return;
      }
    }
    Tally tally =
        new Tally(rule.id(), rule.severity(), subject, origin + at, new Fixed(message, hint));
    tally.add(1);
    advice.add(tally);
  }
}
