package lcdsim.input.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lcdsim.input.Pasted;
import lcdsim.io.InputException;
import lcdsim.io.build.Tool;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random programs give gcc's bytes and waits, or are refused. The environment variable
 * LCDSIM_PROGRAMS asks for a longer run.
 */
class AgainstGccTest {
  private static final int PROGRAMS =
      Integer.parseInt(System.getenv().getOrDefault("LCDSIM_PROGRAMS", "200"));

  private static final String HARNESS =
      """
      #include <stdbool.h>
      #include <stdint.h>
      #include <stdio.h>
      static uint8_t A0, SPDR;
      static void write_cmd(uint8_t b) { printf("COMMAND %d,", b); }
      static void write_data(uint8_t b) { printf("DATA %d,", b); }
      static void flush(void) { (A0 ? write_data : write_cmd)(SPDR); }
      static void delay_us(long long n) { printf("WAIT %lld,", n * 1000000); }
      static void delay_ms(long long n) { delay_us(n * 1000); }
      """;

  /** Without -D, what is accepted must be right for every compiler, so for each of the flags. */
  @ParameterizedTest
  @CsvSource({
    "-fsigned-char -funsigned-char, '', 30",
    "-fsigned-char, -D__SIZEOF_INT__=4 -D__SIZEOF_LONG__=8 -U__CHAR_UNSIGNED__, 40"
  })
  void eachProgramIsReadAsGccRunsItOrIsRefused(
      String flags, String options, int minPercent, @TempDir Path folder) throws IOException {
    Map<Integer, String> read = new LinkedHashMap<>();
    for (int seed = 1; seed <= PROGRAMS; seed++) {
      String entry = " init_" + seed + "=entry";
      try (InitCode code =
          (InitCode) Pasted.open(RandomProgram.of(seed), "st7586s", options + entry)) {
        read.put(
            seed,
            code.steps().stream()
                .map(step -> step.action() + " " + step.value() + ",")
                .collect(Collectors.joining()));
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).startsWith("test:").contains("lcdsim link");
      }
    }
    System.out.println("Read " + read.size() + " of " + PROGRAMS + " programs; refused the rest.");

    for (String flag : flags.split(" ", -1)) {
      Iterator<String> run = compileAndRun(List.copyOf(read.keySet()), flag, folder).iterator();
      read.forEach(
          (seed, steps) ->
              assertThat(steps).as(() -> RandomProgram.of(seed)).isEqualTo(run.next()));
    }
    assertThat(read.size() * 100).as("the share that is read").isGreaterThan(minPercent * PROGRAMS);
  }

  /** A line of output for each program. */
  private static List<String> compileAndRun(List<Integer> seeds, String flag, Path folder)
      throws IOException {
    StringBuilder source = new StringBuilder(HARNESS);
    seeds.forEach(seed -> source.append(RandomProgram.of(seed)));
    source.append("int main(void) {\n");
    seeds.forEach(seed -> source.append("init_" + seed + "(); puts(\"\");\n"));
    Files.writeString(folder.resolve("all.c"), source + "}\n");
    tool(System.getenv(), "gcc")
        .run("cannot compile", folder, List.of("-w", flag, "all.c", "-o", "all"));
    return tool(Map.of("PATH", folder.toString()), "all").run("all", List.of()).lines().toList();
  }

  private static Tool tool(Map<String, String> environment, String name) {
    return Tool.find(environment, name).orElseThrow(() -> new AssertionError(name + " is missing"));
  }
}
