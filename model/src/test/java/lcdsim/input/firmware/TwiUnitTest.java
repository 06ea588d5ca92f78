package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdsim.Severity;
import lcdsim.bus.Pins;
import lcdsim.check.timing.Margin;
import lcdsim.input.firmware.Avr.Change;
import lcdsim.input.firmware.Avr.Run;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The TWI unit against the 2-wire chapter of the ATmega48/88/168 datasheet, revision 2545E. */
class TwiUnitTest {
  private static final String DRIVER =
      """
      #define GO (1 << TWINT | 1 << TWEN)
      static uint8_t step(uint8_t bits) {
        TWCR = GO | bits;
        loop_until_bit_is_set(TWCR, TWINT);
        return TWSR & 0xF8;
      }
      static uint8_t start(void) { return step(1 << TWSTA); }
      static uint8_t send(uint8_t byte) { TWDR = byte; return step(0); }
      static void stop(void) { TWCR = GO | 1 << TWSTO; loop_until_bit_is_clear(TWCR, TWSTO); }
      static void nop(void) { start(); send(0x7C); send(0xE3); stop(); }
      static void reset(void) { DDRB = 1; _delay_ms(1.1); PORTB = 1; _delay_ms(1.1); TWBR = 72; }
      """;

  @Test
  void eachStepEndsInItsStatusCode() {
    Run run =
        run(
            """
            say(TWSR); say(start()); say(send(0x7C)); say(send(0xE3));
            say(start()); send(0x7E); send(0xA5); send(0x3C);
            start(); send(0x7C); send(0x00);
            start(); say(send(0x7F)); step(1 << TWEA);
            say(step(1 << TWEA)); say(TWDR); say(step(0)); say(TWDR);
            stop(); say(TWSR); say(TWCR);
            start(); say(send(0xA0)); say(send(0x00));
            say(step(1 << TWSTO | 1 << TWSTA)); say(send(0xA1)); stop();
            """);

    assertThat(String.join(" ", run.uart()))
        .isEqualTo("F8 08 18 28 10 40 50 A5 58 3C F8 04 20 30 08 48");
    assertThat(run.rules()).containsExactly("no-picture");
  }

  @ParameterizedTest
  @CsvSource({"72, 0, 160", "15, 0, 46", "10, 1, 96", "3, 2, 112", "255, 3, 32656"})
  void thePeriodFollowsTheBitRateFormula(int bitRate, int prescaler, long cycles) {
    Run run = run("TWBR = %d; TWSR = %d; nop();".formatted(bitRate, prescaler));

    List<Change> rising = run.edges(Pins.SCL).stream().filter(e -> e.isHigh(Pins.SCL)).toList();
    assertThat(rising).hasSize(2 * 9 + 1);
    assertThat(rising.get(8).ps() - rising.get(0).ps()).isEqualTo(8 * cycles * Avr.CYCLE_PS);
    assertThat(run.rules()).containsExactly("no-picture");
  }

  @Test
  void at400KilohertzOnlyTheAssumedDutyBreaksALimit() {
    Run run = run("TWBR = 12; nop(); nop();");

    assertThat(run.rules()).containsExactlyInAnyOrder("tLOW", "no-picture");
    assertThat(run.finding("tLOW").severity()).isEqualTo(Severity.UNRESOLVED);
    assertThat(run.report().margins())
        .extracting(Margin::status)
        .contains(Margin.Status.UNRESOLVED)
        .doesNotContain(Margin.Status.BROKEN);
    assertThat(run.notes()).anyMatch(note -> note.contains("synthesised: up to 400 kHz"));
  }

  /** P. 303, note 7: at 8 MHz the low time is under 1.3 us from 308 kHz on. */
  @ParameterizedTest
  @CsvSource({"5, false", "4, true"})
  void sclIsLowForTwoCyclesLessThanHalfAPeriod(int bitRate, boolean isTooShort) {
    Options options = Avr.options("st7539", "RST=PB0");
    options.mcuHertz = 8_000_000;
    String main = "int main(void) { reset(); TWBR = %d; nop(); }".formatted(bitRate);
    Run run = Avr.run(Avr.compile(DRIVER + main), options);

    assertThat(run.rules().contains("tLOW")).isEqualTo(isTooShort);
    assertThat(run.report().findings()).noneMatch(found -> found.severity() == Severity.ERROR);
    assertThat(run.notes()).anyMatch(note -> note.startsWith("TWBR is below 10"));
  }

