package lcdsim.input.analog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.Severity;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.chip.InputRatings;
import lcdsim.io.Units;

/** Counts invalid voltages by pin and kind, and turns each group into a finding. */
final class LevelFaults {
  /** What the voltage did. */
  enum Kind {
    /** A pulse on a clock or a select turned back between VIL and VIH. */
    RUNT,
    /** A runt so brief that the instrument's bandwidth may have caused it. */
    BRIEF_RUNT,
    /** The voltage lay between VIL and VIH as the chip took a bit. */
    UNDEFINED_AT_CLOCK,
    /** SDA lay between VIL and VIH in an I2C acknowledge, which the chip itself drives. */
    WEAK_ACKNOWLEDGE,
    /** The voltage stayed beyond the absolute limits. */
    BEYOND_LIMITS
  }

  private record Key(String pin, Kind kind) {}

  private record Fault(long firstPs, long lastPs, double firstVolts, long count) {}

  private final InputRatings ratings;
  private final double vdd;
  private final boolean vddIsAssumed;
  private final Map<Key, Fault> faults = new LinkedHashMap<>();

  LevelFaults(InputRatings ratings, double vdd, boolean vddIsAssumed) {
    this.ratings = ratings;
    this.vdd = vdd;
    this.vddIsAssumed = vddIsAssumed;
  }

  void add(String pin, Kind kind, long timePs, double volts) {
    faults.merge(
        new Key(pin, kind),
        new Fault(timePs, timePs, volts, 1),
        (first, next) -> new Fault(first.firstPs(), timePs, first.firstVolts(), first.count() + 1));
  }

  /** Drops what only came before that time, apart from voltages that can do damage. */
  void forgetBefore(long ps) {
    faults
        .entrySet()
        .removeIf(
            entry -> entry.getValue().lastPs() < ps && entry.getKey().kind() != Kind.BEYOND_LIMITS);
  }

  List<FoldedFinding> findings() {
    List<FoldedFinding> findings = new ArrayList<>();
    for (Map.Entry<Key, Fault> entry : faults.entrySet()) {
      Key key = entry.getKey();
      Fault fault = entry.getValue();
      if (key.kind() != Kind.BRIEF_RUNT || !faults.containsKey(new Key(key.pin(), Kind.RUNT))) {
        findings.add(
            FoldedFinding.of(
                    Rule.LOGIC_LEVEL,
                    fault.firstPs(),
                    key.pin() + " " + message(key.kind(), fault.firstVolts()),
                    (vddIsAssumed ? "If the supply is another, give --vdd. " : "")
                        + hint(key.kind()))
                .withSeverity(severity(key.kind()))
                .withCount(fault.count())
                .withPins(List.of(key.pin())));
      }
    }
    return findings;
  }

  private Severity severity(Kind kind) {
    if (kind == Kind.BRIEF_RUNT) {
      return Severity.UNRESOLVED;
    }
    return vddIsAssumed || kind == Kind.WEAK_ACKNOWLEDGE
        ? Severity.WARNING
        : Rule.LOGIC_LEVEL.severity();
  }

  private String message(Kind kind, double volts) {
    String seen = Units.volts(volts);
    String supply = " at VDD " + Units.trimmed(vdd, 2) + " V";
    String band =
        ", between VIL " + Units.volts(ratings.vil()) + " and VIH " + Units.volts(ratings.vih());
    return switch (kind) {
      case RUNT, BRIEF_RUNT -> "turns back at " + seen + band + supply;
      case UNDEFINED_AT_CLOCK -> "is " + seen + " as the chip takes a bit" + band + supply;
      case WEAK_ACKNOWLEDGE -> "is " + seen + " in the acknowledge" + band + supply;
      case BEYOND_LIMITS ->
          "stays at "
              + seen
              + ", beyond the absolute limit of "
              + Units.volts(volts > 0 ? ratings.highestVolts() : ratings.lowestVolts())
              + supply;
    };
  }

  private static String hint(Kind kind) {
    return switch (kind) {
      case RUNT, UNDEFINED_AT_CLOCK ->
          "Drive the pin from the chip's own supply or through a level shifter, and check the"
              + " probe's attenuation.";
      case BRIEF_RUNT ->
          "The pulse is too brief to tell from the instrument's limits; capture it faster.";
      case WEAK_ACKNOWLEDGE ->
          "The host may read that as no acknowledge. Use a larger pull-up resistor.";
      case BEYOND_LIMITS ->
          "That can damage the chip. Shift the level, or check the probe's attenuation and DC"
              + " coupling.";
    };
  }
}
