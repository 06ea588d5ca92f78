package lcdsim.kernel;

import static lcdsim.kernel.Time.ns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Five small designs, which designs.cpp has in SystemC too. */
final class SystemCDesigns {
  private SystemCDesigns() {}

  static Top named(String name, Simulation simulation) {
    return switch (name) {
      case "fifo" -> new Fifo(simulation);
      case "race" -> new Race(simulation);
      case "resolvedBus" -> new ResolvedBus(simulation);
      case "notifications" -> new Notifications(simulation);
      case "serialLink" -> new SerialLink(simulation);
      default -> throw new IllegalArgumentException(name);
    };
  }

  abstract static class Top extends NamedModule {
    /** A line for each delta cycle that changes a shown signal. */
    final List<String> trace = new ArrayList<>();

    Top(Simulation simulation) {
      super(simulation, "top");
    }

    final void show(Signal... signals) {
      task(
          () -> {
            StringBuilder line = new StringBuilder().append(now());
            for (Signal signal : signals) {
              line.append(' ').append(text(signal));
            }
            trace.add(line.toString());
          },
          signals);
    }

    String text(Signal signal) {
      return Integer.toString(signal.value());
    }
  }

  /** A fast producer and a slow consumer, each of which blocks in turn. */
  private static final class Fifo extends Top {
    private final Signal sent = signal("sent", 8);
    private final Signal received = signal("received", 8);
    private final Event pushed = event("pushed");
    private final Event popped = event("popped");
    private final Queue<Integer> items = new ArrayDeque<>();

    Fifo(Simulation simulation) {
      super(simulation);
      thread("produce", this::produce);
      thread("consume", this::consume);
      show(sent, received);
    }

    private void produce() {
      for (int item = 1; item <= 20; item++) {
        while (items.size() == 3) {
          waitFor(popped);
        }
        items.add(item);
        sent.write(item);
        pushed.notifyAfter(0);
        sleep(ns(item % 8 == 0 ? 100 : 2));
      }
    }

    private void consume() {
      sleep(ns(1));
      while (true) {
        while (items.isEmpty()) {
          waitFor(pushed);
        }
        received.write(items.remove());
        popped.notifyAfter(0);
        sleep(0);
        sleep(ns(7.001));
      }
    }
  }

  private static final class FlipFlop extends NamedModule {
    FlipFlop(NamedModule parent, String name, Signal clockFrom, Signal dFrom, Signal qTo) {
      super(parent, name);
      Port clock = input("clock", 1);
      Port d = input("d", 1);
      Port q = output("q", 1);
      task(() -> q.write(d.value())).sensitiveTo(clock.risingEdge());
      clock.bind(clockFrom);
      d.bind(dFrom);
      q.bind(qTo);
    }
  }

  /** A flip-flop whose clock is one delta cycle late takes the new data, and a gate glitches. */
  private static final class Race extends Top {
    private final Signal clock = signal("clock", 1);
    private final Signal late = signal("late", 1);
    private final Signal first = signal("first", 1);
    private final Signal inverse = signal("inverse", 1);
    private final Signal safe = signal("safe", 1);
    private final Signal raced = signal("raced", 1);
    private final Signal glitch = signal("glitch", 1);

    Race(Simulation simulation) {
      super(simulation);
      new FlipFlop(this, "source", clock, inverse, first);
      new FlipFlop(this, "onTime", clock, first, safe);
      new FlipFlop(this, "skewed", late, first, raced);
      task(this::gates, clock, first, inverse).runAtStart();
      thread("tick", this::tick);
      show(clock, late, first, inverse, safe, raced, glitch);
    }

    private void gates() {
      late.write(clock.value());
      inverse.write(~first.value());
      glitch.write(first.value() & inverse.value());
    }

    private void tick() {
      for (int edge = 0; edge < 12; edge++) {
        sleep(ns(5));
        clock.write(~clock.value());
      }
    }
  }

  private static final class Driver extends NamedModule {
    final Port bus = output("bus", 4);
    private int state;

    Driver(NamedModule parent, String name, int seed) {
      super(parent, name);
      state = seed;
      thread("drive", this::drive);
    }

