package lcdsim.output.trace;

import lcdsim.bus.WireTap;
import lcdsim.kernel.Simulation;
import lcdsim.vcd.write.WaveformWriter;
import org.jspecify.annotations.Nullable;

/** The span of a run that is traced, and the gate that every change passes. */
final class TracedSpan {
  private final Simulation simulation;
  private final WaveformWriter writer;
  private final long shift;
  private final long from;
  private final long to;
  private @Nullable WireTap tap;
  private boolean open;

  /** A VCD has no negative times, so a capture that starts below 0 is moved up to start at 0. */
  TracedSpan(Simulation simulation, WaveformWriter writer, long origin, TraceOptions options) {
    this.simulation = simulation;
    this.writer = writer;
    shift = Math.max(0, origin);
    from = Math.max(origin + simulation.now(), options.fromPs()) - origin;
    to = Math.min(Long.MAX_VALUE / 2, options.toPs()) - origin;
  }

  long from() {
    return from;
  }

  long to() {
    return to;
  }

  /** The file's time for a time of the simulation. */
  long fileTime(long time) {
    return time + shift;
  }

  /** The last traced time so far. */
  long end() {
    return Math.min(simulation.now(), to);
  }

  boolean overlaps(long start, long end) {
    return end >= from && start <= to;
  }

  boolean isOpen() {
    return open;
  }

  void setOpen(boolean isOpen) {
    open = isOpen;
  }

  /** Keeps the edges that wait in that tap in order with all other changes. */
  void mergeWith(WireTap wires) {
    tap = wires;
  }

  /** The time up to which only the kernel's tasks can add to the trace. */
  long leftToTheKernelUntil() {
    return tap == null ? to : Math.min(to, tap.nextEdge());
  }

  /** Whether a change that happens now is to be written; if so, the writer has its time. */
  boolean admits() {
    if (tap != null) {
      tap.catchUp();
    }
    long now = simulation.now();
    writer.setTime(now + shift);
    return open && now <= to;
  }
}
