package lcdsim.check;

import java.util.Locale;
import lcdsim.Severity;

/** The rules that are not AC limits. docs/rules.md explains each. */
public enum Rule {
  IN_RESET(Severity.ERROR),
  SPI_MODE(Severity.ERROR),
  PARTIAL_BYTE(Severity.ERROR),
  UNDEFINED_LEVEL(Severity.ERROR),
  LOGIC_LEVEL(Severity.ERROR),
  I2C_ADDRESS(Severity.ERROR),
  BUS_CONTENTION(Severity.ERROR),
  READ_MISMATCH(Severity.ERROR),
  PICTURE_MISMATCH(Severity.ERROR),
  SWAPPED_PINS(Severity.ERROR),
  INVERTED_PIN(Severity.ERROR),
  STUCK_PIN(Severity.ERROR),
  BIT_ORDER(Severity.ERROR),
  STRAY_CLOCK(Severity.ERROR),
  A0_IN_WORD(Severity.ERROR),
  SHARED_SELECT(Severity.ERROR),
  NO_ACKNOWLEDGE(Severity.ERROR),
  WRONG_CHIP(Severity.ERROR),
  LATE_RESET(Severity.WARNING),
  FAST_BUS(Severity.WARNING),
  UNMAPPED_CHANNEL(Severity.WARNING),
  UNDERSAMPLED(Severity.UNRESOLVED),
  NO_RESET(Severity.WARNING),
  UNKNOWN_COMMAND(Severity.WARNING),
  MISSING_PARAMETER(Severity.WARNING),
  EXTRA_DATA(Severity.WARNING),
  BAD_READ(Severity.WARNING),
  OUT_OF_RANGE(Severity.WARNING),
  SEQUENCE(Severity.WARNING),
  VOLTAGE_RANGE(Severity.WARNING),
  DC_BIAS(Severity.WARNING),
  NO_PICTURE(Severity.WARNING),
  UNWRITTEN_RAM(Severity.WARNING),
  CONTRAST(Severity.WARNING),
  INCOMPLETE_CAPTURE(Severity.WARNING),
  // Advice.
  NEVER_SET,
  WINDOW_MISFIT,
  OFF_GLASS,
  HIDDEN_PICTURE,
  FLICKER,
  AMBIGUOUS_NUMBER;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Severity severity;

  private final boolean advice;

  Rule(Severity severity) {
    this.severity = severity;
    advice = false;
  }

  Rule() {
    severity = Severity.WARNING;
    advice = true;
  }

  /**
   * Whether the rule is about what no datasheet forbids. Advice is listed apart, and never fails.
   */
  public boolean isAdvice() {
    return advice;
  }

  public String id() {
    return id;
  }

  /** What the rule's findings weigh unless their reporter knows better. */
  public Severity severity() {
    return severity;
  }
}
