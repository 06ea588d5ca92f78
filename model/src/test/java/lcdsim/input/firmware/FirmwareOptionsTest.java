package lcdsim.input.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import lcdsim.input.Inputs;
import lcdsim.io.InputException;
import lcdsim.session.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the file and the options must say, and the message when they do not. */
class FirmwareOptionsTest {
  private static final String MAP = "RST=PB0,A0=PB1,CS=PB2";
  private static final String PROGRAM = "int main(void) {}";
  private static final Path ELF = Avr.compile(PROGRAM);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          st7539  | rst=pb0,a0=D9,cs=PORTB[2] | spi4  | RST=PB0 CS=PB2 A0=PB1 SCL=PB5 SDA=PB3 MISO=PB4
          st7539  | A0=PB4                    | spi4  | RST=1 CS=0 A0=PB4 SCL=PB5 SDA=PB3
          st7539  | A0=A0,MISO=none           | spi4  | RST=1 CS=0 A0=PC0 SCL=PB5 SDA=PB3
          st7539  | RST=!PD7                  | i2c   | RST=!PD7 SCL=PC5 SDA=PC4
          st7586s | CS=PB2,SDA=PC0,MISO=PC1   | spi3  | RST=1 CS=PB2 SCL=PB5 SDA=PC0 MISO=PC1
          st7591  | A0=PC0,WR=PC1,D=PD        | i8080 | RST=1 CS=0 A0=PC0 WR=PC1 RD=1 D=PORTD
          st7591  | A0=PC0,E=PC1,D=PORTB      | m6800 | RST=1 CS=0 A0=PC0 E=PC1 RW=0 D=PORTB
          """)
  void theMapGivesTheBusAndTheRestHasDefaults(String chip, String map, String bus, String wiring) {
    try (Firmware firmware = Avr.open(ELF, Avr.options(chip, map))) {
      assertThat(firmware.setup().bus().id()).isEqualTo(bus);
      assertThat(firmware.notes())
          .containsExactly("ATmega328P at 16 MHz, emulated by simavr: " + wiring);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A0=PA1              | --map A0=PA1: the ATmega328P has no pin "PA1"; its pins are PB0-PB7, PC0-PC6, PD0-PD7
          A0=PB8              | has no pin "PB8"
          A0=9                | or as on an Arduino Uno D0-D19 and A0-A5
          DC=PB1              | --map DC=PB1: write ROLE=PIN
          A0=PB1,A0=PB2       | A0 is given twice
          A0=PB1,CS=PB1       | PB1 cannot be both CS and A0
          A0=PB5              | PB5 cannot be both A0 and SCL, which is there unless --map moves it
          CS=PB2              | 4-line SPI needs A0
          A0=PB1,RD=PB2       | --map gives RD, which 4-line SPI does not use
          A0=PB1,WR=PB2       | 8080 needs D0
          A0=PB1,WR=PB2,D=PC  | has no whole port C
          """)
  void aWrongMapIsNamed(String map, String words) {
    assertRefused(ELF, Avr.options("st7591", map), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stm32f103  | 16000000 | the MCU "stm32f103" cannot be emulated; these can: atmega48p,
          atmega2560 | 16000000 | was built for the atmega328p, and --mcu says atmega2560
          ATmega328  | 0        | give its F_CPU, as in --mcu-clock 16MHz
          atmega328p | 16       | --mcu-clock must lie between
          """)
  void aWrongMcuIsNamed(String mcu, long hertz, String words) {
    Options options = Avr.options("st7539", MAP);
    options.mcu = mcu;
    options.mcuHertz = hertz;

    assertRefused(ELF, options, words);
  }

  @ParameterizedTest
  @CsvSource({
    "atmega48pa",
    "atmega88",
    "atmega168",
    "atmega164p",
    "atmega324pa",
    "atmega644",
    "atmega1284p",
    "atmega128rfa1",
    "atmega1280"
  })
  void theRelativesRunToo(String mcu) {
    String program =
        """
        #ifdef SPCR0
        #define SPCR SPCR0
        #define SPDR SPDR0
        #endif
        int main(void) { DDRB = 0xFF; SPCR = 0x50; SPDR = 0x5A; _delay_us(3); say(SPDR); }
        """;

    Avr.Run run =
        Avr.run(Avr.compile(program, "-mmcu=" + mcu), Avr.options("st7539", "A0=PD7,CS=1"));

    assertThat(run.uart()).as("MOSI reaches MISO through SDA").containsExactly("5A");
  }

  @Test
  void initialisedDataAndEepromAreLoaded() {
    String program =
        """
        #include <avr/eeprom.h>
        volatile uint8_t in_ram = 0x12;
        uint8_t EEMEM stored = 0x34;
        int main(void) { say(in_ram); say(eeprom_read_byte(&stored)); put(27); put('x'); }
        """;

    assertThat(Avr.run(program, "st7539", MAP).uart()).containsExactly("12", "34", "?x");
  }

  @Test
  void filesThatAreNoAvrFirmwareAreNamed() throws IOException {
    Options options = Avr.options("st7539", MAP);
    Path text = Files.writeString(folder.resolve("app.hex"), ":100000000C9434");
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(ELF), 200));

    assertThatThrownBy(() -> Inputs.open(text.toString(), options))
        .hasMessageContaining("is no ELF file");
    assertThatThrownBy(() -> Inputs.open(cut.toString(), options))
        .hasMessageContaining("cut short");
    assertRefused(Avr.tool("make").file(), options, "and only AVR firmware can be run");
    assertRefused(Avr.compile(PROGRAM, "-mmcu=atmega328p", "-c"), options, "is an object file");
  }

  @Test
  void damagedHeadersGiveOnlyInputErrors() throws IOException {
    byte[] sound = Files.readAllBytes(ELF);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] damaged = sound.clone();
      damaged[random.nextInt(120)] = (byte) random.nextInt();
      try {
        AvrElf.read(Files.write(folder.resolve("damaged"), damaged));
      } catch (InputException expected) {
        refused++;
      }
    }

    assertThat(refused).isPositive();
  }

  @Test
  void missingToolsAreNamed() throws IOException {
    Options options = Avr.options("st7539", MAP);
    Map<String, String> bare = Map.of("PATH", folder.toString());

    assertThatThrownBy(() -> Avr.open(ELF, options, bare, System.err))
        .hasMessageContaining("no cc on the PATH");

    Path cc =
        Files.writeString(
            folder.resolve("cc"),
            "#!/bin/sh\nexec " + Avr.tool("cc").file() + " -nostdinc \"$@\"\n");
    assertThat(cc.toFile().setExecutable(true)).isTrue();
    assertThatThrownBy(() -> Avr.open(ELF, options, bare, System.err))
        .hasMessageContaining("install libsimavr-dev");
  }

  private static void assertRefused(Path elf, Options options, String words) {
    assertThatThrownBy(() -> Avr.open(elf, options))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("app.elf: ")
        .hasMessageContaining(words);
  }
}
