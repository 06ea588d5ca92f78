package lcdsim.vcd.format.sigrok;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import lcdsim.io.BlockInput;
import lcdsim.vcd.format.ZipArchive;

/**
 * The logic samples of a session that has lost its end, and with it the ZIP directory. Its files
 * are read in the order they were stored, and always end in an {@link EOFException}.
 */
final class CutArchive extends BlockInput {
  private final ZipInputStream zip;
  private int chunks;

  CutArchive(Path file) throws IOException {
    zip = entries(file);
  }

  static byte[] metadata(Path file) throws IOException {
    try (ZipInputStream all = entries(file)) {
      for (ZipEntry entry; (entry = all.getNextEntry()) != null; ) {
        if (entry.getName().equals(SigrokFormat.METADATA)) {
          return ZipArchive.metadata(all);
        }
      }
      throw new EOFException();
    } catch (EOFException | IllegalArgumentException e) {
      throw new IOException("is a ZIP archive that is cut short. Copy or save it again", e);
    }
  }

  private static ZipInputStream entries(Path file) throws IOException {
    return new ZipInputStream(
        new BufferedInputStream(new FileInputStream(file.toFile())), StandardCharsets.ISO_8859_1);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int count = zip.read(bytes, offset, length);
      while (count < 0) {
        nextChunk();
        count = zip.read(bytes, offset, length);
      }
      return count;
    } catch (ZipException e) {
      // That is how the JDK reports the end of the file within an uncompressed entry.
      throw "unexpected EOF".equals(e.getMessage()) ? new EOFException() : e;
    }
  }

  private void nextChunk() throws IOException {
    for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
      String name = entry.getName();
      if (name.equals(SigrokFormat.LOGIC + "-" + (chunks + 1))
          || (chunks == 0 && name.equals(SigrokFormat.LOGIC))) {
        chunks++;
        return;
      }
      if (name.startsWith(SigrokFormat.LOGIC)) {
        break; // Samples after a gap would be given the wrong times.
      }
    }
    throw new EOFException();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
