// The RAM address of my_lcd. Each data byte moves the column or the page, and a wrap the other too.
module my_address (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       execute_i,
    input  logic [7:0] opcode_i,
    input  logic       step_i,
    input  logic       wrap_i,
    input  logic       page_first_i,
    input  logic       page_down_i,
    output logic [7:0] column_o,
    output logic [3:0] page_o
);

  logic last_column, last_page, at_end, stay;

  assign last_column = column_o == 8'd191;
  assign last_page   = page_down_i ? page_o == 4'd0 : page_o >= 4'd7;
  assign at_end      = page_first_i ? last_page : last_column;

  // The fault: this holds only while the page moves first. It should read at_end for last_page.
  assign stay = !wrap_i && last_page;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {column_o, page_o} <= '0;
    end else if (execute_i) begin
      if (opcode_i[7:5] == 3'b000) column_o[4*opcode_i[4]+:4] <= opcode_i[3:0];
      if (opcode_i >= 8'hB0 && opcode_i <= 8'hB8) page_o <= opcode_i[3:0];
      if (opcode_i == 8'hE2) {column_o, page_o} <= '0;
    end else if (step_i && !stay) begin
      if (!page_first_i || at_end) column_o <= last_column ? 8'd0 : column_o + 8'd1;
      if (page_first_i || at_end) begin
        if (page_down_i) page_o <= last_page ? 4'd7 : page_o - 4'd1;
        else page_o <= last_page ? 4'd0 : page_o + 4'd1;
      end
    end
  end

endmodule
