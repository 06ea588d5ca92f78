package lcdsim.rtl.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.chip.ChipSpec;

/**
 * A port of a design's top module.
 *
 * @param direction input, output or inout
 */
public record VerilogPort(String name, String direction, int bits) {
  /** How Verilator's header declares a port: {@code VL_IN8(&bus_i,2,0);}. */
  private static final Pattern DECLARATION =
      Pattern.compile("VL_(INOUT|IN|OUT)(?:8|16|64|W)?\\(&?(\\w+),(-?\\d+),(-?\\d+)");

  /** How Verilator spells a character, such as the second of two underscores, in a C++ name. */
  private static final Pattern ESCAPE = Pattern.compile("__0(\\p{XDigit}{2})");

  public boolean isInput() {
    return direction.equals("input");
  }

  public String shape() {
    return "an " + direction + " of " + bits + (bits == 1 ? " bit" : " bits");
  }

  /**
   * The text of dut_ports.h, which tells the harness and {@link #parseAll} what Verilator built.
   */
  static String headerFor(ChipSpec chip, String verilatorsHeader) {
    StringBuilder list = new StringBuilder();
    StringBuilder members = new StringBuilder();
    for (Matcher port = DECLARATION.matcher(verilatorsHeader); port.find(); ) {
      String kind = port.group(1).toLowerCase(Locale.ROOT);
      String direction = kind.equals("inout") ? kind : kind + "put";
      String name = verilogName(port.group(2));
      int bits = Math.abs(Integer.parseInt(port.group(3)) - Integer.parseInt(port.group(4))) + 1;
      list.append(name + " " + direction + " " + bits + "\\n");
      members.append(" LCDSIM_PORT(\"" + name + "\", " + port.group(2) + ", " + bits + ")");
    }
    return String.join(
        "\n",
        "#pragma once",
        "namespace lcdsim {",
        "constexpr size_t kComs = " + chip.coms() + ", kSegs = " + chip.segs() + ";",
        "constexpr char kPortList[] = \"" + list + "\";",
        "}",
        "#define LCDSIM_PORTS" + members + "\n");
  }

  static List<VerilogPort> parseAll(String list) {
    List<VerilogPort> ports = new ArrayList<>();
    for (String line : list.lines().toList()) {
      String[] words = line.split(" ", -1);
      ports.add(new VerilogPort(words[0], words[1], Integer.parseInt(words[2])));
    }
    return ports;
  }

  private static String verilogName(String member) {
    return ESCAPE
        .matcher(member.replaceFirst("^__SYM__", ""))
        .replaceAll(
            escape -> {
              String character = Character.toString(Integer.parseInt(escape.group(1), 16));
              return Matcher.quoteReplacement(
                  character.matches("[_$]") ? character : escape.group());
            });
  }
}
