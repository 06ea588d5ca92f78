package lcdsim.input;

import java.io.ByteArrayInputStream;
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
import java.util.Locale;
import java.util.function.Function;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import org.jspecify.annotations.Nullable;

/** A file, folder or stream whose name and first bytes are known. It can be read once. */
final class InputFile {
  private static final int HEAD_BYTES = 16 << 10;
  private static final int HEAD_LINE_LENGTH = 300;

  private final String name;
  private final byte[] head;
  private final @Nullable Path path;

  /** What follows the head, if the input cannot be opened a second time. */
  private final @Nullable InputStream rest;

  private @Nullable List<String> headLines;
  private boolean ignoresExtension;

  private InputFile(String name, byte[] head, @Nullable Path path, @Nullable InputStream rest) {
    this.name = name;
    this.head = head;
    this.path = path;
    this.rest = rest;
  }

  static InputFile of(Path path) {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        return new InputFile(name, new byte[0], path, null);
      }
      InputStream in = new FileInputStream(path.toFile());
      if (!Files.isRegularFile(path)) {
        return new InputFile(name, readHead(in), path, in);
      }
      try (in) {
        return new InputFile(name, readHead(in), path, null);
      }
    } catch (IOException e) {
      throw InputException.in(Text.plain(name), IoErrors.cause(e));
    }
  }

  static InputFile of(InputStream in, String name) {
    try {
      return new InputFile(name, readHead(in), null, in);
    } catch (IOException e) {
      throw InputException.in(Text.plain(name), IoErrors.cause(e));
    }
  }

  /** For messages. */
  String name() {
    return name;
  }

  /** In lower case and with its dot; empty for a stream and for a name without one. */
  String extension() {
    Path last = path == null || ignoresExtension ? null : path.getFileName();
    String file = last == null ? "" : last.toString().toLowerCase(Locale.ROOT);
    return file.contains(".") ? file.substring(file.lastIndexOf('.')) : "";
  }

  /** The first 16 KiB; empty for a folder. */
  byte[] head() {
    return head;
  }

  /** The first lines that are not blank, stripped and cut short; none if the file is not text. */
  List<String> headLines() {
    if (headLines == null) {
      List<String> found = new ArrayList<>();
      try (TextLines lines = TextLines.open(new ByteArrayInputStream(head), name)) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          String text = line.replace('\u00a0', ' ').strip();
          if (!text.isEmpty()) {
            found.add(text.substring(0, Math.min(text.length(), HEAD_LINE_LENGTH)));
          }
        }
      } catch (InputException notText) {
        found.clear();
      }
      headLines = found;
    }
    return headLines;
  }

  /** False for binary content. */
  boolean isText() {
    return !headLines().isEmpty() || new String(head, StandardCharsets.ISO_8859_1).isBlank();
  }

  /** The same file, to be recognised by its content alone; null if it cannot be read again. */
  @Nullable InputFile withoutExtension() {
    if (rest != null) {
      return null;
    }
    InputFile again = new InputFile(name, head, path, null);
    again.ignoresExtension = true;
    return again;
  }

  /** The folder that file names in the input are relative to. */
  Path folder() {
    // A shell's pipe, such as /dev/fd/63, has no folder of its own.
    Path parent = path == null || (rest != null && extension().isEmpty()) ? null : path.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** All the bytes, including the head. The caller closes the stream. */
  InputStream bytes() {
    if (rest != null) {
      return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }
    try {
      return new FileInputStream(name);
    } catch (IOException e) {
      throw InputException.in(Text.plain(name), IoErrors.cause(e));
    }
  }

  TextLines lines() {
    return path != null && rest == null ? TextLines.open(path) : TextLines.open(bytes(), name);
  }

  /** Hands the lines to a reader, and closes them if it refuses the file. */
  <T> T read(Function<TextLines, T> reader) {
    TextLines lines = lines();
    try {
      return reader.apply(lines);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  Waveform waveform(long resolutionPs) {
    return path != null && rest == null
        ? Waveforms.open(path, resolutionPs)
        : Waveforms.open(bytes(), name, resolutionPs);
  }

  private static byte[] readHead(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    return Arrays.copyOf(head, in.readNBytes(head, 0, head.length));
  }
}
