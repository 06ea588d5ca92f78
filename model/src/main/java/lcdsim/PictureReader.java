package lcdsim;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import lcdsim.io.InputException;

/** Turns a picture file into greys. */
final class PictureReader {
  static final int MAX_SIDE = 2048;
  private static final int MAX_BYTES = 20 << 20;

  private PictureReader() {}

  static Picture read(Path file) {
    String name = file.toString();
    if (!Files.isRegularFile(file)) {
      throw InputException.in(name, "no such file");
    }
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw InputException.in(name, "a picture file may have up to 20 MB");
      }
      byte[] bytes = Files.readAllBytes(file);
      return Netpbm.recognises(bytes) ? new Netpbm(name, bytes).read() : greys(decode(name, bytes));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders answer damaged files with assorted unchecked exceptions.
      throw InputException.in(name, "cannot be read as a picture; the file may be damaged");
    }
  }

  static void checkSize(String name, int width, int height) {
    if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
      throw InputException.in(
          name, "is " + width + " x " + height + "; each side must be 1 to " + MAX_SIDE);
    }
  }

  private static BufferedImage decode(String name, byte[] bytes) throws IOException {
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw InputException.in(name, "not a PNG, GIF, BMP, JPEG, PGM or PBM picture");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        checkSize(name, reader.getWidth(0), reader.getHeight(0));
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    }
  }

  private static Picture greys(BufferedImage image) {
    ColorModel model = image.getColorModel();
    boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    Raster raster = image.getRaster();
    int full = (1 << model.getComponentSize(0)) - 1;
    return Picture.of(
        image.getWidth(),
        image.getHeight(),
        (x, y) -> {
          int argb = image.getRGB(x, y);
          // getRGB would apply a gamma curve to grey samples.
          int level = grey ? raster.getSample(x, y, 0) * 255 / full : luma(argb);
          return 255 - (255 - level) * (argb >>> 24) / 255;
        });
  }

  private static int luma(int rgb) {
    return (299 * ((rgb >> 16) & 0xFF) + 587 * ((rgb >> 8) & 0xFF) + 114 * (rgb & 0xFF)) / 1000;
  }
}
