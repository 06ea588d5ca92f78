package lcdsim.bus;

import java.util.Arrays;
import lcdsim.Severity;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.io.Units;

/** Follows whom an I2C host addresses and who answers, and judges that when the input ends. */
final class I2cAddressing {
  private static final int ADDRESSES_OF_A_SCAN = 16;

  private final Device device;
  private final boolean observed;
  private final long[] foreignBytes = new long[128];
  private final boolean[] foreignAnswers = new boolean[128];
  private boolean everAddressed;
  private boolean everAcknowledged;
  private boolean anyAcknowledged;
  private boolean hostGoesOn;

  /** Bit 0 for the command address, and bit 1 for the data address. */
  private int usedAddresses;

  private long missingAcknowledges;
  private long firstMissingAt;

  I2cAddressing(BusContext context) {
    device = context.device();
    observed = context.pins().observed();
  }

  void chipAddressed() {
    everAddressed = true;
  }

  /** A byte has followed that address of the chip. */
  void byteFollowed(int address) {
    hostGoesOn = true;
    usedAddresses |= 1 << (address & 1);
  }

  void foreignByte(int address) {
    foreignBytes[address]++;
  }

  /** What the wire shows where another device may acknowledge its address. */
  void foreignAcknowledge(int address, boolean seen) {
    foreignAnswers[address] |= seen;
    anyAcknowledged |= seen;
  }

  /** What the wire shows where the model acknowledges. */
  void ownAcknowledge(long at, boolean seen) {
    everAcknowledged |= seen;
    anyAcknowledged |= seen;
    if (observed && !seen && missingAcknowledges++ == 0) {
      firstMissingAt = at;
    }
  }

  boolean missesSomeAcknowledges() {
    return everAcknowledged && missingAcknowledges > 0;
  }

  void conclude(Findings end, long at) {
    if (everAddressed && !wasOnlyScanned()) {
      judgeAcknowledges(end);
      judgeUnusedAddress(end, at);
    } else {
      judgeForeignAddresses(end, at);
    }
  }

  /**
   * A scan calls every address, so it does not show which one the host takes the display to have.
   */
  private boolean wasOnlyScanned() {
    long called = Arrays.stream(foreignBytes).filter(bytes -> bytes > 0).count();
    long max = Arrays.stream(foreignBytes).max().orElse(0);
    return !hostGoesOn
        && !everAcknowledged
        && called >= ADDRESSES_OF_A_SCAN
        && max > 2 * missingAcknowledges;
  }

  private void judgeAcknowledges(Findings end) {
    if (missingAcknowledges == 0) {
      return;
    }
    if (!everAcknowledged && !hostGoesOn) {
      reportMissing(
          end,
          Severity.ERROR,
          "the address is right, but nothing acknowledges it and the host gives up",
          "Check the display's supply, its interface straps, that SDA_OUT is joined to SDA_IN, and that the pull-up is weak enough for the glass to pull low.");
    } else if (everAcknowledged) {
      reportMissing(
          end,
          Severity.WARNING,
          "the capture has no acknowledge where the model gives one",
          "The chip may have missed these bytes. Check its supply, and the low level on SDA.");
    } else if (anyAcknowledged) {
      reportMissing(
          end,
          Severity.WARNING,
          "other devices acknowledge, but the chip never does",
          "That is in order if SDA_OUT is left open. Else check the display's supply and straps.");
    } else {
      end.leaveUnchecked(
          "acknowledges",
          "the capture has none: it holds only the host's side, or the host ignores a chip that does not answer");
    }
  }

  private void reportMissing(Findings end, Severity severity, String message, String hint) {
    end.reportAt(
        firstMissingAt, missingAcknowledges, Rule.NO_ACKNOWLEDGE, severity, "", message, hint);
  }

  /** Finds a host that has one of the chip's two addresses right, and shifts the other wrongly. */
  private void judgeUnusedAddress(Findings end, long at) {
    if (!device.takesA0FromI2cAddress() || Integer.bitCount(usedAddresses) != 1) {
      return;
    }
    boolean lacksData = usedAddresses == 1;
    int unused = device.i2cAddress() + (lacksData ? 1 : 0);
    for (int shifted : new int[] {unused >> 1, unused << 1}) {
      if (isNearMiss(shifted)) {
        end.reportState(
            at,
            Rule.I2C_ADDRESS,
            "",
            (lacksData ? "data goes to " : "commands go to ")
                + Units.hex(shifted)
                + " in place of "
                + Units.hex(unused)
                + ", and nothing answers there",
            shiftHint(shifted, unused));
      }
    }
  }

  private static String shiftHint(int called, int meant) {
    return called < meant
        ? "This driver's API takes the address with its R/W bit: pass "
            + Units.hex(meant << 1)
            + "."
        : "This driver's API takes the 7-bit address: pass " + Units.hex(meant) + ".";
  }

  /**
   * An unanswered address close to the chip's is the display's, however busy the other devices are.
   */
  private boolean isLikelierMeant(int address, int than) {
    return isNearMiss(address) != isNearMiss(than)
        ? isNearMiss(address)
        : foreignBytes[address] > foreignBytes[than];
  }

  /**
   * Whether other straps or a wrong shift give that address, and it is called without an answer.
   */
  private boolean isNearMiss(int address) {
    int own = device.i2cAddress();
    boolean isRelated =
        device.canBeStrappedTo(address) || address == own >> 1 || address >> 2 == own >> 1;
    // A scan calls an unrelated address as often.
    return isRelated
        && !foreignAnswers[address]
        && foreignBytes[address] > foreignBytes[address ^ 8];
  }

  /** Traffic that another device answers is no error, though the chip never gets any. */
  private void judgeForeignAddresses(Findings end, long at) {
    int busiest = 0;
    for (int other = 1; other < foreignBytes.length; other++) {
      busiest = isLikelierMeant(other, busiest) ? other : busiest;
    }
    if (foreignBytes[busiest] == 0) {
      return;
    }
    int own = device.i2cAddress();
    boolean isOtherDevice = foreignAnswers[busiest];
    boolean isShifted = !isOtherDevice && (busiest == own >> 1 || busiest >> 1 == own);
    end.reportState(
        at,
        Rule.I2C_ADDRESS,
        isOtherDevice ? Severity.WARNING : Severity.ERROR,
        "",
        "no transfer "
            + (everAddressed ? "but a scan's " : "")
            + "addressed the chip; most went to "
            + Units.hex(busiest)
            + (isOtherDevice ? ", where a device answers" : ""),
        (isShifted ? shiftHint(busiest, own) + " " : "") + addressHint(busiest));
  }

  private String addressHint(int called) {
    int own = device.i2cAddress();
    boolean hasTwo = device.takesA0FromI2cAddress();
    int straps = hasTwo ? called >> 1 : called;
    return (hasTwo
            ? "Send commands to "
                + Units.hex(own)
                + " and data to "
                + Units.hex(own + 1)
                + " (7-bit addresses)"
            : "Send to the 7-bit address " + Units.hex(own))
        + ", or give the board's SA0 and SA1 straps"
        + (device.canBeStrappedTo(called)
            ? ": --strap SA0=" + (straps & 1) + " --strap SA1=" + ((straps >> 1) & 1) + "."
            : ".");
  }
}
