package lcdsim.check;

import static lcdsim.check.Trait.ABOUT_A_WAIT;
import static lcdsim.check.Trait.ABOUT_THE_FILE;
import static lcdsim.check.Trait.ABOUT_THE_PREVIOUS_WORD;
import static lcdsim.check.Trait.ABOUT_THE_STATE;
import static lcdsim.check.Trait.ADVICE;
import static lcdsim.check.Trait.BACKDATED;
import static lcdsim.check.Trait.ILLEGAL_WORD;
import static lcdsim.check.Trait.LOSES_WORDS;
import static lcdsim.check.Trait.NAMES_A_CAUSE;
import static lcdsim.check.Trait.SHOWS_IN_THE_PREVIEW;
import static lcdsim.check.Trait.SURVIVES_LOST_CLOCKS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lcdsim.Severity;

/**
 * A kind of finding. Each AC limit is a rule, named by its datasheet symbol and made by {@link
 * #ofLimit}. All other rules are listed here. In docs/reference, rules.md, rules-chip.md,
 * rules-picture.md and diagnosis.md explain them.
 *
 * <p>Rules are compared by identity. Two may share a name in reports where their traits differ.
 */
public final class Rule {
  private static final List<Rule> NAMED = new ArrayList<>();

  // The bus.
  public static final Rule IN_RESET = error("in-reset", LOSES_WORDS, BACKDATED);
  public static final Rule SPI_MODE = error("spi-mode", NAMES_A_CAUSE).on("SCL");
  public static final Rule PARTIAL_BYTE = error("partial-byte", LOSES_WORDS);
  public static final Rule UNDEFINED_LEVEL =
      error("undefined-level", LOSES_WORDS, SURVIVES_LOST_CLOCKS);
  public static final Rule LOGIC_LEVEL = error("logic-level", SURVIVES_LOST_CLOCKS);
  public static final Rule I2C_ADDRESS = error("i2c-address", LOSES_WORDS, NAMES_A_CAUSE);
  public static final Rule NO_ACKNOWLEDGE =
      error("no-acknowledge", BACKDATED, NAMES_A_CAUSE).on("SDA");
  public static final Rule FAST_BUS = warning("fast-bus");
  public static final Rule BUS_CONTENTION = error("bus-contention", LOSES_WORDS);
  public static final Rule READ_MISMATCH = error("read-mismatch", BACKDATED, ABOUT_THE_STATE);
  public static final Rule UNHEARD_REPLY = error("unheard-reply", SURVIVES_LOST_CLOCKS);
  public static final Rule A0_IN_WORD = error("a0-in-word", NAMES_A_CAUSE).on("A0");
  public static final Rule SHARED_SELECT = error("shared-select", NAMES_A_CAUSE).on("CS");

  public static final Rule CUT_TRANSFER = error("cut-transfer");

  // Instructions and power.
  public static final Rule NO_RESET = warning("no-reset", BACKDATED);
  public static final Rule UNKNOWN_COMMAND = warning("unknown-command", ILLEGAL_WORD);
  public static final Rule MISSING_PARAMETER =
      warning("missing-parameter", ILLEGAL_WORD, ABOUT_THE_PREVIOUS_WORD);
  public static final Rule EXTRA_DATA = warning("extra-data", ILLEGAL_WORD);
  public static final Rule BAD_READ = warning("bad-read", ILLEGAL_WORD);
  public static final Rule OUT_OF_RANGE = warning("out-of-range", ILLEGAL_WORD);
  public static final Rule BOARD_TEMPERATURE = OUT_OF_RANGE.variant(SURVIVES_LOST_CLOCKS);
  public static final Rule SEQUENCE = warning("sequence", ABOUT_THE_STATE);
  public static final Rule SEQUENCE_WAIT = SEQUENCE.variant(ABOUT_A_WAIT, ABOUT_THE_STATE);
  public static final Rule VOLTAGE_RANGE = warning("voltage-range", ABOUT_THE_STATE);
  public static final Rule BOARD_VOLTAGE = VOLTAGE_RANGE.variant(SURVIVES_LOST_CLOCKS);
  public static final Rule DC_BIAS = warning("dc-bias", ABOUT_THE_STATE);

