package lcdsim.input.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits.Unchecked;
import lcdsim.input.Inputs;
import lcdsim.input.Pasted;
import lcdsim.input.capture.Captures;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What source code sends. The expected values follow from C's rules. */
class InitCodeTest {
  private static final String SKETCH =
      """
      #include <SPI.h>
      #ifndef CONTRAST
      #define CONTRAST (0x90 + 9) /* at 25 °C */
      #endif
      #define PAGE(n) (0xB0 | (n))
      #if CONTRAST > 0x80 && defined(PAGE)
      enum { DISPLAY_OFF = 0xAE, DISPLAY_ON };
      #else
      #error no contrast
      #endif
      const int PIN_RST = 8, PIN_DC = 9, PIN_CS = 10;
      static const uint8_t start[] PROGMEM = {0xEB, 0x81, CONTRAST};
      void put(bool isData, uint8_t b);

      void put(bool isData, uint8_t b) {
        digitalWrite(PIN_DC, isData ? HIGH : LOW);
        digitalWrite(PIN_CS, LOW);
        SPI.transfer(b);
        digitalWrite(PIN_CS, HIGH);
      }

      void setup() {
        pinMode(PIN_RST, OUTPUT);
        digitalWrite(PIN_RST, LOW); delay(2); digitalWrite(PIN_RST, HIGH);
        delay(5);
        for (size_t i = 0; i < sizeof(start); i++) put(false, pgm_read_byte(&start[i]));
        for (uint8_t page = 0; page < 2; ++page) {
          put(0, PAGE(page));
          if (page) put(1, ~0x01); else put(1, 'A');
        }
        put(false, DISPLAY_ON); // on
      }

      void loop() { while (millis() < 5) {} }
      """;

  @Test
  void aSketchIsFollowedDownToItsPins() {
    assertThat(Pasted.script(SKETCH, "st7539", ""))
        .isEqualTo("reset 2ms¶wait 5ms¶cmd EB¶cmd 81 99¶cmd B0¶data 41¶cmd B1¶data FE¶cmd AF");
  }

  @Test
  void aBoolIsZeroOrOne() {
    assertThat(Pasted.script("bool on = 4;¶cmd(0xAE | on);", "st7539", "")).isEqualTo("cmd AF");
  }

  @Test
  void readsSourceAsPeopleSaveIt() {
    Pasted.assertReadHoweverSaved(
        SKETCH.replace('\n', '¶'), "st7539", "CEB C81 C99 CB0 D41 CB1 DFE CAF");
  }

