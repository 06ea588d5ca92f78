package lcdsim.vcd.format.vcd;

import java.util.Arrays;

/** The characters that stand for a bit's state. Bit 0 of a state is its value, bit 1 "unknown". */
public final class LogicDigits {
  public static final int NOT_A_DIGIT = -1;
  public static final int X = 3;

  private static final byte[] STATES = new byte[256];

  static {
    Arrays.fill(STATES, (byte) NOT_A_DIGIT);
    // GHDL and nvc write all nine levels of VHDL's std_logic.
    String[] spellings = {"0lL", "1hH", "zZ", "xXuUwW-"};
    for (byte state = 0; state < spellings.length; state++) {
      for (int i = 0; i < spellings[state].length(); i++) {
        STATES[spellings[state].charAt(i)] = state;
      }
    }
  }

  private LogicDigits() {}

  public static int stateOf(int character) {
    return STATES[character & 0xFF];
  }

  /** The state of one bit of a value's two words. */
  public static int stateOf(long bits, long unknown, int bit) {
    return (int) (((bits >>> bit) & 1) | (((unknown >>> bit) & 1) << 1));
  }

  public static char digitOf(int state) {
    return "01zx".charAt(state);
  }
}
