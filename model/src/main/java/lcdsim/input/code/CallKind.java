package lcdsim.input.code;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** What a name in the source stands for. docs/guides/init-code.md explains each. */
public enum CallKind {
  CMD("a command"),
  DATA("data"),
  CMD_PARAMS("a command and its parameters"),
  A0_BYTE("A0 and a byte"),
  BYTE_A0("a byte and A0"),
  BYTE("a byte at the present A0 level or I2C address"),
  DELAY_MS("a delay in ms"),
  DELAY_US("a delay in us"),
  RESET("a reset with its wait"),
  RESET_MS("a reset pulse in ms"),
  RESET_US("a reset pulse in us"),
  RESET_PIN("the reset pin"),
  A0_PIN("the A0 pin"),
  CS_PIN("the select pin"),
  PIN_WRITE("a write to a pin"),
  PIN_HIGH("a call that sets a pin high"),
  PIN_LOW("a call that sets a pin low"),
  IGNORE("nothing for the display"),
  ENTRY("the init code"),
  // --call cannot give the rest; only the usual names have them.
  FLAGGED("a command or data, as an argument names it"),
  NOP("a nop"),
  I2C_START("the start of an I2C transfer"),
  I2C_STOP("the end of an I2C transfer"),
  U8G2("u8g2's sequence macros, with parameters at the A0 level that the chip wants"),
  U8G2_SEQUENCE("a call that sends a u8g2 sequence");

  private final String meaning;

  CallKind(String meaning) {
    this.meaning = meaning;
  }

  /** The kind that {@code --call NAME=KIND} gives. */
  public static CallKind parse(String name, String kind) {
    for (CallKind candidate : values()) {
      if (candidate.compareTo(ENTRY) <= 0 && candidate.id().equalsIgnoreCase(kind)) {
        return candidate;
      }
    }
    throw new InputException(
        "--call " + Text.plain(name) + ": " + Text.quoted(kind) + " is none of " + choices());
  }

  static String choices() {
    return Arrays.stream(values())
        .filter(kind -> kind.compareTo(ENTRY) <= 0)
        .map(CallKind::id)
        .collect(Collectors.joining(", "));
  }

  /** For a sentence such as "Read write_cmd as a command". */
  public String meaning() {
    return meaning;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The kind that {@code --call} would give for this one. */
  String givenId() {
    return this == FLAGGED ? A0_BYTE.id() + " or =" + BYTE_A0.id() : id();
  }

  boolean isWriter() {
    return tellsA0() || takesA0() || this == BYTE;
  }

  /** Whether the name alone says what the A0 level is. */
  boolean tellsA0() {
    return this == CMD || this == DATA || this == CMD_PARAMS;
  }

  /** Whether an argument says what the A0 level is. */
  boolean takesA0() {
    return this == A0_BYTE || this == BYTE_A0 || this == FLAGGED;
  }

  boolean isDelay() {
    return this == DELAY_MS || this == DELAY_US;
  }

  boolean isReset() {
    return this == RESET || this == RESET_MS || this == RESET_US;
  }

  boolean actsOnDisplay() {
    return isWriter() || isDelay() || isReset() || isPin() || this == I2C_START;
  }

  boolean isPin() {
    return this == RESET_PIN || this == A0_PIN || this == CS_PIN;
  }
}
