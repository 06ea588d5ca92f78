package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lcdsim.bus.Pins;
import lcdsim.input.firmware.Avr.Change;
import lcdsim.input.firmware.Avr.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ports against the I/O chapter of the ATmega328P's datasheet, and its cycle counts. */
class PortTest {
  private static final String SERIAL = "RST=PB0,A0=PB1,CS=PB2,SCL=PC0,SDA=PC1";
  private static final String PARALLEL = "RST=PB0,A0=PB1,WR=PB2,RD=PB3,D=PORTD";

  @Test
  void anEdgeComesAtTheEndOfItsInstruction() {
    Run run =
        run(
            SERIAL,
            """
            DDRB = 2;
            asm volatile("out 5, %0\\n cbi 5, 1\\n out 5, %0\\n out 5, r1\\n sts 0x25, %0" :: "r"((char)2));
            """);

    assertThat(cyclesBetween(run.edges(Pins.A0))).containsExactly(2L, 1L, 1L, 2L);
  }

  @Test
  void anInputFloatsUnlessItsPullUpIsOn() {
    Run run = run(SERIAL, "PORTB = 2; _NOP(); say(PINB); MCUCR = 1 << PUD; _NOP(); say(PINB);");

    assertThat(run.uart()).containsExactly("02", "00");
    assertThat(run.changes().stream().map(change -> (change.unknown() & Pins.A0) != 0))
        .endsWith(true, false, true);
  }

  @Test
  void sbiOnPinTogglesOnlyThatPin() {
    Run run = run(SERIAL, "DDRB = PORTB = 7; asm(\"sbi 3, 1\"); asm(\"cbi 3, 0\"); say(PORTB);");

    assertThat(run.uart()).containsExactly("05");
  }

  @Test
  void aLineCanBeInverted() {
    Run run = run("RST=PB0,A0=!PB1,CS=0", "DDRB = 2; PORTB = 2;");

    assertThat(run.edges(Pins.A0)).singleElement().matches(edge -> !edge.isHigh(Pins.A0));
  }

  /** PIN is half a cycle behind, and the ST7586S's data takes 100 ns, which is 1.6 cycles. */
  @ParameterizedTest
  @CsvSource({"0, 00", "2, 00", "3, DB"})
  void aReadNeedsTheAccessTimeAndTheSynchronisersDelay(int nops, String seen) {
    Run run =
        run(
            PARALLEL,
            """
            #define WRITE(a0, byte) PORTD = byte; PORTB = 9 | a0 << 1; _delay_us(1); PORTB |= 4; _delay_us(1)
            PORTB = 12; DDRB = 15; DDRD = 255; _delay_us(20); PORTB = 13; _delay_ms(121);
            WRITE(0, 0x2C); WRITE(1, 0xDB); WRITE(0, 0x2E);
            DDRD = PORTD = 0; PORTB = 15; _delay_us(1);
            PORTB &= ~8; __builtin_avr_delay_cycles(%d); uint8_t byte = PIND; PORTB |= 8;
            _delay_us(1); say(byte);
            """
                .formatted(nops));

    assertThat(run.uart()).containsExactly(seen);
    assertThat(run.notes()).contains("a USART takes D1=PD1 from the port while it is on");
  }

  @Test
  void aSixteenBitBusWorksOnTheMegasMemoryMappedPorts() {
    String program =
        """
        static uint16_t access(uint8_t a0_and_rw, uint16_t word) {
          DDRK = DDRL = a0_and_rw & 4 ? 0 : 255; PORTK = word; PORTL = word >> 8;
          PORTH = 1 | a0_and_rw; _delay_us(1); PORTH |= 8; _delay_us(1);
          word = PINL << 8 | PINK; PORTH &= ~8; _delay_us(1);
          return word;
        }
        int main(void) {
          DDRH = 15; _delay_us(5); PORTH = 1; _delay_us(5);
          access(0, 0x5C); access(2, 0xA94E); access(0, 0x5D); access(6, 0);
          uint16_t word = access(6, 0); say(word >> 8); say(word);
        }
        """;
    String map = "RST=PH0,A0=PH1,RW=PH2,E=PH3,D=PORTK,D8=PORTL";

    Run run = Avr.run(Avr.compile(program, "-mmcu=atmega2560"), Avr.options("st7529", map));

    assertThat(run.session().setup().bus().id()).isEqualTo("m6800-16");
    assertThat(run.uart()).containsExactly("A9", "4E");
  }

  @Test
  void aBitBangedReadSeesTheReplyOnSda() {
    Run run =
        run(
            SERIAL,
            """
            DDRB = 7; DDRC = 3; _delay_ms(1.1); PORTB = 1; _delay_ms(1.1);
            uint16_t status = 0;
            for (int i = 0; i < 24; i++) {
              PORTC = i < 7 ? 2 : 0; DDRC = i < 8 ? 3 : 1; _delay_us(1);
              PORTC |= 1; status = status << 1 | (PINC >> 1 & 1); PORTC &= ~1;
            }
            say(status >> 8); say(status);
            """);

    assertThat(run.uart()).containsExactly("10", "40");
  }

  /** The handler's edge follows the entry, 3 cycles of jmp and 2 of cbi. */
  @ParameterizedTest
  @CsvSource({"atmega328p, 4", "atmega2560, 5"})
  void enteringAnInterruptTakesItsCycles(String mcu, long entry) {
    String program =
        """
        ISR(TIMER0_OVF_vect, ISR_NAKED) { asm("cbi 5, 1\\n 1: rjmp 1b"); }
        int main(void) {
          DDRB = 3; PORTB = 2; TIMSK0 = 1; TCCR0B = 1; sei();
          asm volatile(".rept 400\\n out 3, %0\\n .endr" :: "r"((char)1));
        }
        """;
    Run run =
        Avr.run(
            Avr.compile(program, "-mmcu=" + mcu),
            Avr.options("st7539", "CS=PB0,A0=PB1,SCL=PC0,SDA=PC1"));

    List<Change> toggles = run.edges(Pins.CS);
    long lastInMain = toggles.get(toggles.size() - 1).ps();
    assertThat(run.edges(Pins.A0).get(1).ps() - lastInMain)
        .isEqualTo((entry + 3 + 2) * Avr.CYCLE_PS);
  }

  private static List<Long> cyclesBetween(List<Change> edges) {
    return IntStream.range(1, edges.size())
        .mapToObj(i -> (edges.get(i).ps() - edges.get(i - 1).ps()) / Avr.CYCLE_PS)
        .toList();
  }

  private static Run run(String map, String main) {
    String chip = map.equals(PARALLEL) ? "st7586s" : "st7539";
    return Avr.run("int main(void) {\n" + main + "\n}", chip, map);
  }
}
