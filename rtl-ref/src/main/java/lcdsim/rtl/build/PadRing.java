package lcdsim.rtl.build;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the module that goes around a top which is to run in the kernel. Verilator's own ports
 * have two states and show only where an evaluation ends. The ring's ports also tell which bits
 * float, and what the outputs were before the non-blocking assignments.
 */
public final class PadRing {
  /** The ring has these ports for each port of the design, named by a prefix. */
  public enum Side {
    /** The level on the wire, for an input or an inout. */
    IN("in_"),
    /** The bits that the design drives high. */
    HIGH("high_"),
    /** The bits that it drives low. */
    LOW("low_"),
    /** {@link #HIGH} after the new inputs have passed through the logic, but through no flop. */
    EARLY_HIGH("earlyhigh_"),
    EARLY_LOW("earlylow_");

    private final String prefix;

    Side(String prefix) {
      this.prefix = prefix;
    }

    String of(String port) {
      return prefix + port;
    }
  }

  static final String NAME = "lcdsim_pad_ring";

  /** What the ring adds to the names of scopes, as in the message of an assertion. */
  static final String SCOPE = "TOP." + NAME + ".";

  /** Verilator's data-flow optimiser would merge a forced port with the wire outside it. */
  static final List<String> FLAGS = List.of("-fno-dfg");

  /** module.cpp toggles this input for each evaluation. */
  private static final String EVALUATION = "evaluation";

  private final List<String> declarations = new ArrayList<>(List.of("input wire " + EVALUATION));
  private final List<String> connections = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  private PadRing() {}

  static String around(String top, Map<String, String> parameters, List<VerilogPort> ports) {
    PadRing ring = new PadRing();
    ports.forEach(port -> ring.add(top, port));
    String overrides =
        parameters.entrySet().stream()
            .map(parameter -> "." + parameter.getKey() + "(" + parameter.getValue() + ")")
            .collect(joining(", "));
    // The precision of 1 ps is the kernel's, and leaves the design's own unit of time alone.
    return """
        `timescale 1ps / 1ps
        module %s (%s);
        %s
        %s %s %s (%s);
        endmodule
        """
        .formatted(
            NAME,
            String.join(",\n", ring.declarations),
            ring.body,
            top,
            overrides.isEmpty() ? "" : "#(" + overrides + ")",
            top,
            String.join(",\n", ring.connections));
  }

  /** The design's ports, worked back from those of its ring. */
  static List<VerilogPort> portsWithin(List<VerilogPort> ring) {
    Map<String, VerilogPort> ports = new LinkedHashMap<>();
    for (VerilogPort port : ring) {
      for (Side side : List.of(Side.IN, Side.HIGH)) {
        if (port.name().startsWith(side.prefix)) {
          String name = port.name().substring(side.prefix.length());
          String direction = ports.containsKey(name) ? "inout" : port.direction();
          ports.put(name, new VerilogPort(name, direction, port.bits()));
        }
      }
    }
    return List.copyOf(ports.values());
  }

  private void add(String top, VerilogPort port) {
    String name = port.name();
    String range = "[" + (port.bits() - 1) + ":0]";
    if (!port.isOutput()) {
      declarations.add("input wire " + range + " " + Side.IN.of(name));
    }
    if (port.isInput()) {
      connections.add("." + name + "(" + Side.IN.of(name) + ")");
      return;
    }
    for (Side side : List.of(Side.HIGH, Side.LOW, Side.EARLY_HIGH, Side.EARLY_LOW)) {
      declarations.add("output logic " + range + " " + side.of(name));
    }
    // Verilator splits an inout into a driver and a receiver. Forcing the port reaches only the
    // receiver, provided that it is connected to a part of a wire, hence the spare bit.
    String wire = port.isOutput() ? range : "[" + port.bits() + ":0]";
    connections.add("." + name + "(pad_" + name + (port.isOutput() ? "" : range) + ")");
    if (!port.isOutput()) {
      body.append("always @* force " + top + "." + name + " = " + Side.IN.of(name) + ";\n");
    }
    // A floating bit reads 0 through a pull-down, and 1 through a pull-up.
    body.append(
        """
        wire %2$s pad_%1$s;
        tri0 %2$s down_%1$s;
        tri1 %2$s up_%1$s;
        assign down_%1$s = pad_%1$s;
        assign up_%1$s = pad_%1$s;
        assign %4$s = down_%1$s%3$s;
        assign %5$s = ~up_%1$s%3$s;
        always @(posedge %8$s or negedge %8$s) begin %6$s <= %4$s; %7$s <= %5$s; end
        """
            .formatted(
                name,
                wire,
                range,
                Side.HIGH.of(name),
                Side.LOW.of(name),
                Side.EARLY_HIGH.of(name),
                Side.EARLY_LOW.of(name),
                EVALUATION));
  }
}
