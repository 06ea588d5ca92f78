package lcdsim.vcd.format.sigrok;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/**
 * A session that has lost its end, and with it the ZIP directory. Its files are read in the order
 * they were stored, and its samples always end in an {@link EOFException}.
 */
final class CutArchive extends SigrokArchive {
  private final Path file;
  private final ZipInputStream zip;
  private int chunks;

  CutArchive(Path file) throws IOException {
    this.file = file;
    zip = entries();
  }

  private ZipInputStream entries() throws IOException {
    return new ZipInputStream(
        new BufferedInputStream(new FileInputStream(file.toFile())), StandardCharsets.ISO_8859_1);
  }

  @Override
  String metadata() throws IOException {
    try (ZipInputStream all = entries()) {
      for (ZipEntry entry; (entry = all.getNextEntry()) != null; ) {
        if (entry.getName().equals(METADATA)) {
          return readMetadata(all);
        }
      }
      throw new EOFException();
    } catch (EOFException | IllegalArgumentException e) {
      throw new IOException("is cut short before its metadata, so its channels are unknown", e);
    }
  }

  @Override
  long sampleBytes() {
    return 0;
  }

  @Override
  InputStream nextChunk() throws IOException {
    for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
      String name = entry.getName();
      if (name.equals(chunkName(chunks + 1)) || (chunks == 0 && name.equals(SAMPLES))) {
        chunks++;
        return zip;
      }
      if (name.startsWith(SAMPLES)) {
        break; // Samples after a gap would be given the wrong times.
      }
    }
    throw new EOFException();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      return super.read(bytes, offset, length);
    } catch (ZipException e) {
      // That is how the JDK reports the end of the file within an uncompressed entry.
      throw "unexpected EOF".equals(e.getMessage()) ? new EOFException() : e;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
