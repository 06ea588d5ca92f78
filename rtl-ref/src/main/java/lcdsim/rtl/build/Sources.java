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
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+(\\w+)");
  private static final Pattern PACKAGE_USE = Pattern.compile("\\b(\\w+)::");

  private final Set<String> includeOptions = new LinkedHashSet<>();
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final Map<String, Path> packages = new LinkedHashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private final List<String> ordered = new ArrayList<>();

  private Sources() {}

  /** Verilator's arguments for the files in those folders. */
  static List<String> arguments(List<Path> folders) {
    Sources sources = new Sources();
    Map<Path, Path> folderOfName = new HashMap<>();
    for (Path folder : folders) {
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

  private static List<Path> filesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw InputException.in(folder.toString(), "no such folder");
    }
    try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(file -> file.toString().matches(".*\\.s?vh?") && Files.isRegularFile(file))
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

  private void add(Path file) {
    includeOptions.add("-I" + file.toAbsolutePath().getParent());
    if (file.toString().endsWith("h")) {
      return;
    }
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      texts.put(file, text);
      for (Matcher declared = PACKAGE.matcher(text); declared.find(); ) {
        packages.putIfAbsent(declared.group(1), file);
      }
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
    ordered.add(file.toString());
  }
}