    private void drive() {
      for (int turn = 0; turn < 40; turn++) {
        state = state * 1103515245 + 12345;
        for (int bit = 0; bit < 4; bit++) {
          int level = "01ZX".indexOf("01XZZZZZ".charAt((state >>> (16 + 3 * bit)) & 7));
          bus.slice(bit, 1).write(level & 1, level >> 1);
        }
        sleep(ns(1 + (state >>> 30)));
      }
    }
  }

  /** Three drivers that put random levels on four wires. */
  private static final class ResolvedBus extends Top {
    ResolvedBus(Simulation simulation) {
      super(simulation);
      Signal bus = resolvedSignal("bus", 4);
      new Driver(this, "a", 1).bus.bind(bus);
      new Driver(this, "b", 2).bus.bind(bus);
      new Driver(this, "c", 3).bus.bind(bus);
      show(bus);
    }

    @Override
    String text(Signal signal) {
      StringBuilder levels = new StringBuilder();
      for (int bit = 3; bit >= 0; bit--) {
        Signal wire = signal.slice(bit, 1);
        levels.append("01ZX".charAt(wire.value() + 2 * wire.unknown()));
      }
      return levels.toString();
    }
  }

  /** Which notification of an event overrides which, and in what delta cycle it arrives. */
  private static final class Notifications extends Top {
    private final Signal step = signal("step", 8);
    private final Signal deltas = signal("deltas", 8);
    private final Signal heard = signal("heard", 16);
    private final Signal woken = signal("woken", 16);
    private final Signal timeouts = signal("timeouts", 16);
    private final Event event = event("event");

    Notifications(Simulation simulation) {
      super(simulation);
      thread("notify", this::notifyInEveryOrder);
      thread("await", this::await);
      task(() -> heard.write(heard.value() + 1)).sensitiveTo(event);
      show(step, deltas, heard, woken, timeouts);
    }

    private void notifyInEveryOrder() {
      for (int sequence = 0; sequence < 125; sequence++) {
        sleep(ns(10));
        step.write(sequence);
        for (int calls = sequence, i = 0; i < 3; i++, calls /= 5) {
          switch (calls % 5) {
            case 0 -> event.notifyNow();
            case 1 -> event.notifyAfter(0);
            case 2 -> event.notifyAfter(ns(2));
            case 3 -> event.notifyAfter(ns(5));
            default -> event.cancel();
          }
        }
        for (int delta = 1; delta <= 3; delta++) {
          deltas.write(delta);
          sleep(0);
        }
      }
    }

    private void await() {
      while (true) {
        Signal counter = waitFor(ns(13.001), event) ? woken : timeouts;
        counter.write(counter.value() + 1);
      }
    }
  }

  private static final class Receiver extends NamedModule {
    final Port clock = input("clock", 1);
    final Port data = input("data", 1);
    final Port word = output("word", 8);
    final Port busy = output("busy", 1);
    private final Signal sampled = signal("sampled", 1);

    Receiver(NamedModule parent) {
      super(parent, "receiver");
      new FlipFlop(this, "sampler", clock, data, sampled);
      thread("receive", this::receive);
    }

    private void receive() {
      while (true) {
        int bits = 0;
        for (int bit = 0; bit < 8; bit++) {
          waitFor(clock.fallingEdge());
          bits = bits << 1 | sampled.value();
        }
        word.write(bits);
        busy.write(1);
        sleep(ns(bits));
        busy.write(0);
      }
    }
  }

  /** Ports bound through two levels, and threads that wait for edges and for a condition. */
  private static final class SerialLink extends Top {
    private final Signal clock = signal("clock", 1);
    private final Signal data = signal("data", 1);
    private final Signal busy = signal("busy", 1);
    private final Signal word = signal("word", 8);

    SerialLink(Simulation simulation) {
      super(simulation);
      Receiver receiver = new Receiver(this);
      receiver.clock.bind(clock);
      receiver.data.bind(data);
      receiver.word.bind(word);
      receiver.busy.bind(busy);
      thread("send", this::send);
      show(clock, data, busy, word);
    }

    private void send() {
      for (int value : new int[] {0xA5, 0x01, 0x3C}) {
        waitUntil(() -> !busy.isHigh() && !clock.isHigh(), busy, clock);
        for (int bit = 7; bit >= 0; bit--) {
          data.write(value >> bit);
          sleep(ns(4));
          clock.write(1);
          sleep(ns(4));
          clock.write(0);
        }
        sleep(ns(3));
      }
    }
  }
}
