package lcdsim.rtl.ports;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import lcdsim.Pin;
import lcdsim.chip.ChipSpec;
import lcdsim.rtl.build.VerilogPort;

/** The ports of docs/reference/cycle-contract.md, with the widths that a design may give them. */
public enum ContractPort {
  OSC_I(1, 1),
  RST_NI(1, 1),
  BUS_I(3, 3),
  STRAPS_I(1, 8),
  TEMP_I(8, 8),
  CS_NI(1, 1),
  A0_I(1, 1),
  WR_NI(1, 1),
  RD_NI(1, 1),
  E_I(1, 1),
  RW_I(1, 1),
  SCL_I(1, 1),
  SDA_I(1, 1),
  D_I(8, 16),
  CL_ON_I(1, 1),
  SYNC_I(1, 1),
  FR_I(1, 1),
  DOFB_I(1, 1),
  D_O(8, 16),
  D_OE_O(1, 1),
  SDA_OE_O(1, 1),
  SDA_O(1, 1),
  OSC_HZ_O(17, 32),
  COM_O(0, 0),
  SEG_O(0, 0),
  FR_O(1, 1),
  FRAME_O(1, 1),
  GPO_O(1, 4);

  private static final int BITS_OF_A_PAD = 3;

  private final int minBits;
  private final int maxBits;

  ContractPort(int minBits, int maxBits) {
    this.minBits = minBits;
    this.maxBits = maxBits;
  }

  public static Optional<ContractPort> named(String name) {
    return Arrays.stream(values()).filter(port -> port.id().equals(name)).findFirst();
  }

  /** The input that a pin of the board reaches. */
  public static ContractPort of(Pin pin) {
    return switch (pin) {
      case RST -> RST_NI;
      case CS, CS_SLAVE -> CS_NI;
      case A0 -> A0_I;
      case SCL -> SCL_I;
      case SDA -> SDA_I;
      case WR -> WR_NI;
      case RD -> RD_NI;
      case E -> E_I;
      case RW -> RW_I;
      case CL -> OSC_I;
      case D -> D_I;
    };
  }

  /** Its name in the contract. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isInput() {
    return name().endsWith("I");
  }

  /** Level codes and a frequency are numbers, which have no polarity. */
  public boolean canBeInverted() {
    return this != COM_O && this != SEG_O && this != OSC_HZ_O;
  }

  boolean fits(VerilogPort port, ChipSpec chip) {
    int bits = port.bits() - padBits(chip);
    return port.direction().equals(direction()) && bits >= minBits && bits <= maxBits;
  }

  String shape(ChipSpec chip) {
    return minBits == maxBits
        ? new VerilogPort(id(), direction(), maxBits + padBits(chip)).shape()
        : "an " + direction() + " of " + minBits + " to " + maxBits + " bits";
  }

  private String direction() {
    return isInput() ? "input" : "output";
  }

  private int padBits(ChipSpec chip) {
    return BITS_OF_A_PAD * (this == COM_O ? chip.coms() : this == SEG_O ? chip.segs() : 0);
  }
}
