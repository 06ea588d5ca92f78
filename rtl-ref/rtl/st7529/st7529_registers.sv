// ST7529's instructions, except those about RAM access, and its status.
module st7529_registers (
    input  logic            clk_i,
    input  logic            rst_ni,
    input  logic            execute_i,
    input  logic [     7:0] opcode_i,
    input  logic [8*16-1:0] params_i,
    input  logic            rmw_i,
    input  logic            line_first_i,

    output logic            ext_o = '0,
    output st7529_scan_t    scan_o,
    output logic            awake_o = '0,
    output logic            osc_on_o = '0,
    output logic            display_on_o = '0,
    output logic [     7:0] status_o
);

  localparam logic [5:0] LastBlock = 6'd39;
  localparam logic [1:0] ShowStatus = 2'd0, ShowVprLow = 2'd1, ShowVprHigh = 2'd2;
  localparam logic [79:0] ResetGrays = {
    5'd30, 5'd28, 5'd26, 5'd24, 5'd22, 5'd20, 5'd18, 5'd16,
    5'd14, 5'd12, 5'd10, 5'd8, 5'd6, 5'd4, 5'd2, 5'd0
  };

  // p0 is the last parameter, p1 the one before it, and so on. None here has more than six bits.
  logic [5:0] p3, p2, p1, p0;
  assign {p3, p2, p1, p0} = {params_i[29:24], params_i[21:16], params_i[13:8], params_i[5:0]};

  function automatic logic [79:0] gray_table(input logic [8*16-1:0] params);
    for (int level = 0; level < 16; level++) gray_table[5*level+:5] = params[8*(15-level)+:5];
  endfunction

  // ASCSET's blocks, after the scroll mode has forced some of them.
  logic [5:0] tb, bb, nsb;

  assign tb  = p0[0] ? 6'd0 : p3;
  assign bb  = p0[1] ? LastBlock : p2;
  assign nsb = p0[1] ? LastBlock : p1;

  // The fields of st7529_scan_t, in order.
  localparam logic [214:0] ResetScan = {
    1'b0,        // inv
    2'd0,        // cd
    1'b0,        // cld
    6'd0,        // dt
    1'b0,        // fi
    4'd10,       // lf
    1'b0,        // partial
    6'd0,        // pts
    LastBlock,   // pte
    6'd0,        // tb
    LastBlock,   // bb
    LastBlock,   // nsb
    6'd0,        // sb
    3'd0,        // osf
    ResetGrays,  // gray1
    ResetGrays   // gray2
  };

  st7529_scan_t scan_q = ResetScan;
  logic [1:0] scm_q = 2'b11, show_q = ShowStatus;
  logic [8:0] vpr_q = 9'h101;
  logic [5:0] vpr_offset_q = '0;  // resets to a blank EEPROM's value
  logic eeprom_access_q = '0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      scan_q <= ResetScan;
      scm_q  <= 2'b11;
      show_q <= ShowStatus;
      vpr_q  <= 9'h101;
      {ext_o, awake_o, osc_on_o, display_on_o, vpr_offset_q, eeprom_access_q} <= '0;
    end else if (execute_i && (opcode_i == 8'h30 || opcode_i == 8'h31)) begin  // Ext In, Ext Out
      ext_o <= opcode_i[0];
    end else if (execute_i && !ext_o) begin
      case (opcode_i)
        8'h25: show_q <= ShowStatus;  // NOP
        8'h7C: show_q <= ShowVprLow;  // EPSRRD1
        8'h7D: show_q <= ShowVprHigh;  // EPSRRD2
        8'h81: vpr_q <= {p0[2:0], p1};  // VOLCTRL
        8'h94: awake_o <= 1'b1;  // SLPOUT
        8'h95: awake_o <= 1'b0;  // SLPIN
        8'hA6, 8'hA7: scan_q.inv <= opcode_i[0];  // DISNOR, DISINV
        8'hA8: begin  // PTLIN
          if (p1 <= p0 && p0 <= LastBlock) begin
            scan_q.partial <= 1'b1;
            scan_q.pts     <= p1;
            scan_q.pte     <= p0;
          end
        end
        8'hA9: scan_q.partial <= 1'b0;  // PTLOUT
        8'hAA: begin  // ASCSET
          if (tb < bb && bb <= LastBlock && tb <= nsb && nsb <= bb) begin
            scan_q.tb  <= tb;
            scan_q.bb  <= bb;
            scan_q.nsb <= nsb;
            scm_q      <= p0[1:0];
          end
        end
        8'hAB: scan_q.sb <= p0;  // SCSTART
        8'hAE: display_on_o <= 1'b0;  // DISOFF
        8'hAF: if (awake_o) display_on_o <= 1'b1;  // DISON
        8'hBB: if (!p0[2]) scan_q.cd <= p0[1:0];  // COMSCN
        8'hCA: begin  // DISCTRL
          if (p1 <= LastBlock) begin
            scan_q.cld <= p2[2];
            scan_q.dt  <= p1;
            scan_q.fi  <= p0[4];
            scan_q.lf  <= p0[3:0];
          end
        end
        8'hD1: osc_on_o <= 1'b1;  // OSCON
        8'hD2: osc_on_o <= 1'b0;  // OSCOFF
        8'hD6: vpr_offset_q <= vpr_offset_q + 6'd1;  // VOLUP
        8'hD7: vpr_offset_q <= vpr_offset_q - 6'd1;  // VOLDOWN
        default: ;  // PWRCTRL is analog; EPINT, the reserved 82h, unlisted commands
      endcase
    end else if (execute_i) begin
      case (opcode_i)
        8'h20:   scan_q.gray1 <= gray_table(params_i);  // Gray 1 Set
        8'h21:   scan_q.gray2 <= gray_table(params_i);  // Gray 2 Set
        8'h32:   scan_q.osf <= p2[2:0];  // ANASET; the rest of it is analog
        8'hCC:   eeprom_access_q <= 1'b0;  // EPCOUT
        8'hCD:   eeprom_access_q <= 1'b1;  // EPCTIN
        default: ;  // SWINT, EPMWR, EPMRD, unlisted commands
      endcase
    end
  end

  assign scan_o   = scan_q;
  assign status_o = (show_q == ShowVprLow) ? {2'b00, vpr_q[5:0] + vpr_offset_q}
                  : (show_q == ShowVprHigh) ? {5'b00000, vpr_q[8:6]}
                  : {scm_q, rmw_i, line_first_i, display_on_o, eeprom_access_q, !scan_q.inv,
                     scan_q.partial};

endmodule
