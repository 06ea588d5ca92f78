package lcdsim.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.chip.Chip;
import lcdsim.chip.scan.Drive;
import lcdsim.chip.scan.FramePlan;
import lcdsim.chip.scan.Scan;
import lcdsim.chip.scan.ScanWatcher;
import org.jspecify.annotations.Nullable;

/** Watches the pads and measures what the liquid crystal sees. It never looks at the RAM. */
public final class PixelVoltageMeter implements AutoCloseable {
  private final List<Chip> chips;
  private final List<Scan> scans;
  private final Chip master;
  private final int frames;
  private final long pause;
  private final Consumer<Measurement> results;
  private final List<Watcher> watchers = new ArrayList<>();
  private final Runnable railListener = this::levelsChanged;
  private @Nullable Integrator integrator;
  private int framesLeft;
  private long heldSince;
  private long resumeAt;
  private double onMeanSquare;
  private double offMeanSquare;

  /**
   * Measures over that many whole frames, again and again, from the next frame on.
   *
   * @param chips the master first
   * @param pause the least time between one measurement and the next
   * @param results also gets an undriven measurement if the scan stops
   */
  public PixelVoltageMeter(
      List<Chip> chips, int frames, long pause, Consumer<Measurement> results) {
    this.chips = chips;
    this.frames = frames;
    this.pause = pause;
    this.results = results;
    scans = Integrator.scansOf(chips);
    master = chips.get(0);
    for (Chip chip : chips) {
      Watcher watcher = new Watcher(chip == master);
      watchers.add(watcher);
      chip.scan().addWatcher(watcher);
    }
    master.onStateChange(railListener);
  }

  @Override
  public void close() {
    for (int i = 0; i < chips.size(); i++) {
      chips.get(i).scan().removeWatcher(watchers.get(i));
    }
    master.removeStateListener(railListener);
  }

  private void frameBegan() {
    long now = master.board().now();
    levelsChanged();
    if (integrator != null && --framesLeft == 0) {
      Measurement result = integrator.result(onMeanSquare, offMeanSquare);
      integrator = null;
      resumeAt = now + pause;
      results.accept(result);
    }
    if (integrator == null && now >= resumeAt) {
      Drive drive = master.scan().drive();
      FramePlan plan = master.scan().plan().orElseThrow();
      integrator = new Integrator(drive, chips.size());
      framesLeft = frames;
      heldSince = now;
      onMeanSquare = drive.meanSquare(plan, master.rails(), true);
      offMeanSquare = drive.meanSquare(plan, master.rails(), false);
    }
  }

  private void levelsChanged() {
    long now = master.board().now();
    if (integrator != null) {
      if (now > heldSince) {
        integrator.add((double) (now - heldSince));
      }
      heldSince = now;
      integrator.hold(scans, master.rails());
    }
  }

  private int segCount() {
    return chips.size() * master.scan().drive().ram().width();
  }

  private final class Watcher implements ScanWatcher {
    private final boolean isMasters;

    Watcher(boolean isMasters) {
      this.isMasters = isMasters;
    }

    @Override
    public boolean wants(long from, long to) {
      return from >= resumeAt;
    }

    @Override
    public void frameBegan() {
      if (isMasters) {
        PixelVoltageMeter.this.frameBegan();
      }
    }

    @Override
    public void padsChanged() {
      levelsChanged();
      if (isMasters && !master.scan().isRunning()) {
        integrator = null;
        results.accept(Measurement.undriven(segCount(), master.scan().drive().ram().height()));
      }
    }
  }
}
