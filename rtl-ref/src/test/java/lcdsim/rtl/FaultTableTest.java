package lcdsim.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;

/** scripts/rtl-faults takes too long for every build, but its table must keep up with the RTL. */
class FaultTableTest {
  @Test
  void eachFaultChangesExactlyOnePlace() throws IOException {
    List<String[]> faults =
        Files.readAllLines(Rtl.ROOT.resolve("rtl-ref/faults.tsv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .toList();
    assertThat(faults.stream().map(fault -> fault[0]))
        .hasSizeGreaterThanOrEqualTo(30)
        .doesNotHaveDuplicates();
    for (String[] fault : faults) {
      assertThat(fault).hasSize(5).doesNotContain("");
      assertThat(fault[2]).as(fault[0]).matches("(common|" + Chips.named(fault[1]).id() + ")/.*");
      assertThat(Files.readString(Rtl.SOURCES.resolve(fault[2])))
          .as(fault[0])
          .containsOnlyOnce(fault[3]);
      assertThat(fault[4]).as(fault[0]).isNotEqualTo(fault[3]);
    }
  }
}
