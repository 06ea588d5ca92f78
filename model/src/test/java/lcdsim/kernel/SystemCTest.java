package lcdsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lcdsim.support.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the kernel to Accellera's SystemC, delta cycle by delta cycle. */
class SystemCTest {
  private static final Path SOURCE =
      Checkout.ROOT.resolve("model/src/test/resources/lcdsim/kernel/designs.cpp");

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    run("g++", "-Wall", "-Wextra", "-Werror", SOURCE.toString(), "-lsystemc", "-o", "designs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fifo", "race", "resolvedBus", "notifications", "serialLink"})
  void bothKernelsGiveTheSameTrace(String design) throws Exception {
    List<String> expected = run(folder.resolve("designs").toString(), design);

    try (Simulation simulation = new Simulation()) {
      SystemCDesigns.Top top = SystemCDesigns.named(design, simulation);
      simulation.runUntil(Time.ns(1500));

      assertThat(top.trace).hasSizeGreaterThan(30).isEqualTo(expected);
    }
  }

  private static List<String> run(String... command) throws IOException, InterruptedException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(err)).isZero();
      return Files.readAllLines(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
