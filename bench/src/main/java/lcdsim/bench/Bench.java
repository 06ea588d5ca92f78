package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the comparisons named on the command line, or all, and prints a Markdown row for each. */
public final class Bench {
  private interface Comparison {
    void run(BenchHarness yard) throws Exception;
  }

  private Bench() {}

  public static void main(String[] names) throws Exception {
    Map<String, Comparison> all = new LinkedHashMap<>();
    all.put("jmh", Microbenchmarks::run);
    all.put("trace", AgainstVerilator::trace);
    all.put("file", AgainstLimits::file);
    all.put("redraw", AgainstVerilator::redraw);
    all.put("sigrok", AgainstReaders::sigrok);
    all.put("read", AgainstReaders::read);
    all.put("cosim", AgainstVerilator::cosim);
    all.put("startup", AgainstLimits::startUp);
    all.put("scale", AgainstLimits::scale);
    if (!all.keySet().containsAll(List.of(names))) {
      System.err.println("usage: scripts/bench [" + String.join("|", all.keySet()) + "]...");
      System.exit(2);
    }
    System.out.println("| Work | lcdsim | Peer | Ratio | Target |\n|---|---|---|---|---|");
    for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
      Path folder = Files.createDirectories(BenchHarness.ROOT.resolve("bench/target/work"));
      try {
        Objects.requireNonNull(all.get(name)).run(new BenchHarness(folder));
      } finally {
        delete(folder);
      }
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
