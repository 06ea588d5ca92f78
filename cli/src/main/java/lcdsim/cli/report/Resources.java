package lcdsim.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The text files that are packed with the command. */
public final class Resources {
  private Resources() {}

  public static String version() {
    return text("version.txt").strip();
  }

  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/lcdsim/cli/" + name)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
