package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdsim.bus.Pins;
import lcdsim.input.firmware.Avr.Change;
import lcdsim.input.firmware.Avr.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SPI unit against the SPI chapter of the ATmega48/88/168 datasheet, revision 2545E. */
class SpiUnitTest {
  private static final String MAP = "RST=PB0,A0=PB1,CS=PB2";
  private static final String DRIVER =
      """
      #define MASTER (1 << SPE | 1 << MSTR)
      static uint8_t transfer(uint8_t byte) {
        SPDR = byte;
        loop_until_bit_is_set(SPSR, SPIF);
        return SPDR;
      }
      static void start(uint8_t control) {
        PORTB = 0x04; DDRB = 0x07; SPCR = control; DDRB = 0x2F;
        _delay_ms(1.1); PORTB = 0x05; _delay_ms(1.1); PORTB = 0x01;
      }
      """;

  @ParameterizedTest
  @CsvSource({
    // mode, DORD, SPI2X, SPR, divider
    "0, 0, 0, 0, 4", "1, 0, 0, 1, 16", "2, 0, 0, 2, 64", "3, 0, 0, 3, 128",
    "0, 1, 1, 0, 2", "1, 1, 1, 1, 8", "2, 1, 1, 2, 32", "3, 1, 1, 3, 64"
  })
  void aByteHasItsModeOrderAndRate(int mode, int lsbFirst, int doubled, int rate, int divider) {
    int control = lsbFirst << 5 | mode << 2 | rate;
    Run run = run("SPSR = %d; start(MASTER | %d); transfer(0xC5);".formatted(doubled, control));

    List<Change> edges = run.edges(Pins.SCL);
    assertThat(edges).hasSize(16);
    assertThat(edges.get(15).isHigh(Pins.SCL)).as("idle level").isEqualTo(mode >= 2);
    StringBuilder bits = new StringBuilder();
    for (int i = 0; i < 16; i++) {
      assertThat(edges.get(i).ps() - edges.get(0).ps()).isEqualTo(i * divider / 2 * Avr.CYCLE_PS);
      if (i % 2 == mode % 2) {
        bits.append(edges.get(i).isHigh(Pins.SDA) ? '1' : '0');
        assertThat(run.edges(Pins.SDA)).as("data is stable").doesNotContain(edges.get(i));
      }
    }
    assertThat(bits).hasToString(lsbFirst == 1 ? "10100011" : "11000101");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10, 40", "3, 0, 10, 40", "0, 1, 08, 02"})
  void theChipsReplyReachesMiso(int mode, int lsbFirst, String first, String second) {
    // After a reset the ST7539's status bytes have only WA and POR set.
    Run run =
        run(
            "SPSR = 1; start(MASTER | %d); transfer(%s); say(transfer(0xFF)); say(transfer(0));"
                .formatted(lsbFirst << 5 | mode << 2, lsbFirst == 1 ? "0x7F" : "0xFE"));

    assertThat(run.uart()).containsExactly(first, second);
  }

  @Test
  void flagsClearOnlyAfterSpsrWasRead() {
    Run run =
        run(
            """
            start(MASTER); SPDR = 0xE3; SPDR = 0x00; _delay_us(5);
            SPDR; say(SPSR);
            SPDR; say(SPSR);
            """);

    assertThat(run.uart()).containsExactly("C0", "00");
    assertThat(run.edges(Pins.SCL)).as("the colliding byte is lost").hasSize(16);
    assertThat(run.notes()).anyMatch(note -> note.contains("SPDR was written during a transfer"));
  }

  @Test
  void theInterruptComesOnceAByteAndAlsoWhenEnabledLate() {
    Run run =
        Avr.run(
            DRIVER
                + """
                static volatile uint8_t count;
                ISR(SPI_STC_vect) { if (++count < 100) SPDR = 0xE3; }
                int main(void) {
                  start(MASTER); sei(); SPDR = 0xE3; _delay_us(5);
                  say(count); SPCR |= 1 << SPIE; _delay_ms(2); say(count); say(SPSR);
                }
                """,
            "st7539",
            MAP);

    assertThat(run.uart()).containsExactly("00", "64", "00");
    assertThat(run.edges(Pins.SCL)).hasSize(100 * 16);
  }

  @Test
  void deselectingWithoutWaitingForSpifCutsTheByte() {
    Run run = run("start(MASTER | 1); SPDR = 0xE3; _delay_us(4); PORTB |= 0x04;");

    assertThat(run.rules()).contains("partial-byte");
  }

  @Test
  void sckNeedsItsDirectionBit() {
    Run run = run("DDRB = 0x0F; SPCR = MASTER; transfer(0xE3); DDRD = 0x80;");

    assertThat(run.edges(Pins.SCL)).isEmpty();
    assertThat(run.notes())
        .contains("the firmware never drives SCL=PB5; it does drive PD7, so check --map");
  }

  @Test
  void aFloatingSsIsNoted() {
    String program = DRIVER + "int main(void) { DDRB = 0x2B; SPCR = MASTER; transfer(0); }";

    assertThat(Avr.run(program, "st7539", "RST=PB0,A0=PB1").notes())
        .anyMatch(note -> note.startsWith("SS (PB2) is a floating input"));
  }

  /** Figures 16-3 and 16-4, p. 167. */
  @ParameterizedTest
  @CsvSource({"0, true", "1, false", "2, true", "3, false"})
  void mosiReturnsHighAfterAByteOnlyWithCphaZero(int mode, boolean high) {
    Run run = run("start(MASTER | %d); transfer(0xE2);".formatted(mode << 2));

    assertThat(run.edges(Pins.SCL).get(15).isHigh(Pins.SDA)).isEqualTo(high);
    assertThat(run.changes().get(run.changes().size() - 1).isHigh(Pins.SDA)).isEqualTo(high);
  }

  /** P. 164. */
  @ParameterizedTest
  @CsvSource({
    "0, DDRB = 0x2B; SPCR = MASTER;, 40, 80, 0",
    "0, DDRB = 0x2F; SPCR = MASTER; DDRB = 0x2B;, 40, 80, 0",
    "0, SPCR = MASTER; DDRB = 0x2F; SPCR = MASTER;, 50, 80, 16",
    "0, DDRB = 0x2F; SPCR = MASTER;, 50, 00, 16",
    "1, DDRB = 0x2B; SPCR = MASTER;, 50, 00, 16"
  })
  void aLowSsInputClearsMstrAndSetsSpif(
      int level, String code, String spcr, String spsr, int edges) {
    String main = "int main(void) { %s say(SPCR); say(SPSR); SPDR = 0xE3; _delay_us(9); }";
    Run run = Avr.run(DRIVER + main.formatted(code), "st7539", "RST=PB0,A0=PB1,SS=" + level);

    assertThat(run.uart()).containsExactly(spcr, spsr);
    assertThat(run.edges(Pins.SCL)).hasSize(edges);
    assertThat(run.notes().stream().anyMatch(note -> note.startsWith("SS (PB2)")))
        .isEqualTo(spsr.equals("80"));
  }

  private static Run run(String main) {
    return Avr.run(DRIVER + "int main(void) {" + main + "}", "st7539", MAP);
  }
}
