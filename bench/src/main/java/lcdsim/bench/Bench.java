package lcdsim.bench;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Runs the comparisons named on the command line, or all but the slow ones, and prints their rows
 * in Markdown.
 */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws Exception {
    SortedMap<String, Method> all = comparisons();
    List<String> usual = all.keySet().stream().filter(name -> !isSlow(all, name)).toList();
    if (!all.keySet().containsAll(List.of(arguments))) {
      List<String> slow = all.keySet().stream().filter(name -> isSlow(all, name)).toList();
      System.err.println("usage: scripts/bench [NAME]...");
      System.err.println("  by default:      " + String.join(" ", usual));
      System.err.println("  only when named: " + String.join(" ", slow));
      System.exit(2);
    }
    System.out.println("| Work | lcdsim | Peer | Ratio | Target |\n|---|---|---|---|---|");
    boolean ranAll = true;
    for (String name : arguments.length == 0 ? usual : List.of(arguments)) {
      ranAll &= run(name, Objects.requireNonNull(all.get(name)));
    }
    System.exit(ranAll ? 0 : 1);
  }

  /** Every {@link BenchRows} by its name. */
  static SortedMap<String, Method> comparisons()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path classes = Path.of(Bench.class.getResource("Bench.class").toURI()).resolveSibling(".");
    SortedMap<String, Method> found = new TreeMap<>();
    try (Stream<Path> files = Files.list(classes)) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.endsWith(".class")) {
          String name = Bench.class.getPackageName() + "." + file.replace(".class", "");
          addComparisons(Class.forName(name, false, Bench.class.getClassLoader()), found);
        }
      }
    }
    return found;
  }

  private static void addComparisons(Class<?> owner, Map<String, Method> found) {
    for (Method method : owner.getDeclaredMethods()) {
      BenchRows mark = method.getAnnotation(BenchRows.class);
      if (mark != null) {
        BenchHarness.require(
            found.put(mark.value(), method) == null, "two comparisons are named " + mark.value());
      }
    }
  }

  private static boolean isSlow(Map<String, Method> all, String name) {
    return Objects.requireNonNull(all.get(name)).getAnnotation(BenchRows.class).slow();
  }

  /** False if the comparison failed, which does not keep the others from running. */
  private static boolean run(String name, Method comparison)
      throws IOException, IllegalAccessException {
    Path folder = Files.createDirectories(BenchHarness.ROOT.resolve("bench/target/work"));
    long start = System.nanoTime();
    try {
      comparison.invoke(null, new BenchHarness(folder));
      System.err.println(name + " took " + (System.nanoTime() - start) / 1_000_000_000 + " s");
      return true;
    } catch (InvocationTargetException e) {
      System.err.println(name + " failed: " + e.getCause());
      return false;
    } finally {
      delete(folder);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
