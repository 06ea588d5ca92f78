package lcdsim.rtl.cosim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.rtl.Rtl;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.rtl.ports.Wiring;

/** The ways in which one build, around the reference ST7539, can differ from the contract. */
enum Unlike {
  NOT_AT_ALL,
  ONE_CYCLE_LATE,
  THREE_CYCLES_LATE,
  OTHER_EDGE,
  FR_INVERTED,
  RESET_INVERTED_AND_LATE,
  ONE_PERCENT_FAST,
  OPPOSITE_PHASE,
  POLARITY_STUCK,
  SEG5_AS_SEG6,
  LATE_AND_SEG5_AS_SEG6,
  ASSERTS_NO_DATA,
  FRAME_STUCK_LOW,
  ANSWERS_GENERAL_CALL;

  private static final String MODULE =
      """
      module unlike (input int way_i, PORTS);
        typedef enum int {WAYS} way_t;
        int way;
        initial way = $c32(way_i);  // or Verilator evaluates all below with every input

        logic [23:0] hz;
        logic [3*65-1:0] com, other_com;
        logic [3*192-1:0] seg, other_seg, shown_seg;
        logic fr, frame, swap, late, sda_oe;
        st7539 u_chip (.*, .osc_i(osc_i ^ (way == OTHER_EDGE)),
                       .rst_ni(rst_ni ^ (way == RESET_INVERTED_AND_LATE)), .osc_hz_o(hz),
                       .com_o(com), .seg_o(seg), .fr_o(fr), .frame_o(frame),
                       .sda_oe_o(sda_oe));

        // The other polarity swaps XV0 with V0, and VSS with VG. At rest COMS is at VSS.
        assign swap = com[3*64+:3] != 1 && (way == OPPOSITE_PHASE || way == POLARITY_STUCK && !fr);
        assign other_com = com ^ (swap ? ~(com << 1) & {65{3'b100}} : '0);
        assign other_seg = seg ^ (swap ? {192{3'b010}} : '0);
        assign shown_seg = way == SEG5_AS_SEG6 || way == LATE_AND_SEG5_AS_SEG6
                         ? {other_seg[575:18], other_seg[20:18], other_seg[14:0]} : other_seg;

        logic [3*65+3*192+1:0] now, one, two, three;
        assign now = {other_com, shown_seg, fr ^ (way == FR_INVERTED),
                      frame && way != FRAME_STUCK_LOW};
        always @(posedge osc_i) {three, two, one} <= {two, one, now};
        assign late = way inside {ONE_CYCLE_LATE, RESET_INVERTED_AND_LATE, LATE_AND_SEG5_AS_SEG6};
        assign {com_o, seg_o, fr_o, frame_o} = way == THREE_CYCLES_LATE ? three : late ? one : now;
        assign osc_hz_o = way == ONE_PERCENT_FAST ? hz + hz / 100 : hz;

        // The bits since the last START follow a leading 1, and an I2C general call is eight zeros.
        logic [9:0] header;
        logic start, seen_start, answers;
        always @(negedge sda_i) if (scl_i) start <= !seen_start;
        always @(posedge scl_i) if (start != seen_start) {seen_start, header} <= {start, 9'd1, sda_i};
                                else if (!header[9]) header <= {header[8:0], sda_i};
        always @(negedge scl_i) answers <= header == 10'h100 && bus_i == 4;
        assign sda_oe_o = sda_oe || answers && way == ANSWERS_GENERAL_CALL;
        always @(posedge scl_i) assert (way != ASSERTS_NO_DATA || !a0_i) else $error("data came");
      endmodule
      """;

  static RtlLibrary build(Path folder) throws IOException {
    String ways = String.join(", ", List.of(values()).stream().map(Unlike::name).toList());
    Files.writeString(
        folder.resolve("unlike.sv"),
        MODULE.replace("PORTS", Rtl.portsOfSt7539()).replace("WAYS", ways));
    return Rtl.VERILATOR.library(new Design(Rtl.ST7539, "unlike", List.of(folder, Rtl.SOURCES)));
  }

  Wiring wiring() {
    return new Wiring(Map.of(), Set.of(), Set.of(), Map.of("way_i", (long) ordinal()), Map.of(), 0);
  }
}
