package lcdsim.output.decode;

import lcdsim.bus.Pins;

/** Follows every transfer on an I2C bus, whichever device it is for. */
final class I2cTraffic {
  /** Hears of a transfer's parts. */
  interface Listener {
    void started();

    /** The first byte of a transfer is its header: the address and the direction. */
    void received(int header, int index, int value);

    /** A transfer has ended with nothing after its header. */
    void probed(int header);
  }

  private static final int IDLE = -1;

  private final Listener listener;
  private int bits = IDLE;
  private int word;
  private int header;
  private int bytes;

  I2cTraffic(Listener listener) {
    this.listener = listener;
  }

  void changed(int levels, int changed) {
    if ((levels & Pins.SCL) == 0) {
      return;
    }
    boolean data = (levels & Pins.SDA) != 0;
    if ((changed & Pins.SCL) != 0) {
      clockRose(data);
    } else if ((changed & Pins.SDA) != 0) {
      if (bytes == 1) {
        listener.probed(header);
      }
      bytes = 0;
      bits = data ? IDLE : 0;
      if (!data) {
        listener.started();
      }
    }
  }

  private void clockRose(boolean data) {
    if (bits == IDLE) {
      return;
    }
    word = ((word << 1) | (data ? 1 : 0)) & 0xFF;
    bits = (bits + 1) % 9;
    if (bits == 8 && bytes++ == 0) {
      header = word;
    } else if (bits == 8) {
      listener.received(header, bytes - 2, word);
    }
  }
}
