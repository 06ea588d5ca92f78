package lcdsim.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.input.capture.Boards;
import lcdsim.input.capture.Captures;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.verdict.Verdict;

/**
 * The wires of a board over time, which tests bend as real boards do, and then check as a capture.
 */
public final class PinLog {
  /** Bits above the pins and below the data lines, for channels of other devices. */
  public static final int OTHER = 1 << 12;

  /** When the reset of {@link #init} begins. */
  public static final long RESET_AT = Time.ms(20);

  public final String chip;
  public final Bus bus;
  private final Map<Integer, String> names = new TreeMap<>();
  private NavigableMap<Long, Integer> levels = new TreeMap<>();
  private long end;

  private PinLog(String chip, Bus bus) {
    this.chip = chip;
    this.bus = bus;
  }

  /**
   * The chip's example on that bus, with some seeded bytes in place of its picture, and no reads.
   */
  public static String init(String chip, Bus bus, Random random) {
    StringBuilder data = new StringBuilder("data");
    for (int i = 0; i < 72; i++) {
      data.append(' ').append(Units.hexDigits(random.nextInt(256)));
    }
    return Boards.example(chip)
        .replaceAll("(?m) *#.*", "")
        .replaceAll("(?m)^bus .*\n", "")
        .replaceFirst("(?m)^chip .*", "$0\nbus " + bus.id())
        .replaceAll("(?m)^(read|status|panel|cmd 69|cmd 8E).*", "")
        .replaceAll("(?m)^image .*", data.toString())
        .replaceFirst("\nreset ", "\nwait 20ms\nreset ");
  }

  /** What a probe sees while the script plays. A line that floats is pulled high. */
  public static PinLog of(String script) {
    try (Input input = Runs.script(script)) {
      Session session = new Session(input.setup());
      PinLog log = new PinLog(input.setup().chip().id(), input.setup().bus());
      for (int rest = Pins.usedBy(log.bus); rest != 0; rest &= rest - 1) {
        log.names.put(rest & -rest, Pins.nameOf(rest));
      }
      Pins pins = session.pins();
      log.levels.put(0L, pins.wireValue() | pins.wireUnknown());
      session
          .simulation()
          .task(
              () -> {
                int unknown = pins.wireUnknown();
                log.levels.put(session.simulation().now(), pins.wireValue() | unknown);
              },
              pins.host(),
              pins.chip());
      session.play(input);
      session.finish(0);
      log.end = session.simulation().now() + Time.ms(1);
      return log;
    }
  }

  public long end() {
    return end;
  }

  public int at(long time) {
    return levels.floorEntry(time).getValue();
  }

  /** The times at which a pin changes to that level. */
  public List<Long> edges(int pin, boolean toHigh) {
    List<Long> times = new ArrayList<>();
    levels.forEach(
        (time, word) -> {
          if (time > 0 && ((word ^ at(time - 1)) & pin) != 0 && ((word & pin) != 0) == toHigh) {
            times.add(time);
          }
        });
    return times;
  }

  /** The times of all changes. */
  public List<Long> instants() {
    return List.copyOf(levels.keySet());
  }

  /** Keeps what lies between those times, and counts from the first, as an analyser does. */
  public PinLog cut(long from, long to) {
    NavigableMap<Long, Integer> kept = new TreeMap<>();
    kept.put(0L, at(from));
    levels.subMap(from, false, to, false).forEach((time, word) -> kept.put(time - from, word));
    levels = kept;
    end = to - from;
    return this;
  }

  public PinLog name(int pin, String name) {
    names.put(pin, name);
    return this;
  }

  public PinLog without(int pin) {
    names.remove(pin);
    return this;
  }

  public PinLog map(IntUnaryOperator change) {
    return map(0, Long.MAX_VALUE, change);
  }

  /** Changes the word from one time up to another. */
  public PinLog map(long from, long to, IntUnaryOperator change) {
    if (to != Long.MAX_VALUE) {
      levels.put(to, at(to));
      end = Math.max(end, to);
    }
    levels.put(from, at(from));
    levels.subMap(from, to).replaceAll((time, word) -> change.applyAsInt(word));
    return this;
  }

  public PinLog hold(long from, long to, int pins, boolean high) {
    return map(from, to, word -> high ? word | pins : word & ~pins);
  }

  public PinLog swap(int a, int b) {
    return map(word -> ((word & a) == 0) == ((word & b) == 0) ? word : word ^ a ^ b);
  }

  /** Moves every instant; the function must keep their order. */
  public PinLog retime(LongUnaryOperator newTime) {
    NavigableMap<Long, Integer> moved = new TreeMap<>();
    levels.forEach((time, word) -> moved.put(time == 0 ? 0 : newTime.applyAsLong(time), word));
    levels = moved;
    end = newTime.applyAsLong(end);
    return this;
  }

  /** Lays those pins of another log, between two of its times, over this one from {@code to} on. */
  public PinLog overlay(PinLog other, int pins, long from, long until, long to) {
    List<Long> times = new ArrayList<>(other.levels.subMap(from, until).keySet());
    times.add(until);
    for (int i = 0; i + 1 < times.size(); i++) {
      int word = other.at(times.get(i));
      map(
          to + times.get(i) - from,
          to + times.get(i + 1) - from,
          own -> (own & ~pins) | (word & pins));
    }
    return this;
  }

  /**
   * With a sample period, each change shows at the next sample, and what lies between two is lost.
   */
  public String vcd(long samplePs) {
    NavigableMap<Long, Integer> seen = new TreeMap<>();
    long step = Math.max(1, samplePs);
    levels.forEach((time, word) -> seen.put((time + step - 1) / step * step, word));
    StringBuilder text = new StringBuilder("$timescale 1ps $end\n");
    names.forEach((pin, name) -> text.append("$var wire 1 " + code(pin) + " " + name + " $end\n"));
    text.append("$enddefinitions $end\n");
    int last = ~at(0);
    for (Map.Entry<Long, Integer> instant : seen.entrySet()) {
      text.append('#').append(instant.getKey()).append('\n');
      for (int pin : names.keySet()) {
        if (((instant.getValue() ^ last) & pin) != 0) {
          text.append((instant.getValue() & pin) == 0 ? '0' : '1').append(code(pin)).append('\n');
        }
      }
      last = instant.getValue();
    }
    return text.append('#').append(Math.max(end, seen.lastKey())).append('\n').toString();
  }

  public Options options() {
    Options options = Captures.options(chip);
    options.bus = bus.id();
    return options;
  }

  public Verdict check() {
    return check(options());
  }

  public Verdict checkSampled(long samplePs) {
    Options options = options();
    options.resolutionPs = samplePs;
    return check(options);
  }

  public Verdict check(Options options) {
    return Runs.check(Captures.open(vcd(options.resolutionPs), options));
  }

  private static char code(int pin) {
    return (char) ('A' + Integer.numberOfTrailingZeros(pin));
  }
}
