package lcdsim.bus;

import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;

/**
 * Notices bursts of display data that all stop at 32 bytes, as Arduino's Wire library cuts them.
 */
final class I2cBursts {
  private static final int WIRE_BUFFER = 32;
  private static final int MIN_CUT_BURSTS = 2;

  private long bytesInTransfer;
  private long dataSinceCommand;
  private long lastDataAt;
  private boolean lastTransferWasFull;
  private long cutBursts;
  private long firstCutAt;
  private boolean hadLongerBurst;

  void transferBegan() {
    bytesInTransfer = 0;
  }

  /** It takes a place in the buffer too. */
  void controlByteCame() {
    bytesInTransfer++;
  }

  /** That many commands or bytes of data have come. */
  void bytesCame(long now, boolean areData, int count) {
    bytesInTransfer += count;
    hadLongerBurst |= bytesInTransfer > WIRE_BUFFER;
    if (areData) {
      dataSinceCommand += count;
      // A driver that knows the limit goes on with the data in its next transfer.
      hadLongerBurst |= dataSinceCommand > WIRE_BUFFER;
      lastTransferWasFull = bytesInTransfer == WIRE_BUFFER;
      lastDataAt = now;
    } else if (dataSinceCommand > 0) {
      if (lastTransferWasFull && cutBursts++ == 0) {
        firstCutAt = lastDataAt;
      }
      dataSinceCommand = 0;
    }
  }

  void conclude(Findings end) {
    if (cutBursts >= MIN_CUT_BURSTS && !hadLongerBurst) {
      end.reportAt(
          firstCutAt,
          cutBursts,
          Rule.WINDOW_MISFIT,
          Severity.WARNING,
          "Wire",
          "bursts of data stop at 32 bytes, and none is longer",
          "Arduino's Wire drops what does not fit its 32-byte buffer. Send longer data in several transmissions.");
    }
  }
}
