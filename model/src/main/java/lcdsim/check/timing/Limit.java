package lcdsim.check.timing;

import java.math.RoundingMode;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.io.Units;

/** Every symbol of the chips' AC tables. The chips give the figures. */
public enum Limit {
  T_RW(direct("tRW"), "reset pulse", "Hold reset low for at least {time}."),
  T_R(direct("tR"), "wait after reset", "Wait at least {time} after releasing reset."),
  T_RJ(direct("tRJ"), "reset pulse that is ignored"),
  T_RJS(direct("tRJS"), "reset spike that is harmless"),
  T_RISE(direct("tr"), "rise time", Hints.EDGE),
  T_FALL(direct("tf"), "fall time", Hints.EDGE),

  T_SCYC(direct("tSCYC"), "SCL period", "Lower SCL to {rate} or less."),
  T_SHW(direct("tSHW"), "SCL high", Hints.SCL_WIDTH),
  T_SLW(direct("tSLW"), "SCL low", Hints.SCL_WIDTH),
  T_SAS(counted("tSAS"), "A0 setup", "Set A0 before the byte starts."),
  T_SAH(counted("tSAH"), "A0 hold", "Let the last bit leave the SPI unit before changing A0."),
  T_SDS(
      direct("tSDS"), "SDA setup", "Set SDA at least {time} before SCL rises, in SPI mode 0 or 3."),
  T_SDH(direct("tSDH"), "SDA hold", "Keep SDA for {time} after SCL rises, in SPI mode 0 or 3."),
  T_CSS(direct("tCSS"), "select setup", "Select the chip at least {time} before SCL first rises."),
  T_CSH(direct("tCSH"), "select hold", "Keep the chip selected for {time} after SCL last rises."),
  T_SCC(
      direct("tSCC"),
      "SCL low before deselect",
      "Keep the chip selected for {time} after SCL last falls."),
  T_CSW(direct("tCSW"), "select high", Hints.DESELECT),
  T_CHW(direct("tCHW"), "select high", Hints.DESELECT),

  T_AW8(direct("tAW8"), "A0 setup", Hints.ADDRESS_SETUP),
  T_AH8(direct("tAH8"), "A0 hold", Hints.ADDRESS_HOLD),
  T_CYC8(direct("tCYC8"), "write cycle", Hints.CYCLE),
  T_CYC8_READ(T_CYC8.rule, "read cycle", Hints.CYCLE),
  T_CCLW(direct("tCCLW"), "/WR low", Hints.STROBE),
  T_CCHW(direct("tCCHW"), "/WR high", Hints.PAUSE),
  T_CCLR(direct("tCCLR"), "/RD low", Hints.STROBE),
  T_CCHR(direct("tCCHR"), "/RD high", Hints.PAUSE),
  T_DS8(direct("tDS8"), "data setup", Hints.DATA_SETUP),
  T_DH8(direct("tDH8"), "data hold", Hints.DATA_HOLD),
  T_CSS8(direct("tCSS8"), "select setup", Hints.SELECT_SETUP),
  T_CSH8(direct("tCSH8"), "select hold", Hints.SELECT_HOLD),
  T_ACC8(direct("tACC8"), "read access"),
  T_OH8(direct("tOH8"), "output disable"),

  T_AW6(direct("tAW6"), "A0 and R/W setup", Hints.ADDRESS_SETUP),
  T_AH6(direct("tAH6"), "A0 and R/W hold", Hints.ADDRESS_HOLD),
  T_CYC6(direct("tCYC6"), "write cycle", Hints.CYCLE),
  T_CYC6_READ(T_CYC6.rule, "read cycle", Hints.CYCLE),
  T_EWHW(direct("tEWHW"), "E high in a write", Hints.STROBE),
  T_EWLW(direct("tEWLW"), "E low after a write", Hints.PAUSE),
  T_EWHR(direct("tEWHR"), "E high in a read", Hints.STROBE),
  T_EWLR(direct("tEWLR"), "E low after a read", Hints.PAUSE),
  T_DS6(direct("tDS6"), "data setup", Hints.DATA_SETUP),
  T_DH6(direct("tDH6"), "data hold", Hints.DATA_HOLD),
  T_CSS6(direct("tCSS6"), "select setup", Hints.SELECT_SETUP),
  T_CSH6(direct("tCSH6"), "select hold", Hints.SELECT_HOLD),
  T_ACC6(direct("tACC6"), "read access"),
  T_OH6(direct("tOH6"), "output disable"),

  /** Held as the shortest period. */
  F_SCL(direct("fSCL"), "SCL period", "Lower SCL to {rate} or less."),
  T_LOW(direct("tLOW"), "SCL low", Hints.SCL_WIDTH),
  T_HIGH(direct("tHIGH"), "SCL high", Hints.SCL_WIDTH),
  T_BUF(counted("tBUF"), "bus free time", "Leave {time} between a STOP and the next START."),
  T_SU_DATA(direct("tSU;Data"), "SDA setup", "Set SDA at least {time} before SCL rises."),
  T_HD_DATA(
      counted("tHD;Data"),
      "SDA hold",
      "Keep the time from a falling SCL to a change of SDA within its limit of {time}."),
  T_SU_STA(
      counted("tSU;STA"), "repeated START setup", "Keep SCL high for {time} before the START."),
  T_HD_STA(counted("tHD;STA"), "START hold", "Keep SCL high for {time} after a START."),
  T_SU_STO(counted("tSU;STO"), "STOP setup", "Keep SCL high for {time} before a STOP."),
  T_SW(direct("tSW"), "spike that is ignored"),

  T_CLCY(ofClock("tCLCY"), "CL period", Hints.EXTERNAL_CLOCK),
  T_CLWH(ofClock("tCLWH"), "CL high", Hints.EXTERNAL_CLOCK),
  T_CLWL(ofClock("tCLWL"), "CL low", Hints.EXTERNAL_CLOCK);

  @SuppressWarnings("ImmutableEnumChecker") // A rule never changes once it is made.
  private final Rule rule;

  private final String title;
  private final String hint;

  /** A figure of the chip's own behaviour, which no input can break. */
  Limit(Rule rule, String title) {
    this(rule, title, "");
  }

  Limit(Rule rule, String title, String hint) {
    this.rule = rule;
    this.title = title;
    this.hint = hint;
  }

  /** A write and a read cycle share theirs. */
  public Rule rule() {
    return rule;
  }

  public String symbol() {
    return rule.id();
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

  /** Measured between neighbouring edges, so a lost pulse can only make it look longer. */
  private static Rule direct(String symbol) {
    return Rule.ofLimit(symbol, Trait.SURVIVES_LOST_CLOCKS);
  }

  /** Measured from an edge that is found by counting clocks. */
  private static Rule counted(String symbol) {
    return Rule.ofLimit(symbol);
  }

  private static Rule ofClock(String symbol) {
    return Rule.ofLimit(symbol, Trait.SURVIVES_LOST_CLOCKS, Trait.ABOUT_THE_EXTERNAL_CLOCK);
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
