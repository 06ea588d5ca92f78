package lcdsim.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks one of four frame-rate codes by temperature, as docs/reference/cycle-contract.md describes.
 */
public final class FrameRateRanges {
  /** The temperature that a chip assumes while its compensation is off. */
  public static final int REFERENCE_CELSIUS = 24;

  private static final int CODE_OFFSET = 40;

  private final Board board;
  private final int[] thresholds = new int[3];
  private final boolean[] above = new boolean[3];
  private int hysteresis;
  private boolean sensing;

  public FrameRateRanges(Board board) {
    this.board = board;
  }

  /** Sets −10, 0 and 10 °C, for chips whose datasheet gives no reset values. */
  public void assumeThresholds() {
    setThresholds(30, 40, 50);
  }

  /** Takes register values, each of which is °C + 40. */
  public void setThresholds(int a, int b, int c) {
    thresholds[0] = a;
    thresholds[1] = b;
    thresholds[2] = c;
  }

  public void setThreshold(int index, int code) {
    thresholds[index] = code;
  }

  public int threshold(int index) {
    return thresholds[index];
  }

  public void setHysteresis(int degrees) {
    hysteresis = degrees;
  }

  public int hysteresis() {
    return hysteresis;
  }

  public void setSensing(boolean on) {
    sensing = on;
  }

  /** 0 to 3, for rates A to D. */
  public int range() {
    int range = 0;
    for (int i = 0; i < above.length; i++) {
      range += isAbove(i) ? 1 : 0;
    }
    return range;
  }

  /** The temperatures that those register values stand for, in words. */
  public static String describe(int... codes) {
    List<String> degrees = new ArrayList<>();
    for (int code : codes) {
      degrees.add(Integer.toString(code - CODE_OFFSET));
    }
    return String.join(", ", degrees) + " C";
  }

  /** Latches the comparators, as each frame begins. */
  void sample() {
    for (int i = 0; i < above.length; i++) {
      above[i] = isAbove(i);
    }
  }

  void clear() {
    Arrays.fill(above, false);
  }

  private boolean isAbove(int i) {
    int halfDegrees = sensing ? board.temperatureCode() : 2 * (REFERENCE_CELSIUS + CODE_OFFSET);
    return halfDegrees >= 2 * (thresholds[i] + hysteresis)
        || (above[i] && halfDegrees > 2 * thresholds[i]);
  }
}
