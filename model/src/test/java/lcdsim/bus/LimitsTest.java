package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import lcdsim.Bus;
import lcdsim.Finding;
import lcdsim.Pin;
import lcdsim.Severity;
import lcdsim.check.timing.Margin;
import lcdsim.chip.ChipSpec;
import lcdsim.kernel.Time;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For every limit, an interval exactly at it passes and one 1 ns beyond is reported. */
class LimitsTest {
  @TestFactory
  Stream<DynamicTest> onPinsDrivenEdgeByEdge() {
    return eachLimit((figures, name) -> ns -> OneTightInterval.play(figures, name, ns));
  }

  @TestFactory
  Stream<DynamicTest> forcedByAScript() {
    return eachLimit((figures, name) -> ns -> Runs.play(scriptForcing(figures, name, ns)));
  }

  @TestFactory
  Stream<DynamicTest> theTablesOfThisTestLeaveNoLimitOut() {
    return Figures.all().stream()
        .map(
            figures ->
                dynamicTest(
                    figures.toString(),
                    () -> {
                      List<String> expected = new ArrayList<>(List.of("tRW", "tR"));
                      figures.minima().keySet().forEach(name -> expected.add(Figures.ruleOf(name)));
                      assertThat(new Session(figures.setup()).report().margins())
                          // St7529Test holds the second-hand limits, which are warnings.
                          .filteredOn(
                              margin ->
                                  !margin.bound().isMaximum() && !margin.bound().isSecondHand())
                          .extracting(margin -> margin.bound().limit().symbol())
                          .containsExactlyInAnyOrderElementsOf(expected);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> aScriptAloneBreaksNoLimit() {
    return Figures.all().stream()
        .map(
            figures ->
                dynamicTest(
                    figures.toString(),
                    () ->
                        assertThat(
                                EdgeByEdge.faults(
                                    Runs.play(
                                        head(figures)
                                            + traffic(figures, true)
                                            + traffic(figures, false))))
                            .isEmpty()));
  }

  @Test
  void everyChipAndBusHasATable() {
    for (ChipSpec chip : Chips.all()) {
      for (ChipSpec revision : chip.revisions()) {
        String name = chip.id() + (revision == chip ? "" : "/" + revision.revision());
        for (Bus bus : chip.buses()) {
          assertThat(Figures.all())
              .extracting(Figures::chip, Figures::bus)
              .contains(tuple(name, bus.id()));
        }
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> resetLimitsOnEveryBus() {
    Map<String, double[]> widthAndWait =
        Map.ofEntries(
            Map.entry("st7586s 3.3", new double[] {10_000, 120_000_000}),
            Map.entry("st7586s/1.6 3.3", new double[] {10_000, 120_000_000}),
            Map.entry("st7591 3.3", new double[] {3500, 3500}),
            Map.entry("st7592 3.3", new double[] {15_000, 5000}),
            Map.entry("st7539 3.3", new double[] {1_000_000, 1_000_000}),
            Map.entry("st7525 3.3", new double[] {1_000_000, 1_000_000}),
            Map.entry("st7529 3.3", new double[] {1000, 1000}),
            Map.entry("st7529 3.0", new double[] {1500, 1500}),
            Map.entry("st7565r 3.3", new double[] {1000, 1000}),
            Map.entry("st7565r 2.7", new double[] {2000, 2000}),
            Map.entry("st7565r 1.8", new double[] {3000, 3000}),
            Map.entry("st7567 3.3", new double[] {1000, 1000}),
            Map.entry("st7567 2.8", new double[] {2000, 2000}),
            Map.entry("st7567 1.8", new double[] {3000, 3000}),
            Map.entry("st7567s 3.3", new double[] {1000, 1000}),
            Map.entry("st7567s 2.8", new double[] {2000, 2000}),
            Map.entry("st7567s 1.8", new double[] {3000, 3000}),
            Map.entry("uc1701 3.3", new double[] {3000, 6_000_000}));
    return widthAndWait.entrySet().stream()
        .flatMap(
            row -> {
              String[] key = row.getKey().split(" ", -1);
              double[] ns = row.getValue();
              return Chips.named(key[0].split("/", -1)[0]).buses().stream()
                  .map(
                      bus ->
                          dynamicTest(
                              row.getKey() + " " + bus.id(),
                              () -> {
                                String head =
                                    Figures.board(key[0], bus.id(), Double.parseDouble(key[1]));
                                check(
                                    "tRW",
                                    ns[0],
                                    -1,
                                    width ->
                                        Runs.play(
                                            head
                                                + "\nreset "
                                                + (long) width
                                                + "ns\nwait 1s\ncmd E3"),
                                    true);
                                check(
                                    "tR",
                                    ns[1],
                                    -1,
                                    wait ->
                                        Runs.play(
                                            head
                                                + "\nreset 2ms\nwait "
                                                + (long) wait
                                                + "ns\ncmd E3"),
                                    true);
                              }));
            });
  }

  /** Data that leaves before its edge is new data that came too late, and is reported as that. */
  @TestFactory
  Stream<DynamicTest> aDataHoldOfZero() {
    return Figures.all().stream()
        .flatMap(
            figures ->
                Stream.of("tDH8", "tDH6", "tSDH")
                    .filter(name -> figures.minima().getOrDefault(name, 1.0) == 0)
                    .map(name -> dynamicTest(figures + " " + name, () -> zeroHold(figures, name))));
  }

  private static void zeroHold(Figures figures, String name) {
    // In one instant with a rising SCL, the cycle contract lets SDA change first.
    double met = name.equals("tSDH") ? 0.001 : 0;
    assertThat(EdgeByEdge.faults(OneTightInterval.play(figures, name, met))).isEmpty();
    assertThat(EdgeByEdge.faults(OneTightInterval.play(figures, name, -1)))
        .extracting(Finding::rule, Finding::severity)
        .contains(tuple(name.replace('H', 'S'), Severity.ERROR));
  }

  @ParameterizedTest
  @CsvSource({"28571.428, -1", "58823.53, 1"})
  void theExternalClockOfTheSt7565rRunsAt17To35kHz(double periodNs, int beyond) {
    check(
        "tCLCY",
        periodNs,
        beyond,
        ns -> {
          // The clock is judged while the scan uses it, which begins with Display ON.
          double before = EdgeByEdge.START - 20_000;
          EdgeByEdge waves = new EdgeByEdge().pulse(before, Pin.CS, 0, 10_000);
          waves.shift(before + 1000, "10101111");
          for (int i = 0; i < 5; i++) {
            waves.pulse(EdgeByEdge.START + i * ns, Pin.CL, 1, 10_000);
          }
          return waves.playAfterReset(EdgeByEdge.setup("st7565r", "spi4").strap("CLS", false));
        },
        false);
  }

  @Test
  void theLongestI2cDataHold() {
    Figures i2c =
        Figures.all().stream().filter(f -> f.bus().equals("i2c")).findFirst().orElseThrow();
    check("tHD;Data", 900, 1, ns -> OneTightInterval.play(i2c, "tHD;Data", ns), true);
  }

  @ParameterizedTest
  @CsvSource({
    "400kHz, 1000, tHD;Data",
    "350kHz, 1000, ''",
    "100kHz, 2500, ''",
    "100kHz, 4950, tSU;Data",
    "10kHz, 25000, ''"
  })
  void aSlowerI2cClockNeedsOnlyTheSetupTime(String clock, int holdNs, String broken) {
    // Without a forced tLOW, 400 kHz at 50 % duty would break it.
    String low = clock.equals("400kHz") ? "timing tLOW 1500ns\n" : "";
    Session session =
        Runs.play(
            "chip st7539\nbus i2c\nclock "
                + clock
                + "\n"
                + low
                + "timing tHD;Data "
                + holdNs
                + "ns\nreset 2ms\nwait 2ms\ncmd AF\ndata 55 AA");

    assertThat(Runs.rules(session))
        .filteredOn(rule -> rule.startsWith("t"))
        .containsExactlyElementsOf(broken.isEmpty() ? List.of() : List.of(broken));
  }

  @ParameterizedTest
  @CsvSource({
    "tCLWH, 276.1, -1, 306", "tCLWH, 337.4, 1, 306",
    "tCLWL, 276.1, -1, 306", "tCLWL, 337.4, 1, 306",
    "tCLCY, 552.1, -1, 276.1", "tCLCY, 674.8, 1, 337.4"
  })
  void theExternalClockOfTheSt7591(String rule, double limit, int beyond, double other) {
    check(
        rule,
        limit,
        beyond,
        ns -> {
          double high = rule.equals("tCLWH") ? ns : other;
          double period = rule.equals("tCLCY") ? ns : ns + other;
          EdgeByEdge waves = new EdgeByEdge();
          for (int i = 0; i < 5; i++) {
            waves.pulse(EdgeByEdge.START + i * period, Pin.CL, 1, high);
          }
          return waves.playAfterReset(EdgeByEdge.setup("st7591", "spi4").strap("CLS", false));
        },
        !rule.equals("tCLCY"));
  }

  private static Stream<DynamicTest> eachLimit(
      BiFunction<Figures, String, DoubleFunction<Session>> player) {
    return Figures.all().stream()
        .flatMap(
            figures ->
                figures.minima().keySet().stream()
                    .filter(name -> canFallShort(figures, name))
                    .map(
                        name ->
                            dynamicTest(
                                figures + " " + name,
                                () ->
                                    check(
                                        Figures.ruleOf(name),
                                        figures.minima().get(name),
                                        -1,
                                        player.apply(figures, name),
                                        standsAlone(name)))));
  }

  /**
   * At -1 ns, a deselection is no pulse, an I2C data hold is a START, a serial A0 is simply the
   * other level, and a data hold is a broken setup time.
   */
  private static boolean canFallShort(Figures figures, String name) {
    return figures.minima().get(name) > 0 || !name.matches("tCHW|tHD;Data|tSDH|tSA[SH]|tDH[68]");
  }

  /** A cycle's two halves may add up to it, or to more, and then break with it. */
  private static boolean standsAlone(String name) {
    return !name.contains("CYC");
  }

  private static void check(
      String rule, double limitNs, int beyond, DoubleFunction<Session> play, boolean alone) {
    Session atLimit = play.apply(limitNs);
    assertThat(EdgeByEdge.faults(atLimit))
        .filteredOn(f -> alone || f.rule().equals(rule))
        .isEmpty();
    assertThat(atLimit.report().margins())
        .extracting(margin -> margin.bound().limit().symbol(), Margin::marginPs)
        .contains(tuple(rule, OptionalLong.of(0)));

    assertThat(EdgeByEdge.faults(play.apply(limitNs + beyond)))
        .filteredOn(f -> alone || f.rule().equals(rule))
        .extracting(Finding::rule, Finding::severity, Finding::limitPs, Finding::worstPs)
        .containsExactly(
            tuple(
                rule,
                Severity.ERROR,
                OptionalLong.of(Time.ns(limitNs)),
                OptionalLong.of(Time.ns(limitNs + beyond))));
  }

  private static String scriptForcing(Figures figures, String name, double ns) {
    boolean reads = name.matches("tCYC[68]r|tCC[LH]R|tEW[LH]R");
    return head(figures)
        + "timing "
        + Figures.ruleOf(name)
        + " "
        + (long) ns
        + "ns\n"
        + traffic(figures, reads);
  }

  private static String head(Figures figures) {
    return Figures.board(figures.chip(), figures.bus(), figures.vdd())
        + "\nreset 2ms\nwait 200ms\n";
  }

  private static String traffic(Figures figures, boolean reads) {
    return reads && !figures.bus().startsWith("spi")
        ? "read 3\n" + (figures.hasControlBytes() ? "" : "status 2\n") + "read 1\n"
        : "cmd E3 E3\ndata D5 AA\ncmd E3\n";
  }
}
