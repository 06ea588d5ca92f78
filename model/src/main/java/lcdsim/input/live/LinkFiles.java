package lcdsim.input.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lcdsim.io.InputException;
import lcdsim.io.build.BuildCache;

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

  /**
   * The folder {@code links}, by a path that survives a shell's word splitting and a makefile. If
   * the real one would not, this one leads through a symbolic link in the cache.
   */
  public static Path forCommandLine(Map<String, String> environment) {
    Path path = of("");
    if (isOneWord(path)) {
      return path;
    }
    Path alias =
        new BuildCache(environment, "links", message -> {})
            .get(
                "a link",
                "home",
                List.of(home().toString()),
                folder -> Files.createSymbolicLink(folder.resolve("home"), home()));
    if (!isOneWord(alias)) {
      throw InputException.in(
          alias.toString(),
          "make cannot use this path; set LCDSIM_CACHE to a folder with a plain name");
    }
    return alias.resolve("links");
  }

  private static boolean isOneWord(Path path) {
    return path.toString().matches("[\\p{L}\\p{N}/._+@~,-]+");
  }
}
