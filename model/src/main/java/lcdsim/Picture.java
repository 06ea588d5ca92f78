package lcdsim;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An immutable 8-bit grey picture: 0 is a pixel fully on, and 255 one that is off. */
public final class Picture {
  private final int width;
  private final int height;
  private final byte[] greys;

  private Picture(int width, int height, byte[] greys) {
    this.width = width;
    this.height = height;
    this.greys = greys;
  }

  /** A picture whose pixel (x, y) has the grey that {@code greyAt} gives, limited to 0…255. */
  public static Picture of(int width, int height, IntBinaryOperator greyAt) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("a picture cannot be " + width + " x " + height);
    }
    byte[] greys = new byte[Math.multiplyExact(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        greys[y * width + x] = (byte) Math.max(0, Math.min(255, greyAt.applyAsInt(x, y)));
      }
    }
    return new Picture(width, height, greys);
  }

  /**
   * Reads a PNG, GIF, BMP, JPEG, PGM or PBM file. Colours become greys, and transparency white.
   *
   * @throws IllegalArgumentException naming the file and the cause, if it cannot be read
   */
  public static Picture read(Path file) {
    return PictureReader.read(file);
  }

  /** In pixels. */
  public int width() {
    return width;
  }

  /** In pixels. */
  public int height() {
    return height;
  }

  /** The grey at that place, counted from the top left. */
  public int grey(int x, int y) {
    return greys[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)] & 0xFF;
  }

  /** Each pixel as a square of that side. */
  public Picture scaled(int factor) {
    return of(width * factor, height * factor, (x, y) -> grey(x / factor, y / factor));
  }

  /** Writes an 8-bit grey PNG, and leaves the stream open. */
  public void writePng(OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setDataElements(0, 0, width, height, greys);
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Picture that && width == that.width && Arrays.equals(greys, that.greys);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(greys);
  }

  @Override
  public String toString() {
    return "picture of " + width + " x " + height;
  }
}
