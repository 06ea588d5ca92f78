package lcdsim.rtl.cosim;

import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.scan.PadRow;
import lcdsim.rtl.ports.ContractPort;

/**
 * Where the outputs lie in a sample, which is {@code Outputs} of harness.h: a time, the state of
 * the oscillator, and for each chip a word of signals and the level codes of its COMs and SEGs.
 */
final class SampleLayout {
  static final int TIME = 0;

  /** The time of the oscillator's last change of rate. Only the RTL's samples have it. */
  static final int TUNED_AT = 1;

  /** Its rate in the low half, and in the high half its level at that change. */
  static final int OSCILLATOR = 2;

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

  private static final int HEADER_WORDS = 3;
  private static final int GPO_BITS = 4;

  enum Kind {
    NUMBER,
    DATA,
    PAD
  }

  /** One output, at that bit of a sample. Chip 1 is the slave. */
  record Output(String name, int chip, ContractPort port, Kind kind, int offset, int bits) {
    long in(long[] words, int start) {
      return bitsAt(words, start, offset, bits);
    }

    /** This output's part of a mask over the word of signals. */
    long inSignals(long mask) {
      return kind == Kind.PAD ? 0 : (mask >>> (offset % Long.SIZE)) & ((1L << bits) - 1);
    }

    /** The reverse of {@link #inSignals}. */
    long signalsMask() {
      return ((1L << bits) - 1) << (offset % Long.SIZE);
    }
  }

  private final int chips;
  private final int comWords;
  private final int segWords;
  private final List<Output> outputs = new ArrayList<>();

  SampleLayout(ChipSpec spec, int chips) {
    this.chips = chips;
    comWords = CODE_BITS * PadRow.wordsFor(spec.coms());
    segWords = CODE_BITS * PadRow.wordsFor(spec.segs());
    for (int chip = 0; chip < chips; chip++) {
      addOutputs(spec, chip);
    }
  }

  static long bitsAt(long[] words, int start, int offset, int bits) {
    int word = start + offset / Long.SIZE;
    int shift = offset % Long.SIZE;
    long value = words[word] >>> shift;
    if (shift + bits > Long.SIZE) {
      value |= words[word + 1] << (Long.SIZE - shift);
    }
    return value & ((1L << bits) - 1);
  }

  int chips() {
    return chips;
  }

  int signals(int chip) {
    return HEADER_WORDS + chip * (1 + comWords + segWords);
  }

  /** The first word of the COMs. */
  int com(int chip) {
    return signals(chip) + 1;
  }

  /** The first word of the SEGs. */
  int seg(int chip) {
    return com(chip) + comWords;
  }

  /** Counts the COMs, or the SEGs, of the pad's own chip. */
  int padNumber(Output pad) {
    int first = pad.port() == ContractPort.COM_O ? com(pad.chip()) : seg(pad.chip());
    return (pad.offset() - first * Long.SIZE) / CODE_BITS;
  }

  int words() {
    return signals(chips);
  }

  List<Output> outputs() {
    return outputs;
  }

  /** Causes come before their effects, since a mismatch is named after the first that differs. */
  private void addOutputs(ChipSpec spec, int chip) {
    addSignal("osc_hz_o", chip, ContractPort.OSC_HZ_O, -1L << HERTZ_SHIFT);
    addSignal("frame_o", chip, ContractPort.FRAME_O, FRAME);
    addSignal("FR", chip, ContractPort.FR_O, FR);
    addSignal("d_oe_o", chip, ContractPort.D_OE_O, DATA_ENABLE);
    addSignal("d_o", chip, ContractPort.D_O, DATA);
    addSignal("sda_oe_o", chip, ContractPort.SDA_OE_O, SDA_ENABLE);
    addSignal("sda_o", chip, ContractPort.SDA_O, SDA);
    List<String> pins = spec.outputPins();
    for (int i = 0; i < GPO_BITS; i++) {
      String name = i < pins.size() ? pins.get(i) : "gpo" + i;
      addSignal(name, chip, ContractPort.GPO_O, 1L << (GPO_SHIFT + i));
    }
    for (int pad = 0; pad < spec.coms(); pad++) {
      String name = spec.hasIconLine() && pad == spec.coms() - 1 ? "COMS" : "COM" + pad;
      add(
          name,
          chip,
          ContractPort.COM_O,
          Kind.PAD,
          com(chip) * Long.SIZE + CODE_BITS * pad,
          CODE_BITS);
    }
    for (int pad = 0; pad < spec.segs(); pad++) {
      add(
          "SEG" + pad,
          chip,
          ContractPort.SEG_O,
          Kind.PAD,
          seg(chip) * Long.SIZE + CODE_BITS * pad,
          CODE_BITS);
    }
  }

  private void addSignal(String name, int chip, ContractPort port, long mask) {
    int offset = signals(chip) * Long.SIZE + Long.numberOfTrailingZeros(mask);
    add(name, chip, port, mask == DATA ? Kind.DATA : Kind.NUMBER, offset, Long.bitCount(mask));
  }

  private void add(String name, int chip, ContractPort port, Kind kind, int offset, int bits) {
    outputs.add(new Output(chip == 0 ? name : "slave_" + name, chip, port, kind, offset, bits));
  }
}
