package lcdsim.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SetupTest {
  @Test
  void aCopyKeepsTheRailThatThePanelsModuleSupplies() {
    Setup setup = new Setup(Chips.named("st7529")).panel("cg160160b", Path.of(""), new Options());

    assertThat(setup.copy().rails()).containsEntry("VLCD", 15.0);
  }
}
