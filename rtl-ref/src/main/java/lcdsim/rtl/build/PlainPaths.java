package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import org.jspecify.annotations.Nullable;

/**
 * Names files so that Verilator takes them as they are. It reads a leading - or + as an option and
 * $ as an environment variable, and has no escape for that, so such paths go through links.
 */
final class PlainPaths implements AutoCloseable {
  private final Map<Path, Path> links = new LinkedHashMap<>();
  private @Nullable Path linkFolder;

  String of(Path path) {
    String name = path.toString();
    if (!name.contains("$")) {
      return name.matches("(?s)[-+].*|") ? "./" + name : name;
    }
    try {
      Path link = links.get(path);
      if (link == null) {
        link = Files.createSymbolicLink(newLinkTo(path), path.toAbsolutePath());
        link.toFile().deleteOnExit();
        links.put(path, link);
      }
      return link.toString();
    } catch (IOException e) {
      throw InputException.in(name, "cannot be passed to Verilator: " + IoErrors.cause(e));
    }
  }

  /** Puts the user's own names back into what Verilator wrote. */
  String restore(String text) {
    String restored = text;
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      restored = restored.replace(link.getValue().toString(), link.getKey().toString());
    }
    return restored;
  }

  /** Deletes link by link, since a recursive delete might follow them into the user's folders. */
  @Override
  public void close() {
    for (Path link : links.values()) {
      link.toFile().delete();
      link.resolveSibling("").toFile().delete();
    }
    if (linkFolder != null) {
      linkFolder.toFile().delete();
    }
  }

  /** A link keeps its file's name, by which messages and coverage points are traced back. */
  private Path newLinkTo(Path path) throws IOException {
    if (linkFolder == null) {
      linkFolder = Files.createTempDirectory("lcdsim");
      linkFolder.toFile().deleteOnExit();
    }
    Path folder = Files.createDirectory(linkFolder.resolve(Integer.toString(links.size())));
    folder.toFile().deleteOnExit();
    return folder.resolve(String.valueOf(path.getFileName()).replace('$', '_'));
  }
}
