package lcdsim.input.analog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.check.timing.Margin;
import lcdsim.input.capture.Captures;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The datasheets give VIL and VIH as 30 % and 70 % of VDD, and edges of 15 ns, or 300 on I2C. */
class AnalogPinsTest {
  private static final int I2C_COMMAND = 0x7C;

  private record Result(List<String> transfers, Report report) {
    /** Each as its severity, rule and pins. */
    List<String> findings() {
      return report.findings().stream()
          .filter(finding -> Set.of("tr", "tf", "logic-level").contains(finding.rule()))
          .map(finding -> finding.severity().id() + " " + finding.rule() + " " + finding.pins())
          .toList();
    }

    FoldedFinding finding(String rule) {
      return Runs.reviewed(report).findings().stream()
          .filter(f -> f.rule().equals(rule))
          .findFirst()
          .orElseThrow();
    }

    Margin margin(String symbol) {
      return report.margins().stream()
          .filter(margin -> margin.bound().limit().symbol().equals(symbol))
          .findFirst()
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({"3.3", "1.8"})
  void takesTheLevelsFromTheThresholdsAtTheSupply(double vdd) {
    Result result = check(Scope.spi(vdd).command(0x11).command(0xA5).csv(2, 1), "st7586s", vdd);

    assertThat(result.transfers()).containsExactly("C11", "CA5");
    assertThat(result.findings()).isEmpty();
    for (String symbol : List.of("tr", "tf")) {
      assertThat(result.margin(symbol).status()).isEqualTo(Margin.Status.MET);
      assertThat(result.margin(symbol).worstPs().getAsLong()).isCloseTo(5000, within(300L));
    }
    assertThat(result.report().unchecked()).isEmpty();
  }

  @Test
  void aSlowEdgeIsAWarningWithItsTime() {
    Scope scope = Scope.spi(3.3);
    scope.riseNs = 40;
    Result result = check(scope.command(0x11).csv(2, 1), "st7586s", 3.3);

    assertThat(result.transfers()).containsExactly("C11");
    assertThat(result.findings()).containsExactly("warning tr [CS, SCL, SDA]");
    assertThat(result.finding("tr").count()).isEqualTo(8 + 2 + 1);
    assertThat(result.finding("tr").message()).contains("40 ns, needs at most 15 ns");
    assertThat(result.margin("tr").status()).isEqualTo(Margin.Status.BROKEN);
  }

  @Test
  void coarseSamplesLeaveTheEdgesUnresolved() {
    Result result = check(Scope.spi(3.3).command(0x11).csv(50, 1), "st7586s", 3.3);

    assertThat(result.transfers()).containsExactly("C11");
    assertThat(result.findings())
        .containsExactly("unresolved tf [CS, SCL, SDA]", "unresolved tr [CS, SCL, SDA]");
  }

  @Test
  void noiseAndQuantisationNeitherCondemnALegalEdgeNorPassASlowOne() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      boolean legal = seed % 2 == 0;
      Scope scope = Scope.spi(3.3);
      scope.riseNs = legal ? 15 - 5 * random.nextDouble() : 16 + 30 * random.nextDouble();
      scope.fallNs = scope.riseNs;
      scope.noiseVolts = 0.1 * random.nextDouble();
      scope.stepVolts = 0.01 * (1 << random.nextInt(5));
      Result result = check(scope.command(0x5A).csv(1 << random.nextInt(5), seed), "st7586s", 3.3);

      assertThat(result.transfers()).as("seed " + seed).containsExactly("C5A");
      if (legal) {
        assertThat(result.findings())
            .as("seed " + seed)
            .allMatch(f -> f.startsWith("unresolved t"));
      } else {
        assertThat(result.margin("tr").status()).as("seed " + seed).isNotEqualTo(Margin.Status.MET);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 100, ''", "900, 100, 'error tr [SCL, SDA]'", "200, 4, 'warning tf [SCL, SDA]'"})
  void i2cEdgesHaveAMaximumAndAMinimum(double riseNs, double fallNs, String finding) {
    Scope scope = Scope.i2c();
    scope.riseNs = riseNs;
    scope.fallNs = fallNs;
    Result result = check(scope.i2cWrite(200, 0, I2C_COMMAND, 0xAF).csv(8, 1), "st7539", 3.3);

    assertThat(result.transfers()).containsExactly("CAF");
    assertThat(String.join("; ", result.findings())).isEqualTo(finding);
  }

  @Test
  void aWeakAcknowledgeIsNoSlowEdgeAndNoError() {
    Scope scope = Scope.i2c();
    scope.riseNs = 200;
    scope.fallNs = 100;
    Result result = check(scope.i2cWrite(200, 1.4, I2C_COMMAND, 0xAF).csv(20, 1), "st7539", 3.3);

    assertThat(result.findings()).containsExactly("warning logic-level [SDA]");
    assertThat(result.finding("logic-level").message()).contains("1.40 V in the acknowledge");
    assertThat(result.finding("logic-level").count()).isEqualTo(2);
  }

  /** SDA leaves 20 % after 775 ns and reaches VIH after 983 ns, against a maximum of 900 ns. */
  @ParameterizedTest
  @CsvSource({"750, UNRESOLVED", "1400, ERROR"})
  void aMaximumIsNotBrokenByTheLengthOfAnEdge(double holdNs, Severity severity) {
    Scope scope = Scope.i2c();
    scope.riseNs = 250;
    scope.fallNs = 50;
    // The maximum binds only at the full rate of 400 kHz.
    scope.i2cLowNs = 1800;
    scope.i2cHighNs = 700;
    Result result = check(scope.i2cWrite(holdNs, 0, I2C_COMMAND, 0xAF).csv(20, 1), "st7539", 3.3);

    assertThat(result.finding("tHD;Data").severity()).isEqualTo(severity);
  }

  @Test
  void aSwingThatFallsShortOfVihIsAnErrorOnlyAtAGivenSupply() {
    String csv = Scope.spi(1.8).ramp("CS", 0, 10).hold(500).spiBits(0x11).csv(10, 1);
    Result result = check(csv, "st7586s", 3.3);

    assertThat(result.transfers()).isEmpty();
    assertThat(result.findings()).containsExactly("error logic-level [SCL]");
    assertThat(result.finding("logic-level").message())
        .isEqualTo("SCL turns back at 1.80 V, between VIL 0.99 V and VIH 2.31 V at VDD 3.3 V");

    FoldedFinding assumed = check(csv, Captures.options("st7586s")).finding("logic-level");
    assertThat(assumed.severity()).isEqualTo(Severity.WARNING);
    assertThat(assumed.hint()).contains("--vdd");
  }

  @Test
  void aDataLineCountsOnlyAsTheChipTakesABit() {
    Scope glitch = Scope.spi(3.3).set("CS", false).hold(100).ramp("DC", 1.6, 5).hold(200);
    glitch.ramp("DC", 0, 5).spiBits(0x11);
    Scope weak = Scope.spi(3.3).set("CS", false).hold(100).ramp("DC", 1.6, 5).spiBits(0x11);

    assertThat(check(glitch.csv(2, 1), "st7586s", 3.3).findings()).isEmpty();
    assertThat(check(weak.csv(2, 1), "st7586s", 3.3).findings())
        .containsExactly("error logic-level [A0]");
  }

  @Test
  void aSettledOvervoltageIsAnErrorAndOvershootIsNot() {
    Scope overshoot = Scope.spi(3.3).ramp("CS", 4.5, 2).hold(10).ramp("CS", 3.3, 2).hold(50);

    assertThat(check(overshoot.command(0x11).csv(1, 1), "st7586s", 3.3).findings()).isEmpty();
    assertThat(check(Scope.spi(5).command(0x11).csv(2, 1), "st7586s", 3.3).findings())
        .containsExactlyInAnyOrder(
            "error logic-level [CS]", "error logic-level [SCL]", "error logic-level [SDA]");
  }

  @Test
  void theSupplysRampsAndAnotherDevicesTrafficAreNotJudged() {
    Scope scope = new Scope().line("CS", 0).line("DC", 0).line("SCK", 0).line("MOSI", 0);
    scope.hold(100).ramp("CS", 3.3, 3000).hold(4000).command(0x11);
    scope.riseNs = 100;
    scope.fallNs = 100;
    scope.high = 1.8;
    scope.spiBits(0xFF).ramp("MOSI", 0, 10).hold(100).ramp("CS", 0, 3000).hold(4000);
    Result result = check(scope.csv(2, 1), "st7586s", 3.3);

    assertThat(result.transfers()).containsExactly("C11");
    assertThat(result.findings()).isEmpty();
  }

  @Test
  void nothingBeforeSinceIsJudged() {
    Scope scope = Scope.spi(3.3);
    scope.riseNs = 40;
    scope.command(0x11).riseNs = 5;
    Options options = Captures.options("st7586s");
    options.sincePs = 10_500_000;

    assertThat(check(scope.command(0x11).csv(2, 1), options).findings()).isEmpty();
  }

  @Test
  void sigroksAnalogInputA0IsNotTakenForThePinUnlessMapped() {
    String csv = "Time [us],CS,DC,SCK,MOSI,A0 [V]\n0,1,0,0,0,3.3\n1,0,0,0,0,3.3\n";
    for (int edge = 2; edge < 18; edge++) {
      csv += edge + ",0,0," + (edge + 1) % 2 + ",1,3.3\n";
    }
    Result digital = check(csv, Captures.options("st7586s"));
    Result mapped = check(csv, Captures.options("st7586s", "A0=A0"));

    assertThat(digital.transfers()).containsExactly("CFF");
    assertThat(digital.report().unchecked())
        .extracting(Limits.Unchecked::what)
        .containsExactly("rise and fall times");
    assertThat(mapped.transfers()).containsExactly("DFF");
    assertThat(mapped.report().unchecked())
        .extracting(Limits.Unchecked::what)
        .containsExactly("voltages and edges of CS, SCL, SDA");
  }

  @Test
  void refusesVoltsThatNoProbeReads() {
    assertThatThrownBy(() -> check("Time [us],SCL [V],SDA [V]\n0,3,3\n1,9.9e37,3\n", "st7539", 3.3))
        .hasMessageContaining("\"SCL\" is 9.9E37 V at 1 us");
  }

  @ParameterizedTest
  @CsvSource({"WR, true", "E, false"})
  void aDataLineBetweenTheLevelsCountsAtTheParallelStrobe(String strobe, boolean restsHigh) {
    Scope scope =
        new Scope()
            .line("CS", 3.3)
            .line("DC", 0)
            .line(strobe, restsHigh ? 3.3 : 0)
            .line(restsHigh ? "RD" : "RW", restsHigh ? 3.3 : 0);
    for (int line = 0; line < 8; line++) {
      scope.line("D" + line, 0);
    }
    scope
        .hold(500)
        .set("CS", false)
        .ramp("D3", 1.6, 10)
        .hold(500)
        .set(strobe, !restsHigh)
        .hold(500);
    scope.set(strobe, restsHigh).hold(500).set("CS", true).hold(500);

    assertThat(check(scope.csv(2, 1), "st7586s", 3.3).findings())
        .contains("error logic-level [D3]");
  }

  @Test
  void aPinThatStaysBelowGroundIsBeyondTheAbsoluteLimits() {
    Scope scope = Scope.spi(3.3).ramp("MOSI", -0.9, 10).hold(2000).ramp("MOSI", 0, 10).hold(500);

    assertThat(
            check(scope.command(0x11).csv(2, 1), "st7586s", 3.3).finding("logic-level").message())
        .contains("-0.90 V", "absolute limit");
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 1"})
  void pinsMayFloatBetweenTheLevelsBeforeTheReset(boolean resetFollows, int errors) {
    Scope scope = Scope.spi(3.3).line("RST", 3.3).set("CS", false).ramp("MOSI", 1.6, 10).hold(500);
    scope.set("SCK", true).hold(500).set("SCK", false).set("MOSI", false).set("CS", true).hold(500);
    scope.set("RST", !resetFollows).hold(11_000).set("RST", true).hold(500);

    assertThat(check(scope.csv(2, 1), "st7586s", 3.3).findings())
        .filteredOn(text -> text.contains("logic-level"))
        .hasSize(errors);
  }

  private static Result check(String csv, String chip, double vdd) {
    Options options = Captures.options(chip);
    options.vdd = vdd;
    return check(csv, options);
  }

  private static Result check(String csv, Options options) {
    Input input = Captures.open(csv, options);
    Captures.Played played = Captures.play(input);
    return new Result(played.transfers(), input.review(played.session().report()));
  }
}
