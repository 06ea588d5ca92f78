package lcdsim.output.excerpt;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PinHistoryTest {
  private static final int TOGGLING = 1;
  private static final int STEADY = 2;

  /** One pin toggles every 10 ps. */
  private static PinHistory historyOf(int changes) {
    PinHistory history = new PinHistory(1024);
    for (int i = 0; i < changes; i++) {
      history.add(10L * i, STEADY | (i & TOGGLING), 0);
    }
    return history;
  }

  @Test
  void anExcerptHasTenChangesOnEitherSide() {
    Excerpt excerpt = historyOf(5000).around(45_000, 45_020, PinHistory.CONTEXT).orElseThrow();

    assertThat(excerpt.steps())
        .map(Excerpt.Step::ps)
        .hasSize(23)
        .startsWith(44_900L)
        .endsWith(45_120L);
  }

  @Test
  void theMiddleOfABusyIntervalIsOneStep() {
    Excerpt excerpt = historyOf(900).around(1000, 8000, PinHistory.CONTEXT).orElseThrow();

    assertThat(excerpt.steps()).hasSizeLessThan(45);
    assertThat(excerpt.steps())
        .filteredOn(step -> step.busy() != 0)
        .containsExactly(new Excerpt.Step(1100, STEADY, 0, TOGGLING));
  }

  @Test
  void whatHasLeftTheRingGivesNoExcerpt() {
    assertThat(historyOf(5000).around(1000, 1020, PinHistory.CONTEXT)).isEmpty();
  }
}
