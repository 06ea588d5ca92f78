package lcdsim.input.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.build.BuildCache;

/** The files of a sketch and its libraries, as the Arduino IDE compiles them. */
final class SketchSources {
  private static final String TABS = ".*\\.(ino|pde)";
  private static final String SOURCES = ".*\\.(c|cc|cpp|cxx)";
  private static final String BYTE_ORDER_MARK = asBytes("\uFEFF");

  private final BuildCache cache;
  private final List<Path> includeFolders = new ArrayList<>();
  private final List<Path> sources = new ArrayList<>();

  /** The first path may be a sketch: a file, or its folder. The others are libraries. */
  SketchSources(List<Path> paths, BuildCache cache) {
    this.cache = cache;
    for (int i = 0; i < paths.size(); i++) {
      try {
        add(paths.get(i).toRealPath(), i == 0);
      } catch (IOException e) {
        throw InputException.in(paths.get(i).toString(), IoErrors.cause(e));
      }
    }
  }

  /** The IDE shows no warnings unless it is asked to. */
  List<String> arguments() {
    List<String> words = new ArrayList<>(List.of("-w"));
    includeFolders.forEach(folder -> words.add("-I" + folder));
    for (Path source : sources) {
      String path = source.toString();
      words.addAll(List.of("-x", path.endsWith(".c") ? "c" : "c++", path));
    }
    return words;
  }

  private void add(Path path, boolean mayBeSketch) throws IOException {
    Path parent = path.resolveSibling("");
    if (Files.isDirectory(path)) {
      if (mayBeSketch && !list(path, 1, TABS).isEmpty()) {
        addSketchFolder(path);
      } else {
        addLibrary(path);
      }
    } else if (!mayBeSketch || !nameOf(path).matches(TABS)) {
      throw new IOException("give a sketch first, and then the folders of its libraries");
    } else if (isMainTab(path)) {
      addSketchFolder(parent);
    } else {
      // The IDE would move it into a folder of its own.
      includeFolders.add(parent);
      addTabs(List.of(path));
    }
  }

  private void addSketchFolder(Path folder) throws IOException {
    List<Path> tabs = new ArrayList<>(list(folder, 1, TABS));
    tabs.sort(Comparator.comparing(tab -> !isMainTab(tab)));
    addTabs(tabs);
    includeFolders.add(folder);
    sources.addAll(list(folder, 1, SOURCES));
    sources.addAll(list(folder.resolve("src"), Integer.MAX_VALUE, SOURCES));
  }

  private void addLibrary(Path folder) throws IOException {
    boolean hasSrc = Files.isDirectory(folder.resolve("src"));
    for (String name : hasSrc ? List.of("src") : List.of("", "utility")) {
      includeFolders.add(folder.resolve(name));
      sources.addAll(list(folder.resolve(name), hasSrc ? Integer.MAX_VALUE : 1, SOURCES));
    }
  }

  /** The text is handled as bytes, so that strings keep whatever encoding they have. */
  private void addTabs(List<Path> tabs) throws IOException {
    StringBuilder joined = new StringBuilder("#include <Arduino.h>\n");
    for (Path tab : tabs) {
      String path = asBytes(tab.toString()).replaceAll("[\"\\\\]", "\\\\$0");
      String text = Files.readString(tab, ISO_8859_1).replaceFirst("^" + BYTE_ORDER_MARK, "");
      joined.append("#line 1 \"").append(path).append("\"\n").append(text).append('\n');
    }
    String text = Prototypes.insertInto(joined.toString());
    String name = "sketch.cpp";
    sources.add(
        cache.get(
            "a sketch",
            name,
            List.of(text),
            work -> Files.writeString(work.resolve(name), text, ISO_8859_1)));
  }

  private static boolean isMainTab(Path tab) {
    return nameOf(tab).replaceFirst("\\.[a-z]+$", "").equals(nameOf(tab.resolveSibling("")));
  }

  private static List<Path> list(Path folder, int depth, String names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> Files.isRegularFile(file) && nameOf(file).matches("(?!\\.)" + names))
          .sorted()
          .toList();
    }
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
