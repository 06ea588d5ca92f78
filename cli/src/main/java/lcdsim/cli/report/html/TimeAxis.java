package lcdsim.cli.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places times on a line. It is to scale, except that a pause far longer than the usual distance
 * between edges is shortened: a reset wait of 66 ms lies between edges that are 60 ns apart.
 */
final class TimeAxis {
  /** In usual distances, like the next. */
  private static final double LONGEST_GAP = 8;

  /** Keeps two edges from merging into one stroke. */
  private static final double SHORTEST_GAP = 1.0 / 20;

  /** A pause that is drawn shorter than it is. */
  record Break(double x, long fromPs, long toPs) {}

  private final long[] times;
  private final double[] places;
  private final List<Break> breaks = new ArrayList<>();
  private final double left;
  private final double right;
  private final double pixelsPerPs;

  /** {@code times} are rising and distinct, and at least one. */
  TimeAxis(long[] times, double left, double right) {
    this.times = times;
    this.left = left;
    this.right = right;
    long[] gaps =
        IntStream.range(1, times.length).mapToLong(i -> times[i] - times[i - 1]).toArray();
    double usual = usualOf(gaps);
    // Widths in usual distances, with one more of them before the first edge and after the last.
    double[] widths =
        Arrays.stream(gaps)
            .mapToDouble(gap -> Math.max(SHORTEST_GAP, Math.min(LONGEST_GAP, gap / usual)))
            .toArray();
    double unit = (right - left) / (Arrays.stream(widths).sum() + 2);
    pixelsPerPs = unit / usual;
    places = new double[times.length];
    places[0] = left + unit;
    for (int i = 0; i < gaps.length; i++) {
      places[i + 1] = places[i] + unit * widths[i];
      if (gaps[i] > LONGEST_GAP * usual) {
        breaks.add(new Break((places[i] + places[i + 1]) / 2, times[i], times[i + 1]));
      }
    }
  }

  List<Break> breaks() {
    return breaks;
  }

  boolean isToScale(long fromPs, long toPs) {
    return breaks.stream().noneMatch(pause -> pause.fromPs() < toPs && pause.toPs() > fromPs);
  }

  /** Times beyond the axis lie at its ends. */
  double x(long ps) {
    int found = Arrays.binarySearch(times, ps);
    if (found >= 0) {
      return places[found];
    }
    int next = -found - 1;
    if (next == 0 || next == times.length) {
      int nearest = Math.max(0, next - 1);
      double x = places[nearest] + (double) (ps - times[nearest]) * pixelsPerPs;
      return Math.max(left, Math.min(right, x));
    }
    double share = (double) (ps - times[next - 1]) / (double) (times[next] - times[next - 1]);
    return places[next - 1] + share * (places[next] - places[next - 1]);
  }

  /** The lower median. */
  private static double usualOf(long[] gaps) {
    long[] sorted = Arrays.stream(gaps).sorted().toArray();
    return sorted.length == 0 ? 1 : (double) sorted[(sorted.length - 1) / 2];
  }
}
