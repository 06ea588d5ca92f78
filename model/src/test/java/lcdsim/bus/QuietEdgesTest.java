package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import org.junit.jupiter.api.Test;

class QuietEdgesTest {
  private static final int EDGES_OF_A_BYTE = 16;

  @Test
  void allButTheFirstAndLastClockOfAWordPassOnceEveryIntervalHasBeenSeen() {
    Session session = new Session(EdgeByEdge.setup("st7586s", "spi4"));
    BusInterface chipSide = session.chip().busInterface();
    List<String> writes = EdgeByEdge.writes(session);
    int count = 10 * EDGES_OF_A_BYTE;
    long[] times = new long[count];
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      times[i] = Time.us(i + 1);
      values[i] = Pins.RST | (i % 2 == 0 ? 0 : Pins.SCL) | (i % 4 < 2 ? 0 : Pins.SDA);
    }
    QuietEdges quiet = QuietEdges.of(chipSide);

    List<Integer> taken = new ArrayList<>();
    for (int next = 0;
        next < count;
        next = quiet.pass(times, values, new int[count], next + 1, count, 0)) {
      session.simulation().runUntil(times[next]);
      chipSide.take(values[next], 0);
      taken.add(next);
    }

    assertThat(writes).isEqualTo(Collections.nCopies(10, "C55"));
    assertThat(taken)
        .filteredOn(index -> index >= count - EDGES_OF_A_BYTE)
        .containsExactly(count - EDGES_OF_A_BYTE + 1, count - 1);
  }
}
