package lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Up to 32 four-state wires. A write shows in the next delta cycle, and the last one wins.
 *
 * <p>A bit of ({@link #value}, {@link #unknown}) is (0, 0) for 0, (1, 0) for 1, (0, 1) for z and
 * (1, 1) for x, as in Verilog's VPI.
 */
public sealed class Signal permits Port {
  static final String UNNAMED = "an unnamed signal";

  private final @Nullable String name;
  private final int width;
  private Net net;
  private int shift;
  private int mask;

  Signal(@Nullable String name, Net net, int shift, int width) {
    if (width < 1 || width > Integer.SIZE) {
      throw new IllegalArgumentException(
          (name == null ? "" : name + ": ") + "a signal has 1 to 32 bits, not " + width);
    }
    this.name = name;
    this.net = net;
    this.shift = shift;
    this.width = width;
    this.mask = (-1 >>> (Integer.SIZE - width)) << shift;
  }

  /** The name with the modules above it, such as {@code top.fifo.full} or {@code top.bus[7:4]}. */
  public String name() {
    return name == null ? UNNAMED : name;
  }

  /** The same wires, which errors then call by that name. */
  public Signal named(String newName) {
    net.names.putIfAbsent(mask, newName);
    return part(newName, 0, width);
  }

  /** The number of wires. */
  public int width() {
    return width;
  }

  /** Some of the same wires, from bit {@code lowest} up. */
  public Signal slice(int lowest, int sliceWidth) {
    if (lowest < 0 || sliceWidth < 0 || sliceWidth > width - lowest) {
      throw new IndexOutOfBoundsException(
          name() + " has bits 0 to " + (width - 1) + ", not " + sliceWidth + " from " + lowest);
    }
    if (sliceWidth == 0) {
      throw new IllegalArgumentException("a slice has at least one bit");
    }
    String range = sliceWidth == 1 ? "" + lowest : (lowest + sliceWidth - 1) + ":" + lowest;
    return part(name == null ? null : name + "[" + range + "]", lowest, sliceWidth);
  }

  /** The bits that are 1 or x. */
  public int value() {
    return (net.value & mask) >>> shift;
  }

  /** The bits that are z or x. */
  public int unknown() {
    return (net.unknown & mask) >>> shift;
  }

  /** Whether bit 0 is 1. */
  public boolean isHigh() {
    return (value() & ~unknown() & 1) != 0;
  }

  /** Drives every bit to 0 or 1. */
  public void write(int value) {
    write(value, 0);
  }

  /** Drives every bit to 0, 1, z or x. */
  public void write(int value, int unknown) {
    net.write(mask, value << shift, unknown << shift);
  }

  /** Lets every bit float at z. */
  public void release() {
    write(0, -1);
  }

  /**
   * How many tasks are sensitive to any of the wires that this signal is, or is a slice of.
   *
   * @deprecated It serves lcdsim's own fast paths, and a test has no use for it.
   */
  @Deprecated
  public int watchers() {
    return net.watchers();
  }

  /** The event of each change. */
  public Event changed() {
    return event(Edge.ANY);
  }

  /** The event of each change of a single wire to 1. */
  public Event risingEdge() {
    return event(Edge.RISING);
  }

  /** The event of each change of a single wire to 0. */
  public Event fallingEdge() {
    return event(Edge.FALLING);
  }

  @Override
  public String toString() {
    return name();
  }

  final Simulation simulation() {
    return net.simulation;
  }

  final void wakes(Task task) {
    simulation().requireSame(task.simulation, this);
    net.wakes(task, mask);
  }

  Signal part(@Nullable String partName, int lowest, int partWidth) {
    return new Signal(partName, net, shift + lowest, partWidth);
  }

  /** Runs {@code action} once this stands for real wires, which only a port may not yet do. */
  void whenBound(Runnable action) {
    action.run();
  }

  /** Makes this, with the tasks sensitive to it, stand for another's wires from that bit up. */
  final void moveTo(Signal other, int lowest) {
    shift = other.shift + lowest;
    mask <<= shift;
    net.copyWatchersTo(other.net, shift);
    net = other.net;
    net.names.putIfAbsent(mask, name());
  }

  private Event event(Edge edge) {
    return net.events.computeIfAbsent(new Edge.OnWires(edge, mask), key -> edge.eventOf(this));
  }
}
