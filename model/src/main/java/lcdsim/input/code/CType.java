package lcdsim.input.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * As much of a type as decides a value.
 *
 * @param bits 0 where the compiler decides, as for {@code int}; 1 for {@code bool}
 */
record CType(int bits, boolean isSigned, boolean isConstant, boolean isFloat) {
  static final CType CONSTANT = new CType(0, true, true, false);

  private static final Pattern SIZED = Pattern.compile("_*(u|s|i|uint|int)(8|16|32)(?:_t|u)?");
  private static final Set<String> BYTES = Set.of("char", "uchar", "byte");
  private static final Set<String> OTHERS =
      Set.of(
          "void",
          "int",
          "uint",
          "long",
          "short",
          "unsigned",
          "signed",
          "const",
          "size_t",
          "bool",
          "float",
          "double");

  /** Whether a cast can begin with that word. */
  static boolean isTypeWord(String word) {
    return OTHERS.contains(word)
        || word.equals("char")
        || word.equals("uchar")
        || word.equals("byte")
        || ((word.endsWith("_t") || word.startsWith("u")) && SIZED.matcher(word).matches());
  }

  static CType of(List<CToken> words) {
    int bits = 0;
    boolean isSigned = true;
    boolean isConstant = false;
    boolean isFloat = false;
    boolean isUnsigned = false;
    for (CToken token : words) {
      String word = token.text().toLowerCase(Locale.ROOT);
      Matcher sized = SIZED.matcher(word);
      if (word.equals("*")) {
        return new CType(0, true, false, false);
      } else if (sized.matches()) {
        bits = Integer.parseInt(sized.group(2));
        isSigned = !word.contains("u");
      } else if (BYTES.contains(word) || word.equals("short")) {
        bits = word.equals("short") ? 16 : 8;
        isSigned = bits == 16 || words.stream().anyMatch(other -> other.is("signed"));
      } else if (word.equals("bool") || word.equals("_bool")) {
        bits = 1;
      }
      isUnsigned |= word.equals("unsigned") || word.equals("uint") || word.equals("size_t");
      // Keil's 8051 compiler keeps constants in "code".
      isConstant |= word.equals("const") || word.equals("constexpr") || word.equals("code");
      isFloat |= word.equals("float") || word.equals("double");
    }
    return new CType(bits, isSigned && !isUnsigned, isConstant, isFloat);
  }

  /** The value after an assignment or a cast to this type. */
  CValue convert(CValue value) {
    if (isFloat) {
      return new CValue.Unknown("floating point is not worked out; write the whole number");
    }
    if (!(value instanceof CValue.Known known)) {
      return value;
    }
    if (bits == 0) {
      return isSigned || known.value() >= 0 ? value : CValue.Unknown.DEPENDS_ON_WIDTH;
    }
    if (bits == 1) {
      return new CValue.Known(known.value() == 0 ? 0 : 1);
    }
    long shifted = known.value() << (Long.SIZE - bits);
    return new CValue.Known(
        isSigned ? shifted >> (Long.SIZE - bits) : shifted >>> (Long.SIZE - bits));
  }
}
