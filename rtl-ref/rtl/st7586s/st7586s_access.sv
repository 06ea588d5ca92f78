// ST7586S's instructions about RAM access: the window, the address and the packing of pixels.
module st7586s_access (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        command_i,
    input  logic        data_write_i,
    input  logic        data_read_i,
    input  logic        execute_i,
    input  logic [ 7:0] opcode_i,
    input  logic [31:0] params_i,
    input  logic [ 7:0] wdata_i,
    output logic [ 7:0] rdata_o,

    output logic        ram_write_o,
    output logic [ 7:0] ram_row_o,
    output logic [ 6:0] ram_column_o,
    output logic        ram_reverse_o,
    output logic [ 5:0] ram_wdata_o,
    input  logic [ 5:0] ram_rdata_i
);

  localparam logic [7:0] WriteDisplayData = 8'h2C, ReadDisplayData = 8'h2E;
  localparam logic [6:0] LastColumn = 7'd127;
  localparam logic [7:0] LastRow = 8'd159;

  logic [15:0] xs_q = '0, xe_q = 16'(LastColumn), ys_q = '0, ye_q = 16'(LastRow);
  logic my_q = '0, mx_q = '0, reverse_q = '0, rmw_q = '0, nibbles_q = '0;
  logic ordered;

  assign ordered = params_i[31:16] <= params_i[15:0];

  task automatic software_reset;
    {xs_q, xe_q} <= {16'd0, 16'(LastColumn)};
    {ys_q, ye_q} <= {16'd0, 16'(LastRow)};
    rmw_q        <= 1'b0;
    nibbles_q    <= 1'b0;
  endtask

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      software_reset;
      {my_q, mx_q, reverse_q} <= '0;
    end else if (execute_i) begin
      case (opcode_i)
        8'h01: software_reset;  // RESET
        8'h2A: if (ordered) {xs_q, xe_q} <= params_i;  // Set Column Address
        8'h2B: if (ordered) {ys_q, ye_q} <= params_i;  // Set Row Address
        8'h36: {my_q, mx_q, reverse_q} <= {params_i[7:6], params_i[3]};  // Display Control
        8'h3A: nibbles_q <= params_i[7:0] == 8'h03;  // Enable DDRAM Interface
        8'hB8, 8'hB9: rmw_q <= !opcode_i[0];  // Read Modify Write
        default: ;  // not about RAM access
      endcase
    end
  end

  logic writing_q = 1'b0, reading_q = 1'b0;
  logic opens, write, read;

  assign opens = command_i && (opcode_i == WriteDisplayData || opcode_i == ReadDisplayData);
  assign write = data_write_i && (writing_q || reading_q && rmw_q);
  assign read  = data_read_i && reading_q && !rmw_q;  // a read that moves the address

  // With two pixels to a byte, up to two pixels are held until their column is complete.
  logic [1:0] waiting_count_q = '0;
  logic [3:0] waiting_q = '0;
  logic [3:0] arriving;
  logic store;

  assign arriving = {wdata_i[7:6], wdata_i[3:2]};
  assign store    = write && !(nibbles_q && waiting_count_q == 2'd0);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      writing_q       <= 1'b0;
      reading_q       <= 1'b0;
      waiting_count_q <= '0;
      waiting_q       <= '0;
    end else if (command_i) begin
      writing_q       <= opcode_i == WriteDisplayData;
      reading_q       <= opcode_i == ReadDisplayData;
      waiting_count_q <= '0;
    end else if (write && nibbles_q) begin
      waiting_count_q <= store ? waiting_count_q - 2'd1 : 2'd2;
      waiting_q       <= arriving;
    end
  end

  logic [15:0] x, y;
  logic in_ram;

  window_counter #(.XBits(16), .YBits(16)) u_address (
      .clk_i, .rst_ni,
      .x_start_i(xs_q), .x_end_i(xe_q), .y_start_i(ys_q), .y_end_i(ye_q), .y_first_i(1'b0),
      .step_i(store || read), .load_x_i(opens), .load_y_i(opens), .x_i(xs_q), .y_i(ys_q),
      .x_o(x), .y_o(y)
  );

  assign in_ram        = x <= 16'(LastColumn) && y <= 16'(LastRow);
  assign ram_write_o   = store && in_ram;
  assign ram_row_o     = !in_ram ? 8'd0 : my_q ? LastRow - y[7:0] : y[7:0];
  assign ram_column_o  = mx_q ? LastColumn - x[6:0] : x[6:0];
  assign ram_reverse_o = reverse_q;
  assign ram_wdata_o   = !nibbles_q ? {wdata_i[7:6], wdata_i[4:3], wdata_i[1:0]}
                       : waiting_count_q == 2'd2 ? {waiting_q, arriving[3:2]}
                       : {waiting_q[1:0], arriving};

  assign rdata_o = {ram_rdata_i[5:4], 1'b0, ram_rdata_i[3:2], 1'b0, ram_rdata_i[1:0]};

  logic unused_wdata;
  assign unused_wdata = wdata_i[5];

endmodule
