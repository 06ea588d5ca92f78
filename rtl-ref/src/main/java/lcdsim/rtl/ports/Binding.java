package lcdsim.rtl.ports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.HarnessSettings;
import lcdsim.rtl.build.VerilogPort;

/** A {@link Wiring} held against the ports that the design really has. */
public final class Binding {
  private final Design design;
  private final Wiring wiring;
  private final Map<String, VerilogPort> declared = new LinkedHashMap<>();
  private final Map<ContractPort, VerilogPort> bound = new EnumMap<>(ContractPort.class);
  private final List<String> faults = new ArrayList<>();

  public Binding(Design design, List<VerilogPort> ports, Wiring wiring) {
    this.design = design;
    this.wiring = wiring;
    ports.forEach(port -> declared.put(port.name(), port));
    for (ContractPort port : ContractPort.values()) {
      bind(port);
    }
    wiring.ties().forEach(this::checkTie);
    wiring.clocks().keySet().forEach(this::checkClock);
  }

  public Wiring wiring() {
    return wiring;
  }

  public boolean has(ContractPort port) {
    return bound.containsKey(port);
  }

  /** 0 if the design does not have it. */
  public int bitsOf(ContractPort port) {
    VerilogPort own = bound.get(port);
    return own == null ? 0 : own.bits();
  }

  /** The inputs that nothing drives. They stay at 0. */
  public List<String> undrivenInputs() {
    return spare().filter(VerilogPort::isInput).map(VerilogPort::name).toList();
  }

  /** Throws unless the wiring is sound, and each of those ports is there or is left out by name. */
  public void require(Set<ContractPort> needed) {
    List<String> all = new ArrayList<>(faults);
    List<ContractPort> missing = new ArrayList<>();
    for (ContractPort port : needed) {
      if (!has(port) && !wiring.leftOut().contains(port) && !wiring.names().containsKey(port)) {
        missing.add(port);
        all.add(port.id() + " is missing; it must be " + port.shape(design.chip()));
      } else if (port.isInput() && has(port) && sharesItsPort(port, needed)) {
        all.add(port.id() + " and another input of this bus both drive " + wiring.nameOf(port));
      }
    }
    if (all.isEmpty()) {
      return;
    }
    String spare = spare().map(VerilogPort::name).collect(joining(", "));
    if (!spare.isEmpty()) {
      all.add(
          "Not connected: " + spare + ". Connect one with --port PORT=YOURS, --tie or --clock.");
    }
    if (!missing.isEmpty()) {
      // While ports are unconnected, most of the missing ones only have other names.
      String ports =
          spare.isEmpty() ? missing.stream().map(ContractPort::id).collect(joining(",")) : "PORTS";
      all.add("Leave out what the design lacks with --without " + ports + ".");
    }
    throw new InputException(
        "the ports of "
            + design.top()
            + " are not those that docs/reference/cycle-contract.md gives the "
            + design.chip().title()
            + ":\n  "
            + String.join("\n  ", all));
  }

  /** Where two buses share an input of the design, it goes to the one that is {@code needed}. */
  public HarnessSettings settings(Set<ContractPort> needed) {
    HarnessSettings settings = new HarnessSettings();
    for (ContractPort port : ContractPort.values()) {
      if (!has(port) || (port.isInput() && !needed.contains(port) && sharesItsPort(port, needed))) {
        settings.leaveOut(port.id());
      } else {
        settings.connect(port.id(), wiring.nameOf(port));
      }
    }
    wiring.inverted().forEach(port -> settings.invert(port.id()));
    wiring.ties().forEach(settings::tie);
    wiring.clocks().forEach((name, hertz) -> settings.clock(name, hertz, wiring.settleCycles()));
    return settings;
  }

  private void bind(ContractPort port) {
    String name = wiring.nameOf(port);
    boolean renamed = wiring.names().containsKey(port);
    if (wiring.leftOut().contains(port) || (!renamed && hasAnotherUse(name))) {
      return;
    }
    VerilogPort own = declared.get(name);
    if (own == null) {
      if (renamed) {
        faults.add("--port " + port.id() + ": there is no port " + Text.quoted(name));
      }
      return;
    }
    bound.put(port, own);
    if (!port.fits(own, design.chip())) {
      String role = renamed ? "as " + port.id() + " " : "";
      faults.add(
          name + " is " + own.shape() + "; " + role + "it must be " + port.shape(design.chip()));
    }
  }

  private boolean hasAnotherUse(String name) {
    return wiring.names().containsValue(name) || isTiedOrClocked(name);
  }

  private boolean isTiedOrClocked(String name) {
    return wiring.ties().containsKey(name) || wiring.clocks().containsKey(name);
  }

  private boolean sharesItsPort(ContractPort port, Collection<ContractPort> others) {
    return others.stream()
        .anyMatch(
            other ->
                other != port && has(other) && wiring.nameOf(other).equals(wiring.nameOf(port)));
  }

  private Stream<VerilogPort> spare() {
    return declared.values().stream()
        .filter(port -> !bound.containsValue(port) && !isTiedOrClocked(port.name()));
  }

  private void checkTie(String name, long level) {
    int bits = bitsOfFreeInput("--tie", name);
    if (bits > 0 && bits < Long.SIZE && level >>> bits != 0) {
      faults.add("--tie: " + name + " has too few bits for " + Long.toUnsignedString(level));
    }
  }

  private void checkClock(String name) {
    if (bitsOfFreeInput("--clock", name) > 1) {
      faults.add("--clock: " + name + " has more than one bit");
    } else if (wiring.ties().containsKey(name)) {
      faults.add("--clock: " + name + " is tied as well");
    }
  }

  /** 0, with a fault noted, if it is no such input. */
  private int bitsOfFreeInput(String option, String name) {
    VerilogPort port = declared.get(name);
    if (port == null || !port.isInput()) {
      faults.add(option + ": there is no input " + Text.quoted(name));
    } else if (bound.containsValue(port)) {
      faults.add(option + ": --port drives " + name + " already");
    } else {
      return port.bits();
    }
    return 0;
  }
}
