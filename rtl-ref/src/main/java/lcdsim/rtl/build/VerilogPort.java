package lcdsim.rtl.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A port of a design's top module.
 *
 * @param direction input, output or inout
 */
public record VerilogPort(String name, String direction, int bits) {
  /** How Verilator's header declares a port: {@code VL_IN8(&bus_i,2,0);}. */
  private static final Pattern DECLARATION =
      Pattern.compile("VL_(INOUT|IN|OUT)(?:8|16|64|W)?\\(&?(\\w+),(-?\\d+),(-?\\d+)");

  /** How it declares an unpacked array, in older and newer versions, and a real or a string. */
  private static final Pattern OTHER_DECLARATION =
      Pattern.compile(
          "(?m)^\\s*(?:VL_\\w+\\(\\(|VlUnpacked<.*> *|double *|std::string *)&(\\w+)[;)]");

  /** How Verilator spells a character, such as the second of two underscores, in a C++ name. */
  private static final Pattern ESCAPE = Pattern.compile("__0(\\p{XDigit}{2})");

  public boolean isInput() {
    return direction.equals("input");
  }

  public boolean isOutput() {
    return direction.equals("output");
  }

  /** How many words of 32 bits it takes. */
  public int words() {
    return (bits + Integer.SIZE - 1) / Integer.SIZE;
  }

  public String shape() {
    return "an " + direction + " of " + bits + (bits == 1 ? " bit" : " bits");
  }

  /**
   * The text of dut_ports.h, which tells the harness and {@link #parseAll} what Verilator built.
   */
  static String headerFor(String verilatorsHeader) {
    StringBuilder list = new StringBuilder();
    StringBuilder members = new StringBuilder();
    declaredIn(verilatorsHeader)
        .forEach(
            (member, port) -> {
              list.append(port.name + " " + port.direction + " " + port.bits + "\\n");
              members.append(
                  " LCDSIM_PORT(\"%s\", %s, %s, %s)"
                      .formatted(port.name, member, port.bits, port.isInput()));
            });
    return String.join(
        "\n",
        "#pragma once",
        "namespace lcdsim {",
        "constexpr char kPortList[] = \"" + list + "\";",
        "}",
        "#define LCDSIM_PORTS" + members + "\n");
  }

  /** The ports that are vectors of bits, by their names in C++. */
  static Map<String, VerilogPort> declaredIn(String verilatorsHeader) {
    Map<String, VerilogPort> ports = new LinkedHashMap<>();
    for (Matcher port = DECLARATION.matcher(verilatorsHeader); port.find(); ) {
      String kind = port.group(1).toLowerCase(Locale.ROOT);
      String direction = kind.equals("inout") ? kind : kind + "put";
      int bits = Math.abs(Integer.parseInt(port.group(3)) - Integer.parseInt(port.group(4))) + 1;
      ports.put(port.group(2), new VerilogPort(verilogName(port.group(2)), direction, bits));
    }
    return ports;
  }

  /** The names of the ports that are no vectors of bits: unpacked arrays, reals and strings. */
  static List<String> othersIn(String verilatorsHeader) {
    return OTHER_DECLARATION
        .matcher(verilatorsHeader)
        .results()
        .map(port -> verilogName(port.group(1)))
        .toList();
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
