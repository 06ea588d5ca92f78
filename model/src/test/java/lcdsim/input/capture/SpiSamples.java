package lcdsim.input.capture;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.IntFunction;

/** 4-line SPI as a logic analyser samples it, made without the model's bus master. */
final class SpiSamples {
  static final List<String> NAMES = List.of("RES", "CS", "DC", "SCK", "MOSI");
  static final int RES = 1;
  static final int CS = 2;
  static final int DC = 4;
  static final int SCK = 8;
  static final int MOSI = 16;

  private final ByteArrayOutputStream samples = new ByteArrayOutputStream();
  private int levels = RES | CS;
  private int high = 4;
  private int low = 4;

  /** Sets those pins, and takes that many samples. */
  SpiSamples hold(int pins, boolean level, int count) {
    levels = level ? levels | pins : levels & ~pins;
    for (int i = 0; i < count; i++) {
      samples.write(levels);
    }
    return this;
  }

  SpiSamples clock(int highSamples, int lowSamples) {
    high = highSamples;
    low = lowSamples;
    return this;
  }

  SpiSamples reset(int width, int wait) {
    return hold(RES, true, 3).hold(RES, false, width).hold(RES, true, wait);
  }

  SpiSamples bits(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      hold(MOSI, ((value >> bit) & 1) != 0, low).hold(SCK, true, high).hold(SCK, false, 0);
    }
    return this;
  }

  /** One selection. */
  SpiSamples send(boolean a0, int... bytes) {
    hold(DC, a0, low).hold(CS, false, low);
    for (int value : bytes) {
      bits(value, 8);
    }
    return hold(CS, false, low).hold(CS, true, 2 * low);
  }

  byte[] bytes() {
    return samples.toByteArray();
  }

  /** A row for each change and one for the end, each with the time that its sample number gives. */
  String csv(String header, String separator, IntFunction<String> time) {
    StringBuilder text = new StringBuilder(header + separator + String.join(separator, NAMES));
    byte[] all = bytes();
    for (int i = 0; i < all.length; i++) {
      if (i == 0 || all[i] != all[i - 1] || i == all.length - 1) {
        text.append('\n').append(time.apply(i));
        for (int pin = 0; pin < NAMES.size(); pin++) {
          text.append(separator).append((all[i] >> pin) & 1);
        }
      }
    }
    return text + "\n";
  }

  /** With a sample every so many nanoseconds. */
  String csv(long startNs, long periodNs) {
    return csv("Time [ns]", ",", sample -> Long.toString(startNs + sample * periodNs));
  }
}
