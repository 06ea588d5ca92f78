// ST7539's RAM address, and what a read returns.
module st7539_access (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        write_i,
    input  logic        read_i,
    input  logic        a0_i,
    input  logic        execute_i,
    input  logic [ 7:0] opcode_i,
    input  logic        mx_i,
    input  logic [ 2:0] ac_i,
    input  logic [15:0] status_i,
    output logic [ 7:0] rdata_o,

    output logic        ram_write_o,
    output logic [ 4:0] ram_page_o,
    output logic [ 7:0] ram_column_o,
    input  logic [ 7:0] ram_rdata_i
);

  localparam logic [7:0] LastColumn = 8'd191;
  localparam logic [3:0] LastPage = 4'd7, IconPage = 4'd8;

  logic wrap, page_first, page_down;
  assign {page_down, page_first, wrap} = ac_i;

  logic [7:0] ca_q = '0;
  logic [7:0] next_ca;
  logic [3:0] pa_q = '0;
  logic [3:0] next_pa;
  logic in_ram, ca_at_end, pa_at_end;

  assign in_ram    = ca_q <= LastColumn;
  assign ca_at_end = ca_q == LastColumn;
  assign pa_at_end = page_down ? pa_q == 4'd0 : pa_q >= LastPage;
  assign next_ca   = ca_at_end ? 8'd0 : ca_q + 8'd1;
  assign next_pa   = page_down ? (pa_at_end ? LastPage : pa_q - 4'd1)
                               : (pa_at_end ? 4'd0 : pa_q + 4'd1);

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      ca_q <= '0;
      pa_q <= '0;
    end else if (execute_i) begin
      casez (opcode_i)
        8'b0000_????: ca_q[3:0] <= opcode_i[3:0];  // Set Column Address LSB
        8'b0001_????: ca_q[7:4] <= opcode_i[3:0];  // Set Column Address MSB
        8'b1011_????: if (opcode_i[3:0] <= IconPage) pa_q <= opcode_i[3:0];  // Set Page Address
        8'hE2:        {ca_q, pa_q} <= '0;  // Software Reset
        default:      ;  // not about the address
      endcase
    end else if ((write_i || read_i) && a0_i && in_ram) begin
      if (page_first ? pa_at_end : ca_at_end) begin
        if (wrap) {ca_q, pa_q} <= {next_ca, next_pa};
      end else if (page_first) begin
        pa_q <= next_pa;
      end else begin
        ca_q <= next_ca;
      end
    end
  end

  assign ram_write_o  = write_i && a0_i && in_ram;
  assign ram_page_o   = {1'b0, pa_q};
  assign ram_column_o = !in_ram ? 8'd0 : mx_i ? LastColumn - ca_q : ca_q;

  // A RAM read returns what the read before it fetched, so the first one is a dummy.
  logic [7:0] holder_q = '0;
  logic       second_status_q = 1'b0;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      holder_q        <= '0;
      second_status_q <= 1'b0;
    end else if (write_i) begin
      second_status_q <= 1'b0;
    end else if (read_i) begin
      if (a0_i) holder_q <= ram_rdata_i;
      else second_status_q <= !second_status_q;
    end
  end

  assign rdata_o = a0_i ? holder_q : second_status_q ? status_i[7:0] : status_i[15:8];

endmodule
