package lcdsim.vcd.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns changes into the bytes of one file format. Declarations come from the simulation's thread,
 * and changes from whichever thread plays the {@link ChangeLog}. Variables are known by number.
 */
abstract sealed class WaveformEncoder permits VcdEncoder, FstEncoder {
  /** Reals are rounded to this many parts of one, which is seven decimals. */
  static final long REAL_SCALE = 10_000_000;

  /** The encoder's side of a {@link VariableBank}. */
  interface Bank {
    void encodeBits(int value, int bits);

    void encodeReal(int value, double real);

    /** Writes changes that come in pairs: the index of a plane's word, and its arrived members. */
    void write(long[] pairs, int from, int to);
  }

  /** The time of the changes being written. */
  long time;

  abstract void comment(String text);

  abstract void enterScope(String name);

  abstract void leaveScope();

  abstract void declare(Variable variable, String name);

  abstract Bank bank(List<@Nullable Variable> members, int values);

  abstract WordUnpacker unpacker(List<PackedVariables.Field> fields);

  abstract void beginDump();

  abstract void endDump();

  abstract void writeBits(int variable, long bits, long unknown);

  abstract void writeReal(int variable, double real);

  /** Writes eight of the variable's bits for each of these characters. */
  abstract void writeAscii(int variable, String text);

  /** Writes the last time and everything buffered. */
  abstract void finish();

  /** Ends any thread of its own. */
  void close() {}
}
