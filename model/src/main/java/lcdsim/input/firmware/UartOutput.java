package lcdsim.input.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import lcdsim.io.Text;

/** Prints what the firmware sends in whole lines, without control characters. */
final class UartOutput {
  private static final int LONGEST_LINE = 4096;

  private final PrintStream sink;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int previous;

  UartOutput(PrintStream sink) {
    this.sink = sink;
  }

  void write(int character) {
    boolean endsLine = character == '\r' || character == '\n';
    if (!endsLine) {
      line.write(character);
    }
    boolean secondOfPair = endsLine && previous + character == '\r' + '\n';
    if ((endsLine && !secondOfPair) || line.size() == LONGEST_LINE) {
      printLine();
    }
    previous = secondOfPair || !endsLine ? 0 : character;
  }

  void finish() {
    if (line.size() > 0) {
      printLine();
    }
  }

  private void printLine() {
    sink.println(Text.plain(line.toString(UTF_8)));
    line.reset();
  }
}
