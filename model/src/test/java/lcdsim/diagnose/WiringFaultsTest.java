package lcdsim.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.input.capture.Captures;
import lcdsim.session.Chips;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;

/** Each wiring fault on a correct init, on every chip and bus. */
class WiringFaultsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  @Test
  void nearlyEveryFaultThatBreaksThePictureIsNamedAndNoneWrongly() {
    List<String> missed = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    int tried = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      for (ChipSpec chip : Chips.all()) {
        for (Bus bus : chip.buses()) {
          String init = PinLog.init(chip.id(), bus, random);
          List<String> transfers = transfersOf(PinLog.of(init));
          for (WiringFault fault : WiringFault.all(bus, random)) {
            PinLog log = fault.on(init);
            String cause = Runs.cause(log.check());
            String what = chip.id() + " " + bus.id() + " " + fault.cause();
            // A fault that changes no transfer, such as select and /WR swapped, does no harm.
            if (cause.isEmpty() && transfersOf(log).equals(transfers)) {
              continue;
            }
            tried++;
            if (cause.isEmpty()) {
              missed.add(what);
            } else if (!cause.equals(fault.cause())) {
              wrong.add(what + " as " + log.check().findings().get(0));
            }
          }
        }
      }
    }

    assertThat(wrong).isEmpty();
    assertThat(tried).isGreaterThan(400);
    assertThat(missed).as("of %d", tried).hasSizeLessThanOrEqualTo(tried / 20);
  }

  private static List<String> transfersOf(PinLog log) {
    return Captures.play(Captures.open(log.vcd(0), log.options())).transfers();
  }
}
