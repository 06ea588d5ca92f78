package lcdsim.rtl.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The files that lie beside this package's classes: the harness and the bridge. */
final class HarnessFiles {
  private HarnessFiles() {}

  /** One character a byte. */
  static String text(String name) {
    try (InputStream in =
        Objects.requireNonNull(HarnessFiles.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void copy(String name, Path folder) throws IOException {
    Files.writeString(folder.resolve(name), text(name), StandardCharsets.ISO_8859_1);
  }
}
