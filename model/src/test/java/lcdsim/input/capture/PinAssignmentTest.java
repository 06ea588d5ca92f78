package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdsim.io.InputException;
import lcdsim.session.Input;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which channel gets which role, and which bus that makes. */
class PinAssignmentTest {
  private static final String RTL_PORTS =
      "st7539.rst_ni st7539.cs_ni st7539.a0_i st7539.wr_ni st7539.rd_ni st7539.e_i st7539.rw_i"
          + " st7539.scl_i st7539.sda_i st7539.sda_o st7539.d_i:16 st7539.d_o:16 st7539.a0"
          + " st7539.clk st7539.data st7539.bus.cs";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SCL | SCK,SCLK,CLK,scl_i,spi_clk,SPI1_SCK,lcd_clk,Clock,sck (PB5),top/lcd/sclk,SPI - CLOCK,sck_OBUF",
        "SDA | MOSI,SI,SDI,DIN,SID,DATA,o_mosi,lcd.sda,spiMosi,SPI - MOSI,u_lcd/mosi_reg",
        "A0  | DC,D/C,D/C#,RS,CD,lcd_dc,LCD_RS,a0,DCX",
        "RST | RES,RESET,RSTB,nRST,/RES,rst_n,lcd_reset_n,XRES,RESETn",
        "CS  | CS#,nCS,CSB,XCS,SS,NSS,lcd_cs_n,cs_ni,LCD CS,!CS,CSn,CE0,io_lcdCs,SPI - ENABLE,lcd_cs_n_OBUF"
      })
  void serialPinsGoByTheirUsualNames(String role, String names) {
    for (String name : names.split(",", -1)) {
      String header = ",RST,CS,A0,SCL,SDA".replace("," + role, "," + name);
      String csv = "Time [s]" + header + "\n0,1,1,0,0,0\n";

      assertThat(note(csv, Captures.options("st7586s")) + ",").contains(role + "=" + name + ",");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "st7586s | CS SCK MOSI DC               | spi4",
        "st7586s | CS SCK MOSI                  | spi3",
        "st7539  | SCL SDA                      | i2c",
        "st7539  | SCL SDA A0                   | spi4",
        "st7586s | D0 SCK MOSI DC D4 D5 D6 D7   | spi4",
        "st7591  | WRB RDB RS DATA:8            | i8080",
        "st7591  | nWR A0 D:16 clk              | i8080",
        "st7591  | EN R/W RS DB:8               | m6800",
        "st7529  | WR A0 D:8 data:16            | i8080",
        "st7529  | WR A0 D:16                   | i8080-16",
        "st7529  | E A0 lcd_d:16                | m6800-16",
        "st7529  | E RS DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7          | m6800",
        "st7529  | WR RS D[0] D[1] D[2] D[3] D[4] D[5] D[6] D[7] | i8080"
      })
  void theChannelsTellTheBus(String chip, String channels, String bus) {
    assertThat(note(vcd(channels), Captures.options(chip))).startsWith("bus " + bus + ", inferred");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SCL SCK SDA                       | SCL=SCL",
        "tb.clk tb.dut.scl SDA             | SCL=tb.dut.scl",
        "tb.clk tb.dut.lcd_sck_o SDA       | SCL=tb.dut.lcd_sck_o",
        "clk spi_clk sys_clk SDA           | SCL=spi_clk",
        "tb.dut.sck tb.sck SDA             | SCL=tb.sck",
        "tb.a.sck=x tb.b.sck=x SDA         | SCL=tb.a.sck",
        "flash_cs_n lcd_cs_n SCL SDA       | CS=lcd_cs_n",
        "cs_count wr_en FR DCLK fCL CLS SYNC ID0 SA0 SCK SDA"
            + " | : RST tied high, CS tied low, SCL=SCK, SDA=SDA"
      })
  void theBetterNameWins(String channels, String mapping) {
    assertThat(note(vcd(channels), Captures.options("st7586s"))).contains(mapping);
  }

  @Test
  void theChipsOwnPortsBeatItsInnerSignals() {
    Options options = new Options();
    options.bus = "i8080";

    assertThat(note(vcd(RTL_PORTS), options))
        .isEqualTo(
            "bus i8080: RST=st7539.rst_ni, CS=st7539.cs_ni, A0=st7539.a0_i, WR=st7539.wr_ni,"
                + " RD=st7539.rd_ni, D=st7539.d_i");
  }

  @ParameterizedTest
  @CsvSource({"TOP.st7592, st7592", "ST7529, st7529", "tb_st7586s.dut, st7586s"})
  void aScopeNamesTheChip(String scope, String chip) {
    try (Input input = Captures.open(vcd(scope + ".scl " + scope + ".sda"), new Options())) {
      assertThat(input.setup().chip().id()).isEqualTo(chip);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PORTB:8 | SCL=PORTB[5];sda=portb[3];CS=!PORTB[2]"
            + " | CS=!PORTB[2], SCL=PORTB[5], SDA=PORTB[3]",
        "SCL SDA CS     | CS=0;A0=1;RST=high   | RST tied high, CS tied low, A0 tied high",
        "0 1 2          | SCL=0;SDA=1;CS=low   | CS tied low, SCL=0, SDA=1",
        "SCL SDA CS     | A0=CS                | CS tied low, A0=CS",
        "a.x b.x SDA    | SCL=b.x              | SCL=b.x",
        "WR A0 PORTD:8  | D=PORTD              | RD tied high, D=PORTD",
        "WR A0 P:16     | D=P[15:8]            | D0=P[8], D1=P[9]",
        "WR A0 E D:8    | WR=WR                | bus i8080",
        "E A0 q0 q1 q2 q3 q4 q5 q6 q7 | D=q    | RW tied low, D0=q0, D1=q1"
      })
  void theMapGivesRoles(String channels, String map, String mapping) {
    assertThat(note(vcd(channels), Captures.options("st7586s", map.split(";", -1))))
        .contains(mapping);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''      | SCL SDA            | ''        | does not name its chip; give --chip (st7586s,",
        "''      | st7539.a st7591.b  | ''        | its scopes name several chips",
        "st7586s | SCK SCLK SDA       | ''        | \"SCK\" and \"SCLK\" fit SCL equally well",
        "st7586s | a.cs b.cs SCL SDA  | ''        | choose with --map CS=CHANNEL",
        "st7586s | RWR ERD A0 D:8     | ''        | fit the buses i8080, m6800; choose with --bus",
        "st7539  | SCK MOSI           | ''        | no channel for A0 of the bus spi4",
        "st7539  | SCL SDA CS         | ''        | no channel for A0 of the bus spi4",
        "st7586s | WR A0              | ''        | --bus i8080 --map D=CHANNEL",
        "st7586s | SCL SDA            | SCK=SCL   | the roles are RST, CS,",
        "st7586s | SCL SDA            | CS        | write ROLE=CHANNEL",
        "st7586s | SCL SDA            | CS=x      | --map \"CS=x\": there is no such channel",
        "st7586s | SCL SDA            | CS=0;CS=1 | CS is mapped twice",
        "st7586s | SCL SDA P:8        | CS=P      | that is 8 bits; name one",
        "st7586s | SCL SDA P:8        | CS=P[8]   | \"P\" has the bits 0 to 7",
        "st7586s | SCL SDA a.x b.x    | CS=x      | that may be \"a.x\" or \"b.x\"",
        "st7586s | SCL SDA x          | CS_SLAVE=x | cannot work as master and slave"
      })
  void doubtIsAnError(String chip, String channels, String map, String message) {
    Options options = Captures.options(chip, map.isEmpty() ? new String[0] : map.split(";", -1));

    assertThatThrownBy(() -> Captures.open(vcd(channels), options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test: ")
        .hasMessageContaining(message);
  }

  @Test
  void aDumpOfEveryPortNeedsItsBusNamed() {
    assertThatThrownBy(() -> Captures.open(vcd(RTL_PORTS), new Options()))
        .hasMessage("test: its channels fit the buses spi4, i8080, m6800; choose with --bus");
  }

  @Test
  void missingPinsComeWithTheChannelsAndALineToStartFrom() {
    String csv = "Time [s],SCK,Channel 1,Channel\u001b2\n0,0,0,0\n";

    assertThatThrownBy(() -> Captures.open(csv, Captures.options("st7591")))
        .hasMessage(
            """
            test: found no channel for A0, SDA of the bus spi4; for another bus, give --bus
              channels: "SCK", "Channel 1", "Channel?2"
              start from: --bus spi4 --map A0=CHANNEL --map SDA=CHANNEL
              taken as tied unless mapped too: RST, CS\
            """);
  }

  private static String note(String file, Options options) {
    try (Input input = Captures.open(file, options)) {
      return input.notes().get(0);
    }
  }

  /** Each word is a path, with {@code :WIDTH} for a vector, or {@code =ID} for an alias. */
  private static String vcd(String channels) {
    StringBuilder header = new StringBuilder("$timescale 1ns $end\n");
    StringBuilder values = new StringBuilder("$enddefinitions $end\n#0\n");
    int count = 0;
    for (String channel : channels.split(" +", -1)) {
      String[] parts = channel.split("[:=]", -1);
      String id = channel.contains("=") ? parts[1] : "i" + count++;
      String[] path = parts[0].split("\\.", -1);
      for (int i = 0; i < path.length - 1; i++) {
        header.append("$scope module ").append(path[i]).append(" $end\n");
      }
      String width = channel.contains(":") ? parts[1] : "1";
      header.append("$var wire %s %s %s $end\n".formatted(width, id, path[path.length - 1]));
      header.append("$upscope $end\n".repeat(path.length - 1));
      values.append("b1 ").append(id).append('\n');
    }
    return header.append(values).toString();
  }

  @Test
  void anotherDevicesSelectIsNotTheDisplays() {
    assertThat(note(vcd("SD_CS SCK MOSI DC"), Captures.options("st7586s"))).contains("CS tied low");
  }

  @Test
  void enableIsTheSelectOnlyAmongSpiNames() {
    assertThat(note(vcd("Enable Clock MOSI DC"), Captures.options("st7586s")))
        .contains("CS=Enable");
    assertThat(note(vcd("Enable SCL SDA"), Captures.options("st7539"))).startsWith("bus i2c");
  }

  @Test
  void anEscapedIdentifierIsMappedAsTheFileSpellsIt() {
    assertThat(note(vcd("\\sel SCK MOSI"), Captures.options("st7586s", "CS=\\sel")))
        .contains("CS=sel");
  }
}
