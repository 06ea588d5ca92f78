package lcdsim.vcd.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lcdsim.io.BlockInput;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** The ZIP archive that a session is. Its size is checked before any of it is inflated. */
public final class ZipArchive implements Closeable {
  private final ZipFile zip;
  private final AtomicLong bytesAskedFor = new AtomicLong();
  private final AtomicLong bytesRead = new AtomicLong();

  private ZipArchive(ZipFile zip) {
    this.zip = zip;
  }

  /**
   * Opens the archive, which is closed with the source.
   *
   * @throws ZipException if it has no directory, as when it has lost its end
   */
  public static ZipArchive open(Source source) throws IOException {
    ZipArchive archive = source.own(new ZipArchive(openFile(source)));
    archive.checkSize(source.asFile().toFile().length());
    return archive;
  }

  private static ZipFile openFile(Source source) throws IOException {
    try {
      return new ZipFile(source.asFile().toFile(), StandardCharsets.ISO_8859_1);
    } catch (OutOfMemoryError | NegativeArraySizeException e) {
      // ZipFile sizes its arrays by what the archive claims, before anyone can check that.
      throw new IOException("the archive's directory is too large", e);
    }
  }

  private void checkSize(long fileBytes) throws IOException {
    if (zip.size() > InputLimits.MAX_ARCHIVE_ENTRIES) {
      throw new IOException("holds more than " + InputLimits.MAX_ARCHIVE_ENTRIES + " files");
    }
    long left =
        Math.min(InputLimits.MAX_EXPANDED_BYTES, fileBytes * InputLimits.MAX_EXPANSION_RATIO);
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      long size = all.nextElement().getSize();
      if (size < 0 || size > left) {
        throw new IOException(
            "expands to more than "
                + (InputLimits.MAX_EXPANDED_BYTES >> 30)
                + " GiB, or "
                + InputLimits.MAX_EXPANSION_RATIO
                + " times its size");
      }
      left -= size;
    }
  }

  public boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  /** The names of all files that are {@code prefix} and a number, counted from {@code first}. */
  public List<String> numbered(String prefix, int first) {
    List<String> names = new ArrayList<>();
    for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
      if (all.nextElement().getName().startsWith(prefix)) {
        names.add(prefix + (first + names.size()));
      }
    }
    return names;
  }

  /** How many bytes those files expand to. One that is missing is an error. */
  public long size(List<String> names) throws IOException {
    long bytes = 0;
    for (String name : names) {
      bytes += entry(name).getSize();
    }
    return bytes;
  }

  /** The content of those files, one after another. */
  public InputStream read(List<String> names) throws IOException {
    bytesAskedFor.addAndGet(size(names));
    return new Content(names.iterator());
  }

  /** The share of the content asked for so far that has been read. Any thread may ask. */
  public double progress() {
    return bytesRead.doubleValue() / Math.max(1, bytesAskedFor.get());
  }

  /** Starts counting {@link #progress} afresh, once the headers have been read. */
  public void resetProgress() {
    bytesAskedFor.set(0);
    bytesRead.set(0);
  }

  /** The content of the file that describes the session. */
  public byte[] metadata(String name) throws IOException {
    return metadata(read(List.of(name)));
  }

  public static byte[] metadata(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(InputLimits.MAX_METADATA_BYTES + 1);
    if (bytes.length > InputLimits.MAX_METADATA_BYTES) {
      throw new IOException(
          "the metadata is longer than " + (InputLimits.MAX_METADATA_BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private ZipEntry entry(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("is damaged: " + Text.plain(name) + " is missing");
    }
    return entry;
  }

  /** ZipFile checks neither size nor checksum, and damaged samples would look like bus faults. */
  private final class Content extends BlockInput {
    private final Iterator<String> names;
    private final CRC32 crc = new CRC32();
    private @Nullable ZipEntry entry;
    private InputStream in = InputStream.nullInputStream();
    private long size;

    Content(Iterator<String> names) {
      this.names = names;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      while (entry != null || names.hasNext()) {
        if (entry == null) {
          entry = entry(names.next());
          in = zip.getInputStream(entry);
          crc.reset();
          size = 0;
        }
        int count = in.read(bytes, offset, length);
        crc.update(bytes, offset, Math.max(count, 0));
        size += Math.max(count, 0);
        bytesRead.addAndGet(Math.max(count, 0));
        // Checking with the last byte serves readers that stop there.
        boolean complete = count < 0 || size >= entry.getSize();
        if (complete && (size != entry.getSize() || crc.getValue() != entry.getCrc())) {
          throw new ZipException(entry.getName() + " fails its checksum");
        }
        if (count >= 0) {
          return count;
        }
        in.close();
        entry = null;
      }
      return -1;
    }
  }
}
