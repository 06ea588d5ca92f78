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
        "12:00:01.250 > CMD: 0x11¶-----¶2026-01-02 12:00:02 CMD: 0x2¶ | | C11 C02",
        "\u001b[0;32mI (123) lcd-io: CMD: 0x11\u001b[0m¶[0;33mW (124) wifi: data 5[0m | wifi=ignore | C11",
        "[00:00:00.012,000] <inf> st7586: cmd 0x11 | | C11",
        "lcd_send: cmd: 0x11¶lcd_send: OK | lcd_send=ignore | C11",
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
        "CMD: 0x11¶Init done      | test:2: | --call Init=ignore",
        "Go¶I (1) boot: a b¶I (2) lcd: Up¶I (3) lcd: CMD: 0x11 | test:1: | --call Go=ignore --call boot=ignore --call Up=ignore",
        "CMD: 0x11¶DELAY: 1,500 ms | test:2: | as in 1.5 ms",
        "CMD: 0x11¶DELAY: 1 5      | test:2: | as in 1.5 ms",
        "CMD: 0x11¶CMD: 0x2        | test:2: | cut off",
        "CMD: C0¶CMD: 2            | test:2: | cut off",
        "CMD: 192¶CMD: 17          | test:2: | cut off",
        "E2 EB 81¶99 AF           | test:1: | begin each line with cmd",
        "spi-1: E2¶spi-1: A1      | test:1: | check the capture itself"
      })
  void refuses(String log, String place, String wayOut) {
    assertThatThrownBy(() -> Pasted.transfers(log, "st7586s", ""))
        .hasMessageStartingWith(place)
        .hasMessageContaining(wayOut);
  }

  @Test
  void anExportThatIsCutWithinAValueIsRefused() {
    String export =
        "name,type,start_time,ack,address,read,data¶I2C,address,1,true,0x3E,false,¶I2C,data,2,true,,,0xA";

    assertThatThrownBy(() -> Pasted.transfers(export, "st7539", ""))
        .hasMessageStartingWith("test:3: the file seems to be cut off");
    assertThat(Pasted.transfers(export + "F", "st7539", "")).isEqualTo("CAF");
  }

  @Test
  void aDecimalCommaIsADecimalPoint() {
    assertThat(Pasted.script("RESET: 2,5 ms¶DELAY: 1,5 ms¶CMD: 0xAF", "st7539", ""))
        .isEqualTo("reset 2.5ms¶wait 1.5ms¶cmd AF");
  }

  @ParameterizedTest
  @CsvSource({"1, 0x3E", "2, 0x7C"})
  void aBusScanDoesNotChangeHowAddressesAreRead(int step, String address) {
    StringBuilder export = new StringBuilder("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK¶");
    for (int scanned = step; scanned < 0x7F * step; scanned += step) {
      export.append("0.%04d,0,0x%02X,,Write,NAK¶".formatted(scanned, scanned));
    }
    export.append("1,1," + address + ",0xAF,Write,ACK¶");

    assertThat(Pasted.transfers(export.toString(), "st7539", "")).isEqualTo("CAF");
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
