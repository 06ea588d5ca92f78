package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.open;
import static lcdsim.vcd.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusedFormatsTest {
  private static final String DSVIEW = "samplerate = 1 MHz\ntotal samples = 800\nprobe0 = A\n";

  @ParameterizedTest
  @CsvSource({
    "a.LogicData, data, 'a Saleae Logic 1 session, which lcdsim does not read. In Logic 1, export'",
    "a.kd1, data, a ChronoVu session",
    "in, :WFMPRE:BYT_NR 2, a Tektronix ISF waveform",
    "a.vcd, GHDLwave, Run GHDL with --vcd",
    "in, ý7zXZ, an xz file"
  })
  void namesTheFormatAndTheWayOut(String name, String start, String words) {
    assertThatThrownBy(() -> openNamed(name, (start + "\0\0").getBytes(ISO_8859_1)))
        .hasMessageStartingWith(name + ": is ")
        .hasMessageContaining(words);
  }

  @Test
  void anExtensionCountsOnlyIfTheContentCannotBeRead() {
    assertThat(changes(openNamed("a.xls", "Time [s],A\n0,1\n".getBytes(ISO_8859_1)))).hasSize(1);
    assertThatThrownBy(() -> openNamed("a.xlsx", zip("xl/workbook.xml", "")))
        .hasMessageContaining("a spreadsheet");
    assertThatThrownBy(() -> openNamed("a.x", "data\0".getBytes(ISO_8859_1)))
        .hasMessageContaining("no known format");
  }

  @Test
  void aDsViewSessionMustHoldLogicUnderItsProbesNumbers() {
    assertThatThrownBy(() -> open(zip("header", DSVIEW + "device mode = 1", "O-0/0", "a")))
        .hasMessageContaining("DSView oscilloscope session");
    assertThatThrownBy(() -> open(zip("header", DSVIEW, "L-1/0", "a")))
        .hasMessageContaining("do not match its probes");
    assertThatThrownBy(() -> open(zip("header", DSVIEW, "L-0/0", "a", "L-0/2", "a")))
        .hasMessageContaining("L-0/1 is missing");

    Waveform cut = open(zip("header", DSVIEW, "L-0/0", new byte[] {0x30}));
    assertThat(changes(cut)).containsExactly("0 A=0", "4000000 A=1", "6000000 A=0");
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");
  }

  @Test
  void aGzippedFstThatIsCutShortIsNotBlamedOnTheTemporaryFolder() {
    byte[] fst = new byte[1 << 16];
    new Random(1).nextBytes(fst);
    System.arraycopy(new byte[] {0, 0, 0, 0, 0, 0, 0, 0x01, 0x49}, 0, fst, 0, 9);
    byte[] cut = Arrays.copyOf(Fixtures.gzip(fst), fst.length / 2);

    assertThatThrownBy(() -> openNamed("a.fst.gz", cut))
        .hasMessageStartingWith("a.fst.gz: is cut short");
  }

  private static Waveform openNamed(String name, byte[] content) {
    return Waveforms.open(new ByteArrayInputStream(content), name);
  }

  @Test
  void aDsViewCursorRangeIsWholeUnlessABlockIsMissing() {
    byte[] samples = {0x30};
    Waveform range = open(zip("header", DSVIEW + "total blocks = 1", "L-0/0", samples));
    Waveform cut = open(zip("header", DSVIEW + "total blocks = 2", "L-0/0", samples));

    assertThat(changes(range)).hasSize(3).isEqualTo(changes(cut));
    assertThat(range.warnings()).isEmpty();
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");
  }
}
