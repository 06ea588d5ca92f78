package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Logs what the parts of an expression read and change. C does not say in which order it evaluates
 * operands and arguments, so an expression such as {@code send(*p++, *p++)} is refused.
 */
final class EvaluationOrder {
  /** The variable is null for a call, which may reach any shared variable. */
  private record Access(@Nullable CVariable variable, boolean writes, boolean sends) {
    boolean conflictsWith(Access other) {
      boolean mayMeet =
          (variable == null || other.variable == null)
              ? isShared() && other.isShared()
              : variable.equals(other.variable);
      return (sends && other.sends) || (mayMeet && (writes || other.writes));
    }

    private boolean isShared() {
      return variable == null || (variable.isShared() && !variable.type().isConstant());
    }
  }

  private final List<Access> log = new ArrayList<>();
  private long sharedWrites;

  int mark() {
    return log.size();
  }

  /** Drops the entries from that mark on. */
  void backTo(int mark) {
    while (log.size() > mark) {
      log.remove(log.size() - 1);
    }
  }

  /** Counts up, so that a caller can tell whether a call has changed a shared variable. */
  long sharedWrites() {
    return sharedWrites;
  }

  void read(CVariable variable) {
    log.add(new Access(variable, false, false));
  }

  void wrote(CVariable variable) {
    log.add(new Access(variable, true, false));
    sharedWrites += variable.isShared() ? 1 : 0;
  }

  void called(boolean writes, boolean sends) {
    log.add(new Access(null, writes, sends));
  }

  /** Checks the part between the two marks against the part since the second. */
  void requireIndependent(int first, int second, CToken place) {
    for (int later = second; later < log.size(); later++) {
      for (int earlier = first; earlier < second; earlier++) {
        if (log.get(earlier).conflictsWith(log.get(later))) {
          throw unordered(place);
        }
      }
    }
  }

  /** Refuses {@code i = i++}. */
  void requireUnchanged(CVariable variable, int since, CToken place) {
    if (log.subList(since, log.size()).contains(new Access(variable, true, false))) {
      throw unordered(place);
    }
  }

  private static Refusal unordered(CToken place) {
    return place.error("C does not say which part of this runs first; split it into statements");
  }
}
