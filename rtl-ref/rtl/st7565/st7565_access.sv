// The ST7565 family's RAM address, read-modify-write, and the holder that RAM reads pass through.
module st7565_access #(
    parameter logic ColumnWraps    = 1'b0,  // after a hardware reset
    parameter logic HasWrapControl = 1'b0   // the UC1701's FAh
) (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       data_write_i,
    input  logic       data_read_i,
    input  logic       execute_i,
    input  logic [7:0] opcode_i,
    input  logic [1:0] param_i,
    input  logic       mx_i,
    output logic [7:0] holder_o = '0,

    output logic       ram_write_o,
    output logic [4:0] ram_page_o,
    output logic [7:0] ram_column_o,
    input  logic [7:0] ram_rdata_i
);

  localparam logic [7:0] LastColumn = 8'd131;
  localparam logic [3:0] LastPage = 4'd7, IconPage = 4'd8;

  logic [7:0] x_q = '0, saved_x_q = '0;
  logic [3:0] y_q = '0;
  logic rmw_q = 1'b0, column_wraps_q = ColumnWraps, page_follows_q = 1'b0;
  logic in_ram, moves, wraps;

  assign in_ram = x_q <= LastColumn;
  assign moves  = in_ram && (data_write_i || data_read_i && !rmw_q);
  assign wraps  = column_wraps_q && !(HasWrapControl && rmw_q);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {x_q, y_q, saved_x_q, rmw_q} <= '0;
      column_wraps_q <= ColumnWraps;
      page_follows_q <= 1'b0;
    end else if (execute_i) begin
      casez (opcode_i)
        8'b0000_????: x_q[3:0] <= opcode_i[3:0];  // Set Column Address, low half
        8'b0001_????: x_q[7:4] <= opcode_i[3:0];  // Set Column Address, high half
        8'b1011_????: if (opcode_i[3:0] <= IconPage) y_q <= opcode_i[3:0];  // Set Page Address
        8'hE0:        {rmw_q, saved_x_q} <= {1'b1, x_q};  // Read-modify-Write
        8'hEE:        {rmw_q, x_q} <= {1'b0, saved_x_q};  // END
        8'hE2:        {x_q, y_q, saved_x_q, rmw_q} <= '0;  // RESET
        8'hFA:        if (HasWrapControl) {column_wraps_q, page_follows_q} <= param_i;
        default:      ;  // not about RAM access
      endcase
    end else if (moves) begin
      if (x_q != LastColumn) begin
        x_q <= x_q + 8'd1;
      end else if (wraps) begin
        x_q <= '0;
        if (page_follows_q) y_q <= (y_q >= LastPage) ? 4'd0 : y_q + 4'd1;
      end
    end
  end

  assign ram_write_o  = data_write_i && in_ram;
  assign ram_page_o   = {1'b0, y_q};
  assign ram_column_o = !in_ram ? 8'd0 : mx_i ? LastColumn - x_q : x_q;

  // A RAM read returns what the read before it fetched, so the first one is a dummy.
  always_ff @(posedge clk_i) begin
    if (data_read_i) holder_o <= ram_rdata_i;
  end

endmodule
