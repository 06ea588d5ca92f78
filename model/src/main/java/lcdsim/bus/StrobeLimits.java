package lcdsim.bus;

import lcdsim.Bus;
import lcdsim.check.timing.Limit;

/** The symbols under which the two parallel buses state the same intervals. */
public record StrobeLimits(
    Limit addressSetup,
    Limit addressHold,
    Limit selectSetup,
    Limit selectHold,
    Limit dataSetup,
    Limit dataHold,
    Limit access,
    Limit outputDisable,
    Access write,
    Access read) {

  /** The limits of one kind of access; {@code pause} is the time between strobes. */
  public record Access(Limit cycle, Limit width, Limit pause) {}

  private static final StrobeLimits I8080 =
      new StrobeLimits(
          Limit.T_AW8,
          Limit.T_AH8,
          Limit.T_CSS8,
          Limit.T_CSH8,
          Limit.T_DS8,
          Limit.T_DH8,
          Limit.T_ACC8,
          Limit.T_OH8,
          new Access(Limit.T_CYC8, Limit.T_CCLW, Limit.T_CCHW),
          new Access(Limit.T_CYC8_READ, Limit.T_CCLR, Limit.T_CCHR));

  private static final StrobeLimits M6800 =
      new StrobeLimits(
          Limit.T_AW6,
          Limit.T_AH6,
          Limit.T_CSS6,
          Limit.T_CSH6,
          Limit.T_DS6,
          Limit.T_DH6,
          Limit.T_ACC6,
          Limit.T_OH6,
          new Access(Limit.T_CYC6, Limit.T_EWHW, Limit.T_EWLW),
          new Access(Limit.T_CYC6_READ, Limit.T_EWHR, Limit.T_EWLR));

  public static boolean is8080(Bus bus) {
    return bus == Bus.I8080 || bus == Bus.I8080_16;
  }

  public static StrobeLimits of(Bus bus) {
    return is8080(bus) ? I8080 : M6800;
  }
}
