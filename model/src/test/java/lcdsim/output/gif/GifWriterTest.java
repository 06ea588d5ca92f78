package lcdsim.output.gif;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import lcdsim.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifWriterTest {
  /** Noise fills the dictionary with short strings, and the blank picture with long ones. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1, 2", "384, 160, 1, 256", "97, 64, 3, 4", "40, 30, 16, 2", "384, 90, 16, 1"})
  void imageIoReadsEveryPixel(int width, int height, int scale, int greys) throws IOException {
    Random random = new Random(1);
    assertReadBack(
        Stream.generate(
                () -> Picture.of(width, height, (x, y) -> 255 - 85 * random.nextInt(greys) % 256))
            .limit(greys == 1 ? 1 : 3)
            .toList(),
        scale);
  }

  /** The last code falls on each point at which codes grow, and at which the dictionary is full. */
  @Test
  void aPictureMayEndAnywhere() throws IOException {
    for (int near : new int[] {255, 767, 1791, 3839}) {
      for (int pixels = near - 3; pixels <= near + 3; pixels++) {
        // No two neighbours come twice, so each pixel takes a code.
        assertReadBack(List.of(Picture.of(pixels, 1, (x, y) -> x * (2 * (x / 256) + 1) % 256)), 1);
      }
    }
  }

  private static void assertReadBack(List<Picture> pictures, int scale) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GifWriter gif = new GifWriter(out, pictures.get(0).width(), pictures.get(0).height(), scale);
    for (Picture picture : pictures) {
      gif.add(picture, 2);
    }
    gif.finish();

    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(out.toByteArray())));
    assertThat(reader.getNumImages(true)).isEqualTo(pictures.size());
    for (int i = 0; i < pictures.size(); i++) {
      BufferedImage image = reader.read(i);
      assertThat(
              Picture.of(image.getWidth(), image.getHeight(), (x, y) -> image.getRGB(x, y) & 0xFF))
          .isEqualTo(pictures.get(i).scaled(scale));
    }
  }
}
