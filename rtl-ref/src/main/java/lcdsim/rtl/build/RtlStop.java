package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lcdsim.io.Text;

/**
 * Why the RTL ended its simulation.
 *
 * @param message the place in the source, and the cause
 * @param isAssertion whether an assertion or {@code $error} found a fault, as opposed to {@code
 *     $fatal}, {@code $stop} or {@code $finish} giving up
 */
public record RtlStop(String message, boolean isAssertion) {
  public boolean isFinish() {
    return !isAssertion && message.endsWith("Verilog $finish");
  }

  /** From the text that vl_fatal in messages.h throws. */
  static RtlStop parse(String text, SourceNames names) {
    String[] parts = text.split("\n", 3);
    if (parts.length < 3 || parts[0].isEmpty()) {
      return new RtlStop(Text.plain(parts[parts.length - 1]), false);
    }
    Path file = names.resolve(parts[0]);
    String cause = parts[2].strip();
    boolean isAssertion =
        cause.startsWith("Assertion failed") && !isBareFatal(file, Long.parseLong(parts[1]));
    return new RtlStop(Text.plain(file + ":" + parts[1] + ": " + cause), isAssertion);
  }

  /** Verilator words a {@code $fatal} exactly as a failed assertion, so the source must tell. */
  private static boolean isBareFatal(Path file, long number) {
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      String line = lines.skip(Math.max(0, number - 1)).findFirst().orElse("");
      return line.contains("$fatal") && !line.matches(".*\\bassert\\b.*");
    } catch (IOException e) {
      return false;
    }
  }
}
