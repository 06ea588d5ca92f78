package example;

import static lcdsim.kernel.Time.ms;
import static lcdsim.testbench.LcdAssert.assertThat;

import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.testbench.Lcd;
import org.junit.jupiter.api.Test;

class St7539DriverTest {
  @Test
  void drawsAPixel() {
    Lcd lcd = Lcd.builder("st7539", Bus.SPI4).panel("192x64").build();
    lcd.clock(8_000_000).reset(ms(1)).advance(ms(1));

    St7539Driver driver = new St7539Driver(lcd::command, lcd::data);
    driver.setPixel(10, 20);
    driver.show();

    assertThat(lcd).hasNoViolations();
    assertThat(lcd).shows(Picture.of(192, 64, (x, y) -> x == 10 && y == 20 ? 0 : 255));
  }
}
