package lcdsim.rtl.build;

import java.nio.file.Path;

/** Writes the lines that settings.h reads, which also says what each means. */
public final class HarnessSettings {
  private final StringBuilder text = new StringBuilder();

  public HarnessSettings board(int bus, int straps) {
    return add("board " + bus + " " + straps);
  }

  public HarnessSettings connect(String contractPort, String designsPort) {
    return add("name " + contractPort + " " + designsPort);
  }

  public HarnessSettings leaveOut(String contractPort) {
    return connect(contractPort, "-");
  }

  public HarnessSettings invert(String contractPort) {
    return add("invert " + contractPort);
  }

  public HarnessSettings tie(String input, long level) {
    return add("tie " + input + " " + Long.toUnsignedString(level));
  }

  public HarnessSettings clock(String input, long hertz, int settleCycles) {
    return add("clock " + input + " " + hertz).add("settle " + settleCycles);
  }

  public HarnessSettings oscillatorFromInputs() {
    return add("follow");
  }

  public HarnessSettings flush(int cycles) {
    return add("flush " + cycles);
  }

  public HarnessSettings slave(int straps) {
    return add("slave " + straps);
  }

  public HarnessSettings quiet() {
    return add("quiet");
  }

  public HarnessSettings trace(long from, long to, Path file) {
    return add("trace " + from + " " + to + " " + file);
  }

  String text() {
    return text.toString();
  }

  private HarnessSettings add(String line) {
    text.append(line).append('\n');
    return this;
  }
}
