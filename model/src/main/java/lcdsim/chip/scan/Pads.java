package lcdsim.chip.scan;

/** Every driver output of one chip. */
public record Pads(PadRow com, PadRow seg) {
  Pads(int coms, int segs, Levels levels) {
    this(
        new PadRow(coms, levels.count(), levels.rest()),
        new PadRow(segs, levels.count(), levels.rest()));
  }
}
