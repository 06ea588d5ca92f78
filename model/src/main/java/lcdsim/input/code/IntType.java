package lcdsim.input.code;

/** An integer type of a known width. {@code bool} has one bit. */
record IntType(int bits, boolean isSigned) {
  static final IntType BOOL = new IntType(1, false);

  /** The value after conversion to this type. A 64-bit unsigned value is kept as its bits. */
  long convert(long value) {
    if (bits == 1) {
      return value == 0 ? 0 : 1;
    }
    int unused = Long.SIZE - bits;
    return isSigned ? value << unused >> unused : value << unused >>> unused;
  }

  int bytes() {
    return Math.max(1, bits / Byte.SIZE);
  }
}
