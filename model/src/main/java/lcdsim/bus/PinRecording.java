package lcdsim.bus;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The start of a stream of pin changes, kept so that it can be played again. */
public final class PinRecording {
  /** More than it takes to fill the largest RAM over SPI, and 16 MB to hold. */
  private static final int MOST_CHANGES = 1 << 20;

  private long[] times = new long[1 << 10];
  private int[] values = new int[times.length];
  private int[] unknowns = new int[times.length];
  private int count;
  private @Nullable CaptureStart start;
  private boolean cut;

  /** Empty unless the pins are a capture's, whose first levels are then change 0. */
  public Optional<CaptureStart> start() {
    return Optional.ofNullable(start);
  }

  /** Whether the stream went on after the last change kept. */
  public boolean isCut() {
    return cut;
  }

  public int count() {
    return count;
  }

  /** In the simulation's time. */
  public long time(int index) {
    return times[index];
  }

  public int value(int index) {
    return values[index];
  }

  public int unknown(int index) {
    return unknowns[index];
  }

  void startFrom(CaptureStart captureStart) {
    start = captureStart;
    count = 0;
    add(0, captureStart.value(), captureStart.unknown());
  }

  void cut() {
    cut = true;
  }

  /** An external clock never rests and would crowd out the bus, so it is left out. */
  void add(long time, int value, int unknown) {
    int levels = value & ~Pins.CL;
    int unknownPins = unknown & ~Pins.CL;
    if (count > 0 && levels == values[count - 1] && unknownPins == unknowns[count - 1]) {
      return;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 4 * count);
      values = Arrays.copyOf(values, 4 * count);
      unknowns = Arrays.copyOf(unknowns, 4 * count);
    }
    times[count] = time;
    values[count] = levels;
    unknowns[count++] = unknownPins;
    cut = count == MOST_CHANGES;
  }
}
