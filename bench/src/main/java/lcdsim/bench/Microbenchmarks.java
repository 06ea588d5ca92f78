package lcdsim.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import lcdsim.io.Units;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Every JMH benchmark in one run, with the GC profiler. */
final class Microbenchmarks {
  private Microbenchmarks() {}

  @BenchRows("jmh")
  static void run(BenchHarness harness) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(System.getProperty("lcdsim.jmh", "lcdsim"))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs("-XX:+UseSerialGC", "-Dlcdsim.root=" + BenchHarness.ROOT)
        .warmupIterations(2)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(4)
        .measurementTime(TimeValue.milliseconds(200))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Map<String, Double> seconds = new HashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String name = result.getParams().getBenchmark().replace("lcdsim.bench.", "");
      for (String key : result.getParams().getParamsKeys()) {
        name += " " + result.getParams().getParam(key);
      }
      // The best iteration, as the other rows take the best run.
      double score = result.getPrimaryResult().getStatistics().getMin();

      double bytes =
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      seconds.put(name, score);
      BenchHarness.row(
          name, BenchHarness.seconds(score), "", Math.round(bytes) + " B allocated", "", true);
    }
    Double few = seconds.get("TimedQueueBenchmark.event 100");
    Double many = seconds.get("TimedQueueBenchmark.event 10000");
    if (few != null && many != null) {
      BenchHarness.within("A timed event among 10,000 tasks, against 100", many, few, 3);
    }
    Double edge = seconds.get("RtlModuleBenchmark.edge");
    if (edge != null) {
      BenchHarness.row(
          "A clock edge of an `RtlModule`",
          BenchHarness.seconds(edge),
          "",
          Units.fixed(1e-6 / edge, 1) + " million edges a second",
          "2 million",
          1 / edge >= 2e6);
    }
    Double bare = seconds.get("TraceBenchmark.bareLoop");
    for (String way : List.of("still", "scanned")) {
      Double trace = seconds.get("TraceBenchmark." + way + " st7586s");
      if (trace != null && bare != null) {
        BenchHarness.within("Tracing the ST7586S, " + way + ", against a bare loop", trace, bare);
      }
    }
  }
}
