package lcdsim.output.trace;

import java.util.List;
import lcdsim.bus.Bypass;
import lcdsim.bus.WireTap;
import lcdsim.vcd.write.PackedVariables;

/** The levels on the bus's wires. */
final class PinTrace implements WireTap.Listener {
  private final TracedSpan window;
  private final PackedVariables pins;
  private final WireTap tap;

  PinTrace(
      Bypass bypass,
      List<PackedVariables.Field> traced,
      Declarations declarations,
      TracedSpan window) {
    this.window = window;
    pins = declarations.writer().packed(traced);
    tap = bypass.addTap(this);
    window.mergeWith(tap);
  }

  @Override
  public void wiresChanged() {
    if (window.admits()) {
      pins.set(tap.value(), tap.unknown());
    }
  }

  @Override
  public void wiresWere(long[] times, int[] values, int[] unknowns, int from, int to, long origin) {
    int first = from;
    int end = window.isOpen() ? to : from;
    while (first < end && times[first] - origin < window.from()) {
      first++;
    }
    while (end > first && times[end - 1] - origin > window.to()) {
      end--;
    }
    pins.setAll(times, values, unknowns, first, end, window.fileTime(-origin));
  }
}
