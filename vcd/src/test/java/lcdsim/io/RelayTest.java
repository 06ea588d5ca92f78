package lcdsim.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelayTest {
  @Test
  void buffersComeBackInOrderFromAThreadThatEndsWithTheRelay() {
    List<Thread> workers = new ArrayList<>();
    try (Relay<int[]> relay =
        Relay.writing(
            "doubler",
            buffer -> {
              buffer[0] *= 2;
              return workers.add(Thread.currentThread());
            })) {
      for (int i = 1; i <= 3; i++) {
        relay.give(new int[] {i});
      }

      assertThat(List.of(relay.take()[0], relay.take()[0], relay.take()[0]))
          .containsExactly(2, 4, 6);
      assertThat(relay.lent()).isZero();
    }

    assertThat(workers)
        .hasSize(3)
        .doesNotContain(Thread.currentThread())
        .noneMatch(Thread::isAlive);
  }

  @Test
  void aFailureComesAfterWhatWasDoneBeforeIt() {
    try (Relay<StringBuilder> relay = Relay.reading("failing", RelayTest::failHalfway)) {
      relay.give(new StringBuilder());
      relay.give(new StringBuilder());

      assertThat(relay.take()).hasToString("half");
      assertThatThrownBy(relay::take)
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("cut");
    }
  }

  @Test
  void drainingThrowsTheFailureOfTheLastBuffer() {
    try (Relay<StringBuilder> relay = Relay.writing("failing", RelayTest::failHalfway)) {
      relay.give(new StringBuilder());

      assertThatThrownBy(relay::drain).hasMessageContaining("cut");
    }
  }

  private static boolean failHalfway(StringBuilder buffer) throws IOException {
    buffer.append("half");
    throw new IOException("cut");
  }
}
