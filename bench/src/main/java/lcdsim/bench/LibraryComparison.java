package lcdsim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.kernel.Time.ms;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import lcdsim.Bus;
import lcdsim.diagnose.Diagnoser;
import lcdsim.input.script.Script;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.testbench.Lcd;

/** The Java library against a script that sends the same bytes, both in a warm JVM. */
final class LibraryComparison {
  private static final int BYTES = 10_000_000;

  private LibraryComparison() {}

  @BenchRows("library")
  static void data(BenchHarness harness) {
    byte[] bytes = new byte[BYTES];
    Arrays.fill(bytes, (byte) 0x5A);
    for (Bus bus : new Bus[] {Bus.SPI4, Bus.I8080}) {
      long[] ends = new long[2];
      double script = BenchHarness.warm(() -> ends[0] = playScript(bus));
      double library = BenchHarness.warm(() -> ends[1] = callLibrary(bus, bytes));
      BenchHarness.require(Math.abs(ends[0] - ends[1]) < ms(1), "the two runs differ in length");
      BenchHarness.within(
          "`Lcd.data` of 10 MB on " + bus.id() + ", against a script", library, script, 2);
    }
  }

  private static long callLibrary(Bus bus, byte[] bytes) {
    try (Lcd lcd = Lcd.create("st7586s", bus)) {
      return lcd.reset(ms(1)).advance(ms(120)).command(0x2C).data(bytes).simulation().now();
    }
  }

  private static long playScript(Bus bus) {
    String text =
        "chip st7586s\nbus " + bus.id() + "\nreset 1ms\nwait 120ms\ncmd 2C\ndata 5A*" + BYTES;
    try (Input input =
        Script.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "bench.lcd", new Options())) {
      Session session = new Session(input.setup());
      // Every run of a script has a diagnoser listening, as the library has.
      new Diagnoser(session);
      session.play(input);
      return session.simulation().now();
    }
  }
}
