package lcdsim.io;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of one input, beneath any compression or encoding, and what went wrong with them. */
public final class Source implements AutoCloseable {
  private static final int HEAD_BYTES = 4096;

  private final String name;
  private final InputStream raw;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final List<Closeable> owned = new ArrayList<>();
  private InputStream in = new Counter();
  private @Nullable Path file;
  private @Nullable Path scratch;
  private long size;
  private volatile long consumed;
  private boolean inflating;
  private long expandedSize;
  private long expanded;
  private boolean cutShort;

  /** The start of {@link #in}, already taken from it, and how much of that has been passed on. */
  private byte @Nullable [] head;

  private int headAt;

  private Source(InputStream raw, String name) {
    this.raw = raw;
    this.name = Text.plain(name);
  }

  public static Source of(InputStream in, String name) {
    return new Source(in, name);
  }

  public static Source open(Path path) {
    try {
      Source source = new Source(new FileInputStream(path.toFile()), path.toString());
      if (path.toFile().isFile()) {
        source.file = path;
        source.size = path.toFile().length();
      }
      return source;
    } catch (IOException e) {
      throw InputException.in(Text.plain(path.toString()), IoErrors.cause(e));
    }
  }

  public String name() {
    return name;
  }

  public double progress() {
    if (expandedSize > 0) {
      return Math.min(1, (double) expanded / expandedSize);
    }
    return size > 0 ? Math.min(1, (double) consumed / size) : Double.NaN;
  }

  /** From here on, UTF-16 reads as UTF-8 and a byte-order mark is skipped. */
  public void decodeText() {
    byte[] start = head();
    boolean twoUnits = start.length >= 4;
    // Without a mark, UTF-16 shows by the zero halves of its first two characters.
    if (startsWith(0xFF, 0xFE) || (twoUnits && start[0] != 0 && (start[1] | start[3]) == 0)) {
      in = new Utf16Input(rest(), StandardCharsets.UTF_16LE);
    } else if (startsWith(0xFE, 0xFF)
        || (twoUnits && start[1] != 0 && (start[0] | start[2]) == 0)) {
      in = new Utf16Input(rest(), StandardCharsets.UTF_16BE);
    }
    while (startsWith(0xEF, 0xBB, 0xBF)) {
      byte[] marked = head();
      head = Arrays.copyOfRange(marked, 3, marked.length);
    }
    for (byte b : head()) {
      if (b == 0) {
        throw unknownFormat("is a binary file of no known format");
      }
    }
  }

  public void gunzip() {
    try {
      inflate(new GzipInput(rest()), 0);
      file = null;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** From here on, reads what the input expands to; {@code bytes} is its length, if known. */
  public void inflate(InputStream inflater, long bytes) {
    in = new Prefetch(inflater);
    head = null;
    inflating = true;
    expanded = 0;
    expandedSize = bytes;
  }

  /** The first few thousand bytes. Call it before {@link #read}. */
  public byte[] head() {
    if (head == null) {
      byte[] bytes = new byte[HEAD_BYTES];
      int length = 0;
      for (int count = 0; count >= 0 && length < bytes.length; ) {
        count = readPastHead(bytes, length, bytes.length - length);
        length += Math.max(count, 0);
      }
      head = Arrays.copyOf(bytes, length);
    }
    return head;
  }

  public boolean startsWith(int... magic) {
    byte[] start = head();
    for (int i = 0; i < magic.length; i++) {
      if (i == start.length || start[i] != (byte) magic[i]) {
        return false;
      }
    }
    return true;
  }

  /** Reads some bytes; -1 at the end, and where compressed data breaks off. */
  public int read(byte[] bytes, int offset, int length) {
    if (head == null || headAt == head.length) {
      return readPastHead(bytes, offset, length);
    }
    int count = Math.min(length, head.length - headAt);
    System.arraycopy(head, headAt, bytes, offset, count);
    headAt += count;
    return count;
  }

  /** The input as a file, for formats that need seeking. A stream is copied to one. */
  public Path asFile() throws IOException {
    if (file == null) {
      scratch = Scratch.folder();
      file = scratch.resolve("input");
      size = 0;
      byte[] start = head();
      Files.copy(rest(), file);
      head = start;
    }
    return file;
  }

  /** Closes that too when this source is closed. */
  public <T extends Closeable> T own(T resource) {
    owned.add(resource);
    return resource;
  }

  /** Whether the input is known to have lost its end. */
  public boolean isCutShort() {
    return cutShort;
  }

  public void warnCutShort() {
    warn("is cut short; it was read as far as it goes");
  }

  public void warn(String cause) {
    String warning = name + ": " + cause;
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Records an assumption that the user should know of. Unlike a warning, it loses no data. */
  public void note(String text) {
    notes.add(text);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public UnknownFormatException unknownFormat(String cause) {
    return new UnknownFormatException(name + ": " + cause);
  }

  public InputException error(String cause) {
    return InputException.in(name, cause);
  }

  public InputException failure(IOException e) {
    if (e instanceof EOFException) {
      return error("is cut short, too early to be read");
    }
    return error((e instanceof ZipException ? "is damaged: " : "") + IoErrors.cause(e));
  }

  @Override
  public void close() {
    Scratch.closeQuietly(in);
    Scratch.closeQuietly(raw);
    for (Closeable resource : owned) {
      Scratch.closeQuietly(resource);
    }
    if (scratch != null) {
      Scratch.delete(scratch);
    }
  }

  private int readPastHead(byte[] bytes, int offset, int length) {
    try {
      int count = cutShort ? -1 : in.read(bytes, offset, length);
      expanded += Math.max(count, 0);
      if (inflating && expanded > InputLimits.MAX_EXPANDED_BYTES) {
        throw error("expands to more than " + (InputLimits.MAX_EXPANDED_BYTES >> 30) + " GiB");
      }
      return count;
    } catch (EOFException e) {
      cutShort = true;
      warnCutShort();
      return -1;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Gives up the whole input, head included, to a decoder that will take its place. */
  private InputStream rest() {
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head()), in);
    head = null;
    return whole;
  }

  private final class Counter extends BlockInput {
    private long total;

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = raw.read(bytes, offset, length);
      total += Math.max(count, 0);
      consumed = total;
      return count;
    }
  }
}
