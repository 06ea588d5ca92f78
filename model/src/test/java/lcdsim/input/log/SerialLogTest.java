package lcdsim.input.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits.Unchecked;
import lcdsim.input.Pasted;
import lcdsim.session.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialLogTest {
  private static final String LOG =
      "# 25 °C¶RESET¶12:00:01.250 -> CMD: 0x11¶DELAY: 50 ms¶¶[lcd] Cmd=C0¶DATA:\t0xEB, 00¶";

  @Test
  void readsLogsAsPeopleSaveThem() {
    Pasted.assertReadHoweverSaved(LOG, "st7586s", "C11 CC0 DEB D00");
  }

  @Test
  void survivesMutation() {
    Pasted.assertSurvivesMutation(LOG, "st7586s", 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CMD: 11¶CMD: C0                 |                     | C11 CC0",
        "CMD: 17¶CMD: 192                |                     | C11 CC0",
        "I (312) lcd: C 2Ah¶[DATA] 7     |                     | C2A D07",
        "Booting¶TX: 0xC0 0x01           | Booting=ignore TX=cmd-params | CC0 D01"
      })
  void sends(String log, String calls, String transfers) {
    assertThat(Pasted.transfers(log, "st7586s", calls == null ? "" : calls)).isEqualTo(transfers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CMD: 11¶CMD: 29          | test:1: | hex or decimal",
        "CMD: C0¶CMD: 145         | test:2: | is not a byte",
        "CMD: 0x11¶Init done      | test:2: | --call Init=KIND",
        "E2 EB 81¶99 AF           | test:1: | begin each line with cmd",
        "spi-1: E2¶spi-1: A1      | test:1: | check the capture itself"
      })
  void refuses(String log, String place, String wayOut) {
    assertThatThrownBy(() -> Pasted.transfers(log, "st7586s", ""))
        .hasMessageStartingWith(place)
        .hasMessageContaining(wayOut);
  }

  @Test
  void waitsAreNotJudgedButTheOrderIs() {
    String inOrder = "CMD: 0xAB¶CMD: 0x25¶DATA: 0x20¶CMD: 0x25¶DATA: 0x26¶";
    Report report = Pasted.report(inOrder, "st7592");

    assertThat(Pasted.report(inOrder.replace(":", ""), "st7592").findings())
        .as("the same bytes as a script")
        .extracting(FoldedFinding::rule)
        .contains("sequence");
    assertThat(report.findings()).extracting(FoldedFinding::rule).doesNotContain("sequence");
    assertThat(report.margins()).isEmpty();
    assertThat(report.unchecked())
        .extracting(Unchecked::what)
        .contains("bus timing", "waits between instructions");
    assertThat(Pasted.report("CMD: 0xAB¶CMD: 0x25¶DATA: 0x10¶", "st7592").findings())
        .filteredOn(finding -> finding.rule().equals("sequence"))
        .extracting(FoldedFinding::location)
        .contains("test:3");
  }
}
