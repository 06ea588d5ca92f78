package lcdsim.input.firmware;

/** A port pin of the MCU. Its number is 8 times the port, with A as 0, plus the bit. */
record Pad(int number) {
  static Pad of(char port, int bit) {
    return new Pad(8 * (port - 'A') + bit);
  }

  /** From a port's letter and a bit, as in {@code B5}. */
  static Pad of(String name) {
    return of(name.charAt(0), name.charAt(1) - '0');
  }

  char port() {
    return (char) ('A' + number / 8);
  }

  int bit() {
    return number % 8;
  }

  @Override
  public String toString() {
    return "P" + port() + bit();
  }
}
