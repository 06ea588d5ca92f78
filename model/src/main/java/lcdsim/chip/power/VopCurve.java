package lcdsim.chip.power;

import java.util.Arrays;
import lcdsim.check.Rule;
import lcdsim.chip.Audit;
import lcdsim.chip.FrameRateRanges;
import lcdsim.chip.instruction.Fields;

/** Vop's change with temperature: sixteen straight sections of 8 °C from −40 °C, zero at 24 °C. */
public final class VopCurve {
  private static final int SECTIONS = 16;
  private static final int WIDTH = 8;
  private static final int COLDEST = -40;
  private static final int REFERENCE_SECTION =
      (FrameRateRanges.REFERENCE_CELSIUS - COLDEST) / WIDTH;
  private static final double VOLTS_PER_STEP = 0.005;
  private static final int UNSET = -1;

  private final int[] steps = new int[SECTIONS];
  private int risingSections;
  private double hysteresis;
  private int section = UNSET;

  public void reset() {
    Arrays.fill(steps, 0);
    risingSections = 0;
    section = UNSET;
  }

  /** One register byte: the slopes of sections 2 × pair (low nibble) and 2 × pair + 1. */
  public void setPair(int pair, int value) {
    steps[2 * pair] = value & 0xF;
    steps[2 * pair + 1] = value >> 4;
  }

  /** Takes all the slopes from an instruction's eight parameters. */
  public void setSlopes(Fields fields) {
    for (int pair = 0; pair < SECTIONS / 2; pair++) {
      setPair(pair, fields.parameter(pair));
    }
  }

  /** Marks, by bit, the sections of one half in which the voltage rises with temperature. */
  public void setRising(int half, int flags) {
    risingSections = (risingSections & ~(0xFF << (8 * half))) | (flags << (8 * half));
  }

  public void setHysteresis(double degrees) {
    hysteresis = degrees;
  }

  /**
   * The volts to add at that temperature. The choice of section has hysteresis, so it depends on
   * earlier calls.
   */
  public double follow(double celsius) {
    double sensed = Math.max(COLDEST, Math.min(COLDEST + SECTIONS * WIDTH, celsius));
    if (section == UNSET || sensed < startOf(section)) {
      section = sectionOf(sensed);
    } else {
      section = Math.max(section, sectionOf(sensed - hysteresis));
    }
    double volts = slope(section) * (sensed - startOf(section));
    for (int i = REFERENCE_SECTION; i < section; i++) {
      volts += slope(i) * WIDTH;
    }
    for (int i = section; i < REFERENCE_SECTION; i++) {
      volts -= slope(i) * WIDTH;
    }
    return volts;
  }

  /** Reports a rising slope that does not fit its two bits. */
  public void audit(Audit audit) {
    for (int i = 0; i < SECTIONS; i++) {
      if (audit.isShown() && isRising(i) && steps[i] > 3) {
        audit.report(
            Rule.OUT_OF_RANGE,
            "slope",
            "positive slope MT"
                + i
                + " is "
                + steps[i]
                + "; the model assumes that it took effect as "
                + (steps[i] & 3),
            "A positive slope may be 0 to 3.");
      }
    }
  }

  /** In volts per °C. */
  private double slope(int i) {
    return VOLTS_PER_STEP * (isRising(i) ? steps[i] & 3 : -steps[i]);
  }

  private boolean isRising(int i) {
    return (risingSections & (1 << i)) != 0;
  }

  private static int startOf(int i) {
    return COLDEST + WIDTH * i;
  }

  private static int sectionOf(double celsius) {
    return (int) Math.max(0, Math.min(SECTIONS - 1, Math.floor((celsius - COLDEST) / WIDTH)));
  }
}
