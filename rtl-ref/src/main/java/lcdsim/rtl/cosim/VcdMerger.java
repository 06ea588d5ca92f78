package lcdsim.rtl.cosim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Puts Verilator's dump into ours. Both count picoseconds and have one command or change on a line,
 * so it is enough to interleave their lines and to keep their identifiers apart.
 */
final class VcdMerger {
  /** Longer than any identifier of ours. */
  private static final String INNER_PREFIX = "~~~~";

  private static final class Dump {
    final BufferedReader reader;
    final boolean isInner;
    final long origin;
    long time;

    Dump(BufferedReader reader, boolean isInner, long origin) {
      this.origin = origin;
      this.reader = reader;
      this.isInner = isInner;
    }

    @Nullable String line() throws IOException {
      String line = reader.readLine();
      return line == null ? null : line.strip();
    }
  }

  private VcdMerger() {}

  /** {@code origin} is added to Verilator's times. */
  static void merge(byte[] ours, Path verilators, long origin, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, ISO_8859_1));
    BufferedReader outer =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(ours), ISO_8859_1));
    try (BufferedReader inner = Files.newBufferedReader(verilators, ISO_8859_1)) {
      merge(new Dump(outer, false, 0), new Dump(inner, true, origin), out);
    }
    out.flush();
  }

  private static void merge(Dump outer, Dump inner, Writer out) throws IOException {
    copyHeader(outer, out);
    copyHeader(inner, out);
    out.write("$enddefinitions $end\n");
    copyChanges(outer, out);
    copyChanges(inner, out);
    for (long written = -1; Math.min(outer.time, inner.time) != Long.MAX_VALUE; ) {
      Dump next = outer.time <= inner.time ? outer : inner;
      if (next.time != written) {
        written = next.time;
        out.write("#" + written + "\n");
      }
      copyChanges(next, out);
    }
  }

  private static void copyHeader(Dump dump, Writer out) throws IOException {
    for (String line = dump.line();
        line != null && !line.startsWith("$enddefinitions");
        line = dump.line()) {
      if (!dump.isInner || line.startsWith("$scope") || line.startsWith("$upscope")) {
        out.write(line + "\n");
      } else if (line.startsWith("$var")) {
        out.write(line.replaceFirst("^(\\S+\\s+){3}", "$0" + INNER_PREFIX) + "\n");
      }
    }
  }

  /** Up to the next time, which it notes. */
  private static void copyChanges(Dump dump, Writer out) throws IOException {
    String line = dump.line();
    for (; line != null && !line.startsWith("#"); line = dump.line()) {
      if (!dump.isInner) {
        out.write(line + "\n");
      } else if (!line.isEmpty() && !line.startsWith("$")) {
        int identifier = Math.max(1, line.indexOf(' ') + 1);
        out.write(line.substring(0, identifier) + INNER_PREFIX + line.substring(identifier) + "\n");
      }
    }
    dump.time = line == null ? Long.MAX_VALUE : dump.origin + Long.parseLong(line.substring(1));
  }
}
