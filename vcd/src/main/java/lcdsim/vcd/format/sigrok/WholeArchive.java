package lcdsim.vcd.format.sigrok;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lcdsim.io.BlockInput;
import lcdsim.io.InputLimits;
import org.jspecify.annotations.Nullable;

/** A session that has its ZIP directory, so that its size is known before any of it is inflated. */
final class WholeArchive extends SigrokArchive {
  private final ZipFile zip;
  private final List<ZipEntry> chunks = new ArrayList<>();
  private long sampleBytes;
  private int nextChunk;

  private WholeArchive(ZipFile zip) {
    this.zip = zip;
  }

  static WholeArchive open(Path file) throws IOException {
    WholeArchive archive;
    try {
      archive = new WholeArchive(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
    } catch (OutOfMemoryError | NegativeArraySizeException e) {
      // ZipFile sizes its arrays by what the archive claims, before anyone can check that.
      throw new IOException("the archive's directory is too large", e);
    }
    try {
      archive.listChunks();
      archive.measure(file.toFile().length());
    } catch (IOException e) {
      archive.close();
      throw e;
    }
    return archive;
  }

  private void listChunks() throws IOException {
    if (zip.size() > InputLimits.MAX_ARCHIVE_ENTRIES) {
      throw new IOException("holds more than " + InputLimits.MAX_ARCHIVE_ENTRIES + " files");
    }
    ZipEntry single = zip.getEntry(SAMPLES);
    if (single != null) {
      chunks.add(single);
      return;
    }
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      if (all.nextElement().getName().startsWith(SAMPLES + "-")) {
        ZipEntry next = zip.getEntry(chunkName(chunks.size() + 1));
        if (next == null) {
          throw new IOException("is damaged: " + chunkName(chunks.size() + 1) + " is missing");
        }
        chunks.add(next);
      }
    }
  }

  private void measure(long fileBytes) throws IOException {
    long limit =
        Math.min(InputLimits.MAX_EXPANDED_BYTES, fileBytes * InputLimits.MAX_EXPANSION_RATIO);
    for (ZipEntry entry : chunks) {
      if (entry.getSize() < 0 || entry.getSize() > limit - sampleBytes) {
        throw new IOException(
            "expands to more than "
                + (InputLimits.MAX_EXPANDED_BYTES >> 30)
                + " GiB, or "
                + InputLimits.MAX_EXPANSION_RATIO
                + " times its size");
      }
      sampleBytes += entry.getSize();
    }
  }

  @Override
  @Nullable String metadata() throws IOException {
    ZipEntry entry = zip.getEntry(METADATA);
    return entry == null ? null : readMetadata(new Checked(entry));
  }

  @Override
  long sampleBytes() {
    return sampleBytes;
  }

  @Override
  @Nullable InputStream nextChunk() throws IOException {
    return nextChunk == chunks.size() ? null : new Checked(chunks.get(nextChunk++));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** ZipFile checks neither size nor checksum, and damaged samples would look like bus faults. */
  private final class Checked extends BlockInput {
    private final ZipEntry entry;
    private final InputStream in;
    private final CRC32 crc = new CRC32();
    private long size;

    Checked(ZipEntry entry) throws IOException {
      this.entry = entry;
      in = zip.getInputStream(entry);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      if (count < 0) {
        in.close();
      } else {
        crc.update(bytes, offset, count);
        size += count;
      }
      if (size > entry.getSize() || (count < 0 && crc.getValue() != entry.getCrc())) {
        throw new ZipException(entry.getName() + " fails its checksum");
      }
      return count;
    }
  }
}
