// ST7591's RAM address and bus holder.
module st7591_access (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       data_write_i,
    input  logic       data_read_i,
    input  logic       sreset_i,
    input  logic       execute_i,  // an instruction of the basic table
    input  logic [7:0] opcode_i,
    input  logic [4:0] param_i,
    input  logic       mx_i,
    output logic [7:0] rdata_o = '0,

    output logic       ram_write_o,
    output logic [4:0] ram_page_o,
    output logic [7:0] ram_column_o,
    input  logic [7:0] ram_rdata_i
);

  localparam logic [7:0] LastColumn = 8'd159;
  localparam logic [4:0] LastPage = 5'd16;

  logic [7:0] x_q = '0, rmw_x_q = '0;
  logic [4:0] y_q = '0;
  logic rmw_q = '0;
  logic in_ram;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {x_q, y_q, rmw_q, rmw_x_q} <= '0;
    end else if (sreset_i) begin
      {x_q, y_q, rmw_q} <= '0;
    end else if (execute_i) begin
      casez (opcode_i)
        8'b0000_????: x_q[3:0] <= opcode_i[3:0];  // Set X Address (LSB)
        8'b0001_????: x_q[7:4] <= opcode_i[3:0];  // Set X Address (MSB)
        8'h7C:        if (param_i <= LastPage) y_q <= param_i;  // Set Page Address
        8'hE0:        {rmw_q, rmw_x_q} <= {1'b1, x_q};  // Read-modify-Write
        8'hEE:        if (rmw_q) {rmw_q, x_q} <= {1'b0, rmw_x_q};  // END
        default:      ;  // not about the address
      endcase
    end else if ((data_write_i || data_read_i && !rmw_q) && x_q < LastColumn) begin
      x_q <= x_q + 8'd1;
    end
  end

  assign in_ram       = x_q <= LastColumn;
  assign ram_write_o  = data_write_i && in_ram;
  assign ram_page_o   = y_q;
  assign ram_column_o = !in_ram ? 8'd0 : mx_i ? LastColumn - x_q : x_q;

  // A RAM read returns what the read before it fetched, so the first one is a dummy.
  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) rdata_o <= '0;
    else if (data_read_i) rdata_o <= ram_rdata_i;
  end

endmodule
