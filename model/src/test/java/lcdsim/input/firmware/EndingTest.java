package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdsim.bus.Pins;
import lcdsim.input.firmware.Avr.Change;
import lcdsim.input.firmware.Avr.Run;
import lcdsim.io.InputException;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which a firmware's run ends. */
class EndingTest {
  private static final String MAP = "RST=PB0,A0=PB1,CS=PB2";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return 0;                                                      | exited at
          for (;;);                                                      | stopped for good at
          sei(); for (;;);                                               | stopped for good at
          cli(); sleep_cpu(); for (;;) PINB = 1;                         | sleep for good at
          sei(); for (;;) sleep_mode();                                  | sleep for good at
          TIMSK0 = TCCR0B = 1; SMCR = 4; sei(); for (;;) sleep_mode();   | sleep for good at
          """)
  void aFirmwareThatCanDoNoMoreEndsTheInput(String main, String words) {
    Run run = Avr.run("int main(void) { _delay_ms(3);" + main + "}", "st7539", MAP);

    assertThat(run.notes()).anyMatch(note -> note.contains(words + " 3.00"));
  }

  @Test
  void anEndlessFirmwareGetsTenSecondsAndTheSilenceAtTheEndIsCut() {
    String program =
        """
        static uint16_t seconds;
        ISR(TIMER1_COMPA_vect) { say(++seconds); if (seconds == 3) PORTB = 2; }
        int main(void) { DDRB = 2; OCR1A = 15624; TCCR1B = 13; TIMSK1 = 2; sei(); for (;;); }
        """;
    Options options = Avr.options("st7539", MAP);
    options.mcuHertz = 16_100_000;

    Run run = Avr.run(Avr.compile(program), options);

    assertThat(run.uart()).hasSize(10);
    assertThat(run.notes()).anyMatch(note -> note.matches(".*was stopped at 10.* s .*--until.*"));
    assertThat(run.session().simulation().now()).isBetween(Time.ms(3000), Time.ms(3200));
  }

  @Test
  void untilEndsABusyFirmware() {
    Options options = Avr.options("st7539", MAP);
    options.untilPs = Time.ms(7);

    Run run = Avr.run(Avr.compile("int main(void) { DDRB = 2; for (;;) PINB = 2; }"), options);

    List<Change> edges = run.edges(Pins.A0);
    assertThat(edges.get(edges.size() - 1).ps())
        .isBetween(Time.ms(7) - 3 * Avr.CYCLE_PS, Time.ms(7));
  }

  @Test
  void poweredDownOnlyTheWatchdogRunsOn() {
    Run run =
        Avr.run(
            """
            static volatile uint8_t ticks;
            ISR(TIMER0_OVF_vect) { ticks++; }
            ISR(WDT_vect) { PORTB = 2; }
            int main(void) {
              DDRB = 2; TCCR0B = 3; TIMSK0 = 1; WDTCSR = 1 << WDCE | 1 << WDE; WDTCSR = 1 << WDIE | 6;
              set_sleep_mode(SLEEP_MODE_PWR_DOWN); sei(); sleep_mode(); say(ticks);
            }
            """,
            "st7539",
            MAP);

    assertThat(run.uart()).containsExactly("00");
    assertThat(run.edges(Pins.A0).get(0).ps()).isBetween(Time.ms(1024), Time.ms(1025));
  }

  @Test
  void theWatchdogRestartsTheFirmwareWithItsPinsFloating() {
    Run run =
        Avr.run(
            """
            int main(void) {
              if (MCUSR & 1 << WDRF) { MCUSR = 0; wdt_disable(); say(DDRB); return 0; }
              DDRB = 2; wdt_enable(WDTO_15MS); for (;;);
            }
            """,
            "st7539",
            MAP);

    assertThat(run.uart()).containsExactly("00");
    assertThat(run.changes().get(run.changes().size() - 1).unknown() & Pins.A0).isNotZero();
    assertThat(run.notes())
        .anyMatch(note -> note.matches("the watchdog.* 16.* ms in main .app.c:3."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *(volatile char *)0x4000 = 1;                 | main (app.c:2): it wrote to 0x4000, where there is no RAM
          *(volatile char *)0x0900;                     | main (app.c:2): it read from 0x0900, where there is no RAM
          void (*volatile f)(void) = 0; f();            | main (app.c:2): it jumped to address 0
          void (*volatile f)(void) = (void *)9000; f(); | main (app.c:2): it jumped to 0x4650, where there is no program
          asm(".word 0x0001");                          | main (app.c:2): 0x0001 is no instruction
          TIMSK0 = TCCR0B = 1; sei(); for (;;);         | interrupt vector 16 is enabled and has no handler
          deeper();                                     | its stack overflowed
          """)
  void aCrashIsOneMessageWithItsPlace(String main, String words) {
    String program =
        "void deeper(void) { if (!PIND) deeper(); PORTD = 0; }\nint main(void) {" + main + "}";

    assertThatThrownBy(() -> Avr.run(program, "st7539", MAP))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("app.elf: the firmware crashed at ")
        .hasMessageContaining(words);
  }

  @Test
  void aKilledEmulatorIsOneMessage() {
    Options options = Avr.options("st7539", MAP);
    options.untilPs = Time.seconds(3600);
    String program = "int main(void) { DDRB = 2; for (;;) PINB = 2; }";
    try (Firmware firmware = Avr.open(Avr.compile(program), options)) {
      Session session = new Session(firmware.setup());
      session
          .simulation()
          .task(() -> emulators().forEach(ProcessHandle::destroyForcibly))
          .wakeAfter(Time.ms(1));

      assertThatThrownBy(() -> session.play(firmware))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("app.elf: the AVR emulator ended unexpectedly after .*, on signal 9");
    }
  }

  @Test
  void theEmulatorEndsWithARunThatFails() {
    String program = "int main(void) { DDRB = 2; for (;;) PINB = 2; }";
    try (Firmware firmware = Avr.open(Avr.compile(program), Avr.options("st7539", MAP))) {
      Session session = new Session(firmware.setup());
      session
          .simulation()
          .task(
              () -> {
                throw new InputException("disk full");
              })
          .wakeAfter(Time.ms(1));

      assertThatThrownBy(() -> session.play(firmware)).hasMessageContaining("disk full");
      assertThat(emulators()).isEmpty();
    }
  }

  private static List<ProcessHandle> emulators() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("avr-emulator"))
        .toList();
  }
}
