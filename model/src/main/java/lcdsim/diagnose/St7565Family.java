package lcdsim.diagnose;

import java.util.Arrays;
import java.util.BitSet;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.session.Report;

/**
 * Recognises a driver for the ST7565 and its relatives, the commonest one to be tried on our chips.
 */
final class St7565Family {
  private static final int POWER_ALL_ON = 0x2F;
  private static final int VOLUME = 0x81;
  private static final int DISPLAY_ON = 0xAF;
  private static final int BOOSTER_RATIO = 0xF8;
  private static final int PROGRAM_CONTROL = 0xFA;

  /**
   * The first and the last byte of each run of commands that the ST7565, ST7567 and UC1701 have.
   */
  private static final int[][] COMMANDS = {
    {0x00, 0x2F},
    {0x40, 0x7F},
    {0x81, 0x81},
    {0xA0, 0xA7},
    {0xAC, 0xAF},
    {0xB0, 0xB8},
    {0xC0, 0xCF},
    {0xE0, 0xE0},
    {0xE2, 0xE3},
    {0xEE, 0xEE},
    {0xF8, 0xF8},
    {0xFA, 0xFA}
  };

  private St7565Family() {}

  static Explanation explain(Report report) {
    String fitted = report.setup().chip().title();
    return Explanation.observed(
        FoldedFinding.of(
            Rule.WRONG_CHIP,
            Symptoms.firstTime(report, 0),
            "the driver seems to be for the ST7565 family, not for the " + fitted,
            "Every command is one of that family's, and they power it up and turn it on. Use a driver for the "
                + fitted
                + "."),
        Symptoms::followsFromWrongWords);
  }

  /**
   * Whether every command is one of the family's, and they power it up, set its volume and turn it
   * on.
   */
  static boolean isInitialisedBy(TransferLog log) {
    BitSet sent = new BitSet();
    boolean parameterIsDue = false;
    for (int i = 0; i < log.count(); i++) {
      int value = log.value(i) & 0xFF;
      if (!log.isWrite(i) || log.isData(i) || parameterIsDue) {
        if (parameterIsDue && log.isData(i)) {
          return false;
        }
        parameterIsDue = false;
      } else if (Arrays.stream(COMMANDS).noneMatch(run -> value >= run[0] && value <= run[1])) {
        return false;
      } else {
        sent.set(value);
        parameterIsDue = value == VOLUME || value == BOOSTER_RATIO || value == PROGRAM_CONTROL;
      }
    }
    return sent.get(POWER_ALL_ON) && sent.get(VOLUME) && sent.get(DISPLAY_ON);
  }
}
