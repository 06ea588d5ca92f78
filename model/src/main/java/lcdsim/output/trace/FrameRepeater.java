package lcdsim.output.trace;

import java.util.Arrays;
import lcdsim.chip.scan.Scan;
import lcdsim.kernel.Simulation;
import lcdsim.vcd.write.RecordedChanges;

/**
 * Writes frames that repeat from the text of their first time, without scanning them.
 *
 * <p>While nothing but the scan is due to happen, its outputs have a period of a few frames. One
 * period is recorded. Only whole periods are then repeated, so that every variable ends on the
 * value it had when the recording did, and tracing can go on from there.
 */
final class FrameRepeater {
  /** A longer period is traced the slow way, to stay within a small heap. */
  private static final int MAX_CHANGES = 1_500_000;

  /** Every pad of the largest chip in volts, with room to spare. */
  private static final int GROUP_BYTES = 32 << 10;

  private enum Stage {
    TRACING,
    RECORDING,
    REPEATING,
    TOO_LONG
  }

  private final Simulation simulation;
  private final Scan scan;
  private final TracedSpan window;
  private final RecordedChanges recording;
  private Stage stage = Stage.TRACING;
  private long quietUntil = -1;

  /** For each group, its oscillator edge within its frame. */
  private int[] ticks = new int[1 << 8];

  /** For each frame of the period, its first group; and one more for the end. */
  private int[] firstGroups = {};

  private int frame;

  FrameRepeater(Simulation simulation, Scan scan, TracedSpan window, RecordedChanges recording) {
    this.simulation = simulation;
    this.scan = scan;
    this.window = window;
    this.recording = recording;
  }

  /** Takes a frame that begins now, and says whether that has written all of it. */
  @SuppressWarnings("deprecation") // Simulation.quietUntil is there for this class.
  boolean writesFrame(long end) {
    long now = simulation.now();
    if (now >= quietUntil || end == Long.MAX_VALUE) {
      // The first frame after a disturbance still starts from what went before.
      quietUntil =
          window.admits() ? Math.min(simulation.quietUntil(), window.leftToTheKernelUntil()) : -1;
      stage = Stage.TRACING;
      return false;
    }
    // Frames differ in length by the rounding of their edges.
    long framesAhead = (quietUntil - now) / (end - now + 1);
    switch (stage) {
      case TRACING -> considerRecording(framesAhead);
      case RECORDING, REPEATING -> nextFrameOfPeriod(framesAhead);
      case TOO_LONG -> {}
    }
    if (stage == Stage.REPEATING) {
      for (int group = firstGroups[frame]; group < firstGroups[frame + 1]; group++) {
        recording.repeat(group, window.fileTime(scan.timeOfTickInFrame(ticks[group])));
      }
    }
    return stage == Stage.REPEATING;
  }

  /** False if the frame under way has been written already, and is scanned for another watcher. */
  boolean beginChanges() {
    if (stage == Stage.RECORDING) {
      recording.beginGroup(GROUP_BYTES);
    }
    return stage != Stage.REPEATING;
  }

  void endChanges() {
    if (stage == Stage.RECORDING && recording.endGroup()) {
      int group = recording.groups() - 1;
      ticks = group == ticks.length ? Arrays.copyOf(ticks, 2 * group) : ticks;
      ticks[group] = scan.tickInFrame();
      stage = recording.changes() > MAX_CHANGES ? Stage.TOO_LONG : stage;
    }
  }

  private void considerRecording(long framesAhead) {
    int period = scan.drive().periodInFrames(scan.plan().orElseThrow());
    if (framesAhead >= 2L * period) {
      stage = Stage.RECORDING;
      firstGroups = new int[period + 1];
      frame = 0;
      recording.clear();
    }
  }

  private void nextFrameOfPeriod(long framesAhead) {
    frame++;
    if (stage == Stage.RECORDING) {
      firstGroups[frame] = recording.groups();
    }
    if (frame == firstGroups.length - 1) {
      stage = framesAhead >= frame ? Stage.REPEATING : Stage.TRACING;
      frame = 0;
    }
  }
}
