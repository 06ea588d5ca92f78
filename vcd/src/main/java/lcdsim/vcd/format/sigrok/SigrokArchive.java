package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipException;
import lcdsim.io.BlockInput;
import lcdsim.io.InputLimits;
import org.jspecify.annotations.Nullable;

/**
 * The ZIP archive of a sigrok session, read as one stream of samples. They are in {@code logic-1},
 * or in {@code logic-1-1}, {@code logic-1-2} and so on, whatever the session's version says.
 */
abstract class SigrokArchive extends BlockInput {
  static final String METADATA = "metadata";
  static final String SAMPLES = "logic-1";

  private @Nullable InputStream chunk = InputStream.nullInputStream();

  static SigrokArchive open(Path file) throws IOException {
    try {
      return WholeArchive.open(file);
    } catch (ZipException noDirectory) {
      return new CutArchive(file);
    }
  }

  /** The text of the INI file; null if there is none. */
  abstract @Nullable String metadata() throws IOException;

  /** How many bytes of samples there are; 0 if that is not known. */
  abstract long sampleBytes();

  /** The next file of samples; null after the last. */
  abstract @Nullable InputStream nextChunk() throws IOException;

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (; chunk != null; chunk = nextChunk()) {
      int count = chunk.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
    }
    return -1;
  }

  static String chunkName(int number) {
    return SAMPLES + "-" + number;
  }

  static String readMetadata(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(InputLimits.MAX_LINE_BYTES + 1);
    if (bytes.length > InputLimits.MAX_LINE_BYTES) {
      throw new IOException("the metadata is longer than " + InputLimits.MAX_LINE_BYTES + " bytes");
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
