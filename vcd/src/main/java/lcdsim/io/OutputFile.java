package lcdsim.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its target and renamed by {@link
 * #commit}, so a full disk or Ctrl-C leaves no half file and destroys no old one. Devices and pipes
 * are written directly. Every failure, the stream's too, is an {@link InputException}.
 */
public final class OutputFile implements AutoCloseable {
  private static final int MAX_LINKS = 40;
  private static final double GIGABYTE = 1e9;

  /** Makes a stream that encodes into a file. Closing that stream finishes the encoding. */
  public interface Encoding {
    OutputStream around(OutputStream file) throws IOException;
  }

  private final Path target;
  private final Path destination;
  private final Stream stream = new Stream();
  private @Nullable Path draft;
  private OutputStream file = OutputStream.nullOutputStream();
  private OutputStream encoder = file;
  private boolean open = true;

  private @Nullable DiskGuard guard;
  private long size;
  private long warnAt = Long.MAX_VALUE;
  private String sizeAdvice = "";
  private @Nullable Consumer<String> warnings;

  /** The first failure, which a later commit repeats: a caller may have missed it in a thread. */
  private volatile @Nullable InputException failure;

  private OutputFile(Path target) {
    this.target = target;
    try {
      destination = followLinks(target.toAbsolutePath());
      openFile();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Starts a file, and creates its folder if that is missing. */
  public static OutputFile create(Path target) {
    return new OutputFile(target);
  }

  /** The same, with what is written passing through an encoder. */
  public static OutputFile create(Path target, Encoding encoding) {
    OutputFile output = new OutputFile(target);
    try {
      output.encoder = encoding.around(output.encoder);
    } catch (IOException e) {
      throw output.failure(e);
    }
    return output;
  }

  /** Writes a whole text file, in UTF-8. */
  public static void writeText(Path target, String text) {
    try (OutputFile output = create(target)) {
      output.commitText(text);
    }
  }

  /** Writes the text in UTF-8 and commits the file. */
  public void commitText(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    stream.write(bytes, 0, bytes.length);
    commit();
  }

  /** Unbuffered. Closing it does nothing, so it can be wrapped in a writer that is closed. */
  public OutputStream stream() {
    return stream;
  }

  public Path target() {
    return target;
  }

  /**
   * Warns once, from the thread that writes, when the file passes that many gigabytes.
   *
   * @param advice how to make it smaller, which a full disk's error gives too
   */
  public void warnPast(double gigabytes, String advice, Consumer<String> to) {
    warnAt = (long) (gigabytes * GIGABYTE);
    sizeAdvice = ". " + advice;
    warnings = to;
  }

  /** Writes over the first bytes. What went to a device or a pipe stays as it was. */
  public void rewriteStart(byte[] bytes, int length) {
    if (draft != null) {
      try (RandomAccessFile start = new RandomAccessFile(draft.toFile(), "rw")) {
        start.write(bytes, 0, length);
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  /** Throws anew if a write has failed, in whichever thread. */
  public void requireNoFailure() {
    if (failure != null) {
      throw new InputException(String.valueOf(failure.getMessage()));
    }
  }

  /** Puts the finished file in the target's place. */
  public void commit() {
    requireNoFailure();
    if (!open) {
      throw new IllegalStateException(target + " is already committed or discarded");
    }
    try {
      encoder.close();
      file.close();
      if (draft != null) {
        Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    close();
  }

  /** Discards what was written, unless it was committed. */
  @Override
  public void close() {
    open = false;

    Scratch.closeQuietly(file);
    if (draft != null) {
      Scratch.delete(draft);
    }
  }

  private void openFile() throws IOException {
    boolean exists = Files.exists(destination);
    if (Files.isDirectory(destination)) {
      throw new IOException("is a directory");
    } else if (exists && (isDescriptor(destination) || !Files.isRegularFile(destination))) {
      file = new FileOutputStream(destination.toFile(), /* append= */ true);
    } else if (exists && !Files.isWritable(destination)) {
      throw new AccessDeniedException(destination.toString());
    } else {
      Path folder = destination.resolveSibling(".");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(destination.getParent());
      }
      draft = Scratch.fileIn(folder);
      file = new FileOutputStream(draft.toFile());
      guard = DiskGuard.of(draft.toFile());
      if (exists) {
        copyPermissions(destination, draft);
      }
    }
    encoder = new Metered();
  }

  private static Path followLinks(Path start) throws IOException {
    Path path = start;
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** /dev/stdout leads to such a link. The file behind it belongs to the shell that opened it. */
  private static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd") || path.startsWith("/proc");
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null
        && !old.readAttributes().permissions().equals(Files.getPosixFilePermissions(to))) {
      Files.setPosixFilePermissions(to, old.readAttributes().permissions());
    }
  }

  private InputException failure(IOException e) {
    close();
    InputException now =
        InputException.in(Text.plain(target.toString()), "cannot write: " + IoErrors.cause(e));
    if (failure == null) {
      failure = now;
    }
    return now;
  }

  /** Counts what reaches the file, beneath any encoder. */
  private final class Metered extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (guard != null && !guard.admits(size, length)) {
        throw new IOException(guard.refusal(size) + sizeAdvice);
      }
      file.write(bytes, offset, length);
      size += length;
      if (size > warnAt && warnings != null) {
        String passed = " has passed " + Units.trimmed(warnAt / GIGABYTE, 3) + " GB";
        warnings.accept("warning: " + Text.plain(target.toString()) + passed + sizeAdvice);
        warnings = null;
      }
    }
  }

  private final class Stream extends OutputStream {
    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        encoder.write(bytes, offset, length);
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }
}
