package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a finding is said to come from. Each program's reset pulse is too short. */
class SourceLocatorTest {
  private static final String START =
      """
      #define CALLED __attribute__((noinline)) void
      CALLED release(void) { PORTB |= 1; }
      CALLED pulse(void) { PORTB = 1; DDRB = 7; _delay_us(5); PORTB = 0; _delay_us(5);
        release(); PORTD = 0; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -gdwarf-2 | release (app.c:2) < pulse (app.c:4) < main (app.c:5)
          -gstabs   | release (app.c:2) < pulse (app.c:4) < main (app.c:5)
          -g0       | release < pulse < main
          """)
  void theChainIsAsPreciseAsTheFile(String flag, String chain) {
    assertThat(location("int main(void) { pulse(); }", flag)).isEqualTo(chain);
  }

  @Test
  void aStrippedFileGivesAnAddress() {
    assertThat(location("int main(void) { pulse(); }", "-s")).matches("address 0x00[0-9A-F]{2}");
  }

  @Test
  void aLongChainKeepsItsEnds() {
    String rest =
        """
        CALLED c(void) { pulse(); PORTD = 1; }
        CALLED b(void) { c(); PORTD = 2; }
        CALLED a(void) { b(); PORTD = 3; }
        int main(void) { a(); }
        """;

    assertThat(location(rest, "-g0")).isEqualTo("release < pulse < ... < b < a < main");
  }

  @Test
  void aLongChainKeepsTheDisplayDriver() {
    String rest =
        """
        CALLED e(void) { pulse(); PORTD = 1; }
        CALLED st7539_init(void) { e(); PORTD = 2; }
        CALLED d(void) { st7539_init(); PORTD = 3; }
        CALLED c(void) { d(); PORTD = 4; }
        CALLED b(void) { c(); PORTD = 5; }
        CALLED a(void) { b(); PORTD = 6; }
        int main(void) { a(); }
        """;

    assertThat(location(rest, "-g0"))
        .isEqualTo("release < pulse < ... < st7539_init < ... < b < a < main");
  }

  @Test
  void aHandlersChainLeavesOutWhatItInterrupted() {
    String rest =
        """
        ISR(TIMER0_OVF_vect) { pulse(); TIMSK0 = 0; }
        int main(void) { TIMSK0 = TCCR0B = 1; sei(); _delay_us(100); }
        """;

    assertThat(location(rest, "-g0")).isEqualTo("release < pulse < __vector_16");
  }

  private static String location(String rest, String flag) {
    return Avr.run(
            Avr.compile(START + rest, "-mmcu=atmega328p", flag),
            Avr.options("st7539", "RST=PB0,A0=PB1,CS=1"))
        .finding("tRW")
        .location();
  }
}
