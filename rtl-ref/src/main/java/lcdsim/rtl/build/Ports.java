package lcdsim.rtl.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;

/** Holds a top's ports against the cycle contract, before the C++ compiler can stumble on them. */
final class Ports {
  /** How Verilator's header declares a port: {@code VL_IN8(&bus_i,2,0);}. */
  private static final Pattern DECLARATION =
      Pattern.compile("VL_(INOUT|IN|OUT)(?:8|16|64|W)?\\(&?(\\w+),(-?\\d+),(-?\\d+)");

  private record Port(String name, String direction, int bits) {
    String shape() {
      return "an " + direction + " of " + bits + (bits == 1 ? " bit" : " bits");
    }
  }

  private Ports() {}

  static void check(Design design, String header) {
    Map<String, Port> found = new HashMap<>();
    for (Matcher port = DECLARATION.matcher(header); port.find(); ) {
      String kind = port.group(1).toLowerCase(Locale.ROOT);
      int bits = Math.abs(Integer.parseInt(port.group(3)) - Integer.parseInt(port.group(4))) + 1;
      found.put(
          port.group(2), new Port(port.group(2), kind.equals("inout") ? kind : kind + "put", bits));
    }
    StringBuilder faults = new StringBuilder();
    for (Port wanted : of(design.chip())) {
      Port port = found.get(wanted.name());
      if (!wanted.equals(port)) {
        faults.append("\n  ").append(wanted.name()).append(" is ");
        faults.append(port == null ? "missing" : port.shape());
        faults.append("; it must be ").append(wanted.shape());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          "the ports of "
              + design.top()
              + " are not those that docs/cycle-contract.md gives the "
              + design.chip().title()
              + ":"
              + faults);
    }
  }

  private static List<Port> of(ChipSpec chip) {
    List<Port> ports = new ArrayList<>();
    add(ports, "input", 1, "osc_i rst_ni cs_ni a0_i wr_ni rd_ni e_i rw_i scl_i sda_i");
    add(ports, "input", 3, "bus_i");
    add(ports, "input", 8, "straps_i temp_i");
    add(ports, "input", 16, "d_i");
    add(ports, "output", 16, "d_o");
    add(ports, "output", 1, "d_oe_o sda_oe_o sda_o fr_o frame_o");
    add(ports, "output", 24, "osc_hz_o");
    add(ports, "output", 3 * chip.coms(), "com_o");
    add(ports, "output", 3 * chip.segs(), "seg_o");
    add(ports, "output", 4, "gpo_o");
    return ports;
  }

  private static void add(List<Port> ports, String direction, int bits, String names) {
    for (String name : names.split(" ", -1)) {
      ports.add(new Port(name, direction, bits));
    }
  }
}
