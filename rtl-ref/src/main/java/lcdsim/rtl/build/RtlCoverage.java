package lcdsim.rtl.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdsim.io.Scratch;

/** Verilator's line and branch coverage, summed over runs and over the instances of a module. */
public final class RtlCoverage {
  /**
   * A block of statements or one side of a branch.
   *
   * @param kind Verilator's word for it: block, case, if, else or elsif
   */
  public record Point(Path file, int line, int column, String kind, boolean isBranch) {}

  private final Map<Point, Boolean> reached =
      new TreeMap<>(
          Comparator.comparing(Point::file)
              .thenComparingInt(Point::line)
              .thenComparingInt(Point::column)
              .thenComparing(Point::kind));

  private final Map<String, Path> files = new HashMap<>();

  /** Adds what that chip has run so far. Its design needs {@link Design#withCoverage}. */
  public void add(RtlChip chip) {
    try {
      Path folder = Scratch.folder();
      try {
        Path file = Files.createFile(folder.resolve("coverage.dat"));
        chip.writeCoverage(file);
        for (String line : Files.readAllLines(file, StandardCharsets.UTF_8)) {
          if (line.startsWith("C '")) {
            addPoint(line, chip.names());
          }
        }
      } finally {
        Scratch.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<Point> all() {
    return List.copyOf(reached.keySet());
  }

  public List<Point> neverReached() {
    return reached.entrySet().stream().filter(e -> !e.getValue()).map(Map.Entry::getKey).toList();
  }

  /** A line is {@code C 'FIELDS' COUNT}, and each field is U+0001, a key, U+0002 and a value. */
  private void addPoint(String line, SourceNames names) {
    int end = line.lastIndexOf('\'');
    Map<String, String> fields = new HashMap<>();
    for (String field : line.substring("C '\1".length(), end).split("\1", -1)) {
      String[] keyAndValue = field.split("\2", 2);
      fields.put(keyAndValue[0], keyAndValue[keyAndValue.length - 1]);
    }
    String page = fields.getOrDefault("page", "");
    if (page.startsWith("v_line") || page.startsWith("v_branch")) {
      Point point =
          new Point(
              files.computeIfAbsent(fields.getOrDefault("f", ""), names::resolve),
              Integer.parseInt(fields.getOrDefault("l", "0")),
              Integer.parseInt(fields.getOrDefault("n", "0")),
              fields.getOrDefault("o", ""),
              page.startsWith("v_branch"));
      reached.merge(point, !line.endsWith("' 0"), Boolean::logicalOr);
    }
  }
}
