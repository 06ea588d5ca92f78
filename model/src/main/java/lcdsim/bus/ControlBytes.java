package lcdsim.bus;

import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;

/**
 * Follows the control bytes of an I2C write transfer. Each gives A0 for the next byte if its Co bit
 * is set, and else for the rest of the transfer.
 */
public final class ControlBytes {
  public static final int CO = 0x80;
  public static final int A0 = 0x40;

  private final Findings findings;
  private boolean isDue;
  private int control;

  ControlBytes(Findings findings) {
    this.findings = findings;
  }

  void transferBegan() {
    isDue = true;
  }

  /** Takes the next byte of the transfer, and returns whether it is a control byte. */
  boolean take(int value) {
    if (!isDue) {
      isDue = (control & CO) != 0;
      return false;
    }
    isDue = false;
    control = value;
    if ((value & ~(CO | A0)) != 0) {
      findings.reportContents(
          Rule.OUT_OF_RANGE,
          "control byte",
          Units.hex(value)
              + " came where a control byte is due, and the model assumes that it took effect as "
              + Units.hex(value & (CO | A0)),
          "Begin each transfer with 00h for commands or 40h for data. After 80h or C0h, only one byte follows before the next control byte.");
    }
    return true;
  }

  /** A0 for the bytes after the last control byte. */
  boolean a0() {
    return (control & A0) != 0;
  }

  /** Whether the rest of the transfer is all display data. */
  boolean isInDataStream() {
    return !isDue && (control & (CO | A0)) == A0;
  }
}
