package lcdsim.output.gif;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import lcdsim.Picture;

/**
 * Streams grey pictures of one size into a GIF that plays once. ImageIO's writer would need each
 * picture enlarged, and visits every pixel of that.
 */
public final class GifWriter {
  /** A GIF's delay is 16 bits of centiseconds. */
  private static final int LONGEST_DELAY = 0xFFFF;

  private static final int GREYS = 256;

  /** A global palette follows, with 8 bits for each primary and 256 entries. */
  private static final int SCREEN_FLAGS = 0xF7;

  private static final byte[] GRAPHIC_CONTROL = {0x21, (byte) 0xF9, 4, 0};
  private static final int IMAGE = 0x2C;
  private static final int TRAILER = 0x3B;

  private final OutputStream out;
  private final int scale;
  private final LzwEncoder encoder;

  // One row, as runs.
  private final int[] greys;
  private final int[] lengths;

  /** Pictures of that size are enlarged {@code scale} times. */
  public GifWriter(OutputStream stream, int width, int height, int scale) throws IOException {
    out = new BufferedOutputStream(stream);
    this.scale = scale;
    encoder = new LzwEncoder(out);
    greys = new int[width];
    lengths = new int[width];
    out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
    writeShort(width * scale);
    writeShort(height * scale);
    out.write(SCREEN_FLAGS);
    writeShort(0); // The background's colour, and the pixels' aspect.
    for (int primary = 0; primary < 3 * GREYS; primary++) {
      out.write(primary / 3);
    }
  }

  public void add(Picture picture, long centiseconds) throws IOException {
    for (long left = centiseconds; left > 0; left -= LONGEST_DELAY) {
      out.write(GRAPHIC_CONTROL);
      writeShort((int) Math.min(left, LONGEST_DELAY));
      writeShort(0); // No transparent colour, and the extension's end.
      out.write(IMAGE);
      writeShort(0);
      writeShort(0);
      writeShort(picture.width() * scale);
      writeShort(picture.height() * scale);
      out.write(0); // No palette of its own, and not interlaced.
      encoder.begin();
      for (int y = 0; y < picture.height(); y++) {
        addRow(findRuns(picture, y));
      }
      encoder.finish();
    }
  }

  /** Leaves the underlying stream open. */
  public void finish() throws IOException {
    out.write(TRAILER);
    out.flush();
  }

  private int findRuns(Picture picture, int y) {
    int runs = 0;
    for (int x = 0; x < picture.width(); x++) {
      int grey = picture.grey(x, y);
      if (runs == 0 || greys[runs - 1] != grey) {
        greys[runs] = grey;
        lengths[runs++] = 0;
      }
      lengths[runs - 1] += scale;
    }
    return runs;
  }

  private void addRow(int runs) throws IOException {
    for (int copy = 0; copy < scale; copy++) {
      for (int run = 0; run < runs; run++) {
        encoder.addRun(greys[run], lengths[run]);
      }
    }
  }

  private void writeShort(int number) throws IOException {
    out.write(number);
    out.write(number >>> Byte.SIZE);
  }
}
