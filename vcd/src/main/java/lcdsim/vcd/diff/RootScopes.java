package lcdsim.vcd.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.vcd.Channel;

/** The scope in each file beneath which the two hierarchies look most alike. */
record RootScopes(List<String> a, List<String> b) {
  /** A name such as clk recurs in every scope; its first few places are evidence enough. */
  private static final int MAX_PLACES = 8;

  /**
   * Every two signals of one name vote for the scopes at which their paths part. So {@code
   * TOP.lcd.x} from Verilator meets {@code lcd.x}, and {@code tb.dut.x} meets {@code chip.x}.
   */
  static RootScopes of(Signals a, Signals b) {
    Map<RootScopes, Integer> votes = new LinkedHashMap<>();
    for (String name : a.names()) {
      for (Channel inA : firstFew(a.named(name))) {
        for (Channel inB : firstFew(b.named(name))) {
          votes.merge(parting(inA.scope(), inB.scope()), 1, Integer::sum);
        }
      }
    }
    RootScopes best = new RootScopes(List.of(), List.of());
    int most = 0;
    for (Map.Entry<RootScopes, Integer> vote : votes.entrySet()) {
      int count = vote.getValue();
      if (count > most || (count == most && vote.getKey().depth() < best.depth())) {
        best = vote.getKey();
        most = count;
      }
    }
    return best;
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

  private static List<Channel> firstFew(List<Channel> channels) {
    return channels.subList(0, Math.min(channels.size(), MAX_PLACES));
  }
}
