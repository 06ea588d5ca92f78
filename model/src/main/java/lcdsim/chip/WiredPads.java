package lcdsim.chip;

import java.util.BitSet;

/** The pads of one chip that a glass is wired to. */
public record WiredPads(BitSet segs, BitSet coms) {
  static WiredPads onEveryPad(ChipSpec spec) {
    WiredPads pads = new WiredPads(new BitSet(), new BitSet());
    pads.segs.set(0, spec.segs());
    pads.coms.set(0, spec.coms());
    return pads;
  }
}
