package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.gzip;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.run;
import static lcdsim.vcd.Fixtures.trickle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdReadingTest {
  private static final String HEADER =
      """
      $timescale 1ns $end
      $scope module top $end
      $var wire 1 ! clk $end
      $var wire 4 # bus [0:3] $end
      $upscope $end
      $enddefinitions $end
      """;

  @TempDir Path folder;

  @Test
  void readsNamesAsToolsDeclareThem() {
    String vcd =
        """
        $date März 2024 $end $attrbegin misc 02 E 1024 $end
        $scope module  $end $scope unknown top $end
        $var wire 8 ! glued[7:0] $end  $var wire 1 " D [3] $end  $var wire 1 # LCD CS $end
        $var reg 8 $ mem[2] [7:0] $end  $var wire 1 % \\a+b $end  $var wire 1 & one [0:0] $end
        $upscope $end $scope module top $end
        $var wire 1 # alias $end  $var real 64 ' v $end  $var string 0 ( s $end
        $upscope $end $upscope $end $enddefinitions $end
        """;
    List<Channel> channels = open(vcd).channels();
    assertThat(channels).allMatch(channel -> channel.scope().equals(List.of("top")));
    assertThat(channels)
        .map(c -> c.id() + " " + c.name() + " " + c.kind())
        .containsExactly(
            "0 glued LOGIC",
            "1 D[3] LOGIC",
            "2 LCD CS LOGIC",
            "3 mem[2] LOGIC",
            "4 a+b LOGIC",
            "5 one LOGIC",
            "2 alias LOGIC",
            "6 v REAL",
            "7 s TEXT");
  }

  @ParameterizedTest
  @CsvSource({
    "b1000, 1000, 8, 0",
    "b1, 0001, 1, 0",
    "bx1, xxx1, 15, 14",
    "Bz, zzzz, 0, 15",
    "bHLZ-, 10zx, 9, 3",
    "bUW10, xx10, 14, 12",
    "b000101, 0101, 5, 0",
    "bxxxxx1, xxx1, 15, 14",
    "b0b10, 0010, 2, 0",
    "1, 0001, 1, 0"
  })
  void extendsVectorsOnTheLeft(String written, String text, long value, long unknown) {
    Waveform vcd = open(HEADER + "#0 " + written + " #\n");
    assertThat(vcd.next()).isTrue();
    assertThat(List.of(vcd.text(), vcd.value(), vcd.unknown()))
        .containsExactly(text, value, unknown);
  }

  @Test
  void keepsTheLowWordAndTheFullTextOfAWideVector() {
    String low = "1" + "0".repeat(61) + "11";
    Waveform vcd = open("$var wire 70 ! w $end $enddefinitions $end #0 bz1" + low + " !\n");
    assertThat(vcd.next()).isTrue();
    assertThat(vcd.value()).isEqualTo(0x8000000000000003L);
    assertThat(vcd.text()).isEqualTo("zzzzz1" + low);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1.5", "11.0000000000000018", "3e-21", "1.7e308", "2.5E+3", "NaN"})
  void readsReals(String real) {
    Waveform vcd = open("$var real 1 ! v $end $enddefinitions $end #0 r" + real + " !\n");
    assertThat(vcd.next()).isTrue();
    double expected = Double.parseDouble(real);
    assertThat(vcd.real())
        .isCloseTo(expected, within(real.equals("NaN") ? 0 : 2 * Math.ulp(expected)));
  }

  @ParameterizedTest
  @CsvSource({
    "$timescale 1 s $end, 3, 3000000000000", "$timescale 10ns $end, 123456789, 1234567890000",
    "$timescale 1 fs $end, 1500, 2", "$timescale 100fs $end, 14, 1",
    "$timescale 1ps $end, 123456789012345678, 123456789012345678", "$timescale 1ns $end, 3.2, 3200",
    "$timescale 1us $end $timezero -5 $end, 2, -3000000", "$timescale 1ns $end, -7, -7000"
  })
  void givesTimesInPicoseconds(String timescale, String stamp, long ps) {
    assertThat(
            changes(timescale + " $var wire 1 ! a $end $enddefinitions $end #" + stamp + " 1!\n"))
        .containsExactly(ps + " a=1");
  }

  @Test
  void earlyValuesBelongToTheFirstTimestamp() {
    assertThat(
            changes(
                HEADER + "$dumpvars b1 # x! $end #87 0! $comment #1 1! $end $dumpall 0! $end\n"))
        .containsExactly("87000 bus=0001", "87000 clk=x", "87000 clk=0", "87000 clk=0");
  }

  @Test
  void reportsOnlySelectedChannelsAndEndsAtTheLastTimestamp() {
    Waveform vcd = open(HEADER + "#0 0! b11 # #5 1! #9");
    vcd.select(BitSet.valueOf(new long[] {2}));
    assertThat(changes(vcd)).containsExactly("0 bus=0011");
    assertThat(vcd.time()).isEqualTo(9000);
    assertThat(vcd.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#1", "#", "b10", "b10 ", "1", "1?", "$dum", "$comment so"})
  void readsAFileCutShortAsFarAsItGoes(String tail) {
    Waveform vcd = open(HEADER + "#10 1!\n" + tail);
    assertThat(changes(vcd)).containsExactly("10000 clk=1");
    assertThat(vcd.warnings()).singleElement().asString().startsWith("in: is cut short");
  }

  @Test
  void dropsALastIdentifierThatMayBeTheStartOfAnother() {
    assertThat(changes("$var wire 1 ! a $end $var wire 1 !! b $end $enddefinitions $end #0 0! 1!"))
        .containsExactly("0 a=0");
    assertThat(changes(HEADER + "#0 1!")).containsExactly("0 clk=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#4|in:8: time runs backwards, from 5000 ps to 4000 ps",
        "1?|in:8: the identifier \"?\" is not declared",
        "b12 #|in:8: \"12\" is not a binary value",
        "#5x|in:8: \"#5x\" is not a timestamp",
        "#9999999999999999|in:8: \"#9999999999999999\" is not a timestamp",
        "$var|in:8: \"$var\" cannot follow",
        "oops|in:8: expected a timestamp or a value change"
      })
  void namesTheLineAndCauseOfAFault(String line, String message) {
    assertThatThrownBy(() -> changes(HEADER + "#5\r\n" + line + "\r\n#6\r\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A0: -0.47 V DC",
        "SDA: 3.0902 V DC",
        "1!: 0.0 mV DC",
        "b1 !: 12 V",
        "my rail: -inf V",
        "FRAME-END"
      })
  void passesOverTheAnalogLinesOfSigrok(String line) {
    String analog = (line + "\r\n").repeat(3);
    String vcd =
        "CH1: 1.5 V\n".repeat(1000)
            + "$version libsigrok 0.5.2 $end $timescale 1 ns $end\n"
            + "$var wire 1 ! a $end $var wire 1 : b $end $enddefinitions $end\n"
            + String.join(analog, "", "#0 0: 0!\n", "#5 1!\n", "#9\n");
    List<String> expected = List.of("0 b=0", "0 a=0", "5000 a=1");
    assertThat(changes(vcd.replace('\n', '\r'))).isEqualTo(expected);
    assertThat(changes(vcd)).isEqualTo(expected);
    assertThat(changes(Waveforms.open(trickle(vcd.getBytes(UTF_8)), "in"))).isEqualTo(expected);
  }

  @Test
  void readsTheSameLogicFromSigrokWithAndWithoutAnalogChannels() throws Exception {
    String demo = "sigrok-cli -d demo --config samplerate=10M --samples 20000 -O vcd -C D0,D1";
    Path logic = run(folder.resolve("logic.vcd"), demo.split(" "));
    Path mixed = run(folder.resolve("mixed.vcd"), (demo + ",A0,A1=SDA").split(" "));
    assertThat(mixed).content().contains("\nSDA: ");
    assertThat(changes(open(Files.readAllBytes(mixed))))
        .hasSizeGreaterThan(1000)
        .isEqualTo(changes(Waveforms.open(logic)));
  }

  @Test
  void refusesWhatIsNoWaveform() {
    assertThatThrownBy(() -> open("")).hasMessage("in: is empty");
    assertThatThrownBy(() -> open("\177ELF\0\0")).hasMessageContaining("binary");
    assertThatThrownBy(() -> open("Dear reader,\nhello\n")).hasMessageContaining("is not a VCD");
    assertThatThrownBy(() -> open(HEADER.substring(0, 60))).hasMessageContaining("ends before");
    assertThatThrownBy(() -> Waveforms.open(folder)).hasMessage(folder + ": is a directory");
    assertThatThrownBy(() -> Waveforms.open(folder.resolve("a.vcd")))
        .hasMessageEndingWith("a.vcd: no such file or directory");
  }

  @Test
  void readsGzipInMembersAndAsFarAsItGoes() {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(gzip(HEADER.getBytes(UTF_8)));
    StringBuilder body = new StringBuilder();
    for (int time = 0; time < 5000; time++) {
      body.append("#" + time + "\n" + time % 2 + "!\n");
    }
    members.writeBytes(gzip(body.toString().getBytes(UTF_8)));
    List<String> all = changes(HEADER + body);
    assertThat(changes(Waveforms.open(trickle(members.toByteArray()), "in"))).isEqualTo(all);

    Waveform cut = open(Arrays.copyOf(members.toByteArray(), members.size() / 2));
    List<String> some = changes(cut);
    assertThat(some).hasSizeBetween(1000, 4000).isEqualTo(all.subList(0, some.size()));
    assertThat(cut.warnings()).hasSize(1);
  }

  /** A buffer that holds a byte at a time leaves the fast path nothing to do. */
  @Test
  void theFastPathReadsAndRefusesWhatThePlainOneDoes() {
    String[] items = {
      "0!",
      "1!",
      "x!",
      "1#",
      "b1 !",
      "b0110 #",
      "b10110 #",
      "bz #",
      "b #",
      "1 !",
      "1w%",
      "b1 w%",
      "b" + "10".repeat(32) + " w%",
      "b" + "1".repeat(65) + " w%",
      "b1 eightchr",
      "0sevench",
      "b1 #\nb1 %\nb1 #\nb1 !",
      "b10 #\nb10 %\nb11 %",
      "$end"
    };
    String[] faults = {"1?", "b12 #", "#1", "#9e", "#", "1!\0", "#99999999999999999"};
    String[] spaces = {"\n", "\n", "\r\n", " ", " \n", "\t"};
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder vcd =
          new StringBuilder("$var wire 64 w% w $end $var wire 99 eightchr e $end\n");
      vcd.append("$var wire 1 sevench s $end $var wire 4 % p $end\n").append(HEADER).append("#2\n");
      for (long time = 2; time < 1L << 50; ) {
        time += random.nextBoolean() ? random.nextLong(time) : 0;
        String[] choice = random.nextInt(400) == 0 ? faults : items;
        vcd.append(random.nextBoolean() ? "#" + time : choice[random.nextInt(choice.length)]);
        vcd.append(spaces[random.nextInt(spaces.length)]);
      }
      byte[] bytes = padded(vcd.toString());
      BitSet selected = BitSet.valueOf(new long[] {random.nextLong() | (seed % 2 == 0 ? -1 : 0)});
      assertThat(outcome(open(bytes), selected))
          .isEqualTo(outcome(Waveforms.open(trickle(bytes), "in"), selected));
    }
  }

  /** The same lines, after as much space as a source reads ahead to tell the format. */
  private static byte[] padded(String vcd) {
    return vcd.replaceFirst(" ", " ".repeat(5000)).getBytes(UTF_8);
  }

  private static List<String> outcome(Waveform vcd, BitSet selected) {
    List<String> seen = new ArrayList<>();
    vcd.select(selected);
    try (vcd) {
      while (vcd.next()) {
        seen.add(vcd.time() + " " + vcd.id() + " " + vcd.value() + " " + vcd.text());
      }
      seen.add("ends at " + vcd.time());
    } catch (InputException e) {
      seen.add(e.getMessage());
    }
    return seen;
  }

  @Test
  void randomFilesReadBackWhereverTheBufferEnds() {
    Random random = new Random(1);
    StringBuilder vcd = new StringBuilder("$timescale 1ps $end\n");
    List<String> codes = new ArrayList<>();
    int[] widths = new int[600];
    for (int i = 0; i < widths.length; i++) {
      String code = Integer.toString(i, 36) + "~".repeat(i % 11);
      widths[i] = i % 2 == 0 ? 1 : 2 + random.nextInt(90);
      codes.add(code);
      vcd.append("$var wire " + widths[i] + " " + code + " s" + i + " $end\n");
    }
    vcd.append("$enddefinitions $end\n");
    List<String> expected = new ArrayList<>();
    for (long time = 0; time < 1L << 60; time += 1 + random.nextLong(1 + time / 50)) {
      int i = random.nextInt(widths.length);
      String alphabet = random.nextBoolean() ? "01" : "0011xz";
      StringBuilder value = new StringBuilder();
      random.ints(widths[i], 0, alphabet.length()).forEach(n -> value.append(alphabet.charAt(n)));
      vcd.append("#" + time + (widths[i] == 1 ? " " + value : "\r\nb" + value + " "));
      vcd.append(codes.get(i) + "\n");
      expected.add(time + " s" + i + "=" + value);
    }
    assertThat(changes(vcd.toString())).isEqualTo(expected);
    assertThat(changes(Waveforms.open(trickle(vcd.toString().getBytes(UTF_8)), "in")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b10 !", "bx0 !", "b110101 #"})
  void aValueWiderThanItsVariableIsRefusedOrToleratedAsUnknown(String change) {
    String vcd = HEADER + "#0 " + change + "\n";
    assertThatThrownBy(() -> changes(vcd))
        .hasMessageContainingAll("in:7: the value", "is wider than \"top.");

    Waveform tolerant = open(vcd);
    tolerant.tolerate(BitSet.valueOf(new long[] {0b11}));
    assertThat(changes(tolerant)).singleElement().asString().matches("0 \\w+=x+");
  }

  @ParameterizedTest
  @CsvSource({"d [0:3], true", "d[4:7], true", "d [-2:1], true", "d [3:0], false", "d, false"})
  void knowsTheDirectionOfARange(String reference, boolean ascending) {
    Channel channel =
        open("$var wire 4 ! " + reference + " $end $enddefinitions $end").channels().get(0);
    assertThat(channel.bitOf(0)).isEqualTo(ascending ? 3 : 0);
  }
}
