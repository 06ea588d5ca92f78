package lcdsim.rtl.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static final ChipSpec CHIP = Chips.named("st7592");

  @Test
  void aSeedGivesOneProgram() {
    assertThat(Generator.program(CHIP, 5, Scope.whole(new Options())))
        .isEqualTo(Generator.program(CHIP, 5, Scope.whole(new Options())));
    assertThat(Generator.program(CHIP, 5, Scope.whole(new Options())).lines())
        .isNotEqualTo(Generator.program(CHIP, 9, Scope.whole(new Options())).lines());
  }

  @Test
  void theBusAndStrapsCanBeFixed() {
    Options fixed = new Options();
    fixed.bus = "spi3";
    fixed.straps.put("CLS", false);
    for (int seed = 0; seed < 4; seed++) {
      assertThat(Generator.program(CHIP, seed, Scope.whole(fixed)).lines())
          .contains("bus spi3", "strap CLS 0");
    }
  }

  @Test
  void programsBreakTheRulesAndChangeTheBoard() {
    Set<String> rules = new HashSet<>();
    Set<String> statements = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Program program = Generator.program(CHIP, seed, Scope.whole(new Options()));
      program.lines().forEach(line -> statements.add(line.substring(0, line.indexOf(' '))));
      try (Input input = program.open()) {
        Session session = new Session(input.setup());
        input.play(session);
        session.report().findings().forEach(finding -> rules.add(finding.rule()));
      }
    }
    assertThat(statements)
        .contains("strap", "reset", "read", "status", "temp", "extclock", "clock", "pins");
    assertThat(rules)
        .contains("out-of-range", "unknown-command", "tRW", "partial-byte", "in-reset");
  }

  @Test
  void coverageCountsWhatWasExecutedOnEachPage() {
    Coverage coverage = new Coverage(CHIP);
    // NOP on both pages, Test on the first, and a Page Address that lacks its parameter.
    try (Input input = new Program("", List.of("chip st7592", "cmd E3 FF E3 B1")).open()) {
      Session session = new Session(input.setup());
      coverage.modelStarts(session);
      input.play(session);
    }
    assertThat(coverage.covered()).isEqualTo(3);
    assertThat(coverage.missing())
        .contains("Test (PROM)", "Page Address (PROM)")
        .doesNotContain("Test (normal)", "NOP (PROM)");
    assertThat(coverage.picturePs()).isZero();
  }

  @Test
  void shrinkingKeepsOnlyWhatTheFailureNeeds() {
    List<String> lines =
        List.of("chip x", "bus y", "wait 5us", "cmd 01 02 03 04", "temp 5", "read 40", "data 07");
    List<String> shrunk =
        Shrinker.shrink(lines, candidate -> String.join(" ", candidate).matches(".* 03 .*read .*"));
    assertThat(shrunk).containsExactly("chip x", "bus y", "cmd 03", "read 1");
  }

  @Test
  void aPinSequenceShrinksFromItsEnd() {
    List<String> lines =
        List.of("chip x", "bus y", "pins CS=0 500ns SCL=1 500ns SCL=0 20us CS=1 500ns  # why");
    assertThat(Shrinker.shrink(lines, candidate -> String.join(" ", candidate).contains("SCL=1")))
        .endsWith("pins CS=0 500ns SCL=1 500ns  # why");
  }

  @Test
  void programsVaryNothingThatTheDesignCannotBeTold() {
    for (int seed = 0; seed < 8; seed++) {
      assertThat(
              Generator.program(CHIP, seed, new Scope(new Options(), 0, false, false, false, false))
                  .lines())
          .noneMatch(line -> line.matches("(strap|temp|extclock) .*"));
    }
  }
}
