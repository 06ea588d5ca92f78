package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FstReadingTest {
  private static final String DESIGN =
      """
      `timescale 1ns/10ps
      module inner(input clk, output reg [69:0] wide = 1);
        always @(posedge clk) wide <= {wide[68:0], ~wide[69] ^ wide[3]};
      endmodule
      module top;
        reg clk = 0, idle = 1;
        reg [11:0] count = 0;
        real level = -0.5;
        integer n = -3;
        wire [3:0] bus = count[2] ? count[6:3] : 4'bzz10;
        wire [0:0] \\odd+name = count[1];
        inner a(.clk(clk), .wide());
        inner b(.clk(clk), .wide());
        always #2.51 clk = ~clk;
        always @(posedge clk) begin count <= count + 1; level <= level + 0.37; n <= n + 1; end
        initial begin
          $dumpfile("dump.fst"); $dumpvars;
          #1000 $dumpflush;
          #500 $dumpoff;
          #100 $dumpon;
          #1000 $dumpflush;
          #100 if ($test$plusargs("hang")) begin $display("flushed"); $fflush; forever n = n + 1; end
          $finish;
        end
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-fst", "-fst-speed", "-fst-space"})
  void readsIcarusAsFst2vcdDoes(String mode) throws Exception {
    Files.writeString(folder.resolve("top.v"), DESIGN);
    run("iverilog", "-o", "top.vvp", "top.v");
    run("vvp", "top.vvp", mode);

    assertThat(readAsFst2vcdDoes(folder.resolve("dump.fst")).get("top.clk 1"))
        .hasSizeGreaterThan(999);
  }

  @Test
  void readsVerilatorAsFst2vcdDoes() throws Exception {
    String typed = "typedef enum logic [1:0] {IDLE, BUSY} state_t; state_t state = BUSY; integer";
    Files.writeString(folder.resolve("top.sv"), DESIGN.replace("integer", typed));
    run(
        "verilator",
        "--binary",
        "--trace-fst",
        "-Wno-fatal",
        "-MAKEFLAGS",
        "OPT_FAST=-O0 OPT_GLOBAL=-O0",
        "-j",
        "2",
        "top.sv");
    run(folder.resolve("obj_dir/Vtop").toString());

    assertThat(readAsFst2vcdDoes(folder.resolve("dump.fst")).get("TOP.top.a.wide 70"))
        .hasSizeGreaterThan(400);
  }

  @Test
  void readsWhatAKilledSimulatorLeaves() throws Exception {
    Files.writeString(folder.resolve("top.v"), DESIGN);
    run("iverilog", "-o", "top.vvp", "top.v");
    Process simulator =
        new ProcessBuilder("vvp", "top.vvp", "-fst", "+hang").directory(folder.toFile()).start();
    boolean flushed = simulator.inputReader(ISO_8859_1).lines().anyMatch("flushed"::equals);
    simulator.destroyForcibly().waitFor();
    Path fst = folder.resolve("dump.fst");

    assertThat(flushed).isTrue();
    assertThat(readAsFst2vcdDoes(fst).get("top.clk 1")).hasSizeGreaterThan(300);
    try (Waveform waveform = Waveforms.open(fst)) {
      assertThat(waveform.warnings()).singleElement().asString().contains("is cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fourpack", "--fastpack", "--zlibpack", "--compress"})
  void readsVcd2fstAsFst2vcdDoes(String mode) throws Exception {
    Path fst = convert(mixedVcd(40_000), mode);

    Map<String, List<String>> read = readAsFst2vcdDoes(fst);
    Histories.assertSame(read, Histories.of(folder.resolve("a.vcd")));
    Histories.assertSame(Histories.of(Fixtures.open(Files.readAllBytes(fst))), read);
  }

  @Test
  void takesValuesFromBeforeTheFirstTimeAndInfersAnAnalysersRate() throws Exception {
    StringBuilder vcd = new StringBuilder("$version Saleae $end\n$timescale 1ns $end\n");
    vcd.append("$var wire 1 ! a $end\n$var wire 4 \" b $end\n$enddefinitions $end\n1!\nbz1 \"\n");
    for (int n = 1; n < 50; n++) {
      vcd.append("#" + 40 * n * n + "\n" + n % 2 + "!\n");
    }
    Path fst = convert(vcd, "--fourpack");

    assertThat(readAsFst2vcdDoes(fst).get("b 4"))
        .singleElement()
        .asString()
        .startsWith("40000 zzz1");
    try (Waveform waveform = Waveforms.open(fst)) {
      assertThat(waveform.sampling()).isEqualTo(new Sampling(40_000, Sampling.Origin.INFERRED));
    }
  }

  @Test
  void readsABlockThatIsLargerThanTheHeapAllows() throws Exception {
    int width = 1 << 12;
    int changes = 5000;
    StringBuilder vcd =
        new StringBuilder("$timescale 1ps $end\n$var wire " + width + " ! a $end\n");
    vcd.append("$var wire 1 \" b $end\n$enddefinitions $end\n#0\n1\"\n");
    for (int time = 0; time < 300_000; time++) { // More times than the wheel has slots.
      vcd.append("#" + time + "\n");
      if (time % 60 == 0) {
        vcd.append("bx" + Integer.toBinaryString(time | 1 << 20) + " !\n");
      }
    }
    int count = 0;
    try (Waveform fst = Waveforms.open(convert(vcd.append("0\"\n"), "--fourpack"))) {
      for (; fst.next(); count++) {
        long expected = fst.id() == 0 ? fst.time() : fst.time() == 0 ? 1 : 0;
        assertThat(fst.value() & 0xFFFFF).isEqualTo(expected);
      }
    }
    assertThat(count).isEqualTo(changes + 2);
  }

  @Test
  void unpacksOnlyTheSignalsAskedFor() throws Exception {
    byte[] fst = Files.readAllBytes(convert(mixedVcd(500), "--zlibpack"));
    List<String> before = Fixtures.changes(allButFirst(Fixtures.open(fst)));
    // The first zlib stream after the mark of the packing is the chain of the first signal.
    String text = new String(fst, ISO_8859_1);
    fst[text.indexOf("x^", text.indexOf('Z', 330)) + 5] ^= 0x55;

    assertThat(Fixtures.changes(allButFirst(Fixtures.open(fst)))).isNotEmpty().isEqualTo(before);
    assertThatThrownBy(() -> Fixtures.changes(Fixtures.open(fst)))
        .hasMessage("in: the FST file is damaged: the block at byte 330 cannot be unpacked");
  }

  @Test
  void saysWhatIsWrongWithAFile() throws Exception {
    byte[] fst = Files.readAllBytes(convert(mixedVcd(50), "--fourpack"));
    assertThatThrownBy(() -> Fixtures.open(Arrays.copyOf(fst, fst.length - 1)))
        .hasMessageContaining("cut short or was never closed");
    assertThatThrownBy(() -> Fixtures.open(Arrays.copyOf(fst, 100)))
        .hasMessageContaining("no whole header");
    int blockEnd = 331 + (int) ByteBuffer.wrap(fst).getLong(331);
    ByteBuffer.wrap(fst).putLong(blockEnd - 24, 1L << 40);
    assertThatThrownBy(() -> Fixtures.open(fst))
        .hasMessageEndingWith("the block at byte 330 states an impossible length");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fourpack", "--fastpack", "--zlibpack", "--compress"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aDamagedFileIsReadSoundlyOrRefused(String mode) throws Exception {
    byte[] sound = Files.readAllBytes(convert(mixedVcd(60), mode));
    Path file = folder.resolve("damaged.fst");
    int refused = 0;
    int rounds = 500;
    for (int seed = 0; seed < rounds; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] damaged = sound.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = 9 + random.nextInt(damaged.length - 9);
        int[] choices = {0, 0xFF, damaged[at] + 1, damaged[at] ^ 0x80, random.nextInt()};
        damaged[at] = (byte) choices[random.nextInt(choices.length)];
      }
      try (Waveform fst = Waveforms.open(Files.write(file, damaged))) {
        for (long last = Long.MIN_VALUE; fst.next(); last = fst.time()) {
          assertThat(fst.time() >= last && fst.id() < fst.channels().size()).isTrue();
          assertThat(fst.text() + fst.real()).isNotEmpty();
        }
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").isEqualTo(Text.plain(e.getMessage()));
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, rounds);
  }

  private static Waveform allButFirst(Waveform waveform) {
    waveform.select(BitSet.valueOf(new long[] {-2}));
    return waveform;
  }

  /** Every kind of value, an alias and two signals that are twins. It repeats, and so packs. */
  private static CharSequence mixedVcd(int times) {
    StringBuilder vcd =
        new StringBuilder(
            """
            $timescale 10ns $end
            $timezero -4 $end
            $scope module top $end
            $var wire 9 ! bus [8:0] $end
            $var wire 1 " bit [3] $end
            $var wire 1 # twin $end
            $var real 64 $ volts $end
            $var string 1 % word $end
            $var wire 75 & wide [74:0] $end
            $scope module inner $end
            $var wire 1 " alias $end
            $upscope $end
            $upscope $end
            $enddefinitions $end
            """);
    Random random = new Random(1);
    for (int time = 0; time < times; time++) {
      if (time % (times / 5) == 0) {
        random.setSeed(1);
      }
      char bit = "0101xzhuwl-".charAt(random.nextInt(11));
      vcd.append("#" + 3 * time + "\n" + bit + "\"\n" + bit + "#\n");
      vcd.append("b" + Integer.toBinaryString(random.nextInt(256)) + bit + " !\n");
      if (time % 4 == 0) {
        vcd.append("r" + random.nextInt(100) / 8.0 + " $\nsa\\040" + random.nextInt(3) + " %\n");
        vcd.append(
            "b1" + "0".repeat(70) + Integer.toBinaryString(random.nextInt(8)) + bit + " &\n");
      }
    }
    return vcd;
  }

  private Path convert(CharSequence vcd, String mode) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.vcd"), vcd);
    run("vcd2fst", mode, "a.vcd", "a.fst");
    return folder.resolve("a.fst");
  }

  private static Map<String, List<String>> readAsFst2vcdDoes(Path fst)
      throws IOException, InterruptedException {
    Map<String, List<String>> read = Histories.of(fst);
    Histories.assertSame(read, Histories.byFst2vcd(fst));
    return read;
  }

  private void run(String... command) throws IOException, InterruptedException {
    Process tool =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(tool.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(tool.waitFor()).as(output).isZero();
  }
}
