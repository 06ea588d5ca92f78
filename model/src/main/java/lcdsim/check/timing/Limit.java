package lcdsim.check.timing;

import java.math.RoundingMode;
import lcdsim.io.Units;

/** Every symbol of the chips' AC tables. The chips give the figures. */
public enum Limit {
  T_RW("tRW", "reset pulse", "Hold reset low for at least {time}."),
  T_R("tR", "wait after reset", "Wait at least {time} after releasing reset."),
  T_RJ("tRJ", "reset pulse that is ignored"),
  T_RJS("tRJS", "reset spike that is harmless"),
  T_RISE("tr", "rise time", Hints.EDGE),
  T_FALL("tf", "fall time", Hints.EDGE),

  T_SCYC("tSCYC", "SCL period", "Lower SCL to {rate} or less."),
  T_SHW("tSHW", "SCL high", Hints.SCL_WIDTH),
  T_SLW("tSLW", "SCL low", Hints.SCL_WIDTH),
  T_SAS("tSAS", "A0 setup", "Set A0 before the byte starts."),
  T_SAH("tSAH", "A0 hold", "Let the last bit leave the SPI unit before changing A0."),
  T_SDS("tSDS", "SDA setup", "Set SDA at least {time} before SCL rises, in SPI mode 0 or 3."),
  T_SDH("tSDH", "SDA hold", "Keep SDA for {time} after SCL rises, in SPI mode 0 or 3."),
  T_CSS("tCSS", "select setup", "Select the chip at least {time} before SCL first rises."),
  T_CSH("tCSH", "select hold", "Keep the chip selected for {time} after SCL last rises."),
  T_CSW("tCSW", "select high", Hints.DESELECT),
  T_CHW("tCHW", "select high", Hints.DESELECT),

  T_AW8("tAW8", "A0 setup", Hints.ADDRESS_SETUP),
  T_AH8("tAH8", "A0 hold", Hints.ADDRESS_HOLD),
  T_CYC8("tCYC8", "write cycle", Hints.CYCLE),
  T_CYC8_READ("tCYC8", "read cycle", Hints.CYCLE),
  T_CCLW("tCCLW", "/WR low", Hints.STROBE),
  T_CCHW("tCCHW", "/WR high", Hints.PAUSE),
  T_CCLR("tCCLR", "/RD low", Hints.STROBE),
  T_CCHR("tCCHR", "/RD high", Hints.PAUSE),
  T_DS8("tDS8", "data setup", Hints.DATA_SETUP),
  T_DH8("tDH8", "data hold", Hints.DATA_HOLD),
  T_CSS8("tCSS8", "select setup", Hints.SELECT_SETUP),
  T_CSH8("tCSH8", "select hold", Hints.SELECT_HOLD),
  T_ACC8("tACC8", "read access"),
  T_OH8("tOH8", "output disable"),

  T_AW6("tAW6", "A0 and R/W setup", Hints.ADDRESS_SETUP),
  T_AH6("tAH6", "A0 and R/W hold", Hints.ADDRESS_HOLD),
  T_CYC6("tCYC6", "write cycle", Hints.CYCLE),
  T_CYC6_READ("tCYC6", "read cycle", Hints.CYCLE),
  T_EWHW("tEWHW", "E high in a write", Hints.STROBE),
  T_EWLW("tEWLW", "E low after a write", Hints.PAUSE),
  T_EWHR("tEWHR", "E high in a read", Hints.STROBE),
  T_EWLR("tEWLR", "E low after a read", Hints.PAUSE),
  T_DS6("tDS6", "data setup", Hints.DATA_SETUP),
  T_DH6("tDH6", "data hold", Hints.DATA_HOLD),
  T_CSS6("tCSS6", "select setup", Hints.SELECT_SETUP),
  T_CSH6("tCSH6", "select hold", Hints.SELECT_HOLD),
  T_ACC6("tACC6", "read access"),
  T_OH6("tOH6", "output disable"),

  /** Held as the shortest period. */
  F_SCL("fSCL", "SCL period", "Lower SCL to {rate} or less."),
  T_LOW("tLOW", "SCL low", Hints.SCL_WIDTH),
  T_HIGH("tHIGH", "SCL high", Hints.SCL_WIDTH),
  T_BUF("tBUF", "bus free time", "Leave {time} between a STOP and the next START."),
  T_SU_DATA("tSU;Data", "SDA setup", "Set SDA at least {time} before SCL rises."),
  T_HD_DATA("tHD;Data", "SDA hold", "Change SDA within 0.9 us after SCL falls."),
  T_SU_STA("tSU;STA", "repeated START setup", "Keep SCL high for {time} before the START."),
  T_HD_STA("tHD;STA", "START hold", "Keep SCL high for {time} after a START."),
  T_SU_STO("tSU;STO", "STOP setup", "Keep SCL high for {time} before a STOP."),
  T_SW("tSW", "spike that is ignored"),

  T_CLCY("tCLCY", "CL period", Hints.EXTERNAL_CLOCK),
  T_CLWH("tCLWH", "CL high", Hints.EXTERNAL_CLOCK),
  T_CLWL("tCLWL", "CL low", Hints.EXTERNAL_CLOCK);

  private final String symbol;
  private final String title;
  private final String hint;

  /** A figure of the chip's own behaviour, which no input can break. */
  Limit(String symbol, String title) {
    this(symbol, title, "");
  }

  Limit(String symbol, String title, String hint) {
    this.symbol = symbol;
    this.title = title;
    this.hint = hint;
  }

  /** The rule's name. A write and a read cycle share theirs. */
  public String symbol() {
    return symbol;
  }

  public String title() {
    return title;
  }

  /** Whether this is a demand on the input, and not the chip's own behaviour. */
  public boolean isDemand() {
    return !hint.isEmpty();
  }

  public String hint(long limitPs) {
    double hertz = 1e12 / Math.max(1, limitPs);
    return hint.replace("{time}", Units.time(limitPs))
        .replace("{rate}", Units.frequency(hertz, RoundingMode.DOWN))
        .replace("{half rate}", Units.frequency(hertz / 2, RoundingMode.DOWN));
  }

  private static final class Hints {
    static final String SCL_WIDTH =
        "Stretch it to {time}; at 50 % duty that is {half rate} or less.";
    static final String EDGE =
        "Use a stronger driver, a smaller pull-up or shorter wires, and probe at full bandwidth.";
    static final String DESELECT = "Leave the chip deselected for at least {time}.";
    static final String ADDRESS_SETUP = "Set it at least {time} before the strobe begins.";
    static final String ADDRESS_HOLD = "Keep it for {time} after the strobe ends.";
    static final String CYCLE = "Add wait states, down to {rate} or less.";
    static final String STROBE = "Keep strobe and select active together for {time}.";
    static final String PAUSE = "Leave at least {time} between strobes.";
    static final String DATA_SETUP = "Drive the data at least {time} before the strobe ends.";
    static final String DATA_HOLD = "Keep the data for {time} after the strobe ends.";
    static final String SELECT_SETUP = "Select the chip at least {time} before the strobe.";
    static final String SELECT_HOLD = "Keep the chip selected for {time} after the strobe.";
    static final String EXTERNAL_CLOCK = "Feed CL the oscillator's own frequency, at 50 % duty.";
  }
}
