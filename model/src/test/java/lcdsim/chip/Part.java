package lcdsim.chip;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * What the tests know of each chip from its datasheet: its size, the least that wakes it, and how
 * it packs pixels. Statements are separated by semicolons. A picture gives each pixel's darkness.
 */
public enum Part {
  /** Wakes at its reset values of 16.48 V and bias 1/10, with frame inversion. */
  ST7586S(384, 160, 3, 1, "cmd 29", "i8080 m6800 spi4 spi3") {
    @Override
    String wake() {
      return "cmd 11; wait 50ms; cmd D0; data 1D; cmd 3A; data 02; cmd B5; data 00";
    }

    @Override
    String row(int y, IntBinaryOperator ink, boolean wide) {
      return (y == 0 ? "cmd 2C;" : "") + data(128, c -> triple(ink, c, y, 6, 3));
    }
  },
  /** Wakes at its reset values: bias 1/9 and 7.2 V + 49h x 18.36 mV. */
  ST7539(192, 65, 1, 1, "cmd AF", "i8080 m6800 spi4 i2c") {
    @Override
    String wake() {
      return "";
    }
  },
  /** It and the next three wake at their reset values: bias 1/9, ratio 4 and EV 32. */
  ST7565R(132, 65, 1, 0, "cmd AF", "i8080 m6800 spi4"),
  ST7567(132, 65, 1, 1, "cmd AF", "i8080 m6800 spi4"),
  ST7567S(132, 65, 1, 1, "cmd AF", "i8080 m6800 spi4 spi3 i2c"),
  UC1701(132, 65, 1, 0, "cmd AF", "i8080 m6800 spi4"),
  /** Wakes at V3 = 7.76 V and bias 1/6. */
  ST7591(160, 132, 1, 2, "cmd A3", "i8080 m6800 spi4") {
    @Override
    String wake() {
      return "cmd AB 54 81 C0;" + Flows.ST7591_POWER;
    }

    @Override
    String row(int y, IntBinaryOperator ink, boolean wide) {
      return y % 8 == 0 ? "cmd 7C " + hex(y / 8) + " 10 00;" + page(ink, y) : "";
    }
  },
  /** Wakes at V3 = 8 V and bias 1/10. */
  ST7592(396, 132, 1, 3, "cmd AF", "i8080 m6800 spi4 spi3") {
    @Override
    String wake() {
      return "cmd AB A2; data 04; cmd 81; data 64 00;" + Flows.ST7592_POWER;
    }

    @Override
    String row(int y, IntBinaryOperator ink, boolean wide) {
      return y % 8 == 0 ? (y == 0 ? "cmd 1D;" : "") + page(ink, y) : "";
    }
  },
  /** Wakes with 160 lines at its reset values of 13.88 V and bias 1/14, with frame inversion. */
  ST7529(255, 160, 31, 0, "cmd AF", "i8080 m6800 i8080-16 m6800-16 spi4 spi3") {
    @Override
    String wake() {
      return "cmd CA; data 00 27 00; cmd 94 D1 20; data 0B";
    }

    @Override
    String row(int y, IntBinaryOperator ink, boolean wide) {
      IntUnaryOperator word = c -> triple((x, row) -> 31 - ink.applyAsInt(x, row), c, y, 11, 6);
      return (y == 0 ? "cmd 5C;" : "")
          + (wide
              ? data(85, word)
              : data(170, i -> (word.applyAsInt(i / 2) >> (i % 2 == 0 ? 8 : 0)) & 0xFF));
    }

    /** The darkest grey alternates between 30 and 31 steps. */
    @Override
    public double onShare(int darkness) {
      return Math.min(darkness, 30.5) / 31;
    }
  };

  public final int segs;
  public final int coms;
  final int darkest;
  final int restCode;
  final String displayOn;
  private final String buses;

  Part(int segs, int coms, int darkest, int restCode, String displayOn, String buses) {
    this.segs = segs;
    this.coms = coms;
    this.darkest = darkest;
    this.restCode = restCode;
    this.displayOn = displayOn;
    this.buses = buses;
  }

  String wake() {
    return "cmd 2F";
  }

  /** The statements that store a row, when the rows come in order after a reset. */
  String row(int y, IntBinaryOperator ink, boolean wide) {
    return y % 8 == 0 ? "cmd " + hex(0xB0 + y / 8) + " 10 00;" + page(ink, y) : "";
  }

  /** The share of its selection for which such a pixel is on. */
  public double onShare(int darkness) {
    return (double) darkness / darkest;
  }

  String displayOff() {
    return "cmd " + hex(Integer.parseInt(displayOn.substring("cmd ".length()), 16) - 1);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> buses() {
    return List.of(buses.split(" "));
  }

  /** A random picture, the same in every run. */
  public IntBinaryOperator noise() {
    int[] pixels = new Random(segs).ints((long) segs * coms, 0, darkest + 1).toArray();
    return (x, y) -> pixels[y * segs + x];
  }

  public static String hex(int value) {
    return (value < 16 ? "0" : "") + Integer.toHexString(value);
  }

  static String data(int count, IntUnaryOperator valueAt) {
    StringBuilder text = new StringBuilder("data");
    for (int i = 0; i < count; i++) {
      text.append(' ').append(hex(valueAt.applyAsInt(i)));
    }
    return text.append(';').toString();
  }

  String page(IntBinaryOperator ink, int top) {
    return data(
        segs,
        x -> {
          int bits = 0;
          for (int y = top; y < Math.min(top + 8, coms); y++) {
            bits |= ink.applyAsInt(x, y) << (y - top);
          }
          return bits;
        });
  }

  static int triple(IntBinaryOperator ink, int column, int y, int leftShift, int middleShift) {
    return ink.applyAsInt(3 * column, y) << leftShift
        | ink.applyAsInt(3 * column + 1, y) << middleShift
        | ink.applyAsInt(3 * column + 2, y);
  }
}
