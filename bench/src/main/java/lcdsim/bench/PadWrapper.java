package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.rtl.build.Design;

/** A top around the reference RTL in which Verilator traces the bus, FR and one signal a pad. */
final class PadWrapper {
  private static final String MODULE =
      """
      module traced (
          input logic rst_ni, cs_ni, a0_i, wr_ni, rd_ni,
          input logic [15:0] d_i,
          output logic fr_o,
          /* verilator tracing_off */
          input logic osc_i, e_i, rw_i, scl_i, sda_i,
          input logic [2:0] bus_i,
          input logic [7:0] straps_i, temp_i,
          output logic [15:0] d_o,
          output logic d_oe_o, sda_oe_o, sda_o, frame_o,
          output logic [23:0] osc_hz_o,
          output logic [3*{coms}-1:0] com_o,
          output logic [3*{segs}-1:0] seg_o,
          output logic [3:0] gpo_o
      );
        {chip} chip (.*);
        /* verilator tracing_on */
      {pads}
      endmodule
      """;

  private PadWrapper() {}

  static Design around(Design design, Path folder) throws IOException {
    ChipSpec chip = design.chip();
    StringBuilder pads = new StringBuilder();
    for (int com = 0; com < chip.coms(); com++) {
      pads.append(
          wire(chip.hasIconLine() && com == chip.coms() - 1 ? "COMS" : "COM" + com, "com_o", com));
    }
    for (int seg = 0; seg < chip.segs(); seg++) {
      pads.append(wire("SEG" + seg, "seg_o", seg));
    }
    Files.writeString(
        Files.createDirectories(folder).resolve("traced.sv"),
        MODULE
            .replace("{coms}", Integer.toString(chip.coms()))
            .replace("{segs}", Integer.toString(chip.segs()))
            .replace("{chip}", design.top())
            .replace("{pads}", pads));
    List<Path> folders = new ArrayList<>(design.folders());
    folders.add(folder);
    return new Design(chip, "traced", folders);
  }

  private static String wire(String name, String port, int pad) {
    return "  wire [2:0] " + name + " = " + port + "[" + 3 * pad + " +: 3];\n";
  }
}
