package lcdsim.rtl.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** scripts/rtl-faults takes too long for every build, but its rules and its list are checked. */
class MutantTest {
  @Test
  void changesWhatRunsAndLeavesWhatIsConstant() {
    String source =
        """
        module m #(parameter int N = 1) (input logic clk_i);
          localparam int Last = N + 1;  // a = b + c;
          logic [3:0] q = 4'd0;
          always_ff @(posedge clk_i) if (a && q[Last-1:0] < b) q[1] <= !c[3];
        endmodule
        """;
    assertThat(Mutant.of("m.sv", source).stream().map(Mutant::expression))
        .containsExactly(
            "1'b1",
            "a || q [ Last - 1 : 0 ] < b",
            "1'b1 && q [ Last - 1 : 0 ] < b",
            "a && 1'b1",
            "a && q [ Last - 1 : 0 ] <= b",
            "q[1]",
            " c [ 3 ]",
            "! c [ 2 ]");
  }

  @Test
  void everyListedEquivalentStillExistsAndHasAReason() throws IOException {
    List<String> ids = MutationRun.draw(1, Integer.MAX_VALUE).stream().map(Mutant::id).toList();
    assertThat(ids).doesNotHaveDuplicates().containsAll(MutationRun.equivalents().keySet());
    assertThat(MutationRun.equivalents().values()).isNotEmpty().doesNotContain("");
  }
}
