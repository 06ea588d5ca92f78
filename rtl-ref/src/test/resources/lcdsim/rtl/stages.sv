// A stage passes its clock on through a gate and through a divider, and has flops on both edges.
module stage (
    input  logic       clk,
    input  logic [7:0] d,
    output logic       gated,
    output logic       divided,
    output logic [7:0] q,
    output logic [7:0] mixed
);
  logic enable;
  always @(negedge clk) enable <= !enable || d[0];
  always @(posedge clk) q <= q * 8'd5 + d + 8'd1;
  always @(posedge clk) divided <= !divided;
  assign gated = clk && enable;
  assign mixed = q ^ {d[6:0], enable};
endmodule

// RtlModuleTest wires five stages in the same way.
module stages (
    input  logic        clk,
    output logic [39:0] all
);
  logic [7:0] q[5], mixed[5];
  logic gated[5], divided[5];
  stage a (clk, q[1], gated[0], divided[0], q[0], mixed[0]);
  stage b (clk, mixed[0], gated[1], divided[1], q[1], mixed[1]);
  stage c (gated[0], q[1], gated[2], divided[2], q[2], mixed[2]);
  stage d (gated[2], q[0], gated[3], divided[3], q[3], mixed[3]);
  stage e (divided[1], q[0], gated[4], divided[4], q[4], mixed[4]);
  assign all = {q[4], q[3], q[2], q[1], q[0]};
endmodule
