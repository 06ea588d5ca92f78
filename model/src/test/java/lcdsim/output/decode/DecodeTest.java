package lcdsim.output.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdsim.Bus;
import lcdsim.check.FoldedFinding;
import lcdsim.chip.Chip;
import lcdsim.chip.ram.PixelRam;
import lcdsim.input.capture.Boards;
import lcdsim.input.capture.Captures;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void replaysOnEveryChipAndBus(String chip, Bus bus) {
    assertReplays(Boards.script(chip, bus));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cg160160b", "st7591-master-slave"})
  void replaysTheGlassAndTheSlave(String example) {
    assertReplays(Boards.example(example));
  }

  @Test
  void replaysTheSurroundings() {
    String board = "strap CLS 0\nvdd 3\ntemp -10\nextclock 400kHz\nrail V0 12\n";
    String script = board + Boards.example("st7529") + "wait 1ms\ntemp 41.5\nrail V0 off\n";

    assertReplays(script);
    assertThat(decode(script))
        .contains("strap CLS 0\nvdd 3\n", "temp -10\nrail V0 12\n", "extclock 400000Hz\n")
        .endsWith("wait 1ms\ntemp 41.5\nrail V0 off\n");
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void keepsTheWaitsOfASlowerHostToThePicosecond(String chip, Bus bus) {
    String script =
        """
        chip %s
        bus %s
        clock %s
        reset 27777777ps
        wait 876543ps
        cmd 25
        wait 19999999999ps
        cmd 25
        """
            .formatted(chip, bus.id(), bus == Bus.I2C ? "100kHz" : "2MHz");
    Captures.Played original = Captures.play(Runs.script(script));
    Captures.Played replay = Captures.play(Runs.script(decode(script)));

    assertThat(decode(script)).contains("reset 27.777777us\nwait 876.543ns\n");
    assertThat(resetFigures(replay)).isEqualTo(resetFigures(original)).contains(876_543L);
    assertThat(replay.times().get(1) - replay.times().get(0))
        .isEqualTo(original.times().get(1) - original.times().get(0));
  }

  @Test
  void givesBackTheTimeThatASlowPictureTook() {
    String script = "chip st7586s\nclock 100kHz\nwait 1ms\ncmd 2C\ndata 00*1000\ncmd 29\n";
    List<Long> original = Captures.play(Runs.script(script)).times();
    List<Long> replay = Captures.play(Runs.script(decode(script))).times();

    assertThat(replay.get(1001) - replay.get(0)).isEqualTo(original.get(1001) - original.get(0));
  }

  @Test
  void namesInstructionsAndFoldsRuns() {
    assertThat(
            decode(
                """
                chip st7586s
                bus i8080
                reset 10us
                wait 120ms
                cmd C0
                data B9 00
                cmd FE 2C
                data 01 01 02*500 03
                cmd 2E
                read 2
                """))
        .isEqualTo(
            """
            chip st7586s
            bus i8080
            strap EXTB 1
            reset 10us
            wait 120ms
            cmd C0                  # Set Vop 11.00 V
            data B9 00
            cmd FE                  # unknown command FEh
            cmd 2C                  # Write Display Data
            data 01 01 02*500 03
            cmd 2E                  # Read Display Data
            read 2                  # the model answers 01 01
            """);
  }

  @Test
  void showsTransfersToOtherI2cDevices() {
    String traffic = "cmd 81 99\naddress 50\ncmd 00 10\nstatus 2\naddress 3E\ndata 07\n";
    String script = decode("chip st7539\nbus i2c\n" + traffic);

    assertThat(script.replaceAll(" *#.*", "")).endsWith(traffic);
    assertThat(script).contains("address 50              # not this chip", "# Write Data");
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void noiseOnThePinsDecodesToAScriptWithTheSameTransfers(String chip, Bus bus) {
    Random random = new Random(bus.ordinal());
    StringBuilder vcd = new StringBuilder("$timescale 1us $end $var wire 32 ! P $end");
    vcd.append(" $enddefinitions $end\n");
    for (int time = 0; time < 20_000; time++) {
      // Reset is seldom low and select seldom high, so that whole words get through.
      int rare = (random.nextInt(4000) == 0 ? 0 : 1) | (random.nextInt(200) == 0 ? 2 : 0);
      int pins = (random.nextInt() & ~3) | rare;
      vcd.append('#').append(time).append(" b" + Integer.toBinaryString(pins) + " !\n");
    }
    String map = "RST=P[0] CS=P[1] A0=P[2] SCL=P[3] SDA=P[4] WR=P[5] RD=P[6] E=P[7] RW=P[8]";
    Options options = Captures.options(chip, (map + " D=P[31:16]").split(" ", -1));
    options.bus = bus.id();
    StringBuilder script = new StringBuilder();
    try (Input input = Captures.open(vcd.toString(), options)) {
      Decode.print(input, script);
    }

    assertThat(Captures.play(Runs.script(script.toString())).transfers())
        .isEqualTo(Captures.play(Captures.open(vcd.toString(), options)).transfers());
  }

  @Test
  void theScriptNamesARevisionThatIsNotTheDefault() {
    assertReplays(
        "chip st7586s\nrevision 1.6\nreset 10us\nwait 120ms\ncmd 3A\ndata 03\ncmd 2C\ndata 12 34 56");
  }

  private static List<Long> resetFigures(Captures.Played played) {
    return played.session().report().findings().stream()
        .filter(finding -> finding.rule().equals("tRW") || finding.rule().equals("tR"))
        .map(finding -> finding.worstPs().orElseThrow())
        .toList();
  }

  private static void assertReplays(String script) {
    Captures.Played original = Captures.play(Runs.script(script));
    Captures.Played replay = Captures.play(Runs.script(decode(script)));

    assertThat(replay.transfers()).isEqualTo(original.transfers());
    assertThat(ram(replay.session())).isEqualTo(ram(original.session()));
    assertThat(replay.session().report().findings())
        .extracting(FoldedFinding::message)
        .isEqualTo(
            original.session().report().findings().stream().map(FoldedFinding::message).toList());
    assertThat(Runs.picture(replay.session())).isEqualTo(Runs.picture(original.session()));
  }

  private static int[] ram(Session session) {
    return session.chips().stream().flatMapToInt(DecodeTest::pixels).toArray();
  }

  private static IntStream pixels(Chip chip) {
    PixelRam ram = chip.scan().drive().ram();
    return IntStream.range(0, ram.width() * ram.height())
        .map(i -> ram.get(i % ram.width(), i / ram.width()));
  }

  private static String decode(String text) {
    StringBuilder script = new StringBuilder();
    try (Input input = Captures.open(text, new Options())) {
      Decode.print(input, script);
    }
    return script.toString();
  }
}
