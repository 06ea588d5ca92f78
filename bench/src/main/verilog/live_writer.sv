// Fills an ST7539's RAM with noise, again and again. Only clock and strobe edges are counted.
`timescale 1ns / 1ns
module live_writer;
  localparam int Edges = 6_000_000;

  logic rst_n = 0, cs_n = 1, a0 = 0, scl = 0, mosi = 0, wr_n = 1;
  logic [7:0] data = 0;
  logic [31:0] noise = 1;
  bit parallel = $test$plusargs("i8080") != 0;
  int edges = 0;
  /* verilator lint_off UNUSEDSIGNAL */
  wire sda = mosi;
  wire [15:0] d = {8'h00, data};
  /* verilator lint_on UNUSEDSIGNAL */

  lcdsim_device #(.OPTIONS("--panel 192x64"), .STOP_ON_ERROR(1)) lcd (
      .rst_n, .cs_n, .a0, .scl, .sda, .wr_n, .d, .rd_n(1'b1), .e(1'b0), .rw(1'b0)
  );

  task automatic send(input logic is_data, input logic [7:0] value);
    if (is_data != a0) begin
      #50 a0 = is_data;
      #50;
    end
    if (parallel) begin
      {wr_n, data} = {1'b0, value};
      #125 wr_n = 1;
      #125 edges += 2;
    end else begin
      for (int i = 7; i >= 0; i--) begin
        {scl, mosi} = {1'b0, value[i]};
        #125 scl = 1;
        #125 edges += 2;
      end
    end
  endtask

  initial begin
    #1ms rst_n = 1;
    #1ms cs_n = 0;
    #100 send(0, 8'hEB);  // bias 1/9, contrast 10 V
    send(0, 8'h81);
    send(0, 8'h99);
    while (edges < Edges) begin
      noise = noise * 1664525 + 1013904223;
      send(1, noise[31:24]);
    end
    send(0, 8'hAF);
    $display("%0d edges", edges);
    $finish;
  end
endmodule
