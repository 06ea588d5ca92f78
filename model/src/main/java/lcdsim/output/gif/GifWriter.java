package lcdsim.output.gif;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lcdsim.Picture;

/** Streams grey pictures into a GIF that plays once. */
final class GifWriter {
  /** A GIF's delay is 16 bits of centiseconds. */
  private static final int LONGEST_DELAY = 0xFFFF;

  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int GREYS = 256;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final IndexColorModel palette;

  GifWriter(OutputStream out) throws IOException {
    byte[] ramp = new byte[GREYS];
    for (int grey = 0; grey < GREYS; grey++) {
      ramp[grey] = (byte) grey;
    }
    palette = new IndexColorModel(Byte.SIZE, GREYS, ramp, ramp, ramp);
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  void add(Picture picture, long centiseconds) throws IOException {
    BufferedImage image =
        new BufferedImage(
            picture.width(), picture.height(), BufferedImage.TYPE_BYTE_INDEXED, palette);
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        image.getRaster().setSample(x, y, 0, picture.grey(x, y));
      }
    }
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    for (long left = centiseconds; left > 0; left -= LONGEST_DELAY) {
      IIOMetadata metadata = metadata(image, settings, Math.min(left, LONGEST_DELAY));
      writer.writeToSequence(new IIOImage(image, null, metadata), settings);
      stream.flush();
    }
  }

  /** Leaves the underlying stream open. */
  void finish() throws IOException {
    writer.endWriteSequence();
    stream.close();
    writer.dispose();
  }

  private IIOMetadata metadata(BufferedImage image, ImageWriteParam settings, long delay)
      throws IOException {
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    control.setAttribute("disposalMethod", "none");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", Long.toString(delay));
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(control);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }
}
