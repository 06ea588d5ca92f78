package lcdsim.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskGuardTest {
  private long size;

  @ParameterizedTest
  @CsvSource({"5000000, 4096", "100000000, 262144", "80000000000, 262144"})
  void stopsAFileShortlyBeforeTheDiskIsFull(long disk, int block) {
    DiskGuard guard = new DiskGuard(() -> disk - size);
    while (size <= disk && guard.admits(size, block)) {
      size += block;
    }

    assertThat(disk - size)
        .isBetween(Math.min(disk / 20, 300_000_000), Math.min(disk / 8, 600_000_000));
    assertThat(guard.refusal(size))
        .matches("stopped at [0-9.]+ MB, as its disk has only [0-9.]+ MB left");
  }

  @Test
  void aSmallFileMayTakeWhatIsLeft() {
    assertThat(new DiskGuard(() -> 0).admits(50_000, 1000)).isTrue();
  }
}
