package lcdsim.chip.st7565;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.chip.Audit.Range;
import lcdsim.chip.ChipSpec.Ratings;

/**
 * The table of differences: what each chip of the family has of its own. Its AC limits are in
 * {@link BusTiming}, and its built-in panels in {@link Glasses}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The collections are all unmodifiable.
enum Member {
  ST7565R(
      List.of(Bus.SPI4, Bus.I8080, Bus.M6800),
      List.of("SEL1", "SEL2", "SEL3"),
      new Ratings(1.8, 3.3, 3.6, 2.4, -30, 85),
      Regulator.sitronix(new Range(4, 13.5, 13.5)),
      Map.of(0, 4, 1, 5, 3, 6),
      Set.of(Feature.SIX_LEVELS, Feature.EXTERNAL_CLOCK_AND_RAILS, Feature.STATIC_INDICATOR)),
  ST7567(
      List.of(Bus.SPI4, Bus.I8080, Bus.M6800),
      List.of("SEL1", "SEL2"),
      new Ratings(1.8, 3.3, 3.6, 2.4, -30, 85),
      Regulator.sitronix(new Range(4, 9.5, 16)),
      Map.of(0, 4, 1, 5, 2, 6),
      Set.of(Feature.ST7567A_COMMANDS)),
  ST7567S(
      List.of(Bus.SPI4, Bus.I2C, Bus.SPI3, Bus.I8080, Bus.M6800),
      List.of("SEL1", "SEL2"),
      new Ratings(1.7, 3.6, 4.0, 2.4, -30, 85),
      Regulator.sitronix(new Range(4, 13, 14)),
      Map.of(0, 4, 1, 5),
      Set.of(
          Feature.CONTIGUOUS_COMS,
          Feature.COLUMN_WRAP,
          Feature.SERIAL_READS,
          Feature.ST7567A_COMMANDS)),
  UC1701(
      List.of(Bus.SPI4, Bus.I8080, Bus.M6800),
      List.of("DT1", "DT2"),
      new Ratings(1.65, 3.6, 4.0, 2.4, -30, 85),
      new Regulator(
          "VLCD",
          1.68,
          List.of(3.769, 4.396, 5.020, 5.643, 6.266, 6.891, 7.517, 8.143),
          new Range(3.9, 11.5, 13.2)),
      Map.of(0, 7, 1, 7, 2, 7, 3, 7),
      Set.of(
          Feature.SIX_LEVELS,
          Feature.STATIC_INDICATOR,
          Feature.PROGRAM_CONTROL,
          Feature.POWER_ON_RESET,
          Feature.SLEEPS_WHILE_OFF,
          Feature.STATUS_SHOWS_ON));

  /** What some of the chips have or do, and others not. */
  enum Feature {
    /** Drives with V0 to V4 and VSS. The others have a negative COM rail. */
    SIX_LEVELS,
    /** A lower duty uses the COM pads from 0 up. The others leave out those in the middle. */
    CONTIGUOUS_COMS,
    /** CL and the rails can come from the board. */
    EXTERNAL_CLOCK_AND_RAILS,
    /** Has ACh and ADh. */
    STATIC_INDICATOR,
    /** Column 0 follows column 131. */
    COLUMN_WRAP,
    /** Has FCh and FDh, which read on SPI. */
    SERIAL_READS,
    /** Modules with an ST7567A are sold under this name. */
    ST7567A_COMMANDS,
    /** Has FAh and FBh, and its test commands take a parameter. */
    PROGRAM_CONTROL,
    POWER_ON_RESET,
    /** Display OFF alone turns the rails off. The others need All Pixel ON too. */
    SLEEPS_WHILE_OFF,
    /** Status D5 is set while the display is on. On the others it is set while it is off. */
    STATUS_SHOWS_ON
  }

  /**
   * How V0 is made, and the range that it must keep to.
   *
   * @param gains the factor 1 + Rb/Ra, by the code of Regulation Ratio
   */
  record Regulator(String railName, double referenceVolts, List<Double> gains, Range range) {
    static Regulator sitronix(Range range) {
      return new Regulator("V0", 2.1, List.of(3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5), range);
    }

    /** V0 at 25 °C. */
    double volts(int ratioCode, int volume) {
      return gains.get(ratioCode) * (99 + volume) / 162 * referenceVolts;
    }
  }

  final List<Bus> buses;

  /** The pins that choose the {@link Duty}, lowest bit first. */
  final List<String> dutyStraps;

  final Ratings ratings;
  final Regulator regulator;

  /** How many times the supply the booster gives, by the code of Set Booster. */
  final Map<Integer, Integer> boosterFactors;

  private final Set<Feature> features;

  Member(
      List<Bus> buses,
      List<String> dutyStraps,
      Ratings ratings,
      Regulator regulator,
      Map<Integer, Integer> boosterFactors,
      Set<Feature> features) {
    this.buses = buses;
    this.dutyStraps = dutyStraps;
    this.ratings = ratings;
    this.regulator = regulator;
    this.boosterFactors = boosterFactors;
    this.features = features;
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  long oscillatorHz(Duty duty) {
    long periodsInFrame = (long) duty.lines * duty.periodsInLine;
    return switch (this) {
      case ST7565R -> duty.st7565rOscillatorHz;
      case ST7567, ST7567S -> 75 * periodsInFrame;
      case UC1701 -> duty.uc1701FrameHz * periodsInFrame;
    };
  }
}
