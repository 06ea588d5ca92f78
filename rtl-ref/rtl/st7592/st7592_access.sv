// ST7592's instructions about RAM access: the address, its counters and the bus holder.
module st7592_access (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       command_i,
    input  logic       data_write_i,
    input  logic       data_read_i,  // a data read outside a reply
    input  logic       execute_i,
    input  logic [7:0] opcode_i,
    input  logic [8:0] params_i,
    output logic [7:0] rdata_o = '0,

    output logic       ram_write_o,
    output logic [4:0] ram_page_o,
    output logic [8:0] ram_column_o,
    input  logic [7:0] ram_rdata_i
);

  localparam logic [7:0] ColumnAddress = 8'h13, PageAddress = 8'hB1;
  localparam logic [7:0] DisplayDataRead = 8'h1C, DisplayDataWrite = 8'h1D;
  localparam logic [7:0] ReadModifyWrite = 8'hE0, ReadModifyWriteEnd = 8'hEE;
  localparam logic [8:0] LastColumn = 9'd395;
  localparam logic [4:0] LastPage = 5'd16;

  logic [8:0] x_q = '0;
  logic [8:0] x_d, column;
  logic [4:0] y_q = '0;
  logic [4:0] y_d;
  logic dir_q = '0, mx_q = '0, rmw_q = '0, writing_q = '0, reading_q = '0;
  logic set_x, set_y, rewind, read;

  assign set_x = execute_i && opcode_i == ColumnAddress && params_i <= LastColumn;
  assign set_y = execute_i && opcode_i == PageAddress && params_i[4:0] <= LastPage;
  assign x_d   = set_x ? params_i : x_q;
  assign y_d   = set_y ? params_i[4:0] : y_q;

  // These commands reload the address counters from x_q and y_q.
  assign rewind = command_i && (opcode_i == ReadModifyWrite || (rmw_q
      ? opcode_i == ReadModifyWriteEnd
      : opcode_i == DisplayDataWrite || opcode_i == DisplayDataRead));

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {x_q, y_q, dir_q, mx_q, rmw_q, writing_q, reading_q} <= '0;
    end else begin
      x_q <= x_d;
      y_q <= y_d;
      if (command_i) begin
        writing_q <= opcode_i == DisplayDataWrite;
        reading_q <= opcode_i == DisplayDataRead;
        case (opcode_i)
          8'h84, 8'h85:       dir_q <= opcode_i[0];  // Display Data Input/Output Direction
          8'hA0, 8'hA1:       mx_q <= opcode_i[0];  // Column Address Direction
          ReadModifyWrite:    rmw_q <= 1'b1;
          ReadModifyWriteEnd: rmw_q <= 1'b0;
          default:            ;  // sets none of these flags
        endcase
      end
    end
  end

  assign ram_write_o  = data_write_i && (writing_q || rmw_q);
  assign read         = data_read_i && (reading_q || rmw_q);
  assign ram_column_o = mx_q ? LastColumn - column : column;

  window_counter #(.XBits(9), .YBits(5)) u_counters (
      .clk_i, .rst_ni,
      .x_start_i(9'd0), .x_end_i(LastColumn), .y_start_i(5'd0), .y_end_i(LastPage),
      .y_first_i(dir_q), .step_i(ram_write_o || read && !rmw_q),
      .load_x_i(set_x || rewind), .load_y_i(set_y || rewind), .x_i(x_d), .y_i(y_d),
      .x_o(column), .y_o(ram_page_o)
  );

  // A RAM read returns what the read before it fetched, so the first one is a dummy.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) rdata_o <= '0;
    else if (read) rdata_o <= ram_rdata_i;
  end

endmodule
