package lcdsim.input.code;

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
        "cmd(1);¶cmd(contrast);                     ¦ 2 ¦ make it a #define or const",
        "int level = 3;¶void init() {¶cmd(level); } ¦ 3 ¦ \"level\" is not known",
        "char b[] = {1};¶void f() { b[0] = 2; }¶void init() { data(b, 1); } ¦ 3 ¦ \"b\" is not known",
        "int x = 1;¶printf(&x);¶cmd(x);             ¦ 3 ¦ \"x\" is not known",
        "cmd(1);¶if (flip) cmd(2);                  ¦ 2 ¦ this if cannot be followed",
        "cmd(1);¶switch (1) { case 1: cmd(2); }     ¦ 2 ¦ keep only the lines that apply",
        "cmd(1);¶#ifdef WIDE¶cmd(2);¶#endif         ¦ 2 ¦ #define or #undef WIDE",
        "#if WIDE¶#define N 1¶#endif¶cmd(N);        ¦ 4 ¦ #define or #undef WIDE",
        "cmd(1);¶Clear_Screen();                    ¦ 2 ¦ --call Clear_Screen=KIND",
        "cmd(1);¶uart_send_data(2);                 ¦ 2 ¦ --call uart_send_data=KIND",
        "cmd(1);¶Delay(200);                        ¦ 2 ¦ --call Delay=KIND",
        "void delay(int n) { while (n--); }¶delay(9); ¦ 2 ¦ --call delay=delay-ms",
        "cmd(1);¶vTaskDelay(5);                     ¦ 2 ¦ the length of a tick",
        "cmd(1);¶for (int i = 0; i < 99; i++);      ¦ 2 ¦ write it as delay_us(N)",
        "cmd(1);¶write(0, 0xAF);                    ¦ 2 ¦ --call write=a0-byte or =byte-a0",
        "cmd(1);¶write_cmd(0x81, 0x20);             ¦ 2 ¦ cmd-params",
        "DC = 0; cmd(1);¶SPI.transfer(2);           ¦ 2 ¦ nothing before this byte sets A0",
        "DC = 0;¶spi_send_data(2);                  ¦ 2 ¦ A0 is low here",
        "cmd(1);¶cmd(~0u >> 28);                    ¦ 2 ¦ depends on the width of int",
        "cmd(1);¶char a[600000], b[600000];         ¦ 2 ¦ limit of 1000000 elements",
        "DC = 0; CS = 1;¶SPI.transfer(2);           ¦ 2 ¦ not selected",
        "cmd(1);¶digitalWrite(7, LOW);              ¦ 2 ¦ --call 7=KIND",
        "cmd(1);¶PORTB |= 4;                        ¦ 2 ¦ --call PORTB=KIND",
        "RST = 0;¶cmd(1);                           ¦ 2 ¦ low since line 1",
        "cmd(1);¶RST = 0;                           ¦ 2 ¦ never released",
        "cmd(1);¶data(0x1234);                      ¦ 2 ¦ send its bytes one by one",
        "cmd(1);¶cmd(0AFh);                         ¦ 2 ¦ write hex as in 0xAF",
        "cmd(1);¶Reference Code:¶void f() { cmd(2); } ¦ 2 ¦ put // before it",
        "cmd(1);¶or¶cmd(2);                         ¦ 3 ¦ put // before it",
        "cmd(1);¶cmd(2)¶cmd(3);                     ¦ 3 ¦ expected \";\"",
        "U8X8_C(1),¶0x15, 0xAF,                     ¦ 2 ¦ its A0 is not known",
        "// bytes¶const uint8_t t[] = {0xE2};       ¦ 2 ¦ --call t=cmd",
        "char b[] = {1};¶data(b, 2);                ¦ 2 ¦ element 1 is outside b",
        "cmd(1);¶/* cmd(2);                         ¦ 2 ¦ has no */",
        "cmd(1);¶while (1) data(0);                 ¦ 2 ¦ over the limit of 500000",
        "void init() {¶init(); }¶init();            ¦ 2 ¦ nest deeper",
      })
  void refuses(String code, int line, String wayOut) {
    assertRefused(code, "", "test:" + line + ": ", wayOut);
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
    StringBuilder macros = new StringBuilder("#define M0 1¶");
    for (int i = 1; i < 40; i++) {
      macros.append("#define M%d M%d + M%d¶".formatted(i, i - 1, i - 1));
    }
    assertRefused(macros + "cmd(M39);", "", "test:41", "beyond the limit");
  }

  @Test
  void aStaticVariableIsRefusedSinceItOutlivesItsCall() {
    assertRefused(
        "void next() {¶static int page = 0;¶cmd(0xB0 | page++); }¶void setup() { next(); next(); }",
        "",
        "test:2",
        "static variable");
  }

  private static void assertRefused(String code, String calls, String start, String wayOut) {
    assertThatThrownBy(() -> Pasted.transfers(code, "st7586s", calls))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(wayOut);
  }
}
