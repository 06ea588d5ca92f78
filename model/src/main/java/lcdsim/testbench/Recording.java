package lcdsim.testbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import lcdsim.chip.power.Prom;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Session;

/**
 * The pin changes of a test, kept so that a failed assertion can replay them into a trace. Tracing
 * every test as it runs would write hundreds of megabytes for nothing.
 */
final class Recording {
  /** 32 MB. A longer test is traced up to here. */
  private static final int MOST_CHANGES = 2_000_000;

  private final Session session;
  private final long startedAt;
  private final Signal host;
  private final TreeMap<Long, Double> temperatures = new TreeMap<>();
  private long[] changes = new long[1024];
  private int size;

  Recording(Session session) {
    this.session = session;
    startedAt = session.simulation().now();
    host = session.pins().host();
    session.simulation().task(this::pinsChanged, host);
    session.chip().onStateChange(this::noteTemperature);
  }

  /** Writes the bus, the scan position, the first pads, and the voltage across those pixels. */
  void replay(Path vcd, List<TraceOptions.Probe> probes) {
    List<String> signals =
        new ArrayList<>(List.of("instruction", "violation", "FR", "frame", "line", "COM?", "SEG?"));
    session.setup().pins().forEach(pin -> signals.add(pin.name()));
    Simulation simulation = new Simulation();
    simulation.runUntil(startedAt);
    Session again = new Session(session.setup().prom(new Prom()), simulation);
    temperatures.forEach(
        (time, celsius) -> simulation.task(() -> again.setTemperature(celsius)).wakeAt(time));
    TraceOptions options =
        new TraceOptions(false, startedAt, Long.MAX_VALUE, signals, false, probes);
    try (TraceFiles files = new TraceFiles(again, options, vcd)) {
      for (int i = 0; i < size; i += 2) {
        simulation.runUntil(changes[i]);
        again.pins().host().write((int) changes[i + 1], (int) (changes[i + 1] >>> Integer.SIZE));
      }
      simulation.runUntil(isFull() ? simulation.now() : session.simulation().now());
      again.finish(0);
      files.commit(session.report().findings());
    }
  }

  private boolean isFull() {
    return size == 2 * MOST_CHANGES;
  }

  private void pinsChanged() {
    if (isFull()) {
      return;
    }
    if (size == changes.length) {
      changes = Arrays.copyOf(changes, Math.min(2 * size, 2 * MOST_CHANGES));
    }
    changes[size++] = session.simulation().now();
    changes[size++] =
        ((long) host.unknown() << Integer.SIZE) | Integer.toUnsignedLong(host.value());
  }

  private void noteTemperature() {
    double celsius = session.chip().board().temperature();
    if (celsius
        != (temperatures.isEmpty()
            ? session.setup().temperature()
            : temperatures.lastEntry().getValue())) {
      temperatures.put(session.simulation().now(), celsius);
    }
  }
}
