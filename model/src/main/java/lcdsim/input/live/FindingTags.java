package lcdsim.input.live;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Tally;

/** Remembers, for each finding, the tag that the peer gave the pin change that it stems from. */
final class FindingTags implements Findings.Listener {
  /**
   * How many tags are kept. A finding may be dated earlier than it is found: by a filter's delay,
   * or to the start of a run of clock periods.
   */
  private static final int RECENT = 1 << 12;

  private record Key(Rule rule, long firstPs) {}

  private final long[] times = new long[RECENT];
  private final int[] tags = new int[RECENT];
  private final Map<Key, Integer> found = new HashMap<>();
  private long count;
  private int latest;

  void changeAt(long time, int tag) {
    if (tag != latest) {
      int slot = (int) (count++ % RECENT);
      times[slot] = time;
      tags[slot] = tag;
      latest = tag;
    }
  }

  @Override
  public void found(Tally tally, boolean first) {
    if (first) {
      FoldedFinding finding = tally.snapshot();
      found.put(new Key(finding.kind(), finding.firstPs()), tagAt(finding.firstPs()));
    }
  }

  OptionalInt of(FoldedFinding finding) {
    int tag = found.getOrDefault(new Key(finding.kind(), finding.firstPs()), 0);
    return tag == 0 ? OptionalInt.empty() : OptionalInt.of(tag);
  }

  private int tagAt(long time) {
    for (long i = count - 1; i >= Math.max(0, count - RECENT); i--) {
      if (times[(int) (i % RECENT)] <= time) {
        return tags[(int) (i % RECENT)];
      }
    }
    return 0;
  }
}
