package lcdsim.input.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdsim.io.InputException;
import lcdsim.session.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformWiringTest {
  @ParameterizedTest
  @CsvSource({
    "ARDUINO, A0=A1 CS=D0 RST=!pb1, spi4, A0=15 CS=0 RST=!9",
    "ARDUINO, RST=1, i2c, RST=1",
    "ESP_IDF, A0=GPIO21 CS=LOW MISO=io19, spi4, A0=21 CS=LOW MISO=19 RST=HIGH",
    "STM32, A0=PK15 E=PA0 RST=1 D=PORTC, m6800, A0=PK15 E=PA0 RST=HIGH D0=PC0 D1=PC1 D2=PC2 D3=PC3"
        + " D4=PC4 D5=PC5 D6=PC6 D7=PC7 RW=LOW"
  })
  void pinsHaveTheirPlatformsNames(Platform platform, String map, String bus, String described) {
    PlatformWiring wiring = wire(platform, map);

    assertThat(wiring.setup().bus().id()).isEqualTo(bus);
    assertThat(wiring.describe()).isEqualTo(described);
  }

  @ParameterizedTest
  @CsvSource({
    "STM32, A0=9, is no pin of stm32",
    "STM32, A0=PA16, is no pin of stm32",
    "ESP_IDF, A0=PA3, is no pin of esp-idf",
    "ARDUINO, A0=!, is no pin of arduino",
    "ARDUINO, A0=PB6, is no pin of arduino",
    "ARDUINO, A0=2 WR=3 D=PORTB, there is no PORTB6",
    "STM32, A0=PA0 WR=PA1 D=PB9, there is no PB16",
    "ARDUINO, DC=9, the roles are",
    "ARDUINO, A0=9 CS=D9, cannot be both A0 and CS",
    "ARDUINO, A0=9 A0=8, given twice",
    "ARDUINO, CS=10, needs A0",
    "ARDUINO, A0=9 RD=3, does not use"
  })
  void aWrongMapIsRefused(Platform platform, String map, String message) {
    assertThatThrownBy(() -> wire(platform, map))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static PlatformWiring wire(Platform platform, String map) {
    Options options = new Options();
    options.chip = "st7539";
    options.channelMap.addAll(List.of(map.split(" ", -1)));
    return new PlatformWiring(platform, options);
  }
}
