package lcdsim.rtl;

import static lcdsim.kernel.Time.ns;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.kernel.Clock;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.rtl.RtlModule.Direction;
import lcdsim.testbench.Lcd;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RtlModuleTest {
  private static final Path SOURCES = Rtl.ROOT.resolve("rtl-ref/src/test/resources/lcdsim/rtl");
  private static final RtlModule.Builder PROBE =
      RtlModule.builder("probe")
          .sources(SOURCES.resolve("probe.sv"))
          .parameter("WIDTH", 70)
          .parameter("NAME", "\"right\"")
          .define("MACRO", "8'hA5");

  private final Simulation simulation = new Simulation();
  private final Signal clk = simulation.signal("clk", 1);

  @TempDir Path folder;

  @AfterEach
  void close() {
    simulation.close();
  }

  @Test
  void portsComeFromTheDesignWithItsParametersAndMacros() {
    RtlModule probe = tieTheRest(PROBE.build(simulation, "probe"));
    simulation.runFor(0);

    assertThat(probe.portNames()).hasSize(13).startsWith("action", "bus", "clk");
    assertThat(List.of("wide", "macro", "bus")).map(probe::width).containsExactly(70, 8, 4);
    assertThat(List.of("wide", "macro", "bus"))
        .map(probe::direction)
        .containsExactly(Direction.INPUT, Direction.OUTPUT, Direction.INOUT);
    assertThat(probe.port("macro").value()).isEqualTo(0xA5);
    assertThat(probe.port("named").isHigh()).isTrue();
  }

  @Test
  void slicesOfAWidePortMayCrossItsWords() {
    RtlModule probe = PROBE.build(simulation, "probe");
    Signal middle = simulation.signal(32);
    probe.tie("wide", 0, 20, 0xFFFFF).tie("wide", 52, 18, 0x20001);
    probe.port("wide", 20, 32).bind(middle);
    Signal top = probe.port("inverted", 48, 22);
    tieTheRest(probe, "wide");

    middle.write(0x9234_5678);
    simulation.runFor(0);

    assertThat(probe.value("wide")).isEqualTo(new BigInteger("2000192345678FFFFF", 16));
    assertThat(probe.value("inverted")).isEqualTo(new BigInteger("1FFFE6DCBA98700000", 16));
    assertThat(top.value()).isEqualTo(0x1FFFE6);
  }

  @Test
  void theDesignSeesTheKernelsTimeInItsOwnUnit() {
    RtlModule probe = PROBE.build(simulation, "probe");
    probe.port("clk").bind(clk);
    tieTheRest(probe, "clk");

    simulation.runFor(ns(1234));
    clk.write(1);
    simulation.settle();

    assertThat(probe.port("clocked_at").value()).isEqualTo(1234);
  }

  @Test
  void inoutsDriveFloatAndContendOnAResolvedSignal() {
    Signal bus = simulation.resolvedSignal("bus", 4);
    Signal drives = simulation.signal(2);
    List<RtlModule> probes = new ArrayList<>();
    for (int level : List.of(0b1100, 0b0110)) {
      RtlModule probe = PROBE.build(simulation, "probe" + level).tie("level", level);
      probe.port("bus").bind(bus);
      probe.port("drive").bind(drives.slice(probes.size(), 1));
      probes.add(tieTheRest(probe, "level", "drive"));
    }
    RtlModule second = probes.get(1);

    List<String> states = new ArrayList<>();
    for (int driving : List.of(0b00, 0b01, 0b11, 0b10, 0b00)) {
      drives.write(driving);
      simulation.runFor(1);
      states.add(
          show(bus) + " " + show(second.port("seen")) + " " + show(second.port("open_drain")));
    }

    assertThat(states)
        .containsExactly("zzzz 1111 z", "1100 1100 z", "x1x0 1110 0", "0110 0110 0", "zzzz 1111 z");
    assertThat(second.port("falls").value())
        .as("bit 0 stays low from one driver to the next")
        .isOne();
  }

  @Test
  void modulesBehaveAsOneDesignThatHoldsThemAll() throws IOException {
    Files.copy(SOURCES.resolve("stages.sv"), folder.resolve("stages.sv"));
    Path list = Files.writeString(folder.resolve("stages.f"), "stages.sv\n");
    RtlModule whole = RtlModule.builder("stages").fileList(list).build(simulation, "whole");
    whole.port("clk").bind(clk);
    RtlModule.Builder stage = RtlModule.builder("stage").fileList(list);
    List<RtlModule> parts =
        List.of("a", "b", "c", "d", "e").stream()
            .map(name -> stage.build(simulation, name))
            .toList();
    wire(parts.get(0), clk, parts.get(1).port("q"));
    wire(parts.get(1), clk, parts.get(0).port("mixed"));
    wire(parts.get(2), parts.get(0).port("gated"), parts.get(1).port("q"));
    wire(parts.get(3), parts.get(2).port("gated"), parts.get(0).port("q"));
    wire(parts.get(4), parts.get(1).port("divided"), parts.get(0).port("q"));
    Clock clock = new Clock(simulation);
    clock.drive(clk);
    clock.start(100_000_000);

    Set<Integer> valuesBehindTwoGates = new HashSet<>();
    for (int edge = 0; edge < 1000; edge++) {
      simulation.runFor(ns(5));
      for (int i = 0; i < parts.size(); i++) {
        assertThat(parts.get(i).port("q").value())
            .as("%s at edge %d", parts.get(i), edge)
            .isEqualTo(whole.value("all").shiftRight(8 * i).intValue() & 0xFF);
      }
      valuesBehindTwoGates.add(parts.get(3).port("q").value());
    }
    assertThat(valuesBehindTwoGates).hasSizeGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 'Assertion failed in probe.*: action 1', false",
    "2, 'Verilog \\$finish', true",
    "3, '.*gave up', false"
  })
  void aDesignThatStopsThrowsOnceAndKeepsItsOutputs(int action, String cause, boolean isFinish) {
    RtlModule probe = PROBE.build(simulation, "probe").tie("action", action);
    probe.port("clk").bind(clk);
    tieTheRest(probe, "clk", "action");
    simulation.runFor(ns(5));
    clk.write(1);

    assertThatThrownBy(simulation::settle)
        .hasMessageMatching("probe stopped at 5 ns: .*probe.sv:\\d+: " + cause)
        .isInstanceOfSatisfying(
            RtlStopException.class, stop -> assertThat(stop.isFinish()).isEqualTo(isFinish));

    clk.write(0);
    simulation.runFor(ns(5));
    assertThat(probe.port("macro").value()).isEqualTo(0xA5);
  }

  @Test
  void closingRunsTheFinalBlocksAndFreesTheDesign() {
    tieTheRest(PROBE.build(simulation, "probe"), "clk").port("clk").bind(clk);
    tieTheRest(PROBE.build(simulation, "unfinished").tie("action", 4), "action");
    simulation.runFor(1);

    assertThatThrownBy(simulation::close).hasMessageEndingWith("unfinished");
    clk.write(1);
    assertThatThrownBy(simulation::settle).hasMessage("the RTL is closed");
  }

  @Test
  void everyPortIsInTheTrace() throws IOException {
    Path vcd = folder.resolve("run.vcd");
    try (Lcd lcd = Lcd.create("st7539", Bus.SPI4).trace(vcd)) {
      tieTheRest(PROBE.build(lcd.simulation(), "probe").tie("level", 9), "level");
      lcd.advance(ns(10));
    }

    String text = Files.readString(vcd);
    assertThat(text).contains("module probe ", " wide_69_64 ", " inverted_31_0 ", " bus ");
    assertThat(text).contains("b1001 " + text.replaceFirst("(?s).*? (\\S+) level .*", "$1") + "\n");
  }

  @Test
  void wrongPortsAreNamed() {
    RtlModule probe = PROBE.build(simulation, "probe");

    assertThatThrownBy(() -> probe.port("clock"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("probe has no port \"clock\", only action, bus, clk, ");
    assertThatThrownBy(() -> probe.port("wide")).hasMessageContaining("70 bits");
    assertThatThrownBy(() -> probe.port("wide", 60, 11)).hasMessageContaining("bits 0 to 69");
    assertThatThrownBy(() -> probe.port("level").bind(clk))
        .hasMessageContaining("widths are 4 and 1");
    assertThatThrownBy(() -> probe.tie("level", 16)).hasMessageContaining("does not fit");
    assertThatThrownBy(() -> probe.tie("seen", 0)).hasMessageContaining("an output of 4 bits");
  }

  @Test
  void eachBitOfAnInputNeedsOneSource() {
    RtlModule probe =
        tieTheRest(PROBE.build(simulation, "probe"), "clk", "wide").tie("wide", 0, 8, 0);

    assertThatThrownBy(() -> simulation.runFor(1))
        .hasMessage(
            "port probe.clk is not bound or tied; bit 8 of port probe.wide is not bound or tied");

    probe.tie("wide", 0).port("clk").bind(clk);
    simulation.runFor(1);
    assertThatThrownBy(() -> probe.port("wide", 1, 1)).hasMessageEndingWith("once probe runs");

    tieTheRest(PROBE.build(simulation, "twice")).port("level", 2, 1).bind(clk);
    assertThatThrownBy(() -> simulation.runFor(1)).hasMessageContaining("bound or tied twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "module top(input a); assing b = a; endmodule|top.sv:1:",
        "module other; endmodule|'top' was not found",
        "module top(input [7:0] rows[4], input real gain); endmodule|no signal can carry: "
      })
  void aDesignThatCannotBeBuiltIsRefused(String source, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("top.sv"), source);

    assertThatThrownBy(() -> RtlModule.builder("top").sources(file).build(simulation, "top"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aChangeToAModuleThatVerilatorFindsByItsNameIsBuilt() throws IOException {
    Path top =
        Files.writeString(
            folder.resolve("top.v"), "module top(output [1:0] y); part p(y); endmodule");
    for (int value : List.of(1, 2)) {
      Files.writeString(
          folder.resolve("part.v"),
          "module part(output [1:0] y); assign y = " + value + "; endmodule");
      RtlModule module = RtlModule.builder("top").sources(top).build(simulation, "top" + value);
      simulation.runFor(0);

      assertThat(module.port("y").value()).isEqualTo(value);
    }
  }

  @Test
  void aMissingFileOrParameterIsNamed() {
    RtlModule.Builder stage = RtlModule.builder("stage").sources(SOURCES.resolve("stages.sv"));

    assertThatThrownBy(() -> stage.parameter("DEPTH", 3).build(simulation, "a"))
        .hasMessageContaining("DEPTH");
    assertThatThrownBy(() -> stage.sources(Path.of("none.sv")).build(simulation, "b"))
        .hasMessage("none.sv: no such file");
  }

  private static void wire(RtlModule stage, Signal clock, Signal data) {
    stage.port("clk").bind(clock);
    stage.port("d").bind(data);
  }

  private static RtlModule tieTheRest(RtlModule module, String... connected) {
    module.portNames().stream()
        .filter(
            port -> module.direction(port) == Direction.INPUT && !List.of(connected).contains(port))
        .forEach(port -> module.tie(port, 0));
    return module;
  }

  private static String show(Signal signal) {
    StringBuilder bits = new StringBuilder();
    for (int bit = signal.width() - 1; bit >= 0; bit--) {
      bits.append("01zx".charAt((signal.value() >> bit & 1) + 2 * (signal.unknown() >> bit & 1)));
    }
    return bits.toString();
  }
}
