package lcdsim.input.live;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import lcdsim.bus.TimedWords;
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

  private final TimedWords tags = new TimedWords(RECENT);
  private final Map<Key, Integer> found = new HashMap<>();

  void changeAt(long time, int tag) {
    if (!tags.endsWith(tag, 0)) {
      tags.add(time, tag, 0);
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
    for (long i = tags.count() - 1; i >= tags.oldest(); i--) {
      if (tags.time(i) <= time) {
        return tags.value(i);
      }
    }
    return 0;
  }
}
