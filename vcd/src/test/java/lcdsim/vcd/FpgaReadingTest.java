package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exports of Vivado's ILA and of SignalTap. */
class FpgaReadingTest {
  private static final String ILA = "Sample in Buffer,Sample in Window,TRIGGER,cs_OBUF,d[5:0]\r\n";
  private static final String RADIX = "Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,";
  private static final String SIGNALTAP =
      """
      Groups:
      d[1..0] =, d[1], d[0],  hex

      Data:
      time unit: ns, top:u|cs, d[1..0], d[1], d[0],\s
      -20, X, X, X, X,\s
      0, 1, 2, 1, 0,\s
      20, 0, 2, 1, 0,\s
      """;

  @ParameterizedTest
  @CsvSource({"HEX, 2a", "BINARY, 101010", "OCTAL, 52", "UNSIGNED, 42", "SIGNED, -22"})
  void readsEachRadixOfVivadoAloneAndInItsArchive(String radix, String cell) {
    String csv = ILA + RADIX + radix + "\r\n0,0,1,1,0\r\n1,1,0,1," + cell + "\r\n";

    assertThat(changes(open(csv)))
        .containsExactly("0 cs_OBUF=1", "0 d=000000", "10 d=101010")
        .isEqualTo(changes(Fixtures.open(zip("waveform.vcd", "", "waveform.csv", csv), 10)));
    assertThatThrownBy(() -> Fixtures.open(csv)).hasMessageContaining("--resolution");
  }

  @ParameterizedTest
  @CsvSource({"HEX, 40", "UNSIGNED, 2a", "SIGNED, -33", "HEX, -1", "SIGNED, -", "ASCII, 1"})
  void refusesAValueThatItsProbeCannotHave(String radix, String cell) {
    assertThatThrownBy(() -> changes(open(ILA + RADIX + radix + "\n0,0,1,1," + cell + "\n")))
        .hasMessageContaining("in:3: \"" + cell + "\" in the column \"d\"");
  }

  @ParameterizedTest
  @CsvSource({
    "5, SIGNED, -32, 32",
    "5, UNSIGNED, 63, 63",
    "1, HEX, 3, 3",
    "63, UNSIGNED, 18446744073709551615, -1"
  })
  void readsTheExtremesOfAProbe(int topBit, String radix, String cell, long value) {
    String headings = ILA.replace("5:0", topBit + ":0");
    try (Waveform csv = open(headings + RADIX + radix + "\n0,0,1,1," + cell + "\n")) {
      csv.select(BitSet.valueOf(new long[] {0b10}));
      assertThat(csv.next()).isTrue();
      assertThat(csv.value()).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1f, 011111",
    "10, 09, 001001",
    "10, 9, 001001",
    "10, -2, 111110",
    "000010, 001011, 001011"
  })
  void withoutTheLineOfRadixesTheCellsTellTheRadix(String first, String second, String bits) {
    assertThat(changes(open(ILA + "0,0,1,1," + first + "\n1,1,0,1," + second + "\n")))
        .endsWith("10 d=" + bits);
  }

  @Test
  void aRadixThatTheCellsLeaveOpenIsNotGuessed() {
    String csv = ILA + "0,0,1,1,10\n1,1,0,0,19\n";
    assertThat(Fixtures.batched(open(csv), 1, 64)).containsExactly("0 1", "10 0");
    assertThatThrownBy(() -> changes(open(csv))).hasMessageContaining("unknown radix");
  }

  @Test
  void vivadosColumnsMayBeInAnyOrder() {
    String csv =
        "d[0:1],TRIGGER,Sample in Window,Sample in Buffer\nBINARY,UNSIGNED,UNSIGNED,Radix - UNSIGNED\n10,0,0,0\n01,0,1,1\n";
    assertThat(open(csv).channels()).singleElement().matches(Channel::ascending);
    assertThat(changes(open(csv))).containsExactly("0 d=10", "10 d=01");
  }

  @Test
  void anArchivesValuesComeFromItsVcdAndItsWindowsFromItsCsv() {
    String vcd =
        """
        $version Vivado v2022.2 $end $timescale 1ps $end $scope module dut $end
        $var reg 2 ! state [1:0] $end $upscope $end $enddefinitions $end
        #0 b0 ! #1 b10 ! #3 b11 !
        """;
    String headings = "Sample in Buffer,Sample in Window,TRIGGER,state[1:0]\n";
    String rows = "0,0,0,\"idle\"\n1,1,0,\"send\"\n2,2,0,\"send\"\n3,0,0,\"done\"\n";
    byte[] archive = zip("waveform.vcd", vcd, "waveform.csv", headings + rows);
    Waveform ila = Fixtures.open(archive, 10);

    assertThat(changes(ila)).containsExactly("0 state=00", "10 state=10");
    assertThat(ila.time()).isEqualTo(20);
    assertThat(ila.warnings()).singleElement().asString().contains("several capture windows");
    assertThatThrownBy(() -> Fixtures.open(archive)).hasMessageContaining("--resolution");
    assertThatThrownBy(() -> Fixtures.open(zip("waveform.vcd", vcd, "waveform.csv", headings), 10))
        .hasMessageContaining("holds no samples");
  }

  @Test
  void aValueThatIsTooWideIsToleratedInAnArchiveToo() {
    String vcd = "$timescale 1ps $end $var reg 1 ! spare $end $enddefinitions $end #0 b10 !\n";
    String csv = "Sample in Buffer,Sample in Window,TRIGGER,spare\n0,0,0,2\n";
    Waveform ila = Fixtures.open(zip("waveform.vcd", vcd, "waveform.csv", csv), 10);
    ila.tolerate(BitSet.valueOf(new long[] {1}));

    assertThat(changes(ila)).containsExactly("0 spare=x");
  }

  @Test
  void stopsAtVivadosSecondWindow() {
    Waveform csv = open(ILA + RADIX + "HEX\n0,0,1,1,0\n1,1,0,0,0\n2,0,1,1,0\n");

    assertThat(changes(csv)).containsExactly("0 cs_OBUF=1", "0 d=000000", "10 cs_OBUF=0");
    assertThat(csv.warnings()).singleElement().asString().contains("several capture windows");
  }

  @Test
  void readsSignalTapsBitsAndCountsItsRows() {
    assertThat(String.join(", ", changes(open(SIGNALTAP))))
        .isEqualTo(
            "0 top:u|cs=x, 0 d[1]=x, 0 d[0]=x, 10 top:u|cs=1, 10 d[1]=1, 10 d[0]=0, 20 top:u|cs=0");
    assertThatThrownBy(() -> changes(open(SIGNALTAP + "60, 0, 2, 1, 0, \n")))
        .hasMessageContaining("in:9: the time \"60\" does not follow on");
  }

  private static Waveform open(String csv) {
    return Fixtures.open(csv.getBytes(UTF_8), 10);
  }
}
