package lcdsim.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import lcdsim.chip.scan.Scan;
import lcdsim.input.script.Script;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.session.Session;

/** Scripts that bring a chip up and fill all of its RAM with seeded noise. */
final class Workload {
  private final String chip;
  private final Random random = new Random(1);

  Workload(String chip) {
    this.chip = chip;
  }

  /** A session that shows noise, at the start of a frame. */
  static Session showingNoise(String chip, String bus) {
    Session session = play(new Workload(chip).noise(bus), unused -> {});
    session.finish(1);
    return session;
  }

  /** {@code before} may attach watchers to the new session. */
  static Session play(String script, Consumer<Session> before) {
    try (Script input = open(script)) {
      Session session = new Session(input.setup());
      before.accept(session);
      input.play(session);
      return session;
    }
  }

  static Script open(String script) {
    InputStream in = new ByteArrayInputStream(script.getBytes(StandardCharsets.US_ASCII));
    return Script.open(in, "workload", new Options());
  }

  static void runFrames(Session session, int frames) {
    Scan scan = session.chip().scan();
    long last = scan.frames() + frames;
    while (scan.frames() < last) {
      if (!session.simulation().step()) {
        throw new IllegalStateException("the scan is not running");
      }
    }
  }

  /** Up to and including display on. */
  String noise(String bus) {
    String head = "chip " + chip + "\nbus " + bus + "\nreset 1ms\nwait 120ms\n";
    String displayOn =
        switch (chip) {
          case "st7586s" -> "29";
          case "st7591" -> "A3";
          default -> "AF";
        };
    return head + powerUp().replace("; ", "\n") + "\n" + picture() + "cmd " + displayOn + "\n";
  }

  /** Writes a script that shows a new picture every 100 ms, and returns its file. */
  Path redraws(Path script, String bus, int pictures) throws IOException {
    String start = noise(bus);
    long drawing = endOf(start + picture()) - endOf(start);
    try (Writer out = Files.newBufferedWriter(script)) {
      out.write(start);
      for (int i = 1; i < pictures; i++) {
        out.write("wait " + (Time.ms(100) - drawing) + "ps\n" + picture());
      }
    }
    return script;
  }

  private static long endOf(String script) {
    return play(script, unused -> {}).simulation().now();
  }

  /** A new picture each time. */
  String picture() {
    return switch (chip) {
      case "st7586s" -> "cmd 2C\n" + data(128 * 160);
      case "st7539", "st7525" -> "cmd B0 10 00\n" + data(192 * 8) + "cmd B8 10 00\n" + data(192);
      case "st7592" -> "cmd 1D\n" + data(396 * 17);
      case "st7529" -> "cmd 5C\n" + data(2 * 85 * 160);
      case "st7591" -> pages(17, 160, page -> "7C " + Units.hexDigits(page));
      default -> pages(9, 132, page -> Units.hexDigits(0xB0 + page));
    };
  }

  private String powerUp() {
    return switch (chip) {
      case "st7586s" -> "cmd 11 C0; data EB 00; cmd C3; data 03; cmd D0; data 1D; cmd B5; data 00";
      case "st7539", "st7525" -> "cmd 81 99";
      case "st7592" ->
          "cmd AB A2; data 04; cmd 81; data 64 00; cmd 25; data 20; wait 20ms; cmd 25; data 26;"
              + " wait 80ms; cmd 25; data 36; wait 40ms; cmd 25; data 3E; wait 20ms; cmd 25;"
              + " data 3F; wait 20ms";
      case "st7529" -> "cmd CA; data 00 27 00; cmd 94 D1 20; data 0B";
      case "st7591" ->
          "cmd AB 54 81 C0 98; wait 20ms; cmd 9C; wait 50ms; cmd 9E; wait 20ms; cmd 9F; wait 40ms";
      default -> "cmd A2 24 81 20 2F";
    };
  }

  private String pages(int count, int columns, IntFunction<String> setPage) {
    StringBuilder text = new StringBuilder();
    for (int page = 0; page < count; page++) {
      text.append("cmd ").append(setPage.apply(page)).append(" 10 00\n").append(data(columns));
    }
    return text.toString();
  }

  private String data(int bytes) {
    return data(random, bytes);
  }

  static String data(Random random, int bytes) {
    StringBuilder text = new StringBuilder("data");
    for (int i = 0; i < bytes; i++) {
      text.append(' ').append(Units.hexDigits(random.nextInt(256)));
    }
    return text.append('\n').toString();
  }
}
