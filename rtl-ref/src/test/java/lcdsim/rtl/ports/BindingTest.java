package lcdsim.rtl.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.VerilogPort;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;

class BindingTest {
  private static final Design TOP = new Design(Chips.named("st7539"), "top", List.of());
  private static final List<VerilogPort> PORTS =
      List.of(
          new VerilogPort("osc_i", "input", 1),
          new VerilogPort("bus_i", "input", 2),
          new VerilogPort("fr_o", "input", 1),
          new VerilogPort("mode", "input", 2),
          new VerilogPort("strobe", "input", 1));

  @Test
  void namesEveryPortThatBreaksTheContract() {
    Binding binding = new Binding(TOP, PORTS, Wiring.AS_IN_THE_CONTRACT);
    assertThatThrownBy(() -> binding.require(EnumSet.of(ContractPort.OSC_I, ContractPort.SEG_O)))
        .hasMessageContainingAll(
            "bus_i is an input of 2 bits; it must be an input of 3 bits",
            "fr_o is an input of 1 bit; it must be an output of 1 bit",
            "seg_o is missing; it must be an output of 576 bits",
            "Not connected: mode, strobe.",
            "--without PORTS")
        .hasMessageNotContaining("osc_i");
  }

  @Test
  void namesEveryOptionThatDoesNotFit() {
    Wiring wiring =
        new Wiring(
            Map.of(ContractPort.CS_NI, "select", ContractPort.A0_I, "strobe"),
            Set.of(),
            Set.of(),
            Map.of("mode", 4L, "strobe", 1L),
            Map.of("bus_i", 0L, "clk", 0L),
            1);
    assertThatThrownBy(() -> new Binding(TOP, PORTS, wiring).require(Set.of()))
        .hasMessageContainingAll(
            "--port cs_ni: there is no port \"select\"",
            "--tie: mode has too few bits for 4",
            "--tie: --port drives strobe already",
            "--clock: bus_i has more than one bit",
            "--clock: there is no input \"clk\"");
  }

  @Test
  void twoBusesMayShareAnInputButOneBusMayNot() {
    Map<ContractPort, String> names =
        Map.of(ContractPort.WR_NI, "strobe", ContractPort.E_I, "strobe");
    Wiring wiring =
        new Wiring(
            names, Set.of(), Set.of(ContractPort.BUS_I, ContractPort.FR_O), Map.of(), Map.of(), 0);
    Binding binding = new Binding(TOP, PORTS, wiring);
    binding.require(Set.of(ContractPort.E_I));
    assertThat(binding.undrivenInputs()).containsExactly("bus_i", "fr_o", "mode");
    assertThatThrownBy(() -> binding.require(names.keySet()))
        .hasMessageContaining("both drive strobe");
  }
}
