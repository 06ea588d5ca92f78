package lcdsim.input.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdsim.input.Pasted;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be known for sure is refused, with its line and the way out. */
class InitCodeErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "cmd(1);¶cmd(contrast);                     ¦ 2 ¦ -D contrast=VALUE",
        "int level = 3; void up() { level++; }¶void init() {¶cmd(level); } ¦ 3 ¦ \"level\" is not known",
        "extern int n; int n = 3;¶void init() { cmd(n); } ¦ 2 ¦ \"n\" is not known",
        "static char t[] = {1}; void f() { load(t); }¶void init() { cmd(t[0]); } ¦ 2 ¦ \"t\" is not known",
        "char b[] = {1};¶void f() { b[0] = 2; }¶void init() { data(b, 1); } ¦ 3 ¦ \"b\" is not known",
        "int x = 1;¶printf(&x);¶cmd(x);             ¦ 3 ¦ \"x\" is not known",
        "cmd(1);¶if (flip) cmd(2);                  ¦ 2 ¦ this if cannot be followed",
        "cmd(1);¶switch (1) { case 1: cmd(2); }     ¦ 2 ¦ keep only the lines that apply",
        "cmd(1);¶#ifdef WIDE¶cmd(2);¶#endif         ¦ 2 ¦ -U WIDE",
        "#if WIDE¶#define N 1¶#endif¶cmd(N);        ¦ 4 ¦ -U WIDE",
        "cmd(1);¶Clear_Screen();                    ¦ 2 ¦ --call Clear_Screen=ignore",
        "cmd(1);¶uart_send_data(2);                 ¦ 2 ¦ --call uart_send_data=ignore",
        "cmd(1);¶Delay(200);                        ¦ 2 ¦ --call Delay=delay-ms",
        "void delay(int n) { while (n--); }¶delay(9); ¦ 2 ¦ --call delay=delay-ms",
        "cmd(1);¶vTaskDelay(5);                     ¦ 2 ¦ the length of a tick",
        "cmd(1);¶for (int i = 0; i < 99; i++);      ¦ 2 ¦ write it as delay_us(N)",
        "cmd(1);¶write(0, 0xAF);                    ¦ 2 ¦ --call write=a0-byte",
        "cmd(1);¶write_cmd(0x81, 0x20);             ¦ 2 ¦ cmd-params",
        "DC = 0; cmd(1);¶SPI.transfer(2);           ¦ 2 ¦ nothing before this byte sets A0",
        "DC = 0;¶spi_send_data(2);                  ¦ 2 ¦ A0 is low here",
        "cmd(1);¶cmd(~0u >> 12 > 15);               ¦ 2 ¦ depends on the width of int",
        "cmd(1);¶char a[600000], b[600000];         ¦ 2 ¦ limit of 1000000 elements",
        "DC = 0; CS = 1;¶SPI.transfer(2);           ¦ 2 ¦ not selected",
        "cmd(1);¶digitalWrite(7, LOW);              ¦ 2 ¦ --call 7=ignore",
        "cmd(1);¶PORTB |= 4;                        ¦ 2 ¦ --call PORTB=ignore",
        "RST = 0;¶cmd(1);                           ¦ 2 ¦ low since line 1",
        "cmd(1);¶RST = 0;                           ¦ 2 ¦ never released",
        "cmd(1);¶data(0x1234);                      ¦ 2 ¦ send its bytes one by one",
        "cmd(1);¶cmd(0AFh);                         ¦ 2 ¦ write hex as in 0xAF",
        "cmd(1);¶Reference Code:¶void f() { cmd(2); } ¦ 2 ¦ put // before it",
        "cmd(1);¶then¶cmd(2);                       ¦ 3 ¦ put // before it",
        "cmd(1);¶cmd(2)¶cmd(3);                     ¦ 3 ¦ expected \";\"",
        "U8X8_C(1),¶0x15, 0xAF,                     ¦ 2 ¦ its A0 is not known",
        "// bytes¶const uint8_t t[] = {0xE2};       ¦ 2 ¦ --call t=cmd",
        "char b[] = {1};¶data(b, 2);                ¦ 2 ¦ element 1 is outside b",
        "cmd(1);¶/* cmd(2);                         ¦ 2 ¦ has no */",
        "cmd(1);¶while (1) data(0);                 ¦ 2 ¦ over the limit of 500000",
        "void init() {¶init(); }¶init();            ¦ 2 ¦ nest deeper",
        // What C leaves to the compiler, or undefined.
        "char c = 0xF0;¶cmd(c > 0);                 ¦ 2 ¦ -D __CHAR_UNSIGNED__",
        "cmd(1);¶cmd(sizeof(long));                 ¦ 2 ¦ -D __SIZEOF_LONG__=4",
        "level_t v = 0x12C;¶cmd(v >> 8);            ¦ 2 ¦ -D level_t=uint8_t",
        "int32_t v = 0x7FFFFFFF;¶cmd((v + 1) & 1);  ¦ 2 ¦ overflows",
        "uint8_t t[] = {1, 2}, *p = t;¶cmd(*p++ - *p++); ¦ 2 ¦ which part of this runs first",
        "uint8_t t[] = {1, 2};¶cmd(*(uint16_t *)t); ¦ 2 ¦ another width",
        "cmd(1);¶for (int i = 0; i < 99; i++) __NOP(); ¦ 2 ¦ write it as delay_us(N)",
        "cmd(1);¶int n = 9; do {} while (--n);             ¦ 2 ¦ write it as delay_us(N)",
        "cmd(1);¶asm(\"sbi 5, 1\");                 ¦ 2 ¦ assembler",
        "cmd(1);¶SPI.setBitOrder(LSBFIRST);         ¦ 2 ¦ changes the bytes",
        "cmd(1);¶Wire.beginTransmission(62); Wire.write(1); ¦ 2 ¦ never ended",
        "volatile int done; void isr() { done = 1; }¶void init() { done = 0; while (!done) cmd(1); } ¦ 2 ¦ \"done\" is not known",
        "void shift(int b) { SDA = b & 1; SCK = 1; }¶shift(1); ¦ 2 ¦ --call shift=byte",
        "#define RST GPIOA¶RST->BSRR = 1;            ¦ 2 ¦ level is not known",
        // A body that does more than its name says.
        "void data(uint16_t w) { SPDR = w >> 8; SPDR = w; }¶data(1);  ¦ 2 ¦ more than a byte",
        "#define data(w) SPDR = (w) >> 8; SPDR = (w)¶data(1);         ¦ 2 ¦ more than a byte",
        "void data(int w) { SPI.transfer16(w); }¶data(1);             ¦ 2 ¦ more than a byte",
        "void cmd(int c) { tx8(0); tx8(c); }¶cmd(1);                  ¦ 2 ¦ other bytes too",
        "void cmd(int c) { char b[] = {0, c}; go(b, 2); }¶cmd(1);     ¦ 2 ¦ other bytes along",
        "void cmd(int c) { i2c_put(0x27, c); }¶cmd(1);                ¦ 2 ¦ over I2C",
        "void cmd(int c) { SPDR = ~c; }¶cmd(1);                       ¦ 2 ¦ neither whole nor",
        "void cmd(int c) { for (int i = 0; i < 8; i++, c >>= 1) SDA = c & 1; }¶cmd(1); ¦ 2 ¦ from the top",
        "void cmd(int c) { CS = 1; SPDR = c; CS = 0; }¶cmd(1);        ¦ 2 ¦ while CS is high",
        "void cmd(int c) { RST = 0; SPDR = c; RST = 1; }¶cmd(1);      ¦ 2 ¦ also resets",
        "void cmd(int c) { P1 = c; delay_ms(2); WR = 1; }¶cmd(1);     ¦ 2 ¦ when its bytes go out",
        "void cmd(int c) {¶Delay(2); P1 = c; }¶cmd(1);                ¦ 2 ¦ --call Delay=delay-ms",
        "void lcd_reset() {¶PORTB = 0; }¶lcd_reset();                 ¦ 2 ¦ --call PORTB=",
        "char port; void lcd_reset() { port = 0; delay_ms(1); port = 1; }¶lcd_reset(); ¦ 2 ¦ --call lcd_reset=reset",
        "void delay_ms(int n) {}¶delay_ms(1);                         ¦ 2 ¦ empty body",
        "cmd(1);¶#ifdef SLOW¶void data(int d) { }¶#endif               ¦ 2 ¦ -U SLOW",
      })
  void refuses(String code, int line, String wayOut) {
    assertRefused(code, "", "test:" + line + ": ", wayOut);
  }

  @Test
  void pointsToTheLinks() {
    assertRefused("cmd(1);¶goto end;", "", "test:2: ", "lcdsim link arduino|stm32|esp-idf|c");
  }

  @Test
  void asksWhichFunctionIsTheInitCode() {
    assertRefused("void a() { cmd(1); }¶void b() { cmd(2); }", "", "test: ", "--call a=entry");
  }

  @Test
  void listsTheKinds() {
    assertRefused("tx(1);", "tx=comand", "--call tx: ", "none of cmd, data");
  }

  @Test
  void limitsNestingAndGrowth() {
    assertRefused(
        "x(1);¶cmd(" + "(".repeat(9999) + ")".repeat(9999) + ");", "x=cmd", "test:2", "nests");
    assertRefused(
        "cmd(1);¶" + "printf(".repeat(9999) + ")".repeat(9999) + ";", "", "test:2", "nest");
    StringBuilder macros = new StringBuilder("#define M0 1¶");
    for (int i = 1; i < 40; i++) {
      macros.append("#define M%d M%d + M%d¶".formatted(i, i - 1, i - 1));
    }
    assertRefused(macros + "cmd(M39);", "", "test:41", "beyond the limit");
  }

  @Test
  void oneCommandAnswersAllUnknownNames() {
    String code =
        "void init() {¶board_init(); dev->width = 5;¶#if WIDE¶cmd(9);¶#endif¶Pause(3); put_cmd8x(1); }";
    String answers = "board_init=ignore dev->width=ignore -UWIDE Pause=delay-ms put_cmd8x=cmd";

    assertRefused(
        code,
        "",
        "test:2: ",
        "\n  lcdsim check test --chip st7586s --call board_init=ignore --call 'dev->width=ignore'"
            + " -U WIDE --call Pause=delay-ms --call put_cmd8x=cmd\n");
    assertThat(Pasted.script(code, "st7586s", answers)).isEqualTo("wait 3ms¶cmd 01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "void op(int c, int n, ...) { cmd(c); }¶op(1, 0);        ¦ op=cmd-params ¦ any number",
        "void tx(int w) { SPDR = w >> 8; SPDR = w; }¶tx(1);      ¦ tx=data       ¦ more than a byte",
        "tx(1, 2, 3);                                            ¦ tx=a0-byte    ¦ cannot be read as",
        "int main() { if (open()) cmd(1); }           ¦ open=ignore main=entry   ¦ returns is not known"
      })
  void anOptionThatWasGivenIsNotAskedFor(String code, String calls, String cause) {
    assertThatThrownBy(() -> Pasted.transfers("cmd(0);¶" + code, "st7586s", calls))
        .hasMessageContaining(cause)
        .hasMessageNotContaining("--call");
  }

  private static void assertRefused(String code, String calls, String start, String wayOut) {
    assertThatThrownBy(() -> Pasted.transfers(code, "st7586s", calls))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(wayOut);
  }
}
