package lcdsim.vcd.diff;

import static lcdsim.vcd.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdsim.io.InputException;
import lcdsim.io.InputLimits;
import lcdsim.vcd.Fixtures;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.diff.DiffResult.Difference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformDiffTest {
  @ParameterizedTest
  @CsvSource({
    "#0 0a #10 1a,               #0 0a #10 1a,          0, equal",
    "#0 0a #5 1a 0a #7 0a,       #0 xa 0a,              0, equal",
    "#0 xa #3 1a,                #3 1a,                 0, equal",
    "#0 0a #10 1a,               #0 0a #12 1a,          2, equal",
    "#0 0a #10 1a #11 0a,        #0 0a #15 1a #16 0a,   5, equal",
    "#0 0a #10 1a,               #0 0a #13 1a,          2, 10 a 1 0",
    "#0 0a #10 1a #11 0a #99,    #0 0a #99,             5, 10 a 1 0",
    "#0 0a #10 1a #11 0a #99,    #0 0a #12 1a #99,      5, 11 a 0 1",
    "#0 0a #10 1a,               #0 0a #11 za,          5, 10 a 1 z",
    "#0 0a 0b #5 1b #6 1a #99,   #0 0a 0b #6 xa #99,    5, 5 b 1 0",
    "#0 0a 0b,                   #0 0a,                 0, 0 b 0 x",
    "#0 0a #20,                  #0 0a #10 1a,          0, 10 a 0 1"
  })
  void findsTheFirstChangeWithoutAPartner(String a, String b, long tolerance, String expected) {
    DiffOptions options = new DiffOptions(Map.of(), List.of(), tolerance);
    Difference d = compare(wires("a=a b=b", a), wires("a=a b=b", b), options).difference();
    assertThat(
            d == null
                ? "equal"
                : d.timePs() + " " + d.signalA() + " " + d.valueA() + " " + d.valueB())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "wire 4, b101, integer 32, b00101, true",
    "wire 4, bz, wire 8, bz, true",
    "wire 4, bz, wire 4, b0, false",
    "wire 4, bxx10, wire 8, b0xx10, true",
    "wire 4, bx, wire 4, b0x, false",
    "wire 64, b1z, wire 64, b1x, false",
    "wire 64, b1, wire 70, b01, true",
    "wire 70, b1000000000000000000000000000000000000000000000000000000000000000000001, wire 70, b1, false",
    "real 64, r0.3, real 1, r0.30000000000000004, true",
    "real 64, r11, real 64, r11.00001, false",
    "real 64, r5, wire 4, b101, true",
    "real 64, rinf, real 64, r1e300, false",
    "string 0, sidle, string 0, sidle, true",
    "real 1, sidle, real 1, sbusy, false",
    "parameter 32, r1.5, parameter 32, r2.5, false"
  })
  void comparesValuesAcrossTypes(String typeA, String a, String typeB, String b, boolean equal) {
    assertThat(compare(oneValue(typeA, a), oneValue(typeB, b), DiffOptions.EXACT).isEqual())
        .isEqualTo(equal);
  }

  @ParameterizedTest
  @CsvSource({
    "a=lcd.x b=lcd.u.x,          a=chip.x b=chip.u.x,                     2, ''",
    "a=lcd.x b=lcd.u.x,          c=TOP.x a=TOP.lcd.x b=TOP.lcd.u.x,       2, ''",
    "a=lcd.x b=lcd.y,            a=x b=y a=top.x b=top.y c=top.z,         2, top.z",
    "a=lcd.x b=lcd.u.x,          c=tb.x a=tb.dut.x b=tb.dut.u.x,          2, tb.x",
    "a=lcd.x b=lcd.COM0,         a=top.x b=top.deep.com0 c=top.z,         2, top.z",
    "a=lcd.x b=lcd.y,            a=top.x b=top.u.y c=top.v.y,             1, top.u.y top.v.y"
  })
  void matchesSignalsAcrossHierarchies(String a, String b, int pairs, String onlyInB) {
    DiffResult result = compare(wires(a, "#0 0a 1b"), wires(b, "#0 0a 1b"), DiffOptions.EXACT);
    assertThat(result.difference()).isNull();
    assertThat(result.signals()).isEqualTo(pairs);
    assertThat(String.join(" ", result.onlyInB())).isEqualTo(onlyInB);
  }

  @Test
  void takesANameMapAndAFilter() {
    String a = wires("a=t.SCL b=t.SDA c=t.FR", "#0 0a 1b 0c");
    String b = wires("a=t.SDA b=t.SCL c=t.FR", "#0 0a 1b 1c");
    Map<String, String> crossed = Map.of("SCL", "t.SDA", "SDA", "SCL");
    assertThat(compare(a, b, new DiffOptions(crossed, List.of("S?*"), 0)))
        .isEqualTo(new DiffResult(null, 2, 2, List.of(), List.of(), null));
    assertThat(compare(a, b, new DiffOptions(crossed, List.of(), 0)).difference())
        .isEqualTo(new Difference(0, "t.FR", "t.FR", "0", "1", false));
    assertThatThrownBy(() -> compare(a, b, new DiffOptions(Map.of("CS", "FR"), List.of(), 0)))
        .hasMessage("in: has no signal \"CS\"");
  }

  @Test
  void signalsThatShareANamePairInTheirOrder() {
    String a = wires("a=t.D b=t.D b=t.D c=t.D", "#0 0a 1b 0c #5 1c");
    assertThat(compare(a, a, DiffOptions.EXACT))
        .isEqualTo(new DiffResult(null, 3, 4, List.of(), List.of(), null));
    assertThat(compare(a, "Time [s],D,D,D\n0,0,1,0\n5e-12,0,1,1\n", DiffOptions.EXACT).isEqual())
        .isTrue();
    assertThat(compare(a, a.replace("#5 1c", "#5 1a"), DiffOptions.EXACT).isEqual()).isFalse();
    assertThat(compare(a, wires("a=t.D", "#0 0a"), DiffOptions.EXACT).onlyInA()).hasSize(3);
  }

  @Test
  void aMapTakesANameWithItsBackslash() {
    DiffOptions map = new DiffOptions(Map.of("\\CS", "cs_n"), List.of(), 0);
    assertThat(compare(wires("a=t.\\CS", "#0 0a"), wires("a=cs_n", "#0 0a"), map).isEqual())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"b101, 0101", "bz, zzzz", "bx, xxxx", "bz1, zzz1", "b0x, 000x"})
  void showsAVectorInItsFullWidth(String value, String shown) {
    assertThat(
            compare(oneValue("wire 4", "b0"), oneValue("wire 4", value), DiffOptions.EXACT)
                .difference())
        .isEqualTo(new Difference(0, "v", "v", "0000", shown, false));
  }

  @Test
  void aFaultInAFileCountsOnlyIfTheComparisonReachesIt() {
    String sound = wires("a=x", "#0 0a #5 1a #9 0a");
    assertThat(
            compare(sound, wires("a=x", "#0 1a #5 0a #9 1a oops #10"), DiffOptions.EXACT).isEqual())
        .isFalse();
    assertThatThrownBy(
            () -> compare(sound, wires("a=x", "#0 0a #5 1a oops #10"), DiffOptions.EXACT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("oops");
  }

  /** Each of the two timestamps spans many batches. */
  @Test
  void comparesTheMostSignalsThatAFileMayHaveInASmallHeap(@TempDir Path folder) throws Exception {
    StringBuilder vcd = new StringBuilder("$timescale 1ns $end $scope module top $end\n");
    StringBuilder changes = new StringBuilder();
    for (int i = 0; i < InputLimits.MAX_SIGNALS; i++) {
      String code = Integer.toString(i, 36);
      vcd.append("$var wire 8 " + code + " a_long_name_" + i + " $end\n");
      changes.append("b1z " + code + "\n");
    }
    vcd.append("$enddefinitions $end #0\n" + changes + "#1\n" + changes);
    Path a = Files.writeString(folder.resolve("a.vcd"), vcd);
    Path b =
        Files.writeString(
            folder.resolve("b.vcd"), vcd.append(changes.toString().replace("b1", "b0")));

    Process child = Fixtures.java(WaveformDiffTest.class, a.toString(), b.toString()).start();
    assertThat(child.getInputStream()).hasContent("500000 signals, 500000 changes, differ at 1000");
  }

  public static void main(String[] files) {
    try (Waveform a = Waveforms.open(Path.of(files[0]));
        Waveform b = Waveforms.open(Path.of(files[1]))) {
      DiffResult result = WaveformDiff.compare(a, b, DiffOptions.EXACT);
      System.out.printf(
          "%d signals, %d changes, differ at %d",
          result.signals(), result.changes(), result.difference().timePs());
    }
  }

  @Test
  void comparesAcrossTimescalesAndFormats() {
    String csv = "Time [s],x\n0,0\n0.000002,1\n";
    String vcd = wires("a=top.x", "#0 0a #200 1a").replace("1ps", "10 ns");
    assertThat(compare(csv, vcd, DiffOptions.EXACT).changes()).isEqualTo(2);
  }

  @Test
  void anEarlyEndIsADifferenceOnlyIfTheOtherFileStillChanges() {
    String brief = wires("a=x", "#0 0a #10");
    DiffResult idle = compare(brief, wires("a=x", "#0 0a #50"), DiffOptions.EXACT);
    assertThat(idle.isEqual()).isTrue();
    assertThat(idle.earlyEnd()).isEqualTo(new DiffResult.EarlyEnd("in", 10));
    assertThat(compare(brief, wires("a=x", "#0 0a #50 1a"), DiffOptions.EXACT).difference())
        .isEqualTo(new Difference(50, "x", "x", "0", "1", true));
  }

  @Test
  void nothingToCompareIsNeverAPass() {
    String x = wires("a=x", "#0 0a");
    assertThatThrownBy(() -> compare(x, wires("a=y", "#0 0a"), DiffOptions.EXACT))
        .isInstanceOf(InputException.class)
        .hasMessage("no signal in common: in has \"x\"; in has \"y\"");
    assertThatThrownBy(() -> compare(x, x, new DiffOptions(Map.of(), List.of("z*"), 0)))
        .hasMessageContaining("no signal in common that matches \"z*\"");
    assertThatThrownBy(() -> compare(wires("a=x", "#0"), wires("a=x", "#0"), DiffOptions.EXACT))
        .hasMessageContaining("never have a value");
  }

  @Test
  void oneEdgeBeyondTheToleranceIsFoundAmongJitteredOnes() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int late = random.nextInt(50);
      StringBuilder a = new StringBuilder();
      StringBuilder b = new StringBuilder();
      for (int n = 0; n < 50; n++) {
        String change = " " + (n / 2) % 2 + "ab".charAt(n % 2) + " ";
        a.append("#" + 20 * n + change);
        b.append("#" + (20 * n + (n == late ? 6 : random.nextInt(11) - 5)) + change);
      }
      DiffOptions options = new DiffOptions(Map.of(), List.of(), 5);
      assertThat(compare(wires("a=a b=b", a), wires("a=a b=b", b), options).difference().timePs())
          .isEqualTo(20L * late);
    }
  }

  private static DiffResult compare(String a, String b, DiffOptions options) {
    return WaveformDiff.compare(open(a), open(b), options);
  }

  private static String oneValue(String type, String value) {
    return "$var " + type + " ! v $end $enddefinitions $end #0 " + value + " !\n";
  }

  /** A VCD of one-bit signals, each given as "identifier=path". */
  private static String wires(String signals, CharSequence body) {
    StringBuilder vcd = new StringBuilder("$timescale 1ps $end\n");
    for (String signal : signals.split(" ", -1)) {
      String[] path = signal.substring(2).split("\\.", -1);
      for (int i = 0; i < path.length - 1; i++) {
        vcd.append("$scope module " + path[i] + " $end ");
      }
      vcd.append("$var wire 1 " + signal.charAt(0) + " " + path[path.length - 1] + " $end ");
      vcd.append("$upscope $end ".repeat(path.length - 1));
    }
    return vcd + "$enddefinitions $end " + body + "\n";
  }
}
