package lcdsim.input.code;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.input.code.CType.Base;
import org.jspecify.annotations.Nullable;

/** Reads the words of a type: C's own, the source's typedefs, and the usual names of headers. */
final class TypeNames {
  private static final Pattern SIZED =
      Pattern.compile("_*(v?u|s|i|uint|int)(8|16|32|64)(?:_t|u)?", Pattern.CASE_INSENSITIVE);
  private static final Set<String> KEYWORDS =
      Set.of(
          "void",
          "char",
          "short",
          "int",
          "long",
          "signed",
          "unsigned",
          "float",
          "double",
          "const",
          "volatile",
          "struct",
          "union",
          "enum");

  /** Keil's 8051 compiler keeps constants in "code". */
  private static final Set<String> CONSTANT = Set.of("const", "constexpr", "code");

  private static final Set<String> STORAGE =
      Set.of("static", "extern", "inline", "register", "typedef", "xdata", "idata");

  private TypeNames() {}

  static boolean isKeyword(String word) {
    return KEYWORDS.contains(word);
  }

  /** Whether the word is known to begin a type, as it must in a cast. */
  static boolean beginsType(CToken word, CExpression.Context context) {
    if (!word.isName()) {
      return false;
    }
    CVariable declared = context.variable(word.text());
    return declared != null
        ? declared.isTypedef()
        : KEYWORDS.contains(word.text()) || usual(word.text(), context.target()) != null;
  }

  /** The words may hold stars, and hold no variable's name. */
  static CType read(List<CToken> words, CExpression.Context context) {
    CType named = null;
    CToken missing = null;
    int stars = 0;
    boolean isConstant = false;
    boolean isVolatile = false;
    boolean hasKeyword = false;
    for (CToken word : words) {
      if (word.is("*")) {
        stars++;
        isConstant = false;
      } else if (CONSTANT.contains(word.text())) {
        isConstant = true;
      } else if (word.is("volatile") || word.is("__IO")) {
        isVolatile = true;
      } else if (KEYWORDS.contains(word.text())) {
        hasKeyword = true;
      } else if (!STORAGE.contains(word.text())) {
        CType type = word.isName() ? named(word.text(), context) : null;
        named = type != null ? type : named;
        missing = word;
      }
    }
    CType type = named;
    if (hasKeyword || missing == null) {
      type = ofKeywords(words, context.target());
    } else if (type == null) {
      context.noteMissingType(missing.written());
      type = new CType(Base.MISSING, context.target().missingType(), 0, false, false);
    }
    type = type.withPointers(stars);
    return new CType(
        type.base(),
        type.integer(),
        type.pointers(),
        isConstant || type.isConstant(),
        isVolatile || type.isVolatile());
  }

  private static @Nullable CType named(String word, CExpression.Context context) {
    CVariable declared = context.variable(word);
    return declared != null && declared.isTypedef()
        ? declared.type()
        : usual(word, context.target());
  }

  private static @Nullable CType usual(String word, Target target) {
    return switch (word) {
      case "auto" -> CType.AUTO;
      case "bool", "_Bool", "boolean", "bit" -> CType.of(IntType.BOOL);
      case "uchar", "UCHAR", "byte", "BYTE" -> CType.of(new IntType(8, false));
      case "uint", "UINT" -> CType.of(new IntType(target.intBits(), false));
      case "size_t" -> CType.of(target.sizeType());
      default -> {
        Matcher sized = SIZED.matcher(word);
        yield sized.matches()
            ? CType.of(
                new IntType(
                    Integer.parseInt(sized.group(2)), !word.toLowerCase(Locale.ROOT).contains("u")))
            : null;
      }
    };
  }

  private static CType ofKeywords(List<CToken> words, Target target) {
    int bits = target.intBits();
    int longs = 0;
    for (CToken word : words) {
      switch (word.text()) {
        case "void" -> {
          return CType.of(Base.VOID);
        }
        case "float", "double" -> {
          return CType.of(Base.FLOAT);
        }
        case "struct", "union" -> {
          return CType.of(Base.STRUCT);
        }
        case "enum" -> {
          return CType.of(target.enumType());
        }
        case "char" -> bits = 8;
        case "short" -> bits = 16;
        case "long" -> bits = ++longs == 1 ? target.longBits() : 64;
        default -> {}
      }
    }
    boolean isSigned =
        words.stream().noneMatch(word -> word.is("unsigned"))
            && (bits > 8 || target.isCharSigned() || words.stream().anyMatch(w -> w.is("signed")));
    return CType.of(new IntType(bits, isSigned));
  }
}
