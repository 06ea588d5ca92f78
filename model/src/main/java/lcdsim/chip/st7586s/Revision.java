package lcdsim.chip.st7586s;

import java.util.List;

/**
 * What differs between the revisions of the ST7586S's datasheet.
 *
 * @param greys the number of values that a pixel of the RAM can hold
 * @param linePeriods oscillator periods in an undivided line; assumed, since no frequency is
 *     published
 * @param listsD3 whether Display Control lists D3, to be set together with D6
 * @param resetRates the frame-rate codes A to D after reset
 * @param resetSlopes the slopes after reset, as the parameters of F4h would set them
 */
record Revision(
    String name,
    int greys,
    int linePeriods,
    SerialLimits serial,
    boolean listsD3,
    boolean hasVopOffset,
    List<Integer> resetRates,
    List<Integer> resetSlopes) {
  /** In nanoseconds. {@code fourLineSelect} is tCSS and tCSH of 4-line SPI. */
  record SerialLimits(
      int period, int high, int low, int fourLineSelect, boolean fourLineListsChw) {}

  /** Its rate codes after reset are assumed. */
  static final Revision V1_1A =
      new Revision(
          "1.1a",
          /* greys= */ 4,
          /* linePeriods= */ 96,
          new SerialLimits(200, 140, 60, 30, false),
          /* listsD3= */ false,
          /* hasVopOffset= */ true,
          List.of(0x12, 0x12, 0x12, 0x12),
          List.of(0, 0, 0, 0, 0, 0, 0, 0));

  static final Revision V1_6 =
      new Revision(
          "1.6",
          /* greys= */ 16,
          /* linePeriods= */ 90,
          new SerialLimits(100, 45, 45, 20, true),
          /* listsD3= */ true,
          /* hasVopOffset= */ false,
          List.of(0x06, 0x0B, 0x0D, 0x12),
          List.of(0x7F, 0x22, 0x11, 0x02, 0x00, 0x32, 0x82, 0xB6));

  /** The darkest value of a pixel, which is also the number of PWM steps in a line. */
  int darkest() {
    return greys - 1;
  }

  boolean hasSixteenGreys() {
    return greys == 16;
  }
}
