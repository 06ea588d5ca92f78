package lcdsim.rtl.cosim;

import static lcdsim.rtl.ports.ContractPort.CL_ON_I;
import static lcdsim.rtl.ports.ContractPort.COM_O;
import static lcdsim.rtl.ports.ContractPort.DOFB_I;
import static lcdsim.rtl.ports.ContractPort.D_I;
import static lcdsim.rtl.ports.ContractPort.D_O;
import static lcdsim.rtl.ports.ContractPort.D_OE_O;
import static lcdsim.rtl.ports.ContractPort.FRAME_O;
import static lcdsim.rtl.ports.ContractPort.FR_I;
import static lcdsim.rtl.ports.ContractPort.FR_O;
import static lcdsim.rtl.ports.ContractPort.GPO_O;
import static lcdsim.rtl.ports.ContractPort.OSC_HZ_O;
import static lcdsim.rtl.ports.ContractPort.OSC_I;
import static lcdsim.rtl.ports.ContractPort.SDA_O;
import static lcdsim.rtl.ports.ContractPort.SDA_OE_O;
import static lcdsim.rtl.ports.ContractPort.SEG_O;
import static lcdsim.rtl.ports.ContractPort.SYNC_I;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.io.InputException;
import lcdsim.rtl.build.HarnessSettings;
import lcdsim.rtl.ports.Binding;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.session.Setup;

/** A design on one board: which ports it needs there, which are compared, and what clocks it. */
final class Hookup {
  static final List<ContractPort> SLAVE_INPUTS = List.of(CL_ON_I, SYNC_I, FR_I, DOFB_I);

  private static final List<ContractPort> SEEN_THROUGH_THE_PICTURE =
      List.of(FR_O, FRAME_O, OSC_HZ_O);

  private final Binding binding;
  private final Comparison comparison;
  private final ConstantInputs constants;
  private final boolean isPair;
  private final Set<ContractPort> needed = EnumSet.of(COM_O, SEG_O);

  Hookup(Binding binding, Comparison asked, Setup setup) {
    this.binding = binding;
    comparison = asked.withLatencyPs(asked.latencyPs() + binding.wiring().clockLatencyPs());
    isPair = setup.hasSlave() && canBeSlave(binding);
    constants = ConstantInputs.of(setup, isPair);
    findNeededPorts(setup);
    binding.require(needed);
    checkLimits(setup);
  }

  static boolean canBeSlave(Binding binding) {
    return SLAVE_INPUTS.stream().anyMatch(binding::has);
  }

  /** With the latency that the design's own clock brings. */
  Comparison comparison() {
    return comparison;
  }

  ConstantInputs constants() {
    return constants;
  }

  /** How many copies of the design run. */
  int chips() {
    return isPair ? 2 : 1;
  }

  boolean has(ContractPort port) {
    return binding.has(port);
  }

  /** Whether each change of that output is compared. */
  boolean comparesEdgesOf(ContractPort output) {
    boolean isPad = output == COM_O || output == SEG_O;
    return binding.has(output)
        && !(comparison.byFrames() && (isPad || SEEN_THROUGH_THE_PICTURE.contains(output)))
        && !(output == OSC_HZ_O && comparison.oscillatorHz() != 0);
  }

  /** The outputs that this board exercises, and that the design lacks. */
  List<ContractPort> outputsLeftOut() {
    return needed.stream().filter(port -> !port.isInput() && !binding.has(port)).toList();
  }

  /** A late request for a rate would shift the oscillator a little more with each change. */
  boolean modelSetsTheOscillator() {
    return !binding.has(OSC_HZ_O)
        || comparison.oscillatorHz() != 0
        || (comparison.allowsLatency() && !comparison.byFrames());
  }

  HarnessSettings settings() {
    HarnessSettings settings = binding.settings(needed).board(constants.bus(), constants.straps());
    if (modelSetsTheOscillator()) {
      settings.oscillatorFromInputs();
    }
    settings.flush(comparison.latencyCycles());
    return isPair ? settings.slave(constants.slaveStraps()) : settings;
  }

  private void findNeededPorts(Setup setup) {
    setup.pins().forEach(pin -> needed.add(ContractPort.of(pin)));
    needed.addAll(
        setup.bus().dataLines() > 0
            ? List.of(D_O, D_OE_O)
            : setup.bus() == Bus.I2C ? List.of(SDA_OE_O) : List.of(SDA_O, SDA_OE_O));
    if (!setup.chip().outputPins().isEmpty()) {
      needed.add(GPO_O);
    }
    if (!comparison.byFrames() || binding.wiring().clocks().isEmpty()) {
      needed.add(OSC_I);
    }
    if (!comparison.byFrames()) {
      needed.addAll(
          comparison.oscillatorHz() == 0 ? SEEN_THROUGH_THE_PICTURE : List.of(FR_O, FRAME_O));
    }
    if (isPair) {
      needed.addAll(SLAVE_INPUTS);
    }
  }

  private void checkLimits(Setup setup) {
    int lines = setup.bus().dataLines();
    for (ContractPort data : List.of(D_I, D_O)) {
      if (binding.has(data) && binding.bitsOf(data) < lines) {
        throw new InputException(
            binding.wiring().nameOf(data)
                + " has too few bits for "
                + setup.bus().id()
                + "; choose another --bus");
      }
    }
    if (comparison.byFrames()
        ? !binding.has(COM_O) || !binding.has(SEG_O)
        : !binding.has(COM_O) && !binding.has(SEG_O)) {
      throw InputException.in("--without", "there is no picture to compare without the pads");
    }
    if (comparison.latencyCycles() > 0 && !binding.has(OSC_I)) {
      throw InputException.in(
          "--latency", "it counts periods of osc_i, which is left out; give a time");
    }
    if (isPair && !List.of(OSC_HZ_O, FRAME_O, FR_O, GPO_O).stream().allMatch(binding::has)) {
      throw new InputException(
          "a slave is wired to its master's osc_hz_o, frame_o, fr_o and gpo_o");
    }
  }
}
