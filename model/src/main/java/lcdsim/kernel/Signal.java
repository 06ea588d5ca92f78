package lcdsim.kernel;

import java.util.Objects;

/**
 * Up to 32 four-state wires. A write shows in the next delta cycle, and the last one wins.
 *
 * <p>A bit of ({@link #value}, {@link #unknown}) is (0, 0) for 0, (1, 0) for 1, (0, 1) for z and
 * (1, 1) for x, as in Verilog's VPI.
 */
public final class Signal {
  private final Net net;
  private final int shift;
  private final int width;
  private final int mask;

  Signal(Net net, int shift, int width) {
    this.net = net;
    this.shift = shift;
    this.width = width;
    this.mask = (-1 >>> (Integer.SIZE - width)) << shift;
  }

  /** The number of wires. */
  public int width() {
    return width;
  }

  /** Some of the same wires, from bit {@code lowest} up. */
  public Signal slice(int lowest, int sliceWidth) {
    Objects.checkFromIndexSize(lowest, sliceWidth, width);
    if (sliceWidth == 0) {
      throw new IllegalArgumentException("a slice has at least one bit");
    }
    return new Signal(net, shift + lowest, sliceWidth);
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

  /** How many tasks are sensitive to any of the wires that this signal is, or is a slice of. */
  public int watchers() {
    return net.watchers();
  }

  void wakes(Task task) {
    net.wakes(task, mask);
  }
}
