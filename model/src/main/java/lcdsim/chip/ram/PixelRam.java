package lcdsim.chip.ram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Display RAM by pad position. It holds a byte a pixel, which makes writes cheap, and turns a row
 * into bit planes only when the scan needs it after a change.
 */
public final class PixelRam {
  /** What a pixel that was never written reads as. It is scanned as 0. */
  public static final int UNWRITTEN = -1;

  /** Is told of each pixel as it is stored, even if its value stays the same. */
  public interface Listener {
    /** {@code before} may be {@link #UNWRITTEN}. */
    void stored(int x, int y, int before, int after);
  }

  private final int width;
  private final int height;
  private final int values;
  private final int words;
  private final byte[] pixels;
  private final long[][] planes;
  private final boolean[] planesCurrent;
  private Listener[] listeners = {};

  /** A RAM whose pixels each hold one of that many values. */
  public PixelRam(int width, int height, int values) {
    this.width = width;
    this.height = height;
    this.values = values;
    words = (width + Long.SIZE - 1) / Long.SIZE;
    pixels = new byte[width * height];
    Arrays.fill(pixels, (byte) UNWRITTEN);
    planes = new long[height][values * words];
    planesCurrent = new boolean[height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int values() {
    return values;
  }

  public int get(int x, int y) {
    return pixels[y * width + x];
  }

  public void addListener(Listener listener) {
    listeners = Arrays.copyOf(listeners, listeners.length + 1);
    listeners[listeners.length - 1] = listener;
  }

  public void removeListener(Listener listener) {
    List<Listener> rest = new ArrayList<>(List.of(listeners));
    rest.remove(listener);
    listeners = rest.toArray(new Listener[0]);
  }

  /** Stores three pixels of a row, from {@code x} on in steps of {@code step}. */
  public void setThree(int x, int step, int y, int first, int second, int third) {
    int at = y * width + x;
    for (Listener listener : listeners) {
      listener.stored(x, y, pixels[at], first);
      listener.stored(x + step, y, pixels[at + step], second);
      listener.stored(x + 2 * step, y, pixels[at + 2 * step], third);
    }
    pixels[at] = (byte) first;
    pixels[at + step] = (byte) second;
    pixels[at + 2 * step] = (byte) third;
    planesCurrent[y] = false;
  }

  /** Stores a byte as eight rows of one column, bit 0 on top. Bits below the RAM are lost. */
  public void setPageByte(int x, int page, int value) {
    int top = 8 * page;
    int end = Math.min(height, top + 8);
    for (Listener listener : listeners) {
      for (int y = top; y < end; y++) {
        listener.stored(x, y, get(x, y), (value >> (y - top)) & 1);
      }
    }
    for (int y = top, at = top * width + x, bits = value; y < end; y++, at += width, bits >>= 1) {
      pixels[at] = (byte) (bits & 1);
      planesCurrent[y] = false;
    }
  }

  public int pageByte(int x, int page) {
    int value = 0;
    for (int y = 8 * page; y < Math.min(height, 8 * page + 8); y++) {
      value |= get(x, y) << (y & 7);
    }
    return value < 0 ? UNWRITTEN : value;
  }

  /** One plane for each pixel value, pixel x being bit x % 64 of element value × words + x / 64. */
  public long[] planesOf(int y) {
    long[] row = planes[y];
    if (!planesCurrent[y]) {
      planesCurrent[y] = true;
      Arrays.fill(row, 0);
      for (int x = 0; x < width; x++) {
        row[Math.max(0, get(x, y)) * words + x / Long.SIZE] |= 1L << x;
      }
    }
    return row;
  }
}
