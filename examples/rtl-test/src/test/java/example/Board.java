package example;

import static lcdsim.kernel.Time.ms;

import java.nio.file.Path;
import lcdsim.Picture;
import lcdsim.Pin;
import lcdsim.kernel.Clock;
import lcdsim.kernel.NamedModule;
import lcdsim.kernel.Signal;
import lcdsim.kernel.ThreadProcess;
import lcdsim.rtl.RtlModule;
import lcdsim.testbench.Lcd;

/** An SPI host in RTL on the pins of an ST7539, and firmware that draws a picture through it. */
final class Board extends NamedModule {
  final ThreadProcess firmware;

  private final Signal valid = signal("valid", 1);
  private final Signal isData = signal("is_data", 1);
  private final Signal value = signal("value", 8);
  private final Signal ready;

  Board(Lcd lcd, long hertz, Picture picture) {
    super(lcd.simulation(), "board");
    Signal clk = signal("clk", 1);
    Clock clock = new Clock(simulation());
    clock.drive(clk);

    RtlModule host =
        RtlModule.builder("spi_host")
            .sources(Path.of("rtl/spi_host.sv"))
            .parameter("DIVIDE", 2)
            .build(this, "host");
    host.port("clk").bind(clk);
    host.port("valid").bind(valid);
    host.port("is_data").bind(isData);
    host.port("value").bind(value);
    host.port("cs_n").bind(lcd.pin(Pin.CS));
    host.port("dc").bind(lcd.pin(Pin.A0));
    host.port("sck").bind(lcd.pin(Pin.SCL));
    host.port("mosi").bind(lcd.pin(Pin.SDA));
    ready = host.port("ready");

    firmware =
        thread(
            "firmware",
            () -> {
              lcd.reset(ms(1)).advance(ms(1));
              clock.start(hertz);
              draw(picture);
              clock.stop();
            });
  }

  private void draw(Picture picture) {
    send(false, 0x81, 0x99); // the contrast
    for (int page = 0; page < picture.height() / 8; page++) {
      send(false, 0xB0 | page, 0x10, 0x00);
      for (int x = 0; x < picture.width(); x++) {
        int column = 0;
        for (int bit = 0; bit < 8; bit++) {
          column |= picture.grey(x, 8 * page + bit) == 0 ? 1 << bit : 0;
        }
        send(true, column);
      }
    }
    send(false, 0xAF); // display on
  }

  private void send(boolean data, int... bytes) {
    for (int next : bytes) {
      isData.write(data ? 1 : 0);
      value.write(next);
      valid.write(1);
      waitFor(ready.fallingEdge());
      valid.write(0);
      waitFor(ready.risingEdge());
    }
  }
}
