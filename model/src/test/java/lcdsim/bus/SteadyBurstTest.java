package lcdsim.bus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.TransferListener;
import lcdsim.input.script.Script;
import lcdsim.io.Units;
import lcdsim.session.Chips;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SteadyBurstTest {
  /** A watcher of the pins forces every edge to be played, which makes the reference run. */
  @Property(tries = 400, seed = "1")
  void leavingOutEdgesChangesNothing(@ForAll long seed) {
    String script = randomScript(new Random(seed));

    assertThat(outcome(script, false)).as(script).isEqualTo(outcome(script, true));
  }

  private static List<Object> outcome(String text, boolean watched) {
    List<Object> outcome = new ArrayList<>();
    try (Script script = Runs.script(text)) {
      Session session = new Session(script.setup());
      if (watched) {
        session.simulation().task(() -> {}, session.pins().host());
      }
      session
          .chip()
          .addListener(
              new TransferListener() {
                @Override
                public void wrote(boolean a0, int value) {
                  outcome.add(List.of(session.simulation().now(), a0, value));
                }
              });
      script.play(session);
      session.finish(0);
      outcome.addAll(session.report().findings());
      outcome.addAll(session.report().margins());
    }
    return outcome;
  }

  private static String randomScript(Random random) {
    ChipSpec chip = Chips.all().get(random.nextInt(Chips.all().size()));
    Bus bus = chip.buses().get(random.nextInt(chip.buses().size()));
    StringBuilder script = new StringBuilder("chip " + chip.id() + "\nbus " + bus.id() + "\n");
    for (int statement = 0; statement < 25; statement++) {
      script.append(
          switch (random.nextInt(12)) {
            case 0 -> "clock " + (200 << random.nextInt(8)) + "kHz";
            case 1 -> random.nextInt(4) == 0 ? "reset 20us" : "wait 130ms";
            case 2 -> "wait " + random.nextInt(3000) + "ns";
            case 3 -> bus.dataLines() > 0 ? "read 2" : "cmd 8E";
            case 4, 5 -> "cmd 2C";
            case 6 -> random.nextBoolean() ? "cmd 1D" : "cmd 5C";
            case 7 -> "data 00*5 FF*5";
            default ->
                "data "
                    + Units.hexDigits(random.nextInt(256))
                    + "*2 00 "
                    + Units.hexDigits(random.nextInt(256))
                    + " FF*3";
          });
      script.append('\n');
    }
    return script.toString();
  }

  @ParameterizedTest
  @MethodSource("lcdsim.input.capture.Boards#all")
  void aLongBurstOfOneValueLeavesItsEdgesOut(String chip, Bus bus) {
    String init =
        PinLog.init(chip, bus, new Random(1)).replaceFirst("(?m)^data .{200,}", "data 00*100");
    try (Script script = Runs.script(init)) {
      Session session = new Session(script.setup());
      PinRecording edges = session.chip().busInterface().record();
      session.play(script);

      assertThat(edges.isCut()).as("words without edges end a recording").isTrue();
    }
  }
}
