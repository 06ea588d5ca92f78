package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosimCommandTest {
  private static final Path REFERENCE = Cli.ROOT.resolve("rtl-ref/rtl");

  private static final String FPGA =
      """
      --top fpga_lcd --chip st7539 --bus spi4 --tie enable=1 --without osc_hz_o,frame_o
      --port rst_ni=!reset,osc_i=lcd_clk,cs_ni=cs_n,scl_i=sck,sda_i=mosi,a0_i=dc
      --port sda_o=miso,sda_oe_o=miso_en,com_o=com,seg_o=seg,fr_o=polarity
      """;

  @TempDir Path folder;

  @Test
  void theCheckersFindingsDoNotFailIt() throws IOException {
    Path script = Cli.write(folder, "hasty.lcd", Cli.HASTY);
    Cli.run("check", script).expect(1);
    assertThat(cosim(script).expect(0).out()).contains("hasty.lcd: model and RTL agree");
    assertThat(Cli.namesIn(folder)).containsExactly("hasty.lcd");
  }

  @Test
  void aCaptureGivesWhatItsScriptGives() throws IOException {
    Path capture = Cli.captureOf(folder, "chip st7539\nbus spi4\ndata 5A*100\ncmd AF\n");
    assertThat(cosim(capture, "--chip", "st7539").expect(0).out())
        .containsPattern("compared +\\d{3} output changes");
  }

  @Test
  void aCaptureMayBeginWithinAWord() throws IOException {
    StringBuilder csv = new StringBuilder("Time [s],CS,A0,SCL,SDA\n");
    // Three bits of an earlier word, then AFh, display on.
    String bits = "111" + "10101111";
    for (int half = 0; half < 2 * bits.length(); half++) {
      csv.append("0.%06d,0,0,%d,%c\n".formatted(half, half % 2, bits.charAt(half / 2)));
    }
    Path capture = Cli.write(folder, "late.csv", csv + "0.000030,1,0,0,0\n0.000040,1,0,0,0\n");
    // The frame under way, four whole ones, and the start of the next.
    assertThat(cosim(capture, "--chip", "st7539").expect(0).out()).contains(", 6 frames");
  }

  @Test
  void randomProgramsReportTheirCoverage() {
    assertThat(cosim("--chip", "st7539", "--random", 4, "--seed", 20).expect(0).out())
        .contains("4 random programs", "i8080, m6800, spi4, i2c", "instructions  20 of 20\n")
        .containsPattern("corners +\\d+ of \\d+")
        .containsPattern(
            "RTL +\\d+ of \\d+ blocks of lines, \\d+ of \\d+ branches\n  never reached .*\\.sv:\\d+");
  }

  @Test
  void theExamplesFaultIsCaughtAndItsFixPasses() throws IOException {
    Path example = Cli.example("rtl");
    Cli failure = mine(example, "--chip", "st7539", "--bus", "spi4", "--random", 20).expect(1);
    assertThat(failure.out())
        .containsPattern(
            "mismatch at .*, frame \\d+, line \\d+\n  SEG\\d+: model \\d \\(\\w+\\), RTL")
        .contains("last instruction: ", "-mismatch.gtkw");

    String name =
        Cli.namesIn(folder).stream().filter(n -> n.endsWith(".lcd")).findAny().orElseThrow();
    Path shrunk = folder.resolve(name);
    assertThat(Files.readAllLines(shrunk)).hasSizeLessThan(12);
    assertThat(folder.resolve(name.replace(".lcd", "-mismatch.vcd"))).isNotEmptyFile();
    mine(example, shrunk).expect(1);
    cosim(shrunk).expect(0);

    Path fixed = Files.createDirectory(folder.resolve("fixed rtl"));
    String address = Files.readString(example.resolve("my_address.sv"));
    Cli.write(fixed, "my_address.sv", address.replace("!wrap_i && last_page", "!wrap_i && at_end"));
    mine(fixed, "--rtl", example, "--chip", "st7539", "--bus", "spi4", "--random", 5).expect(0);
  }

  @Test
  void aDesignOfItsOwnPassesWithOptionsAlone() {
    assertThat(fpga("--random 3 --clock clk --latency 1").expect(0).out())
        .contains("left out      osc_hz_o, frame_o\n");
    fpga("--random 1 --seed 4 --clock clk=5MHz --latency 1").expect(0);
    assertThat(fpga("--random 1 --clock clk --no-shrink").expect(1).out())
        .contains("hint: with --latency 1 the two sides agree\n");
    assertThat(fpga("--random 1 --latency 1 --no-shrink").expect(1).out())
        .contains("these inputs stayed at 0: clk;");
  }

  @Test
  void itSaysWhenASlaveIsLeftOut() {
    String leftOut =
        "left out      the slave, since st7591 has none of cl_on_i, sync_i, fr_i, dofb_i";

    assertThat(cosim("--chip", "st7591", "--random", 1, "--rtl", REFERENCE).expect(0).out())
        .contains(leftOut);
    assertThat(cosim("--chip", "st7591", "--random", 1).expect(0).out())
        .contains("with a slave  0 of the programs")
        .doesNotContain("left out");
  }

  @Test
  void theReferenceIsBuiltForTheRevision() {
    assertThat(cosim("--chip", "st7586s", "--revision", "1.6", "--random", 1).expect(0).out())
        .contains("agree");
  }

  @Test
  void itNeedsPadsAndABus() {
    assertThat(fpga("--random 1 --without com_o,seg_o").expect(2).err())
        .contains("no picture to compare");
    assertThat(fpga("--random 1 --bus i8080").expect(2).err()).contains("d_i is missing");
  }

  @Test
  void itFailsOnceAFaultIsPutIntoIt() throws IOException {
    assertThat(
            fpga("--random 20 --clock clk --latency 1 --param LEAST_COM_END=9 --inner-signals")
                .expect(1)
                .out())
        .doesNotContain("hint");
    String name =
        Cli.namesIn(folder).stream().filter(n -> n.endsWith(".lcd")).findAny().orElseThrow();
    assertThat(Files.readString(folder.resolve(name))).containsPattern("cmd F1.*\ncmd [048C]8\n");
    Path waveforms = folder.resolve(name.replace(".lcd", "-mismatch.vcd"));
    assertThat(Cli.run("diff", waveforms, waveforms, "--signals", "*.scan.period").expect(0).out())
        .contains("1 signal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--chip st7539|either an INPUT or --random",
        "a.lcd --random 1|either an INPUT or --random",
        "--random 1|it needs --chip",
        "--chip st7539 --random 0|--random: \"0\"",
        "--chip st7539 --random 1 --top mine|it needs --rtl",
        "a.lcd --seed 2|it goes with --random",
        "--chip st7539 --random 1 --temp 5|--temp: random programs take only",
        "--chip st7539 --random 1 --bus spi3|has no bus",
        "--chip st7539 --random 1 --rtl nowhere|nowhere: no such folder",
        "--chip st7591 --random 1 --strap MS=0|strap MS high",
        "--chip st7539 --random 1 --files none.f|none.f: no such file",
        "--chip st7539 --random 1 --port reset=rst|--port: \"reset\" is not a port of the contract",
        "--chip st7539 --random 1 --port seg_o=!seg|cannot be inverted",
        "--chip st7539 --random 1 --tie en=high|is not a number",
        "--chip st7539 --random 1 --clock clk=fast|--clock: \"fast\"",
        "--chip st7539 --random 1 --settle 4|it goes with --clock",
        "--chip st7539 --random 1 --latency 1s|use --compare frames",
        "--chip st7539 --random 1 --compare pixels|neither edges nor frames",
        "--chip st7539 --random 1 --rate-tolerance 1|it goes with --compare frames",
        "- --inner-signals|needs an ordinary file",
        "nothing.lcd|nothing.lcd"
      })
  void refuses(String arguments, String cause) {
    cosim((Object[]) arguments.split(" ", -1)).expectRefusal(cause);
  }

  private Cli fpga(String options) {
    List<Object> all = new ArrayList<>(List.of("--files", Cli.example("rtl/fpga/fpga_lcd.f")));
    all.addAll(List.of((FPGA + options).split("\\s+", -1)));
    return cosim(all.toArray());
  }

  private Cli mine(Path rtl, Object... args) {
    List<Object> all = new ArrayList<>(List.of("--rtl", rtl, "--top", "my_lcd"));
    all.addAll(List.of(args));
    all.addAll(List.of("--rtl", REFERENCE));
    return cosim(all.toArray());
  }

  private Cli cosim(Object... args) {
    List<Object> all = new ArrayList<>(List.of("cosim", "--out", folder));
    all.addAll(List.of(args));
    return Cli.run(all.toArray());
  }
}
