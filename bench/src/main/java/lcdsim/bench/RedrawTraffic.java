package lcdsim.bench;

import java.io.IOException;
import java.util.List;
import java.util.Random;

/**
 * What a logic analyser sees of an ST7586S on 4-line SPI at 2.5 MHz: a correct init, and then one
 * picture of seeded noise after another.
 */
final class RedrawTraffic {
  static final long SAMPLE_HERTZ = 20_000_000;

  /** Channel i is bit i of the levels. */
  static final List<String> CHANNELS = List.of("RST", "CS", "A0", "SCL", "SDA");

  private static final int RST = 1;
  private static final int CS = 2;
  private static final int A0 = 4;
  private static final int SCL = 8;
  private static final int SDA = 16;
  private static final int HALF_BIT = 4;
  private static final long MILLISECOND = SAMPLE_HERTZ / 1000;
  private static final int PICTURE_BYTES = 128 * 160;

  /** Takes the levels at sample 0, and then at each sample where they change. */
  interface Recorder {
    void change(long sample, int levels) throws IOException;

    /** Takes the number of samples, and closes the file. */
    void end(long samples) throws IOException;
  }

  private final Recorder recorder;
  private final boolean jitter;
  private final Random random = new Random(1);
  private long now;
  private int levels = RST | CS;
  private int recorded = -1;

  private RedrawTraffic(Recorder recorder, boolean jitter) {
    this.recorder = recorder;
    this.jitter = jitter;
  }

  /**
   * Records that many seconds, of which the init takes 0.17.
   *
   * @param jitter whether edges come a sample early or late, and select toggles for each byte
   */
  static void record(Recorder recorder, double seconds, boolean jitter) throws IOException {
    RedrawTraffic traffic = new RedrawTraffic(recorder, jitter);
    traffic.init();
    traffic.redrawUntil((long) (seconds * SAMPLE_HERTZ));
    recorder.end(traffic.now);
  }

  private void init() throws IOException {
    hold(MILLISECOND);
    // The odd sample shows the sample period in a format that does not state it.
    set(RST, false, MILLISECOND + 1);
    set(RST, true, 121 * MILLISECOND);
    command(0x11);
    command(0x28);
    set(CS, true, 51 * MILLISECOND);
    command(0xC0, 0xEB, 0x00);
    command(0xC3, 0x03);
    command(0xC4, 0x07);
    command(0xD0, 0x1D);
    command(0xB5, 0x00);
    command(0x38);
    command(0x3A, 0x02);
  }

  private void redrawUntil(long end) throws IOException {
    for (int picture = 0; picture == 0 || now < end; picture++) {
      command(0x2C);
      for (int i = 0; i < PICTURE_BYTES && (picture == 0 || now < end); i++) {
        send(true, random.nextInt(256));
      }
      if (picture == 0) {
        command(0x29);
      }
      hold(HALF_BIT);
      set(CS, true, 4 * HALF_BIT);
    }
  }

  private void command(int opcode, int... parameters) throws IOException {
    send(false, opcode);
    for (int parameter : parameters) {
      send(true, parameter);
    }
  }

  private void send(boolean data, int value) throws IOException {
    set(CS, false, 0);
    set(A0, data, 0);
    for (int bit = 7; bit >= 0; bit--) {
      int chance = jitter ? random.nextInt(16) : 0;
      int lag = chance >= 12 ? 1 : 0;
      hold(lag);
      set(SDA, (value >> bit & 1) != 0, HALF_BIT - (chance & 1) - lag);
      set(SCL, true, HALF_BIT + (chance >> 1 & 1));
      set(SCL, false, 0);
    }
    if (jitter) {
      hold(2);
      set(CS, true, 3 + random.nextInt(3));
    }
  }

  private void set(int pin, boolean high, long samples) throws IOException {
    levels = high ? levels | pin : levels & ~pin;
    hold(samples);
  }

  private void hold(long samples) throws IOException {
    if (samples > 0 && levels != recorded) {
      recorder.change(now, levels);
      recorded = levels;
    }
    now += samples;
  }
}
