package lcdsim.bus;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The start of a stream of pin changes, kept so that it can be played again. */
public final class PinRecording {
  /** More than it takes to fill the largest RAM over SPI, and 16 MB to hold. */
  private static final int MAX_CHANGES = 1 << 20;

  private final TimedWords changes = new TimedWords(MAX_CHANGES);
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
    return (int) changes.count();
  }

  /** In the simulation's time. */
  public long time(int index) {
    return changes.time(index);
  }

  public int value(int index) {
    return changes.value(index);
  }

  public int unknown(int index) {
    return changes.unknown(index);
  }

  void startFrom(CaptureStart captureStart) {
    start = captureStart;
    changes.clear();
    add(0, captureStart.value(), captureStart.unknown());
  }

  void cut() {
    cut = true;
  }

  /** An external clock never rests and would crowd out the bus, so it is left out. */
  void add(long time, int value, int unknown) {
    if (!changes.endsWith(value & ~Pins.CL, unknown & ~Pins.CL)) {
      changes.add(time, value & ~Pins.CL, unknown & ~Pins.CL);
      cut = changes.isFull();
    }
  }
}
