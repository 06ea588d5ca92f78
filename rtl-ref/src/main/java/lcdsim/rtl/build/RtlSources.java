package lcdsim.rtl.build;

import java.nio.file.Path;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/**
 * What Verilator is given.
 *
 * @param paths files, and folders to search with their subfolders; a file hides those of its name
 *     in later ones
 * @param fileLists what Verilator takes with {@code -f}
 * @param flags further arguments, such as defines
 */
public record RtlSources(String top, List<Path> paths, List<Path> fileLists, List<String> flags) {
  public RtlSources {
    paths = List.copyOf(paths);
    fileLists = List.copyOf(fileLists);
    flags = List.copyOf(flags);
    requireIdentifier(top, "a module");
  }

  /** {@code what} is the kind of thing that it should name. */
  public static String requireIdentifier(String name, String what) {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_$]*")) {
      throw new InputException(Text.quoted(name) + " is not the name of " + what);
    }
    return name;
  }
}
