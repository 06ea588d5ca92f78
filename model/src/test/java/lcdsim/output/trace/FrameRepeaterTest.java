package lcdsim.output.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.input.script.Script;
import lcdsim.kernel.Task;
import lcdsim.kernel.Time;
import lcdsim.session.Session;
import lcdsim.support.Checkout;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameRepeaterTest {
  /** A task that wakes all the time leaves no frame quiet, which makes the reference run. */
  @ParameterizedTest
  @CsvSource({
    "st7586s, cmd B5; data 8C; wait 700ms; cmd 2C; data 1C*300; wait 400ms; cmd 28; wait 400ms",
    "st7539, wait 100ms; temp 60; wait 100ms; cmd A3 AE; wait 50ms; cmd AF",
    "st7591, cmd 4C 05; wait 900ms; cmd A7; wait 1s; cmd 59",
    "st7592, cmd E5; wait 200ms; cmd E7; data 09; wait 200ms",
    "st7529, wait 250ms; cmd A7"
  })
  void repeatedFramesGiveTheSameBytesAsScannedOnes(String chip, String more) throws IOException {
    Path examples = Checkout.ROOT.resolve("examples");
    String script =
        Files.readString(examples.resolve(chip + ".lcd"))
                .replace("image ", "image " + examples + "/")
            + more.replace("; ", "\n");
    for (TraceOptions options :
        List.of(
            TraceOptions.EVERYTHING,
            new TraceOptions(
                true, Time.ms(30), Time.ms(777), List.of("SEG1*", "DCLK"), false, List.of()))) {
      byte[] scanned = trace(script, options, FrameRepeaterTest::disturb);

      assertThat(Arrays.mismatch(trace(script, options, session -> {}), scanned)).isEqualTo(-1);
      assertThat(Arrays.mismatch(trace(script, options, FrameRepeaterTest::watch), scanned))
          .isEqualTo(-1);
    }
  }

  private static void disturb(Session session) {
    Task[] task = new Task[1];
    task[0] = session.simulation().task(() -> task[0].wakeAfter(Time.ms(1)));
    task[0].wakeAt(0);
  }

  private static void watch(Session session) {
    session
        .chip()
        .scan()
        .addWatcher(
            new ScanWatcher() {
              @Override
              public boolean wants(long from, long to) {
                return true;
              }

              @Override
              public void padsChanged() {}
            });
  }

  private static byte[] trace(String text, TraceOptions options, Consumer<Session> prepare) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Script script = Runs.script(text)) {
      Session session = new Session(script.setup());
      Trace trace = new Trace(session, options, out, false);
      prepare.accept(session);
      script.play(session);
      session.finish(13);
      trace.finish();
    }
    return out.toByteArray();
  }

  @Test
  void aStillPictureIsScannedForAFewFramesOnly() {
    int[] padChanges = {0};
    ScanWatcher counter =
        new ScanWatcher() {
          @Override
          public boolean wants(long from, long to) {
            return false;
          }

          @Override
          public void padsChanged() {
            padChanges[0]++;
          }
        };

    trace(
        "chip st7539\ncmd AF\nwait 2s",
        TraceOptions.EVERYTHING,
        session -> session.chip().scan().addWatcher(counter));

    assertThat(padChanges[0]).as("of 200 frames of 65 lines").isBetween(65, 20 * 65);
  }
}
