package lcdsim.input.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.input.Pasted;
import lcdsim.input.capture.Captures;
import lcdsim.kernel.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each export holds 81h 99h to 3Eh, a byte to another device, and 55h to 3Fh 20 ms later. */
class I2cExportTest {
  private static final String HEADINGS = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK¶";
  private static final String PACKETS =
      HEADINGS
          + "0.0100,0,0x3E,0x81,Write,ACK¶0.0101,0,0x3E,0x99,Write,ACK¶"
          + "0.0200,1,0x50,0x07,Read,NAK¶0.0301,2,0x3F,0x55,Write,ACK¶";
  private static final String RESULTS =
      "Time [s], Analyzer Name, Decoded Protocol Result¶"
          + "0.0099,I2C,Setup Write to [0x7C] + ACK¶0.0100,I2C,'129' (0x81) + ACK¶"
          + "0.0101,I2C,0x99 + ACK¶0.02,I2C,Setup Read to [0xA1] + ACK¶0.0201,I2C,0x07 + NAK¶"
          + "0.03,I2C,Setup Write to [0x7E] + ACK¶0.0301,I2C,U (0x55) + ACK¶";
  private static final String FRAMES =
      "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"¶"
          + "\"I2C\",\"start\",0.0098,2e-08,,,,¶\"I2C\",\"address\",0.0099,9e-05,true,0x3E,false,¶"
          + "I2C,data,0.0100,9e-05,true,,,0x81¶I2C,data,0.0101,9e-05,true,,,0x99¶"
          + "I2C,address,0.02,9e-05,true,0x50,true,¶I2C,data,0.0201,9e-05,false,,,0x07¶"
          + "I2C,stop,0.021,2e-08,,,,¶I2C,address,0.03,9e-05,true,0x3F,false,¶"
          + "I2C,data,0.0301,9e-05,true,,,0x55¶";
  private static final String SIGROK =
      "i2c-1: Start¶i2c-1: 0¶i2c-1: Write¶i2c-1: Address write: 3E¶i2c-1: ACK¶"
          + "i2c-1: Data write: 81¶i2c-1: Data write: 99¶i2c-1: Start repeat¶"
          + "i2c-1: Address read: 50¶i2c-1: Data read: 07¶i2c-1: NACK¶i2c-1: Stop¶"
          + "90-97 i2c-1: Address write: 3F¶i2c-1: Data write: 55¶";
  private static final String PULSEVIEW =
      "1-1 I²C: Address/Data: Start¶2-9 I²C: Address/Data: Address write: 3E¶"
          + "10-11 I²C: Address/Data: ACK¶12-19 I²C: Address/Data: Data write: 81¶"
          + "22-29 I²C: Address/Data: Data write: 99¶32-39 I²C: Address/Data: Address write: 3F¶"
          + "42-49 I²C: Address/Data: Data write: 55¶";

  @ParameterizedTest
  @ValueSource(strings = {PACKETS, RESULTS, FRAMES, SIGROK, PULSEVIEW})
  void readsExportsAsPeopleSaveThem(String export) {
    Pasted.assertReadHoweverSaved(export, "st7539", "C81 C99 D55");
    for (String saved :
        List.of(export.replace(',', '\t'), export.replace(',', ';').replace('.', ','))) {
      assertThat(Pasted.transfers(saved, "st7539", "")).isEqualTo("C81 C99 D55");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PACKETS, RESULTS, FRAMES})
  void titlesAndASeparatorLineMayStandAboveTheHeadings(String export) {
    for (String above : List.of("sep=,¶", "Board 2; cold start¶¶,,,¶Exported on Monday,,¶")) {
      assertThat(Pasted.transfers(above + export, "st7539", "")).isEqualTo("C81 C99 D55");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {PACKETS, RESULTS, FRAMES, SIGROK})
  void survivesMutation(String export) {
    Pasted.assertSurvivesMutation(export, "st7539", 400);
  }

  @ParameterizedTest
  @ValueSource(strings = {PACKETS, RESULTS, FRAMES})
  void aPauseIsKeptAndNeverShortened(String export) {
    List<Long> times = Captures.play(Pasted.open(export, "st7539", "")).times();

    assertThat(times.get(2) - times.get(1)).isBetween(Time.ms(20), Time.us(20_300));
  }

  @Test
  void aMissingAcknowledgeIsReportedAtItsLine() {
    assertThat(Pasted.report(HEADINGS + "0.1,0,0x3E,0xAF,Write,NAK", "st7539").findings())
        .filteredOn(finding -> finding.rule().equals("i2c-address"))
        .extracting(FoldedFinding::location)
        .containsExactly("test:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HEADINGS + "0.1,0,62,175,Write,ACK                       | test:2: | Hexadecimal",
        HEADINGS + "2,0,0x3E,0x1,Write,ACK¶1,1,0x3E,0x1,Write,ACK | test:3: | time goes back",
        "Time [s],Packet ID,MOSI,MISO¶0.1,0,0xE2,0x00            | test:1: | do not tell A0",
        "Time [s], Analyzer Name, Decoded Protocol Result¶1,Serial,b | test:2: | raw data",
        "i2c-1: Data write: E2                                   | test:1: | follows no address"
      })
  void refuses(String export, String place, String wayOut) {
    assertThatThrownBy(() -> Pasted.transfers(export, "st7539", ""))
        .hasMessageStartingWith(place)
        .hasMessageContaining(wayOut);
  }
}
