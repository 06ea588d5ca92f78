package lcdsim.chip;

/** Takes the transfers that a chip turns a picture into. */
public interface TransferSink {
  void write(boolean a0, int value);
}
