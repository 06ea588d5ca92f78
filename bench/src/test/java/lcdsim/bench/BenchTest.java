package lcdsim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import org.junit.jupiter.api.Test;

class BenchTest {
  @Test
  void everyComparisonIsFoundAndCanBeCalled() throws Exception {
    assertThat(Bench.comparisons())
        .containsKeys("jmh", "fst", "diff", "gif", "pictures")
        .allSatisfy(
            (name, method) -> {
              assertThat(Modifier.isStatic(method.getModifiers())).as(name).isTrue();
              assertThat(method.getParameterTypes()).as(name).containsExactly(BenchHarness.class);
            });
  }
}
