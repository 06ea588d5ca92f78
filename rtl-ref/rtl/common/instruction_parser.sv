// Sorts written bytes into commands, parameters and data, and outputs each complete instruction
// on the edge of its last byte.
module instruction_parser #(
    parameter int   MaxParams = 2,    // how many of an instruction's last parameters are kept
    parameter logic ParamA0   = 1'b1  // the A0 level of a parameter
) (
    input  logic                   clk_i,
    input  logic                   rst_ni,
    input  logic                   write_i,
    input  logic                   a0_i,
    input  logic [            7:0] byte_i,
    input  logic [            4:0] param_count_i,  // of byte_i, if it is a command

    output logic                   command_o,      // byte_i is a command, listed or not
    output logic                   data_o,         // byte_i is data, expected or not
    output logic                   execute_o,      // byte_i completes this instruction:
    output logic [            7:0] opcode_o,
    output logic [8*MaxParams-1:0] params_o        // the last parameter is the low byte
);

  logic [4:0] missing_q = '0;
  logic [7:0] opcode_q = '0;
  logic       is_param;

  assign is_param  = write_i && missing_q != '0 && a0_i == ParamA0;
  assign command_o = write_i && !is_param && !a0_i;
  assign data_o    = write_i && !is_param && a0_i;
  assign execute_o = is_param ? missing_q == 5'd1 : command_o && param_count_i == '0;
  assign opcode_o  = is_param ? opcode_q : byte_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      missing_q <= '0;
      opcode_q  <= '0;
    end else if (is_param) begin
      missing_q <= missing_q - 5'd1;
    end else if (write_i) begin
      // Any other byte abandons a waiting instruction.
      missing_q <= command_o ? param_count_i : 5'd0;
      opcode_q  <= byte_i;
    end
  end

  if (MaxParams > 1) begin : gen_earlier_params
    logic [8*MaxParams-9:0] earlier_q = '0;

    always_ff @(posedge clk_i or negedge rst_ni) begin
      if (!rst_ni) earlier_q <= '0;
      else if (is_param) earlier_q <= params_o[8*MaxParams-9:0];
    end

    assign params_o = {earlier_q, byte_i};
  end else begin : gen_one_param
    assign params_o = byte_i;
  end

endmodule
