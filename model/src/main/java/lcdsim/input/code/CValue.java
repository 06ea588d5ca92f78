package lcdsim.input.code;

import lcdsim.io.Text;

/** What an expression gives. An unknown value is an error only where it is needed. */
sealed interface CValue {
  /** The number, for a use at that token. */
  long number(CToken use);

  /** Whether a condition of this value can be decided. */
  default boolean isDecided() {
    return this instanceof Known || this instanceof Pointer;
  }

  default boolean isTrue(CToken use) {
    return this instanceof Pointer || number(use) != 0;
  }

  record Known(long value, IntType type) implements CValue {
    @Override
    public long number(CToken use) {
      return value;
    }
  }

  /** An array, or a pointer to one of its elements, which it reads as that type. */
  record Pointer(CVariable array, long offset, CType element) implements CValue {
    @Override
    public long number(CToken use) {
      throw use.error("an array stands where a number is needed");
    }

    CValue get(long index, CToken use) {
      return element.convert(array.get(offset + index, use));
    }
  }

  /** The reason and the option are those of the {@link Refusal} that a use gives. */
  record Unknown(String reason, String option) implements CValue {
    static final Unknown STRUCT = new Unknown("structs are not read; write the calls out");

    Unknown(String reason) {
      this(reason, "");
    }

    Unknown(Refusal refusal) {
      this(refusal.reason(), refusal.option());
    }

    static Unknown variable(String name) {
      return new Unknown(
          "the value of "
              + Text.quoted(name)
              + " is not known here; write the number in its place, or make it a #define or const");
    }

    static Unknown undefined(String name) {
      return new Unknown(Text.quoted(name) + " is not defined", "-D " + name + "=VALUE");
    }

    @Override
    public long number(CToken use) {
      throw new Refusal(use, reason, option);
    }
  }

  /**
   * Stands for the byte that a write helper is given, while {@link WriteProbe} runs the helper.
   *
   * @param mask the bits of the byte that are left
   * @param shift how far they have moved to the left
   */
  record Payload(long mask, int shift) implements CValue {
    /** The byte after any operation other than a mask or a shift. */
    static final Payload ALTERED = new Payload(-1, 0);

    @Override
    public long number(CToken use) {
      throw use.error("what is done with the byte here is not followed");
    }

    Payload masked(long bits) {
      return equals(ALTERED)
          ? this
          : new Payload(mask & (shift < 0 ? bits << -shift : bits >> shift), shift);
    }

    Payload shifted(int left) {
      return equals(ALTERED) || Math.abs(shift + left) >= Integer.SIZE
          ? ALTERED
          : new Payload(mask, shift + left).masked(-1);
    }
  }
}
