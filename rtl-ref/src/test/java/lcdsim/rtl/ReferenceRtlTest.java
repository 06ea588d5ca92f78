package lcdsim.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.chip.ChipSpec;
import lcdsim.input.script.Script;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.random.Campaign;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model and the reference RTL agree. scripts/cosim-soak does the same at length. */
class ReferenceRtlTest {
  private static final int PROGRAMS = 18;

  static Stream<String> chips() {
    return Chips.all().stream().map(ChipSpec::id);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void onTheExamples(String chip) throws IOException {
    assertAgreementOnScripts(Chips.named(chip), Rtl.ROOT.resolve("examples"), true);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void onTheTracesOfRealDrivers(String chip) throws IOException {
    Path drivers = Rtl.ROOT.resolve("../shared/drivers");
    assumeTrue(Files.isDirectory(drivers), "../shared/drivers is absent");
    assertAgreementOnScripts(Chips.named(chip), drivers, false);
  }

  @ParameterizedTest
  @MethodSource("chips")
  void onRandomProgramsThatCoverEveryInstructionAndBus(String id) {
    ChipSpec chip = Chips.named(id);
    Campaign campaign = new Campaign(Rtl.reference(chip), new Options(), 1);
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      assertThat(campaign.run(seed).map(failure -> failure.mismatch().describe()))
          .as("seed %d", seed)
          .isEmpty();
    }
    assertThat(campaign.coverage().missing()).isEmpty();
    assertThat(campaign.coverage().buses()).containsExactlyInAnyOrderElementsOf(chip.buses());
    assertThat(campaign.coverage().picturePs())
        .isGreaterThan(campaign.total().simulatedPs() * 3 / 4);
  }

  private static void assertAgreementOnScripts(ChipSpec chip, Path folder, boolean allShowPictures)
      throws IOException {
    List<Path> scripts;
    try (Stream<Path> files = Files.list(folder)) {
      scripts = files.filter(file -> file.toString().endsWith(".lcd")).sorted().toList();
    }
    assertThat(scripts).isNotEmpty();
    Cosim cosim = Rtl.reference(chip);
    for (Path script : scripts) {
      try (Input input = Script.open(script, new Options())) {
        if (input.setup().chip().equals(chip)) {
          CosimResult outcome = cosim.run(input, 4);
          assertThat(Rtl.verdict(outcome)).as("%s", script).isEmpty();
          if (allShowPictures) {
            assertThat(outcome.changes()).as("%s", script).isGreaterThan(100);
          }
        }
      }
    }
  }
}
