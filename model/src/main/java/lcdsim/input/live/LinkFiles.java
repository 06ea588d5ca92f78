package lcdsim.input.live;

import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.io.InputException;

/** Finds the sources of the link's other end, in the checkout or the unpacked archive. */
public final class LinkFiles {
  private LinkFiles() {}

  /** The folder that holds the launcher. */
  public static Path home() {
    String home = System.getProperty("lcdsim.home", System.getProperty("lcdsim.root", ""));
    return Path.of(home).toAbsolutePath().normalize();
  }

  /** The absolute path of that file or folder under {@code links}. */
  public static Path of(String name) {
    Path path = home().resolve("links").resolve(name);
    if (!Files.exists(path)) {
      throw InputException.in(path.toString(), "is missing; unpack lcdsim's archive again");
    }
    return path;
  }
}
