package lcdsim.vcd.write;

/** Many variables that share a few values, given as one bit plane for each value. */
public interface VariableBank {
  /** Shows that value as a vector. */
  void encodeBits(int value, int bits);

  /** Shows that value as a real. If that is new, the next update rewrites the members at it. */
  void encodeReal(int value, double real);

  /** Member n has a value if bit n % 64 of element value × words + n / 64 is set. */
  void update(long[] planes);
}
