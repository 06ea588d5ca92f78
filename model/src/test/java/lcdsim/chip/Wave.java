package lcdsim.chip;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One signal of a trace: a step function of time in picoseconds. */
public final class Wave {
  private long[] times = new long[16];
  private double[] values = new double[16];

  /** The integral up to each change. */
  private double[] areas = new double[16];

  private int count;

  void add(long time, double value) {
    if (count > 0 && times[count - 1] == time) {
      count--;
    }
    if (count > 0 && values[count - 1] == value) {
      return;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
      areas = Arrays.copyOf(areas, 2 * count);
    }
    areas[count] = count == 0 ? 0 : areaUpTo(time);
    times[count] = time;
    values[count++] = value;
  }

  /** The start of the trace, then each change. */
  public long[] times() {
    return Arrays.copyOf(times, count);
  }

  public double[] values() {
    return Arrays.copyOf(values, count);
  }

  /** The value at that time, and each later one by its time. */
  public SortedMap<Long, Double> stepsFrom(long time) {
    SortedMap<Long, Double> steps = new TreeMap<>();
    for (int i = indexAt(time); i < count; i++) {
      steps.put(Math.max(time, times[i]), values[i]);
    }
    return steps;
  }

  public long[] rises() {
    return IntStream.range(1, count).filter(i -> values[i] == 1).mapToLong(i -> times[i]).toArray();
  }

  public double at(long time) {
    return values[indexAt(time)];
  }

  public double mean(long from, long to) {
    return (areaUpTo(to) - areaUpTo(from)) / (double) (to - from);
  }

  /** The exact mean of this signal times the other, in a time that grows with this one's steps. */
  public double meanProduct(Wave other, long from, long to) {
    double sum = 0;
    double areaBefore = other.areaUpTo(from);
    for (int i = indexAt(from); i < count && times[i] < to; i++) {
      double area = other.areaUpTo(i + 1 < count ? Math.min(times[i + 1], to) : to);
      sum += values[i] * (area - areaBefore);
      areaBefore = area;
    }
    return sum / (double) (to - from);
  }

  private double areaUpTo(long time) {
    int i = indexAt(time);
    return areas[i] + values[i] * (double) (time - times[i]);
  }

  private int indexAt(long time) {
    int found = Arrays.binarySearch(times, 0, count, time);
    return found >= 0 ? found : -found - 2;
  }
}
