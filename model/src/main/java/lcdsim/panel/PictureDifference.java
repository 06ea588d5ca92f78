package lcdsim.panel;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import lcdsim.Picture;

/** Where the picture on the glass differs from the one expected. */
public final class PictureDifference {
  /** One step of 32 greys, which is as close as frame-rate control comes to a given grey. */
  public static final int USUAL_TOLERANCE = 9;

  private static final int TOO_DARK = 0xD01818;
  private static final int TOO_LIGHT = 0x1860E0;

  private final Picture expected;
  private final Picture actual;
  private final int tolerance;
  private final int width;
  private final int height;
  private int pixels;
  private int firstX;
  private int firstY;

  public PictureDifference(Picture expected, Picture actual, int tolerance) {
    this.expected = expected;
    this.actual = actual;
    this.tolerance = tolerance;
    width = Math.max(expected.width(), actual.width());
    height = Math.max(expected.height(), actual.height());
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (differsAt(x, y) && pixels++ == 0) {
          firstX = x;
          firstY = y;
        }
      }
    }
  }

  public boolean isEmpty() {
    return pixels == 0 && sameSize();
  }

  public Picture expected() {
    return expected;
  }

  Picture shown() {
    return actual;
  }

  int tolerance() {
    return tolerance;
  }

  public int firstX() {
    return firstX;
  }

  public int firstY() {
    return firstY;
  }

  public String describe() {
    if (!sameSize()) {
      return "the glass has a " + actual + ", but a " + expected + " is expected";
    }
    return pixels
        + (pixels == 1 ? " pixel differs" : " pixels differ")
        + " from the expected picture; the first, at "
        + firstX
        + ", "
        + firstY
        + ", is "
        + actual.grey(firstX, firstY)
        + " instead of "
        + expected.grey(firstX, firstY);
  }

  /** The picture, faded, with red where it is too dark and blue where it is too light. */
  public void writePng(OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int shown = grey(actual, x, y);
        int mark = shown < grey(expected, x, y) ? TOO_DARK : TOO_LIGHT;
        image.setRGB(x, y, differsAt(x, y) ? mark : 0x010101 * (192 + shown / 4));
      }
    }
    ImageIO.write(image, "png", out);
  }

  boolean sameSize() {
    return expected.width() == actual.width() && expected.height() == actual.height();
  }

  boolean differsAt(int x, int y) {
    return Math.abs(grey(expected, x, y) - grey(actual, x, y)) > tolerance;
  }

  private static int grey(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.grey(x, y) : 255;
  }
}