  @Test
  void survivesMutation() {
    Pasted.assertSurvivesMutation(SKETCH, "st7539", 400);
    Pasted.assertSurvivesMutation(
        "const uint8_t a_init[] = {¶U8X8_C(0xE2), U8X8_DLY(5),¶U8X8_CA(0x81, 9), U8X8_END() };",
        "st7539",
        200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "Write(COMMAND, 0x11);¶Write(Data, 17);                    ¦ ¦ C11 D11",
        "OLED_WR_Byte(0xAE, OLED_CMD);                             ¦ ¦ CAE",
        "#define CMD 1¶#define DATA 0¶lcd_write(CMD, 1); lcd_write(DATA, 2); ¦ ¦ C01 D02",
        "comm_write(0x01); data_out(0x02); WriteCom(3); LCD_WR_DATA8(4); ¦ ¦ C01 D02 C03 D04",
        "st7586s_send_command(dev, 0x11); lcd.data(B101);          ¦ ¦ C11 D05",
        "cmd(010); cmd(0b11); cmd(10u); cmd((uint8_t)0x1234);      ¦ ¦ C08 C03 C0A C34",
        "cmd(1 + 2 * 3 << 1 | 1); cmd(7 / 2 - 7 % 2); cmd(6 & 3 ^ 1); ¦ ¦ C0F C02 C03",
        "#define N 1 + 2¶cmd(N * 3);                               ¦ ¦ C07",
        "#define TWO(a, b) do { cmd(a); \\¶ data(b); } while (0)¶TWO(1, 2); ¦ ¦ C01 D02",
        "cmd(1); // cmd(2); \\¶cmd(3);¶/* cmd(4);¶*/ cmd(5);       ¦ ¦ C01 C05",
        "#if 0¶cmd(1);¶#elif 1¶cmd(2);¶#else¶cmd(3);¶#endif        ¦ ¦ C02",
        "#ifdef __AVR__¶#include <avr/io.h>¶#endif¶cmd(1);         ¦ ¦ C01",
        "#undef WIDE¶#ifdef WIDE¶cmd(1);¶#endif¶cmd(2);            ¦ ¦ C02",
        "uint8_t x = 255; x += 2; if (0 && cmd(9)) x = 7;¶cmd(x);  ¦ ¦ C01",
        "int i = 0; while (1) { if (++i == 2) continue; if (i > 3) break; cmd(i); }¶cmd(0); ¦ ¦ C01 C03 C00",
        "uint8_t b[3] = {1, 2};¶write_data(b + 1, 2);              ¦ ¦ D02 D00",
        "void write_cmd(uint8_t c) { PORTB = c; }¶void init() { write_cmd(5); } ¦ ¦ C05",
        "void write_cmd(char c) { spi_send_data(c); }¶void init() { write_cmd(5); } ¦ ¦ C05",
        "void lcd_reset() { cmd(0xE2); }¶void init() { lcd_reset(); } ¦ ¦ CE2",
        "void a() { cmd(1); }¶void lcd_init() { cmd(2); }          ¦ ¦ C02",
        "void tick() interrupt 1 { n++; }¶void lcd_init() { cmd(2); } ¦ ¦ C02",
        "Lcd::Lcd(int c) : cs(c) {}¶void Lcd::begin() { SPI.begin(); cmd(2); } ¦ ¦ C02",
        "const char t[] = {7, 2, 8, 9, 0};¶void init() { const char *p = t; while (*p) { cmd(*p++); for (int n = *p++; n; n--) data(*p++); } } ¦ ¦ C07 D08 D09",
        "int main(void) {¶cmd(1);¶while (1); }                     ¦ ¦ C01",
        "void a() { cmd(1); }¶void b() { cmd(2); }   ¦ b=entry a=entry ¦ C02 C01",
        "tx(1, 7); tx(0, 8); beep();        ¦ tx=a0-byte beep=ignore ¦ D07 C08",
        "tx(7, 1);                                     ¦ tx=byte-a0  ¦ D07",
        "tx(0xC0, 1, 2);                            ¦ tx=cmd-params  ¦ CC0 D01 D02",
        "const char t[] = {¶0x11, 0x29, };             ¦ t=cmd       ¦ C11 C29",
        "U8X8_CAA(0xC0, 1, 2), U8X8_D1(3), U8X8_END(), U8X8_C(4)   ¦ ¦ CC0 D01 D02 D03",
        "const uint8_t x_flip_seq[] = { U8X8_C(1) };¶const uint8_t x_init_seq[] = { U8X8_C(2) }; ¦ ¦ C02",
        "void lcd_deinit() { cmd(1); }¶void LCDDeInit() { cmd(1); }¶void modeInit() { cmd(2); } ¦ ¦ C02",
        "TIMER(t);¶module_init(init);¶void init() { cmd(2); }      ¦ ¦ C02",
        "#ifdef __GNUC__¶#define COLD x¶#endif¶COLD void f(int) COLD;¶void init() { cmd(2); } ¦ ¦ C02",
        "static uint16_t v = 0x120; static char z[2];¶void init() { cmd(v >> 8); cmd(z[1]); } ¦ ¦ C01 C00",
        "int n = 1;¶void up() { n++; }¶void setup() { up(); cmd(n); } ¦ ¦ C02",
        "void next() { static int page = 0; cmd(page++); }¶void setup() { next(); next(); } ¦ ¦ C00 C01",
        "void init() { Config c; c.pin = 7; asm volatile(\"nop\"); cmd(1); } ¦ ¦ C01",
        "#define OUT PORTD¶void init() { OUT |= 4; dev->w = 1; cmd(1); } ¦ OUT=ignore dev=ignore ¦ C01",
        "int f() { cmd(7); return 0; }¶void init() { int n = 1; trace(n++, f()); cmd(n); } ¦ trace=ignore ¦ C07 C02",
        "#if WIDE¶cmd(N);¶#endif¶#ifdef OLD¶cmd(1);¶#endif         ¦ -DWIDE -DN=5 -UOLD ¦ C05",
        "#define A B¶#define B(x) cmd(x + 1)¶A(1);                 ¦ ¦ C02",
        "#define cmd(c) SPI.transfer(c & 3)¶DC = 0; cmd(4 | 1);    ¦ ¦ C05",
        "cmd(sizeof(int));¶cmd((char)200 > 0); ¦ -D__SIZEOF_INT__=2 -U__CHAR_UNSIGNED__ ¦ C02 C00",
        "level_t v = 0x12;¶cmd(v);                                 ¦ ¦ C12",
        "uint8_t b[] = {1, 2}; DC = 1;¶HAL_SPI_Transmit(&hspi1, b, 2, HAL_MAX_DELAY); ¦ ¦ D01 D02",
        // The body has the say on A0, however it sets the pin and whatever the name is.
        "void cmd(char c) { RS = 1; SPDR = c; while (!(SPSR & 128)); }¶cmd(1); ¦ ¦ D01",
        "#define data(d) do { PORTB &= ~(1 << DC); SPDR = d; } while (0)¶data(1); ¦ ¦ C01",
        "#define DC_LOW() PORTB |= 4¶DC_LOW(); SPI.transfer(1);    ¦ ¦ D01",
        "#define CMD 1¶void lcd_write(int b, int a0) { DC = a0; P1 = b; }¶lcd_write(1, CMD); ¦ ¦ D01",
        "void cmd(int c) { for (int i = 0; i < 8; i++) { if (c & 0x80) SDA = 1; else SDA = 0; c <<= 1; SCK = 1; } }¶cmd(5); ¦ ¦ C05",
        "void data(uint8_t *p, int n) { while (n--) SPDR = *p++; }¶uint8_t t[] = {1, 2}; data(t, 2); ¦ ¦ D01 D02",
        "void cmd(char c) { PORTC |= 1 << A0; PORTD = c; }¶cmd(1); ¦ PORTC=ignore PORTD=ignore ¦ D01",
        "DC = 0; PORTC |= 1 << CS | 0 << DC; CS = 0;¶SPI.transfer(1); ¦ ¦ C01",
        "#define DC_HIGH() PORTB |= 4¶DC_HIGH(); SPI.transfer(1); ¦ PORTB=ignore ¦ D01",
        "char t[] = {1};¶void f() { load(t); } ¦ t=cmd ¦ C01",
        "void cmd(uint8_t c) { SPDR = c; }¶cmd(0x12C);             ¦ ¦ C2C",
        "void cmd(int c) { if (c) { DC = 0; SPI.transfer(c); } }¶cmd(0); cmd(1); ¦ ¦ C01",
        "void cmd(int c) { SPDR = swap[c]; }¶cmd(1);               ¦ cmd=cmd ¦ C01",
      })
  void sends(String code, String calls, String transfers) {
    assertThat(Pasted.transfers(code, "st7586s", calls == null ? "" : calls)).isEqualTo(transfers);
  }

