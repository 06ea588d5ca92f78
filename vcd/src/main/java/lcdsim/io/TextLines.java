package lcdsim.io;

import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or
 * Windows-1252; ended by LF, CRLF or CR. Bad input is an {@link InputException}.
 */
public final class TextLines implements AutoCloseable {
  private final Source source;
  private final Lines lines;

  private TextLines(Source source) {
    try {
      source.decodeText();
    } catch (InputException e) {
      source.close();
      throw e;
    }
    this.source = source;
    this.lines = new Lines(source);
  }

  public static TextLines open(Path file) {
    return new TextLines(Source.open(file));
  }

  /** Reads a stream, which {@link #close} closes; {@code name} stands for it in messages. */
  public static TextLines open(InputStream in, String name) {
    return new TextLines(Source.of(in, name));
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() {
    return lines.next() ? lines.text() : null;
  }

  /** The number of the line last returned, counted from 1. */
  public long lineNumber() {
    return lines.lineNumber();
  }

  /** False if the line last returned ends the file without LF or CR, and so may be cut short. */
  public boolean lineHasEnding() {
    return !lines.isUnterminated();
  }

  /** The file's name, for messages. */
  public String source() {
    return source.name();
  }

  /** The share of the file read so far, 0 to 1; NaN if its length is not known. */
  public double progress() {
    return source.progress();
  }

  @Override
  public void close() {
    source.close();
  }
}
