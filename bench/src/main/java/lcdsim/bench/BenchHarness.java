package lcdsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdsim.io.Units;

/** Where a comparison runs: a scratch folder, a stopwatch for whole processes, and the table. */
record BenchHarness(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("lcdsim.root", "")).toAbsolutePath();
  static final String LCDSIM =
      ROOT.resolve(System.getProperty("lcdsim.launcher", "lcdsim")).toString();
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** A command is repeated until it has had this many runs or seconds; its best time counts. */
  private static final int RUNS = 5;

  private static final double SECONDS = 3;
  private static final int SHORT_RUNS = 20;

  /** The best wall time of a command, and what it printed. */
  record Timed(double seconds, String output) {}

  Path file(String name) {
    return folder.resolve(name);
  }

  Path write(String name, CharSequence text) throws IOException {
    return Files.writeString(file(name), text);
  }

  Timed time(Object... command) throws IOException, InterruptedException {
    return bestOf(RUNS, command);
  }

  Timed bestOf(int runs, Object... command) throws IOException, InterruptedException {
    Timed best = once(command);
    double spent = best.seconds();
    for (int run = 1; run < runs && spent < SECONDS; run++) {
      Timed next = once(command);
      spent += next.seconds();
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  /** The best times of two short commands, which take turns so that both meet the same machine. */
  double[] inTurns(List<?> one, List<?> other) throws IOException, InterruptedException {
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int run = 0; run < SHORT_RUNS; run++) {
      best[0] = Math.min(best[0], once(one.toArray()).seconds());
      best[1] = Math.min(best[1], once(other.toArray()).seconds());
    }
    return best;
  }

  /** The best time of work in this JVM, whose first rounds warm it up. */
  static double warm(Runnable work) {
    double best = Double.MAX_VALUE;
    double spent = 0;
    for (int run = 0; run < RUNS && spent < SECONDS; run++) {
      long start = System.nanoTime();
      work.run();
      double seconds = (System.nanoTime() - start) / 1e9;
      spent += seconds;
      best = Math.min(best, seconds);
    }
    return best;
  }

  Timed once(Object... command) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(command).map(Object::toString).toList();
    Path output = file("output");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    String text = Files.readString(output);
    require(status == 0, words + " failed:\n" + text);
    return new Timed(seconds, text);
  }

  /** A ratio means nothing unless both sides did the same work. */
  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  static void faster(String work, double ours, double peer, double target) {
    row(
        work,
        seconds(ours),
        seconds(peer),
        Units.fixed(peer / ours, 2) + "× as fast",
        Units.trimmed(target, 2) + "×",
        peer / ours >= target);
  }

  /** A comparison that has no target. */
  static void faster(String work, double ours, double peer) {
    row(work, seconds(ours), seconds(peer), Units.fixed(peer / ours, 2) + "× as fast", "", true);
  }

  /** A comparison that has no target. */
  static void within(String work, double ours, double peer) {
    row(work, seconds(ours), seconds(peer), Units.fixed(ours / peer, 2) + "× the time", "", true);
  }

  static void within(String work, double ours, double peer, double target) {
    row(
        work,
        seconds(ours),
        seconds(peer),
        Units.fixed(ours / peer, 2) + "× the time",
        Units.trimmed(target, 2) + "×",
        ours / peer <= target);
  }

  static void row(String work, String ours, String peer, String ratio, String target, boolean met) {
    System.out.println(
        "| "
            + String.join(" | ", work, ours, peer, ratio, target + (met ? "" : ", **missed**"))
            + " |");
  }

  static String seconds(double seconds) {
    if (seconds < 1e-6) {
      return Units.fixed(seconds * 1e9, 1) + " ns";
    } else if (seconds < 0.01) {
      return Units.fixed(seconds * 1e6, 1) + " µs";
    }
    return Units.fixed(seconds, seconds < 10 ? 3 : 1) + " s";
  }
}
