package lcdsim.rtl.cosim;

import lcdsim.rtl.cosim.SampleLayout.Output;

/**
 * Counts how often one COM becomes selected. That finds whole frames at any phase, and without
 * {@code frame_o}.
 */
final class SelectionCounter {
  private final Output com;
  private final int highestLevel;
  private boolean selected;
  private int count;

  /** With {@code wasSelected}, a selection that is under way in the first sample does not count. */
  SelectionCounter(Output com, int levels, boolean wasSelected) {
    this.com = com;
    highestLevel = levels - 1;
    selected = wasSelected;
  }

  int count() {
    return count;
  }

  /** Takes a sample that comes into force, and tells whether it selects the COM anew. */
  boolean enter(Samples samples, int sample) {
    long code = samples.value(sample, com);
    boolean wasSelected = selected;
    selected = code == 0 || code == highestLevel;
    count += selected && !wasSelected ? 1 : 0;
    return selected && !wasSelected;
  }
}
