// ST7586S's instructions about RAM access: the window, the address and the packing of pixels.
module st7586s_access #(
    parameter int PixelBits = 2  // in the RAM: 2 or 4
) (
    input  logic                   clk_i,
    input  logic                   rst_ni,
    input  logic                   command_i,
    input  logic                   data_write_i,
    input  logic                   data_read_i,
    input  logic                   execute_i,
    input  logic [            7:0] opcode_i,
    input  logic [           31:0] params_i,
    input  logic [            7:0] wdata_i,
    output logic [            7:0] rdata_o,

    output logic                   ram_write_o,
    output logic [            7:0] ram_row_o,
    output logic [            6:0] ram_column_o,
    output logic                   ram_reverse_o,
    output logic [3*PixelBits-1:0] ram_wdata_o,
    input  logic [3*PixelBits-1:0] ram_rdata_i
);

  localparam logic Has16Grays = PixelBits == 4;
  localparam logic [7:0] SetColumnAddress = 8'h2A, SetRowAddress = 8'h2B;
  localparam logic [7:0] WriteDisplayData = 8'h2C, ReadDisplayData = 8'h2E, EnableRmw = 8'hB8;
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
        SetColumnAddress: if (ordered) {xs_q, xe_q} <= params_i;
        SetRowAddress: if (ordered) {ys_q, ye_q} <= params_i;
        8'h36: {my_q, mx_q, reverse_q} <= {params_i[7:6], params_i[3]};  // Display Control
        8'h3A: nibbles_q <= Has16Grays ? params_i[0] : params_i[7:0] == 8'h03;  // DDRAM Interface
        8'hB8, 8'hB9: rmw_q <= !opcode_i[0];  // Read Modify Write
        default: ;  // not about RAM access
      endcase
    end
  end

  logic writing_q = 1'b0, reading_q = 1'b0;
  logic write, read;

  assign write = data_write_i && (writing_q || rmw_q);
  assign read  = data_read_i && reading_q && !rmw_q;  // a read that moves the position

  // With two pixels to a byte, the bytes begin at pixels 0, 2 and 1 of a column in turn.
  // A RAM of four grays is read three pixels to a byte, however it is written.
  logic [1:0] pixel_q = '0;
  logic nibbles, ends_column;

  assign nibbles     = nibbles_q && (Has16Grays || !data_read_i);
  assign ends_column = !nibbles || pixel_q != 2'd0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      writing_q <= 1'b0;
      reading_q <= 1'b0;
      pixel_q   <= '0;
    end else if (command_i) begin
      writing_q <= opcode_i == WriteDisplayData;
      reading_q <= opcode_i == ReadDisplayData;
      pixel_q   <= '0;
    end else if ((write || read) && nibbles) begin
      pixel_q <= ends_column ? pixel_q - 2'd1 : 2'd2;
    end
  end

  logic sets_columns, sets_rows, opens, load;
  logic [15:0] x, y;

  assign sets_columns = opcode_i == SetColumnAddress;
  assign sets_rows    = opcode_i == SetRowAddress;
  assign opens        = opcode_i == WriteDisplayData || opcode_i == ReadDisplayData
                     || opcode_i == EnableRmw;
  assign load         = execute_i && (opens || (sets_columns || sets_rows) && ordered);

  window_counter #(.XBits(16), .YBits(16)) u_address (
      .clk_i, .rst_ni,
      .x_start_i(xs_q), .x_end_i(xe_q), .y_start_i(ys_q), .y_end_i(ye_q), .y_first_i(1'b0),
      .step_i((write || read) && ends_column), .load_x_i(load), .load_y_i(load),
      .x_i(sets_columns ? params_i[31:16] : xs_q), .y_i(sets_rows ? params_i[31:16] : ys_q),
      .x_o(x), .y_o(y)
  );

  // A read that begins at pixel 2 ends in the window's next column. The RAM has one port, so it
  // gives that column, and pixel 2 comes from a register.
  logic spans, in_ram;
  logic [15:0] ram_x, ram_y;

  assign spans = data_read_i && nibbles && pixel_q == 2'd2;
  assign ram_x = !spans ? x : x == xe_q ? xs_q : x + 16'd1;
  assign ram_y = !(spans && x == xe_q) ? y : y == ye_q ? ys_q : y + 16'd1;

  assign in_ram        = ram_x <= 16'(LastColumn) && ram_y <= 16'(LastRow);
  assign ram_write_o   = write && ends_column && in_ram;
  assign ram_row_o     = !in_ram ? 8'd0 : my_q ? LastRow - ram_y[7:0] : ram_y[7:0];
  assign ram_column_o  = mx_q ? LastColumn - ram_x[6:0] : ram_x[6:0];
  assign ram_reverse_o = reverse_q;

  // Repeating its two bits spreads a gray of the 3-pixel packing over the range of a RAM pixel.
  localparam int Repeats = PixelBits / 2;

  logic [3*PixelBits-1:0] three_pixels;
  logic [2*PixelBits-1:0] two_pixels;
  logic [2*PixelBits-1:0] waiting_q = '0;  // for the rest of their column

  assign three_pixels = {{Repeats{wdata_i[7:6]}}, {Repeats{wdata_i[4:3]}}, {Repeats{wdata_i[1:0]}}};
  assign two_pixels   = {wdata_i[7-:PixelBits], wdata_i[3-:PixelBits]};
  assign ram_wdata_o  = !nibbles_q ? three_pixels
                      : pixel_q == 2'd2 ? {waiting_q, two_pixels[PixelBits+:PixelBits]}
                      : {waiting_q[0+:PixelBits], two_pixels};

  localparam int Msb = PixelBits - 1;

  logic [PixelBits-1:0] first, second, third;
  logic [PixelBits-1:0] third_q = '0;
  logic [2*PixelBits-1:0] pair;
  logic [7:0] triple, fetched;
  logic [7:0] holder_q = '0;

  assign {first, second, third} = ram_rdata_i;

  assign pair    = spans ? {third_q, first} : ends_column ? {second, third} : {first, second};
  assign triple  = {first[Msb-:2], 1'b0, second[Msb-:2], 1'b0, third[Msb-:2]};
  assign fetched = nibbles ? 8'(pair) : triple;

  always_ff @(posedge clk_i) begin
    if (write) waiting_q <= two_pixels;
    if (write || read) third_q <= third;
    if (data_read_i) holder_q <= fetched;
  end

  // In read-modify-write a read returns what the read before it fetched, so the first is a dummy.
  assign rdata_o = rmw_q ? holder_q : fetched;

  logic unused_wdata;
  assign unused_wdata = wdata_i[5];

endmodule