  @Test
  void u8g2ParametersAreCommandsWhereTheChipWantsThat() {
    assertThat(Pasted.script("U8X8_C(0x0e2),¶U8X8_DLY(5),¶U8X8_CA(0x081, 0x099),", "st7539", ""))
        .isEqualTo("cmd E2¶wait 5ms¶cmd 81 99");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Reset_ms(3);¶delayMicroseconds(7000);",
        "RES = 0; _delay_ms(1); HAL_Delay(2); RES = 1;¶vTaskDelay(pdMS_TO_TICKS(7));",
        "#define LCD_RST_L PORTB &= ~4¶LCD_RST_L; delay_us(3000); LCD_RST_Set(); Delay_ms(7);",
        "#define LCD_RESET 5¶gpio_put(LCD_RESET, 0); sleep_ms(3); gpio_put(LCD_RESET, 1); mdelay(7);",
        "void lcd_reset() { gpio_clear(GPIOA, RST_PIN); delay_ms(3); gpio_set(GPIOA, RST_PIN); delay_ms(7); }¶lcd_reset();",
        "GPIO_ResetBits(GPIOA, LCD_RST | LCD_CS); delay(3); GPIO_SetBits(GPIOA, LCD_RST);¶delay(7);",
        "#define RST 2¶PORTB &= ~_BV(RST); delay(3); PORTB |= _BV(RST); delay(7);",
        "#define RST_HIGH() { PORTB |= 4; delay(7); }¶RST = 0; delay(3); RST_HIGH();",
        "void cmd(char c) { delay(7); PORTD = c; }¶reset_ms(3);",
        "void delay_ms(uint8_t);¶reset_ms(3); delay_ms(263);",
        "void delay_ms(int n) { while (n--) for (int i = 0; i < 99; i++); }¶"
            + "reset_us(3000); delay_ms(7);"
      })
  void resetsAndWaits(String code) {
    assertThat(Pasted.script(code + "¶cmd(0xAF);", "st7539", ""))
        .isEqualTo("reset 3ms¶wait 7ms¶cmd AF");
  }

  @Test
  void wireCallsTellDataByTheAddress() {
    String transfer = "Wire.beginTransmission(%s);¶Wire.write(%s);¶Wire.endTransmission();¶";

    assertThat(
            Pasted.transfers(
                transfer.formatted("0x3E", "0xAF") + transfer.formatted("0x3F", "0x55"),
                "st7539",
                ""))
        .isEqualTo("CAF D55");
  }

  @Test
  void aHeaderBesideTheFileIsRead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lcd.h"), "#pragma once\n#define ON 0x29\n");
    Path file = Files.writeString(folder.resolve("a.c"), "#include \"lcd.h\"\ncmd(ON);\n");

    assertThat(Captures.play(Inputs.open(file.toString(), Captures.options("st7586s"))).transfers())
        .containsExactly("C29");
  }

  @Test
  void headersAreFoundThroughIncludeFolders(@TempDir Path folder) throws IOException {
    Path headers = Files.createDirectory(folder.resolve("inc"));
    Files.writeString(headers.resolve("once.h"), "#pragma once\ncmd(1);\n");
    Files.writeString(headers.resolve("twice.h"), "cmd(2);\n");
    String code = "#include <once.h>\n#include \"twice.h\"\n";
    Path file = Files.writeString(folder.resolve("a.c"), code + code);
    Options options = Captures.options("st7586s");
    options.includeFolders.add(headers);

    assertThat(Captures.play(Inputs.open(file.toString(), options)).transfers())
        .containsExactly("C01", "C02", "C02");
  }

  @Test
  void wireCodeKeepsItsAddress() {
    String code =
        "int at = 0x27;¶void sendCommand(uint8_t c) { Wire.beginTransmission(at); Wire.write(c);"
            + " Wire.endTransmission(); }¶void setup() { sendCommand(0xAF); }";

    assertThat(Pasted.transfers(code, "st7539", "")).isEmpty();
    assertThat(Pasted.transfers(code.replace("0x27", "0x3E"), "st7539", "")).isEqualTo("CAF");
  }

  @Test
  void aMissingParameterIsPlacedAtItsCommand() {
    assertThat(Pasted.report("cmd(0xC0);¶cmd(0x11);", "st7586s").findings())
        .filteredOn(finding -> finding.rule().equals("missing-parameter"))
        .extracting(FoldedFinding::location)
        .containsExactly("test:1");
  }

  @Test
  void theNotesSayHowEachNameWasRead() {
    try (Input input =
        Pasted.open("void go() {¶WriteCom(1); nap(2); }", "st7539", "nap=delay-us")) {
      assertThat(input.notes())
          .containsExactly(
              "The init code is go.", "Read WriteCom as a command.", "Read nap as a delay in us.");
    }
  }

  @Test
  void aDelayThatIsTooShortIsFoundAtItsLineWithoutAnyMargin() {
    Report report = Pasted.report("Reset_ms(1);¶Delay_ms(5);¶cmd(0x11);", "st7586s");

    assertThat(report.findings())
        .filteredOn(finding -> finding.rule().equals("tR"))
        .extracting(FoldedFinding::location)
        .containsExactly("test:3");
    assertThat(report.margins()).isEmpty();
    assertThat(report.unchecked()).extracting(Unchecked::what).containsExactly("bus timing");
  }

  @ParameterizedTest
  @CsvSource({"lcd_reset();, reset timing", "'', reset"})
  void aResetThatIsNotShownIsNotJudged(String code, String unchecked) {
    Report report = Pasted.report(code + "¶cmd(0x11);", "st7586s");

    assertThat(report.findings())
        .extracting(FoldedFinding::rule)
        .doesNotContain("tR", "tRW", "no-reset");
    assertThat(report.unchecked()).extracting(Unchecked::what).contains(unchecked);
  }
}
