// Host RTL for an ST7539 on I2C: sends the init, draws a chessboard, and reads two bytes back.
// It stops where an acknowledge is missing, so it needs a device that answers.
`timescale 1ns / 1ns
module i2c_host #(
    parameter int STEP_CLOCKS = 5  // a bit has five steps: 400 kHz from a clock of 10 MHz
) (
    input logic clk, rst_n,
    output logic scl,
    inout wire sda,
    output logic [15:0] read_back,
    output logic done
);
  localparam logic [6:0] Commands = 7'h3E, Data = 7'h3F;

  // Transfers 0 to 15 address and fill the eight pages, 16 switches on, and 17 reads.
  localparam logic [4:0] SwitchOn = 16, ReadBack = 17;

  // The slots of a byte: 0 to 7 are its bits.
  localparam logic [3:0] Acknowledge = 8, Stop = 9, Start = 10;

  logic [4:0] transfer;
  logic [7:0] index, last_index, out;  // index 0 is the address byte
  logic [3:0] slot;
  logic [2:0] step;
  logic released;
  int clocks;

  wire [2:0] page = transfer[3:1];
  wire odd_square = 1'((index - 8'd1) >> 3);
  wire receiving = transfer == ReadBack && index != 0;
  wire acknowledging = receiving && slot == Acknowledge && index != last_index;

  always_comb begin
    if (transfer == ReadBack) begin  // a dummy byte, and two columns
      last_index = 3;
      out = index == 0 ? {Data, 1'b1} : 8'hFF;
    end else if (transfer == SwitchOn) begin  // bias 1/9, 10 V, display on; page 0, column 7
      last_index = 7;
      out = 8'({Commands, 1'b0, 56'hEB8199AF_B01007} >> 8 * (last_index - index));
    end else if (!transfer[0]) begin  // the page, and column 0
      last_index = 3;
      out = 8'({Commands, 1'b0, 5'b10110, page, 16'h1000} >> 8 * (last_index - index));
    end else begin
      last_index = 128;
      out = index == 0 ? {Data, 1'b0} : {8{odd_square ^ page[0]}};
    end
  end

  assign sda = released ? 1'bz : 1'b0;

  always_ff @(posedge clk) begin
    if (!rst_n) begin
      {transfer, index, step, read_back, done, clocks} <= 0;
      {slot, scl, released} <= {Start, 2'b11};
    end else if (clocks < STEP_CLOCKS - 1) begin
      clocks <= clocks + 1;
    end else if (!done) begin
      clocks <= 0;
      step <= step == 4 ? 0 : step + 1;
      case (step)
        0: released <= slot < Acknowledge ? out[7-slot] : slot != Stop && !acknowledging;
        2: {scl, released} <= {1'b1, released && slot != Start};
        4: begin
          scl <= slot == Stop;
          slot <= slot + 1;
          if (slot < Acknowledge && receiving) read_back <= {read_back[14:0], sda};
          if (slot == Acknowledge) begin
            done <= sda && !receiving;
            index <= index + 1;
            if (index != last_index) slot <= 0;
          end
          if (slot == Stop) begin
            released <= 1;
            done <= transfer == ReadBack;
            transfer <= transfer + 1;
          end
          if (slot == Start) {slot, index} <= 0;
        end
        default: ;
      endcase
    end
  end
endmodule
