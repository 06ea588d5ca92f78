package lcdsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import lcdsim.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
  private static final Picture RAMP = Picture.of(16, 16, (x, y) -> 16 * y + x);

  @TempDir Path folder;

  @Test
  void aPngIsEightBitGreyAndKeepsEveryLevel() throws IOException {
    byte[] png = png(RAMP);

    assertThat(new byte[] {png[24], png[25]}).as("bit depth, colour type").containsExactly(8, 0);
    assertThat(read(png)).isEqualTo(RAMP);
  }

  @Test
  void coloursBecomeLumaAndTransparencyWhite() throws IOException {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 3, 1, new int[] {0xFF00FF00, 0x00000000, 0xFF000000}, 0, 3);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);

    int[] greys = {149, 255, 0};
    assertThat(read(png.toByteArray())).isEqualTo(Picture.of(3, 1, (x, y) -> greys[x]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1 # plain\n2 1\n1 0",
        "P2\n2 1\n3\n0 3",
        "P4\n2 1\n\u0080",
        "P5 2 1 255\n\0\u00ff"
      })
  void readsNetpbm(String file) throws IOException {
    assertThat(read(file.getBytes(StandardCharsets.ISO_8859_1)))
        .isEqualTo(Picture.of(2, 1, (x, y) -> 255 * x));
  }

  @Test
  void aHugePictureIsRefusedBeforeItIsRead() {
    assertThatThrownBy(() -> read("P5 60000 60000 255\n".getBytes(StandardCharsets.US_ASCII)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1 to 2048");
  }

  @Test
  void aDamagedFileGivesAPictureOrAClearError() throws IOException {
    Random random = new Random(1);
    byte[][] samples = {png(RAMP), "P2 3 2 9 1 2 3 4 5 6".getBytes(StandardCharsets.US_ASCII)};
    for (int i = 0; i < 300; i++) {
      byte[] sample = samples[i % 2];
      byte[] damaged = Arrays.copyOf(sample, sample.length - random.nextInt(8));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        assertThat(read(damaged).width()).isPositive();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(folder.resolve("picture") + ": ");
      }
    }
  }

  private Picture read(byte[] bytes) throws IOException {
    return Picture.read(Files.write(folder.resolve("picture"), bytes));
  }

  private static byte[] png(Picture picture) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    picture.writePng(out);
    return out.toByteArray();
  }
}
