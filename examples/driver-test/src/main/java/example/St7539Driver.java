package example;

import java.util.function.IntConsumer;

/** The driver under test. It knows nothing of lcdsim, only how to send bytes. */
final class St7539Driver {
  static final int WIDTH = 192;
  static final int HEIGHT = 64;

  private final IntConsumer command;
  private final IntConsumer data;
  private final byte[] pages = new byte[WIDTH * HEIGHT / 8];

  St7539Driver(IntConsumer command, IntConsumer data) {
    this.command = command;
    this.data = data;
  }

  void setPixel(int x, int y) {
    pages[y / 8 * WIDTH + x] |= (byte) (1 << (y % 8));
  }

  void show() {
    send(0x81, 0x99, 0xB0, 0x10, 0x00); // contrast; page 0, column 0
    for (byte column : pages) {
      data.accept(column & 0xFF);
    }
    send(0xAF); // display on
  }

  private void send(int... commands) {
    for (int each : commands) {
      command.accept(each);
    }
  }
}
