// An ST7539 as one might write it for an FPGA: one system clock, 4-line SPI only, port names of its
// own, and no part of the reference. docs/guides/cosim.md has the options that fit it to the cycle contract.
module fpga_lcd #(
    parameter logic [5:0] LEAST_COM_END = 8
) (
    input  logic             clk,
    input  logic             reset,
    input  logic             enable,
    input  logic             lcd_clk,

    input  logic             cs_n, sck, mosi, dc,
    output logic             miso, miso_en,

    output logic [ 3*65-1:0] com,
    output logic [3*192-1:0] seg,
    output logic             polarity
);

  logic [1:0] resets;
  logic [2:0] lcd_clks;
  logic rst, tick;

  always_ff @(posedge clk) {resets, lcd_clks} <= {resets[0], reset, lcd_clks[1:0], lcd_clk};
  assign rst  = resets[1] || !enable;
  assign tick = lcd_clks[2:1] == 2'b01;

  logic valid, is_data, display_on, flip_columns, flip_rows, partial, all_on, inverse;
  logic wrap, page_first, page_down;
  logic [7:0] value, waiting, column;
  logic [5:0] scroll, com_end, partial_start, partial_end;
  logic [3:0] page;
  logic [6:0] row;
  logic [191:0] ram[65];

  fpga_spi spi (
      .*, .send(valid && !is_data && waiting == 0 && value == 8'hFE),
      .answer({1'b0, flip_columns, flip_rows, wrap, display_on, 3'b000, 8'h40})
  );

  fpga_scan scan (.*, .run(display_on), .row_pixels(ram[row]));

  logic [7:0] ram_column;
  logic last_column, last_page, at_end;

  assign ram_column  = flip_columns ? 8'd191 - column : column;
  assign last_column = column == 8'd191;
  assign last_page   = page_down ? page == 0 : page >= 4'd7;
  assign at_end      = page_first ? last_page : last_column;

  always_ff @(posedge clk) begin
    if (rst) begin
      {display_on, flip_columns, flip_rows, partial, all_on, inverse} <= '0;
      {waiting, column, page, scroll, partial_start} <= '0;
      {com_end, partial_end} <= '1;
      {page_down, page_first, wrap} <= 3'b001;
    end else if (valid && is_data) begin
      waiting <= 0;
      if (column < 8'd192) begin
        if (page == 4'd8) ram[64][ram_column] <= value[0];
        else for (int i = 0; i < 8; i++) ram[{page, 3'(i)}][ram_column] <= value[i];
        if (at_end ? wrap : !page_first) column <= last_column ? 0 : column + 8'd1;
        if (at_end ? wrap : page_first) begin
          if (page_down) page <= last_page ? 4'd7 : page - 4'd1;
          else page <= last_page ? 0 : page + 4'd1;
        end
      end
    end else if (valid && waiting != 0) begin
      waiting <= 0;
      if (waiting == 8'hF1 && value[5:0] >= LEAST_COM_END) com_end <= value[5:0];
      if (waiting == 8'hF2) partial_start <= value[5:0];
      if (waiting == 8'hF3) partial_end <= value[5:0];
    end else if (valid) begin
      casez (value)
        8'b0000_????: column[3:0] <= value[3:0];
        8'b0001_????: column[7:4] <= value[3:0];
        8'b01??_????: scroll <= value[5:0];
        8'b1000_010?: partial <= value[0];
        8'b1000_1???: {page_down, page_first, wrap} <= value[2:0];
        8'b1010_010?: all_on <= value[0];
        8'b1010_011?: inverse <= value[0];
        8'b1010_111?: display_on <= value[0];
        8'b1011_????: if (value[3:0] <= 4'd8) page <= value[3:0];
        8'b1100_0??0: {flip_rows, flip_columns} <= value[2:1];
        8'hE2: {column, page, page_down, page_first, wrap} <= 15'd1;
        8'h81, 8'hF1, 8'hF2, 8'hF3, 8'hFF: waiting <= value;
        default: ;
      endcase
    end
  end

endmodule
