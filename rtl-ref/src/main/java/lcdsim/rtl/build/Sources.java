package lcdsim.rtl.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;

/** Finds a design's files, and puts them in an order that Verilator accepts. */
final class Sources {
  static final String SOURCE_FILE = ".*\\.s?vh?";
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+(\\w+)");
  private static final Pattern PACKAGE_USE = Pattern.compile("\\b(\\w+)::");

  private static final Pattern NESTED_LIST = Pattern.compile("(?:^|\\s)-[fF]\\s+([^\\s\\x00]+)");

  private final Set<String> includeOptions = new LinkedHashSet<>();
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final Map<String, Path> packages = new LinkedHashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<String> ordered = new ArrayList<>();

  private final PlainPaths paths;

  private Sources(PlainPaths paths) {
    this.paths = paths;
  }

  /** Verilator's arguments for the design's files. Those of its lists come first. */
  static List<String> arguments(RtlSources design, PlainPaths paths) {
    Sources sources = new Sources(paths);
    design.fileLists().forEach(sources::addList);
    Map<Path, Path> folderOfName = new HashMap<>();
    for (Path folder : design.paths()) {
      for (Path file : filesIn(folder)) {
        if (folderOfName.computeIfAbsent(file.getFileName(), name -> folder).equals(folder)) {
          sources.add(file);
        }
      }
    }
    sources.packages.values().forEach(sources::placeAfterItsPackages);
    sources.texts.keySet().forEach(sources::placeAfterItsPackages);
    return Stream.concat(sources.includeOptions.stream(), sources.ordered.stream()).toList();
  }

  /** The text of the lists and of those they name, since a list may hold flags as well as files. */
  static List<String> textsOf(List<Path> fileLists) {
    List<String> texts = new ArrayList<>();
    List<Path> lists = new ArrayList<>(fileLists);
    for (int i = 0; i < lists.size(); i++) {
      Path list = lists.get(i);
      texts.add(read(list));
      for (Matcher nested = NESTED_LIST.matcher(texts.get(i)); nested.find(); ) {
        Stream.of(Path.of(nested.group(1)), list.resolveSibling(nested.group(1)))
            .map(Path::normalize)
            .filter(file -> Files.isRegularFile(file) && !lists.contains(file))
            .forEach(lists::add);
      }
    }
    return texts;
  }

  private static List<Path> filesIn(Path folder) {
    if (!Files.exists(folder)) {
      throw InputException.in(
          folder.toString(),
          folder.toString().matches(SOURCE_FILE) ? "no such file" : "no such folder");
    }
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(file -> file.toString().matches(SOURCE_FILE) && Files.isRegularFile(file))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw InputException.in(folder.toString(), "holds no .sv or .v file");
      }
      return files;
    } catch (IOException e) {
      throw InputException.in(folder.toString(), IoErrors.cause(e));
    } catch (UncheckedIOException e) {
      throw InputException.in(folder.toString(), "cannot be searched: " + e.getMessage());
    }
  }

  /** Verilator looks for a listed file in the working folder, and then on the include path. */
  private void addList(Path list) {
    includeFolderOf(list);
    ordered.addAll(List.of("-f", paths.of(list)));
  }

  private void add(Path file) {
    includeFolderOf(file);
    if (file.toString().endsWith("h")) {
      return;
    }
    String text = read(file);
    texts.put(file, text);
    for (Matcher declared = PACKAGE.matcher(text); declared.find(); ) {
      packages.putIfAbsent(declared.group(1), file);
    }
  }

  private void includeFolderOf(Path file) {
    includeOptions.add("-I" + paths.of(file.resolveSibling("")));
  }

  static String read(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.in(file.toString(), IoErrors.cause(e));
    }
  }

  private void placeAfterItsPackages(Path file) {
    if (!visited.add(file)) {
      return;
    }
    for (Matcher used = PACKAGE_USE.matcher(texts.getOrDefault(file, "")); used.find(); ) {
      placeAfterItsPackages(packages.getOrDefault(used.group(1), file));
    }
    ordered.add(paths.of(file));
  }
}
