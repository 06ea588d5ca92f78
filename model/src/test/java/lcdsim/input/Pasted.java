package lcdsim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import lcdsim.input.capture.Captures;
import lcdsim.io.InputException;
import lcdsim.output.decode.Decode;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;

/**
 * Opens pasted text for tests. In the text, ¶ ends a line; calls are NAME=KIND, -DNAME or -UNAME,
 * with spaces.
 */
public final class Pasted {
  private Pasted() {}

  public static Options options(String chip, String calls) {
    Options options = Captures.options(chip);
    for (String call : calls.split(" ", -1)) {
      if (call.startsWith("-")) {
        (call.startsWith("-D") ? options.defines : options.undefines).add(call.substring(2));
      } else if (!call.isEmpty()) {
        options.calls.put(call.split("=", -1)[0], call.split("=", -1)[1]);
      }
    }
    return options;
  }

  public static Input open(String text, String chip, String calls) {
    return Captures.open(text.replace('¶', '\n'), options(chip, calls));
  }

  /** The transfers that the chip receives, as in "C81 D20". */
  public static String transfers(String text, String chip, String calls) {
    return String.join(" ", Captures.play(open(text, chip, calls)).transfers());
  }

  public static Report report(String text, String chip) {
    Input input = open(text, chip, "");
    return input.review(Captures.play(input).session().report());
  }

  /** The resets, waits and transfers that {@code decode} prints, with ¶ between them. */
  public static String script(String text, String chip, String calls) {
    StringBuilder out = new StringBuilder();
    try (Input input = open(text, chip, calls)) {
      Decode.print(input, out);
    }
    return String.join(
        "¶",
        out.toString()
            .lines()
            .map(line -> line.replaceAll(" *#.*", ""))
            .filter(line -> line.matches("(reset|wait|cmd|data|address) .*"))
            .toList());
  }

  public static void assertReadHoweverSaved(String text, String chip, String transfers) {
    for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = text.replace("¶", end).getBytes(Charset.forName(charset));
        Input input = Inputs.open(new ByteArrayInputStream(bytes), "test", options(chip, ""));
        assertThat(String.join(" ", Captures.play(input).transfers()))
            .as(charset)
            .isEqualTo(transfers);
      }
    }
  }

  /** Each damaged copy of the text is played, or refused with a message that names the file. */
  public static void assertSurvivesMutation(String text, String chip, int copies) {
    Random random = new Random(text.length());
    String signs = "(){}[];,#*/\\\"'=<>+-.:x019 \n";
    int refused = 0;
    for (int copy = 0; copy < copies; copy++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
        int at = random.nextInt(damaged.length());
        int end = Math.min(damaged.length(), at + 1 + random.nextInt(12));
        switch (random.nextInt(4)) {
          case 0 -> damaged.delete(at, end);
          case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
          case 2 -> damaged.insert(at, signs.charAt(random.nextInt(signs.length())));
          default -> damaged.setCharAt(at, signs.charAt(random.nextInt(signs.length())));
        }
      }
      try {
        transfers(damaged.toString(), chip, "");
      } catch (InputException e) {
        assertThat(e.getMessage()).as(damaged.toString()).startsWith("test:");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(damaged.toString(), e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, copies);
  }
}
