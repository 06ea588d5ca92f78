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

  /** The 7-bit I2C address for commands; data goes to the next one. */
  int i2cAddress();
}
