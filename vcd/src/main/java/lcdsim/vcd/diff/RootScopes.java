package lcdsim.vcd.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.vcd.Channel;
import org.jspecify.annotations.Nullable;

/** The scope in each file beneath which the two hierarchies look most alike. */
record RootScopes(List<String> a, List<String> b) {
  /** A name such as clk recurs in every scope; its first few places are evidence enough. */
  private static final int MAX_PLACES = 8;

  /** Keeps the votes from filling the heap. */
  private static final int MAX_CANDIDATES = 50_000;

  /**
   * Every two signals of one name vote for the scopes at which their paths part. So {@code
   * TOP.lcd.x} from Verilator meets {@code lcd.x}, and {@code tb.dut.x} meets {@code chip.x}.
   */
  static RootScopes of(Signals a, Signals b) {
    Map<RootScopes, Integer> votes = new LinkedHashMap<>();
    for (int first : a.names()) {
      String name = a.get(first).name();
      List<Channel> ofB = b.named(name, MAX_PLACES);
      for (Channel inA : a.named(name, MAX_PLACES)) {
        for (Channel inB : ofB) {
          RootScopes roots = parting(inA.scope(), inB.scope());
          Integer count = votes.get(roots);
          if (count != null || votes.size() < MAX_CANDIDATES) {
            votes.put(roots, count == null ? 1 : count + 1);
          }
        }
      }
    }
    RootScopes best = new RootScopes(List.of(), List.of());
    int max = 0;
    for (Map.Entry<RootScopes, Integer> vote : votes.entrySet()) {
      int count = vote.getValue();
      if (count > max || (count == max && vote.getKey().depth() < best.depth())) {
        best = vote.getKey();
        max = count;
      }
    }
    return best;
  }

  // Spelled out, since the generated methods take tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RootScopes roots && a.equals(roots.a) && b.equals(roots.b);
  }

  @Override
  public int hashCode() {
    return 31 * a.hashCode() + b.hashCode();
  }

  /** The scope of B that stands for this one of A; the scope must lie in A's root. */
  List<String> inB(List<String> scope) {
    List<String> moved = new ArrayList<>(b);
    moved.addAll(scope.subList(a.size(), scope.size()));
    return moved;
  }

  boolean holdsInA(List<String> scope) {
    return scope.size() >= a.size() && scope.subList(0, a.size()).equals(a);
  }

  private int depth() {
    return a.size() + b.size();
  }

  private static RootScopes parting(List<String> a, List<String> b) {
    int i = a.size();
    int j = b.size();
    while (i > 0 && j > 0 && a.get(i - 1).equals(b.get(j - 1))) {
      i--;
      j--;
    }
    return new RootScopes(a.subList(0, i), b.subList(0, j));
  }
}
