package lcdsim.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lcdsim.chip.ChipSpec;
import lcdsim.input.script.Script;
import lcdsim.rtl.build.RtlCoverage.Point;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.random.Campaign;
import lcdsim.rtl.random.Coverage;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model and the reference RTL agree. scripts/cosim-soak does the same at length. */
class ReferenceRtlTest {
  private static final int PROGRAMS = 20;
  private static final Map<ChipSpec, Campaign> CAMPAIGNS = new HashMap<>();

  /** Each revision of each chip. */
  static Stream<Named<ChipSpec>> chips() {
    return Chips.all().stream()
        .flatMap(chip -> chip.revisions().stream())
        .map(chip -> Named.of(chip.titleWithRevision(), chip));
  }

  @Test
  void onTheExamples() throws IOException {
    assertThat(chipsThatAgreeOn(Rtl.ROOT.resolve("examples")))
        .containsExactlyInAnyOrderElementsOf(Chips.all().stream().map(ChipSpec::id).toList());
  }

  /** The other two chips have no published driver. */
  @Test
  void onTheTracesOfRealDrivers() throws IOException {
    Path drivers = Rtl.ROOT.resolve("../shared/drivers");
    assumeTrue(Files.isDirectory(drivers), "../shared/drivers is absent");
    assertThat(chipsThatAgreeOn(drivers)).contains("st7586s", "st7539", "st7529");
  }

  @ParameterizedTest
  @MethodSource("chips")
  void onRandomProgramsThatCoverEveryInstructionCornerAndBus(ChipSpec chip) {
    Campaign campaign = campaignOf(chip);
    Coverage coverage = campaign.coverage();
    assertThat(coverage.missing()).isEmpty();
    assertThat(coverage.missingCorners()).isEmpty();
    assertThat(coverage.buses()).containsExactlyInAnyOrderElementsOf(chip.buses());
    assertThat(coverage.pairs() > 0).isEqualTo(chip.takesSlave());
    assertThat(coverage.picturePs()).isGreaterThan(campaign.total().simulatedPs() * 3 / 4);
  }

  /** A shared block has parts that only some chips use, so the chips count together. */
  @Test
  void randomProgramsReachEveryLineAndBranchThatCanBeReached() throws IOException {
    Set<Point> never = new HashSet<>();
    Set<Point> reached = new HashSet<>();
    for (ChipSpec chip : chips().map(Named::getPayload).toList()) {
      List<Point> missed = campaignOf(chip).coverage().rtl().neverReached();
      never.addAll(missed);
      campaignOf(chip).coverage().rtl().all().stream()
          .filter(point -> !missed.contains(point))
          .forEach(reached::add);
    }
    never.removeAll(reached);
    List<String> sources = new ArrayList<>();
    for (Point point : never) {
      sources.add(
          point.kind() + ": " + Files.readAllLines(point.file()).get(point.line() - 1).strip());
    }
    assertThat(reached).hasSizeGreaterThan(400);
    assertThat(sources).containsExactlyInAnyOrder();
  }

  private static Campaign campaignOf(ChipSpec chip) {
    return CAMPAIGNS.computeIfAbsent(chip, ReferenceRtlTest::runPrograms);
  }

  private static Campaign runPrograms(ChipSpec chip) {
    Campaign campaign = new Campaign(Rtl.reference(chip), new Options(), 1);
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      assertThat(campaign.run(seed).map(failure -> failure.mismatch().describe()))
          .as("%s, seed %d", chip.titleWithRevision(), seed)
          .isEmpty();
    }
    return campaign;
  }

  /** Every script must agree, and a chip counts if one of its scripts moves the pads. */
  private static Set<String> chipsThatAgreeOn(Path folder) throws IOException {
    Set<String> chips = new HashSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path script : files.filter(file -> file.toString().endsWith(".lcd")).toList()) {
        try (Input input = Script.open(script, new Options())) {
          CosimResult outcome = Rtl.reference(input.setup().chip()).run(input, 4);
          assertThat(Rtl.verdict(outcome)).as("%s", script).isEmpty();
          if (outcome.changes() > 100) {
            chips.add(input.setup().chip().id());
          }
        }
      }
    }
    return chips;
  }
}