  // The picture.
  public static final Rule PICTURE_MISMATCH = error("picture-mismatch");
  public static final Rule NO_PICTURE = warning("no-picture", ABOUT_THE_STATE);
  public static final Rule UNWRITTEN_RAM =
      warning("unwritten-ram", SHOWS_IN_THE_PREVIEW, ABOUT_THE_STATE);
  public static final Rule CONTRAST = warning("contrast", SHOWS_IN_THE_PREVIEW, ABOUT_THE_STATE);
  public static final Rule NEVER_SET = warning("never-set", ADVICE, ABOUT_THE_STATE);
  public static final Rule WINDOW_MISFIT = warning("window-misfit", ADVICE, ABOUT_THE_STATE);
  public static final Rule OFF_GLASS = warning("off-glass", ADVICE, ABOUT_THE_STATE);
  public static final Rule HIDDEN_PICTURE = warning("hidden-picture", ADVICE, ABOUT_THE_STATE);
  public static final Rule FLICKER = warning("flicker", ADVICE, ABOUT_THE_STATE);

  // Causes.
  public static final Rule SWAPPED_PINS = error("swapped-pins");
  public static final Rule INVERTED_PIN = error("inverted-pin");
  public static final Rule STUCK_PIN = error("stuck-pin");
  public static final Rule BIT_ORDER = error("bit-order");
  public static final Rule STRAY_CLOCK = error("stray-clock");
  public static final Rule WRONG_CHIP = error("wrong-chip");
  public static final Rule PADDED_WORDS = error("padded-words");
  public static final Rule LATE_RESET = warning("late-reset");
  public static final Rule UNMAPPED_CHANNEL = warning("unmapped-channel");

  public static final Rule GARBLED = warning("garbled");

  // The input.
  public static final Rule UNDERSAMPLED =
      named("undersampled", Severity.UNRESOLVED, ABOUT_THE_FILE, SURVIVES_LOST_CLOCKS);
  public static final Rule INCOMPLETE_CAPTURE =
      warning("incomplete-capture", ABOUT_THE_FILE, SURVIVES_LOST_CLOCKS);
  public static final Rule AMBIGUOUS_NUMBER = warning("ambiguous-number", ADVICE, ABOUT_THE_FILE);

  private final String id;
  private final Severity severity;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private List<String> pins = List.of();

  private Rule(String id, Severity severity, Trait... traits) {
    this.id = id;
    this.severity = severity;
    this.traits.addAll(List.of(traits));
  }

  /** The rule of an AC limit. */
  public static Rule ofLimit(String symbol, Trait... traits) {
    Rule rule = new Rule(symbol, Severity.ERROR, traits);
    rule.traits.add(ABOUT_A_WAIT);
    return rule;
  }

  /** The rules listed here, one for each name. The AC limits are not among them. */
  public static List<Rule> named() {
    return List.copyOf(NAMED);
  }

  /** The name in reports. */
  public String id() {
    return id;
  }

  /** The default severity. The code that reports a finding may give it another. */
  public Severity severity() {
    return severity;
  }

  /** The pins that every finding of the rule concerns. */
  public List<String> pins() {
    return pins;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String toString() {
    return id;
  }

  /** A rule with the same name and severity, and these traits in place of this one's. */
  private Rule variant(Trait... otherTraits) {
    return new Rule(id, severity, otherTraits);
  }

  private Rule on(String pin) {
    pins = List.of(pin);
    return this;
  }

  private static Rule error(String id, Trait... traits) {
    return named(id, Severity.ERROR, traits);
  }

  private static Rule warning(String id, Trait... traits) {
    return named(id, Severity.WARNING, traits);
  }

  private static Rule named(String id, Severity severity, Trait... traits) {
    Rule rule = new Rule(id, severity, traits);
    NAMED.add(rule);
    return rule;
  }
}
