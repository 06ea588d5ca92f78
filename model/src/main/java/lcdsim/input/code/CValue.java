package lcdsim.input.code;

import lcdsim.io.Text;

/** What an expression gives. An unknown value is an error only where it is needed. */
sealed interface CValue {
  /** The number, for a use at that token. */
  default long number(CToken use) {
    throw use.error("an array stands where a number is needed");
  }

  record Known(long value) implements CValue {
    @Override
    public long number(CToken use) {
      return value;
    }
  }

  /** An array, or a pointer to one of its elements. */
  record Pointer(CVariable array, long offset) implements CValue {}

  /** The reason is a message that names the way out. */
  record Unknown(String reason) implements CValue {
    static final Unknown DEPENDS_ON_WIDTH =
        new Unknown("this value depends on the width of int; write the number in its place");

    static Unknown named(String name) {
      return new Unknown(
          "the value of "
              + Text.quoted(name)
              + " is not known here; write the number in its place, or make it a #define or const");
    }

    @Override
    public long number(CToken use) {
      throw use.error(reason);
    }
  }
}
