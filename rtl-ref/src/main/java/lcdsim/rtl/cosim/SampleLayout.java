package lcdsim.rtl.cosim;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.scan.PadRow;

/**
 * Where a chip's outputs lie in a sample, which is {@code Outputs} of harness.h: a time, a word of
 * signals, and the level codes of the COMs and of the SEGs.
 */
final class SampleLayout {
  static final int TIME = 0;
  static final int SIGNALS = 1;
  static final int COM = 2;
  static final int CODE_BITS = 3;

  // The word of signals.
  static final long DATA = 0xFFFF;
  static final long DATA_ENABLE = 1L << 16;
  static final long SDA = 1L << 17;
  static final long SDA_ENABLE = 1L << 18;
  static final long FR = 1L << 19;
  static final long FRAME = 1L << 20;
  static final int GPO_SHIFT = 24;
  static final int HERTZ_SHIFT = 32;

  private static final int GPO_BITS = 4;

  enum Kind {
    NUMBER,
    DATA,
    PAD
  }

  /** One output, at that bit of a sample. */
  record Output(String name, Kind kind, int offset, int bits) {
    long in(long[] words, int start) {
      int word = start + offset / Long.SIZE;
      int shift = offset % Long.SIZE;
      long value = words[word] >>> shift;
      if (shift + bits > Long.SIZE) {
        value |= words[word + 1] << (Long.SIZE - shift);
      }
      return value & ((1L << bits) - 1);
    }

    /** This output's part of a mask over the word of signals. */
    long inSignals(long mask) {
      return kind == Kind.PAD ? 0 : (mask >>> (offset % Long.SIZE)) & ((1L << bits) - 1);
    }
  }

  private final int seg;
  private final int words;
  private final List<Output> outputs = new ArrayList<>();

  SampleLayout(ChipSpec chip) {
    seg = COM + CODE_BITS * PadRow.wordsFor(chip.coms());
    words = seg + CODE_BITS * PadRow.wordsFor(chip.segs());
    // Causes come before their effects, since a mismatch is named after the first that differs.
    addSignal("osc_hz_o", Kind.NUMBER, 0xFF_FFFFL << HERTZ_SHIFT);
    addSignal("frame_o", Kind.NUMBER, FRAME);
    addSignal("FR", Kind.NUMBER, FR);
    addSignal("d_oe_o", Kind.NUMBER, DATA_ENABLE);
    addSignal("d_o", Kind.DATA, DATA);
    addSignal("sda_oe_o", Kind.NUMBER, SDA_ENABLE);
    addSignal("sda_o", Kind.NUMBER, SDA);
    List<String> pins = chip.outputPins();
    for (int i = 0; i < GPO_BITS; i++) {
      addSignal(i < pins.size() ? pins.get(i) : "gpo" + i, Kind.NUMBER, 1L << (GPO_SHIFT + i));
    }
    for (int pad = 0; pad < chip.coms(); pad++) {
      addPad(chip.hasIconLine() && pad == chip.coms() - 1 ? "COMS" : "COM" + pad, COM, pad);
    }
    for (int pad = 0; pad < chip.segs(); pad++) {
      addPad("SEG" + pad, seg, pad);
    }
  }

  /** The first word of the SEGs. */
  int seg() {
    return seg;
  }

  int words() {
    return words;
  }

  List<Output> outputs() {
    return outputs;
  }

  private void addSignal(String name, Kind kind, long mask) {
    int offset = SIGNALS * Long.SIZE + Long.numberOfTrailingZeros(mask);
    outputs.add(new Output(name, kind, offset, Long.bitCount(mask)));
  }

  private void addPad(String name, int firstWord, int pad) {
    outputs.add(new Output(name, Kind.PAD, firstWord * Long.SIZE + CODE_BITS * pad, CODE_BITS));
  }
}
