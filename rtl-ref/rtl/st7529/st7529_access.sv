// ST7529's instructions about RAM access: the window, the address and the bus holder.
module st7529_access (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        wide_i,
    input  logic        command_i,
    input  logic        data_write_i,
    input  logic        data_read_i,
    input  logic        execute_i,  // an instruction of the table for Ext = 0
    input  logic [ 7:0] opcode_i,
    input  logic [18:0] params_i,
    input  logic [15:0] wdata_i,
    output logic [15:0] rdata_o,
    output logic        rmw_o = '0,
    output logic        line_first_o = '0,

    output logic        ram_write_o,
    output logic [ 7:0] ram_row_o,
    output logic [ 6:0] ram_column_o,
    output logic        ram_reverse_o,
    output logic [14:0] ram_wdata_o,
    input  logic [14:0] ram_rdata_i
);

  localparam logic [7:0] Ramwr = 8'h5C, Ramrd = 8'h5D, Rmwin = 8'hE0;
  localparam logic [2:0] Gs2B3P = 3'b001, Gs3B3P = 3'b010;
  localparam logic [6:0] LastColumn = 7'd84;
  localparam logic [7:0] LastLine = 8'd159;

  logic [7:0] sl_q = 8'd0, el_q = LastLine;
  logic [7:0] first, last;
  logic [6:0] sc_q = 7'd0, ec_q = LastColumn;
  logic ci_q = '0, li_q = '0, clr_q = '0, three_bytes_q = '0;

  assign {first, last} = params_i[15:0];

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {sc_q, ec_q} <= {7'd0, LastColumn};
      {sl_q, el_q} <= {8'd0, LastLine};
      {line_first_o, ci_q, li_q, clr_q, three_bytes_q} <= '0;
    end else if (execute_i) begin
      case (opcode_i)
        8'h15: begin  // CASET
          if (first <= last && last <= 8'(LastColumn)) {sc_q, ec_q} <= {first[6:0], last[6:0]};
        end
        8'h75: if (first <= last && last <= LastLine) {sl_q, el_q} <= {first, last};  // LASET
        8'hBC: begin  // DATSDR
          {line_first_o, ci_q, li_q} <= params_i[18:16];
          clr_q <= params_i[8];
          if (params_i[2:0] == Gs2B3P) three_bytes_q <= 1'b0;
          if (params_i[2:0] == Gs3B3P) three_bytes_q <= 1'b1;
        end
        default: ;  // not about the window
      endcase
    end
  end

  // Every command ends an access, so RMWOUT needs no decoding.
  logic writing_q = '0, reading_q = '0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {writing_q, reading_q, rmw_o} <= '0;
    end else if (command_i) begin
      writing_q <= execute_i && opcode_i == Ramwr;
      reading_q <= execute_i && opcode_i == Ramrd;
      rmw_o     <= execute_i && opcode_i == Rmwin;
    end
  end

  logic read, fetched;
  logic [15:0] holder_q = '0;
  logic [15:0] next_transfer;

  assign read = data_read_i && (reading_q || rmw_o);

  st7529_packing u_packing (
      .clk_i, .rst_ni, .wide_i, .three_bytes_i(three_bytes_q), .restart_i(command_i),
      .write_i(data_write_i && (writing_q || rmw_o)), .wdata_i,
      .store_o(ram_write_o), .column_o(ram_wdata_o),
      .read_i(read), .column_i(ram_rdata_i), .rdata_o(next_transfer), .fetched_o(fetched)
  );

  // A read returns what the read before it fetched, so the first one is a dummy.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) holder_q <= '0;
    else if (read) holder_q <= next_transfer;
  end

  assign rdata_o = holder_q;

  logic [6:0] column;
  logic [7:0] line;

  // An access always begins with a command, so every command may load the address.
  window_counter #(.XBits(7), .YBits(8)) u_address (
      .clk_i, .rst_ni,
      .x_start_i(sc_q), .x_end_i(ec_q), .y_start_i(sl_q), .y_end_i(el_q), .y_first_i(line_first_o),
      .step_i(ram_write_o || fetched && !rmw_o),
      .load_x_i(command_i), .load_y_i(command_i), .x_i(sc_q), .y_i(sl_q), .x_o(column), .y_o(line)
  );

  assign ram_row_o     = li_q ? LastLine - line : line;
  assign ram_column_o  = ci_q ? LastColumn - column : column;
  assign ram_reverse_o = clr_q;

endmodule
