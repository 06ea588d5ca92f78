package lcdsim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;
import lcdsim.session.Report;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  /** A benchmark of a blank or half-written screen would flatter us. */
  @Test
  void everyChipShowsNoiseOnAllOfItsGlass() {
    for (ChipSpec chip : Chips.all()) {
      Report report = Workload.showingNoise(chip.id(), "spi4").report();

      assertThat(report.findings()).as(chip.id()).isEmpty();
      assertThat(report.display().lines()).as(chip.id()).isEqualTo(chip.coms());
    }
  }
}
