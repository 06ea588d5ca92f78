package lcdsim.bus;

/** A chip as its bus sees it: whole transfers, with no timing. */
public interface Device {
  /** What a read gives where the datasheet defines nothing. */
  int UNKNOWN = -1;

  /** The hardware reset has begun or ended. */
  void reset(boolean asserted);

  /** The first edge of a transfer has come. */
  void transferBegan();

  /** The edges since the last transfer make none. */
  void transferDropped();

  void write(boolean a0, int value);

  /** The data, or {@link #UNKNOWN}. On a serial bus this consumes one byte of the reply. */
  int read(boolean a0);

  /** What the last instruction has still to send. */
  Reply reply();

  /** The 7-bit I2C address for commands. */
  int i2cAddress();

  /** Whether data goes to the next I2C address. If not, {@link ControlBytes} give A0. */
  boolean takesA0FromI2cAddress();

  default boolean answersI2cAddress(int address) {
    return (takesA0FromI2cAddress() ? address & ~1 : address) == i2cAddress();
  }

  /** Whether that address is the chip's with some levels of the straps SA0 and SA1. */
  default boolean canBeStrappedTo(int address) {
    int freeBits = takesA0FromI2cAddress() ? 3 : 2;
    return address >> freeBits == i2cAddress() >> freeBits;
  }
}