  @Test
  void aPeriodTooShortForAnyDutyIsAnError() {
    Run run = run("TWBR = 0; nop(); nop();");

    assertThat(run.finding("fSCL").severity()).isEqualTo(Severity.ERROR);
    assertThat(run.finding("tLOW").severity()).isEqualTo(Severity.ERROR);
    assertThat(run.finding("tHD;STA").severity()).isEqualTo(Severity.UNRESOLVED);
  }

  @Test
  void aShortPulseThroughThePortStaysAnError() {
    Run run =
        run(
            """
            TWBR = 12; nop(); TWCR = 0; _delay_us(5);
            DDRC = 0x10; _delay_us(5);
            for (uint32_t bits = 0x7CL << 24 | 0xE3L << 15 | 1L << 23 | 1 << 14, i = 0; i < 19; i++) {
              uint8_t sda = bits << i >> 31 ? 0 : 0x10;
              DDRC |= 0x20; DDRC = 0x20 | sda; _delay_us(0.25); DDRC &= ~0x20; _delay_us(5);
            }
            DDRC = 0;
            """);

    assertThat(run.finding("tLOW").severity()).isEqualTo(Severity.ERROR);
  }

  @Test
  void theAtmega128rfa1HasTheUnitOnPortD() {
    String main = "int main(void) { reset(); say(start()); say(send(0x7C)); stop(); }";
    Run run =
        Avr.run(
            Avr.compile(DRIVER + main, "-mmcu=atmega128rfa1"), Avr.options("st7539", "RST=PB0"));

    assertThat(run.uart()).containsExactly("08", "18");
    assertThat(run.notes().get(0)).contains("ATmega128RFA1", "SCL=PD0 SDA=PD1");
  }

  @Test
  void writingTwdrDuringATransferOnlySetsTwwc() {
    Run run =
        run(
            """
            start(); TWDR = 0x7C; TWCR = GO; TWDR = 0x00;
            loop_until_bit_is_set(TWCR, TWINT); say(TWCR); say(TWSR); TWDR = 0; say(TWCR); stop();
            """);

    assertThat(run.uart()).containsExactly("8C", "18", "84");
  }

  @Test
  void theInterruptRepeatsUntilTwintIsCleared() {
    Run run =
        Avr.run(
            DRIVER
                + """
                static volatile uint8_t count;
                ISR(TWI_vect) { if (++count == 3) TWCR = GO | 1 << TWSTO | 1 << TWIE; }
                int main(void) {
                  reset(); sei(); TWCR = GO | 1 << TWSTA | 1 << TWIE; _delay_ms(1); say(count);
                }
                """,
            "st7539",
            "RST=PB0");

    assertThat(run.uart()).containsExactly("03");
  }

  @Test
  void noInterruptIsLostBesideATimers() {
    Run run =
        Avr.run(
            DRIVER
                + """
                static volatile uint16_t bytes, ticks;
                ISR(TIMER0_OVF_vect) { ticks++; _delay_us(7); }
                ISR(TIMER2_OVF_vect) { _delay_us(3); }
                ISR(TWI_vect) {
                  TWDR = bytes++ ? 0xE3 : 0x7C;
                  TWCR = GO | (bytes <= 1000 ? 1 << TWIE : 1 << TWSTO);
                }
                int main(void) {
                  reset(); TIMSK0 = TIMSK2 = 1; TCCR0B = TCCR2B = 2; TCCR1B = 5; sei();
                  TWCR = GO | 1 << TWSTA | 1 << TWIE;
                  while (TCNT1 < 2001);
                  cli(); say(bytes - 1000); say(ticks - 1000);
                }
                """,
            "st7539",
            "RST=PB0");

    assertThat(run.uart())
        .as("Timer 0 overflows at every second count of timer 1")
        .containsExactly("01", "00");
  }

  private static Run run(String main) {
    return Avr.run(DRIVER + "int main(void) { reset();" + main + "}", "st7539", "RST=PB0");
  }
}
