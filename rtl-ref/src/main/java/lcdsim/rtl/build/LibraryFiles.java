package lcdsim.rtl.build;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Verilator looks for a module that it was not given in a file of that name, on the include path.
 * Its preprocessor does not, so a cached build would miss a change to such a file.
 */
final class LibraryFiles {
  private static final Pattern FOLDER_OPTION =
      Pattern.compile("(?:^|\\s)(?:-y\\s+|-I|\\+incdir\\+)(\\S+)");
  private static final Pattern WORD = Pattern.compile("[\\w$]+");

  private LibraryFiles() {}

  /**
   * The texts of the files that Verilator may find so, and of those that they name in turn.
   *
   * @param options Verilator's arguments, and the texts of its file lists
   */
  static List<String> textsFor(String preprocessed, SourceNames given, List<String> options) {
    Map<String, List<Path>> candidates = new TreeMap<>();
    for (String folder : foldersIn(options)) {
      String[] names = new File(folder).list((parent, name) -> name.matches(Sources.SOURCE_FILE));
      for (String name : names == null ? new String[0] : names) {
        if (!given.hasFileNamed(name) && new File(folder, name).isFile()) {
          String module = name.substring(0, name.lastIndexOf('.'));
          candidates.computeIfAbsent(module, key -> new ArrayList<>()).add(Path.of(folder, name));
        }
      }
    }
    List<String> texts = new ArrayList<>(List.of(preprocessed));
    for (int i = 0; i < texts.size() && !candidates.isEmpty(); i++) {
      for (Matcher word = WORD.matcher(texts.get(i)); word.find(); ) {
        List<Path> files = candidates.remove(word.group());
        if (files != null) {
          files.forEach(file -> texts.add(Sources.read(file)));
        }
      }
    }
    return texts.subList(1, texts.size());
  }

  private static List<String> foldersIn(List<String> options) {
    List<String> folders = new ArrayList<>(List.of("."));
    // An argument is whole, even with spaces in it.
    options.stream()
        .filter(each -> each.startsWith("-I"))
        .forEach(each -> folders.add(each.substring(2)));
    FOLDER_OPTION
        .matcher(String.join("\n", options))
        .results()
        .forEach(option -> folders.addAll(List.of(option.group(1).split("\\+", -1))));
    return folders.stream().distinct().toList();
  }
}
