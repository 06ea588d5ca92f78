package lcdsim.input.log;

import lcdsim.Severity;
import lcdsim.check.Rule;
import lcdsim.input.code.TransferPlayer;
import lcdsim.io.InputException;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Session;

/** Plays decoded I2C events, and keeps the pauses between them where the export has times. */
final class I2cReplay {
  /** I2C reserves the 7-bit addresses from here up, so such a value probably has the R/W bit. */
  private static final int FIRST_RESERVED = 0x78;

  /** Within a transfer, the replay waits for a slower bus once it is this far ahead of it. */
  private static final long MAX_LEAD = Time.us(500);

  private static final int NONE = -1;

  private final TransferPlayer transfers;
  private final Session session;
  private int address = NONE;
  private boolean reads;
  private boolean isFirstByte;
  private boolean addressWasRefused;
  private boolean hasEightBitAddresses;
  private boolean hasSevenBitAddresses;
  private double seconds = Double.NaN;

  /** The export's time and the simulation's when the two last agreed. */
  private double syncSeconds = Double.NaN;

  private long syncPs;

  I2cReplay(TransferPlayer transfers, Session session) {
    this.transfers = transfers;
    this.session = session;
    session.chip().board().noteThatInputMayBeginLate();
  }

  /** The time of the events that follow. */
  void time(double now) {
    if (now < seconds) {
      throw new InputException("the time goes back; sort the rows by time");
    }
    seconds = now;
  }

  void start(int written, boolean isRead) {
    // With the R/W bit, a write has an even address. A bus scan writes to odd ones too.
    hasSevenBitAddresses |= !hasEightBitAddresses && !isRead && written % 2 == 1;
    if (written >= (hasSevenBitAddresses ? 0x80 : FIRST_RESERVED) && !hasEightBitAddresses) {
      if (hasSevenBitAddresses) {
        throw new InputException("this address has 8 bits; export 7-bit addresses throughout");
      }
      hasEightBitAddresses = true;
      session.findings().note("Read the addresses as 8 bits, with the R/W bit.");
    }
    address = hasEightBitAddresses ? written >> 1 : written;
    reads = isRead;
    isFirstByte = true;
    addressWasRefused = false;
    session.master().beginVerbatimI2c(address);
  }

  void stop() {
    address = NONE;
  }

  void data(int value) {
    if (address == NONE) {
      throw new InputException(
          "this byte follows no address; export the addresses too, or delete the lines before the"
              + " first");
    }
    keepPause();
    if (!isForChip() && !addressWasRefused) {
      session.chip().busInterface().noteOtherDevice(address);
    }
    isFirstByte = false;
    hasSevenBitAddresses |= !hasEightBitAddresses && isForChip();
    if (reads) {
      session.master().read(false);
    } else {
      transfers.write(false, value); // The address or a control byte carries A0.
    }
  }

  /** The latest address or byte got no acknowledge. That is normal for the last byte of a read. */
  void notAcknowledged() {
    addressWasRefused |= isFirstByte;
    if (isForChip() && (isFirstByte || !reads)) {
      session
          .findings()
          .report(
              Rule.I2C_ADDRESS,
              Severity.WARNING,
              "no acknowledge",
              "the export shows no acknowledge from " + Units.hex(address),
              "The model took the bytes. Check the chip's address straps, supply and SDA wiring.");
    }
  }

  private boolean isForChip() {
    return session.chip().answersI2cAddress(address);
  }

  private void keepPause() {
    long now = session.simulation().now();
    double lead = (seconds - syncSeconds) * 1e12 - (double) (now - syncPs);
    boolean isCommand = (address & 1) == 0 || !session.chip().takesA0FromI2cAddress();
    if (!isFirstByte && !(isCommand && lead > MAX_LEAD)) {
      return;
    }
    long pause = lead > 0 ? (long) Math.min(lead, (double) Units.MAX_TIME) : 0;
    transfers.pause(pause);
    syncSeconds = seconds;
    syncPs = now + pause;
  }
}
