package lcdsim.chip;

/** Receives the commands and data that draw a picture. */
public interface TransferSink {
  void write(boolean a0, int value);
}
