package lcdsim.testbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import lcdsim.chip.Chip;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Task;
import lcdsim.session.Session;

/** The outputs of the scan as signals. Frames are scanned only once a signal has been asked for. */
final class ScanSignals {
  private static final int LEVEL_BITS = 3;

  private record Output(Signal signal, IntSupplier level) {}

  private final Session session;
  private final Simulation simulation;
  private final ChipSpec spec;
  private final List<ChipOutputs> chips = new ArrayList<>();
  private final Map<String, Signal> byName = new HashMap<>();

  /**
   * A trace writes frames ahead of time while nothing is due, but the user's modules may react to
   * these signals. This task is due as each frame begins, before a trace looks.
   */
  private final Task keepTraceInStep;

  /** Must be made before any trace of the session. */
  ScanSignals(Session session) {
    this.session = session;
    simulation = session.simulation();
    spec = session.setup().chip();
    keepTraceInStep = simulation.task(() -> {});
    for (Chip chip : session.chips()) {
      ChipOutputs outputs = new ChipOutputs(chip.scan());
      chips.add(outputs);
      chip.scan().addWatcher(outputs);
    }
  }

  Signal fr() {
    ChipOutputs master = chips.get(0);
    return master.signal("FR", 1, () -> master.scan.fr() ? 1 : 0);
  }

  Signal displayClock() {
    ChipOutputs master = chips.get(0);
    return master.signal("DCLK", 1, () -> master.scan.dclk() ? 1 : 0);
  }

  Signal com(int number) {
    requireBelow(spec.coms(), "COM", number);
    ChipOutputs master = chips.get(0);
    return master.signal("COM" + number, LEVEL_BITS, () -> master.scan.pads().com().level(number));
  }

  Signal seg(int number) {
    requireBelow(chips.size() * spec.segs(), "SEG", number);
    ChipOutputs owner = chips.get(number / spec.segs());
    int pad = number % spec.segs();
    return owner.signal("SEG" + number, LEVEL_BITS, () -> owner.scan.pads().seg().level(pad));
  }

  double volts(int level) {
    requireBelow(session.chip().scan().drive().levels().count(), "level ", level);
    return session.chip().rails().volts(level);
  }

  private static void requireBelow(int count, String kind, int number) {
    if (number < 0 || number >= count) {
      throw new IllegalArgumentException(
          "this board has no " + kind + number + ", only " + kind + "0 to " + kind + (count - 1));
    }
  }

  private final class ChipOutputs implements ScanWatcher {
    private final Scan scan;
    private final List<Output> outputs = new ArrayList<>();
    private boolean frameIsScanned;

    ChipOutputs(Scan scan) {
      this.scan = scan;
    }

    Signal signal(String name, int width, IntSupplier level) {
      return byName.computeIfAbsent(
          name,
          key -> {
            Output output =
                new Output(simulation.signal(width).named(spec.id() + "." + key), level);
            outputs.add(output);
            show(output);
            return output.signal();
          });
    }

    @Override
    public boolean wants(long from, long to) {
      frameIsScanned = !outputs.isEmpty();
      if (frameIsScanned) {
        keepTraceInStep.wakeAt(from);
      }
      return frameIsScanned;
    }

    @Override
    public void padsChanged() {
      for (int i = 0; i < outputs.size(); i++) {
        show(outputs.get(i));
      }
    }

    @Override
    public void halfSlotPassed() {
      padsChanged();
    }

    private void show(Output output) {
      if (frameIsScanned || scan.plan().isEmpty()) {
        output.signal().write(output.level().getAsInt());
      } else {
        output.signal().write(-1, -1);
      }
    }
  }
}
