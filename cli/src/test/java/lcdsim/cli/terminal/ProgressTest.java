package lcdsim.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream terminal = new PrintStream(screen, true, UTF_8);

  @Test
  void shortWorkShowsNothing() {
    Progress.shownAfter(Duration.ofHours(1), terminal, "a.vcd", () -> 0.5).close();

    assertThat(screen.size()).isZero();
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void longWorkShowsItsShareAndThenClearsTheLine() throws InterruptedException {
    Progress progress = Progress.shownAfter(Duration.ZERO, terminal, "a\u001b.vcd", () -> 0.42);
    try (progress) {
      while (!screen.toString(UTF_8).contains("42%")) {
        Thread.sleep(20);
      }
    }

    assertThat(screen.toString(UTF_8))
        .contains("a?.vcd")
        .doesNotContain("\n")
        .matches("(?s).*\r +\r");
  }
}
