package lcdsim.input.code;

import java.util.List;

/**
 * What C leaves to the compiler. A fragment does not name its compiler, so it is run for each of
 * {@link #USUAL}, and is accepted only if all runs send the same.
 *
 * @param missingType stands in for a type whose definition is in a header that is not at hand. The
 *     usual targets differ in it, so a run that depends on such a type is noticed too.
 */
record Target(int intBits, int longBits, boolean isCharSigned, IntType missingType) {
  /** A 32-bit MCU, an 8-bit MCU, and a PC. */
  static final List<Target> USUAL =
      List.of(
          new Target(32, 32, false, new IntType(32, false)),
          new Target(16, 32, true, new IntType(8, false)),
          new Target(32, 64, true, new IntType(8, true)));

  /** {@code #if} calculates in 64 bits. */
  static final Target PREPROCESSOR = new Target(64, 64, true, new IntType(64, true));

  IntType intType() {
    return new IntType(intBits, true);
  }

  /** {@code size_t}. */
  IntType sizeType() {
    return new IntType(intBits == 16 ? 16 : longBits, false);
  }

  /** Compilers for MCUs promote an enum to {@code int}, and those for PCs make it unsigned. */
  IntType enumType() {
    return new IntType(intBits, longBits == 32);
  }

  /** C's integer promotion. */
  IntType promoted(IntType type) {
    return type.bits() < intBits ? intType() : type;
  }

  /** C's usual arithmetic conversions. */
  IntType common(IntType left, IntType right) {
    IntType a = promoted(left);
    IntType b = promoted(right);
    return a.bits() > b.bits() || (a.bits() == b.bits() && !a.isSigned()) ? a : b;
  }

  Target withMissingType(IntType type) {
    return new Target(intBits, longBits, isCharSigned, type);
  }
}
