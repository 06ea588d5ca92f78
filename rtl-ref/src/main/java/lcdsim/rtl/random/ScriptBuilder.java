package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.Chip;
import lcdsim.chip.TransferListener;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.host.BusMaster;
import lcdsim.input.script.PinSequence;
import lcdsim.io.Units;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A script being written. Each statement is also played on a model, so that its writer can ask
 * which command page is in force, whether the display is scanning, and how long a frame takes.
 */
final class ScriptBuilder implements TransferListener {
  private static final int VALUES_IN_A_LINE = 32;

  private final List<String> lines = new ArrayList<>();
  private final Session session;
  private final BusMaster master;
  private long externalHertz;
  private int selectPins = Pins.CS;
  private @Nullable Instruction justCompleted;

  ScriptBuilder(Setup setup) {
    session = new Session(setup);
    master = session.master();
    lines.add("chip " + setup.chip().id());
    lines.add("bus " + setup.bus().id());
    if (setup.chip().revisionIndex() > 0) {
      lines.add("revision " + setup.chip().revision());
    }
    Map<String, Boolean> usual = new Setup(setup.chip()).straps();
    setup
        .straps()
        .forEach(
            (pin, high) -> {
              if (!high.equals(usual.get(pin))) {
                lines.add("strap " + pin + (high ? " 1" : " 0"));
              }
            });
    if (setup.hasSlave()) {
      lines.add("slave");
    }
    session.chip().addListener(this);
  }

  @Override
  public void wrote(boolean a0, int value) {
    justCompleted = null;
  }

  @Override
  public void completed(Instruction instruction, Fields fields) {
    justCompleted = instruction;
  }

  /**
   * Whether the master's last byte completed an instruction of that kind, or none if it is unlisted
   * or cut short.
   */
  boolean hasJustCompleted(Encoded sent) {
    Instruction meant = session.chip().controller().table().find(sent.page(), sent.opcode());
    boolean whole = meant != null && meant.parameterPatterns().size() == sent.parameters().size();
    return selectPins == Pins.CS_SLAVE || Objects.equals(whole ? meant : null, justCompleted);
  }

  Setup setup() {
    return session.setup();
  }

  boolean isWide() {
    return setup().bus().dataLines() > Byte.SIZE;
  }

  /** The first of those selected. */
  Chip chip() {
    return chips().get(selectPins == Pins.CS_SLAVE ? 1 : 0);
  }

  List<Chip> chips() {
    return session.chips();
  }

  int selectPins() {
    return selectPins;
  }

  void select(boolean first, boolean second) {
    int pins = (first ? Pins.CS : 0) | (second ? Pins.CS_SLAVE : 0);
    if (pins != selectPins) {
      selectPins = pins;
      master.select(first, second);
      lines.add("select " + (first && second ? "both" : first ? "master" : "slave"));
    }
  }

  void selectAll() {
    select(true, setup().hasSlave());
  }

  void pins(String steps) {
    PinSequence.play(session, steps);
    lines.add("pins " + steps);
  }

  void comment(String text) {
    lines.add("# " + text);
  }

  long externalHertz() {
    return externalHertz;
  }

  List<String> lines() {
    return lines;
  }

  void command(int... values) {
    write(false, values);
  }

  void data(int... values) {
    write(true, values);
  }

  void write(boolean a0, int... values) {
    for (int from = 0; from < values.length; from += VALUES_IN_A_LINE) {
      StringBuilder line = new StringBuilder(a0 ? "data" : "cmd");
      int to = Math.min(values.length, from + VALUES_IN_A_LINE);
      for (int value : Arrays.copyOfRange(values, from, to)) {
        String digits = Integer.toHexString(value).toUpperCase(Locale.ROOT);
        line.append(digits.length() % 2 == 0 ? " " : " 0").append(digits);
        master.write(a0, value);
      }
      master.endBurst();
      lines.add(line.toString());
    }
  }

  /** Adds a comment to the last statement. */
  void remark(String text) {
    lines.add(lines.remove(lines.size() - 1) + "  # " + text);
  }

  boolean usesControlBytes() {
    return setup().bus() == Bus.I2C && !chip().takesA0FromI2cAddress();
  }

  /** On SPI, reads no more than the chip has to say, which may be nothing. */
  void read(boolean a0, int max, boolean repliesOnly) {
    if (!a0 && usesControlBytes()) {
      return; // A read has no control byte, so it cannot ask for the status.
    }
    int count = 0;
    for (; count < max && (!repliesOnly || chip().reply().isPending()); count++) {
      master.read(a0);
    }
    if (count > 0) {
      master.endBurst();
      lines.add((a0 ? "read " : "status ") + count);
    }
  }

  void pause(long ps) {
    master.idle(ps);
    lines.add("wait " + time(ps));
  }

  void reset(long ps) {
    master.reset(ps);
    lines.add("reset " + time(ps));
  }

  void clock(int kilohertz) {
    master.setClock(1000L * kilohertz);
    lines.add("clock " + kilohertz + "kHz");
  }

  void temperature(double celsius) {
    master.catchUp();
    session.setTemperature(celsius);
    lines.add("temp " + Units.trimmed(celsius, 2));
  }

  /** 0 stops it. */
  void externalClock(int kilohertz) {
    master.catchUp();
    externalHertz = 1000L * kilohertz;
    session.setExternalClock(externalHertz);
    lines.add("extclock " + (kilohertz == 0 ? "off" : kilohertz + "kHz"));
  }

  private static String time(long ps) {
    return ps % 1_000_000 == 0
        ? ps / 1_000_000 + "us"
        : ps % 1000 == 0 ? ps / 1000 + "ns" : ps + "ps";
  }
}
