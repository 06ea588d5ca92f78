package lcdsim.rtl.random;

import lcdsim.io.InputException;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.ports.Binding;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.session.Options;

/**
 * What random programs may vary, which is no more than the design has inputs for.
 *
 * @param fixed a bus, straps and a slave that are not left to chance; it may give nothing else
 * @param straps how many of the chip's straps, from the first on, the design can be told
 * @param holdsPictures whether each picture stays long enough for a comparison by frames
 */
public record Scope(
    Options fixed,
    int straps,
    boolean externalClock,
    boolean temperature,
    boolean slave,
    boolean holdsPictures) {

  /** For a design with all ports of the contract, but none of a slave. */
  public static Scope whole(Options fixed) {
    return new Scope(fixed, Byte.SIZE, true, true, false, false);
  }

  public static Scope of(Cosim cosim, Options fixed) {
    Binding ports = cosim.binding();
    if (fixed.slave && !cosim.canBeSlave()) {
      throw InputException.in(
          "--slave", "the design lacks a slave's inputs; see docs/reference/cycle-contract.md");
    }
    if (fixed.bus == null && !ports.has(ContractPort.BUS_I)) {
      throw new InputException("the design has no bus_i, so random programs need its --bus");
    }
    return new Scope(
        fixed,
        ports.bitsOf(ContractPort.STRAPS_I),
        ports.has(ContractPort.OSC_I),
        ports.has(ContractPort.TEMP_I),
        cosim.canBeSlave(),
        cosim.comparison().byFrames());
  }
}
