package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Unknown;

/** Reads a declaration of variables, arrays, enumerations or typedefs. */
final class CDeclaration {
  private static final Set<String> STATEMENT_WORDS =
      Set.of("return", "else", "do", "goto", "case", "sizeof");

  /** Keil's declarations of pins and registers, which are hardware and not variables. */
  private static final Set<String> HARDWARE_WORDS = Set.of("sbit", "sfr", "__sbit", "__sfr");

  private final List<CToken> tokens;
  private final TokenCursor in;
  private final Map<String, CVariable> scope;
  private final CExpression.Context context;

  private CDeclaration(
      List<CToken> tokens, Map<String, CVariable> scope, CExpression.Context context) {
    this.tokens = tokens;
    this.scope = scope;
    this.context = context;
    in = new TokenCursor(tokens, tokens.get(0));
  }

  /** Whether a type and a name come next. Any word may be a type, since headers may be missing. */
  static boolean begins(TokenCursor in) {
    int next = 1;
    while (in.peek(next).is("*")) {
      next++;
    }
    return in.peek().isWord()
        && !STATEMENT_WORDS.contains(in.peek().text())
        && (in.peek(next).isWord() || in.peek().is("enum") || in.peek().is("struct"));
  }

  /** Whether that keyword is among the words that the declaration begins with. */
  static boolean has(List<CToken> declaration, String keyword) {
    return declaration.stream().takeWhile(CToken::isWord).anyMatch(word -> word.is(keyword));
  }

  /** Adds what the declaration, without its semicolon, declares. */
  static void read(List<CToken> tokens, Map<String, CVariable> scope, CExpression.Context context) {
    if (!HARDWARE_WORDS.contains(tokens.get(0).text())) {
      new CDeclaration(tokens, scope, context).read();
    }
  }

  private void read() {
    List<CToken> declarator = words();
    List<CToken> base = new ArrayList<>(declarator);
    if (in.peek().is("{")) {
      if (has(tokens, "enum")) {
        enumerate(in.list("{"));
      } else {
        in.bracketed("{");
      }
      if (in.atEnd()) {
        return;
      }
      declarator = words();
    } else {
      int name = nameIndex(declarator);
      int end = (int) declarator.stream().limit(name).takeWhile(CToken::isWord).count();
      base.subList(end, base.size()).clear();
      declarator = declarator.subList(end, declarator.size());
    }
    declare(base, declarator);
    while (!in.atEnd()) {
      in.expect(",");
      declare(base, words());
    }
  }

  private List<CToken> words() {
    int start = in.position();
    while (in.peek().isWord() || in.peek().is("*")) {
      in.take();
    }
    return in.since(start);
  }

  private int nameIndex(List<CToken> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      if (words.get(i).isName()) {
        return i;
      }
    }
    throw in.unexpected("a name");
  }

  private void declare(List<CToken> base, List<CToken> declarator) {
    int index = nameIndex(declarator);
    CToken name = declarator.get(index);
    List<CToken> words = new ArrayList<>(base);
    words.addAll(declarator.subList(0, index));
    CType type = TypeNames.read(words, context);
    if (has(tokens, "typedef")) {
      boolean isPlain = in.until(",").isEmpty();
      scope.put(
          name.text(),
          CVariable.typedef(name.text(), isPlain ? type : CType.of(CType.Base.STRUCT)));
    } else {
      CVariable variable = in.peek().is("[") ? array(name, type) : scalar(name, type);
      if (has(tokens, "extern")) {
        scope.putIfAbsent(name.text(), variable);
      } else {
        scope.put(name.text(), variable);
      }
    }
  }

  private CVariable scalar(CToken name, CType type) {
    CValue value = withoutInitialiser(name, type);
    if (in.accepts("=")) {
      boolean isStruct = in.peek().is("{");
      List<CToken> initialiser = in.until(",");
      value = isStruct ? Unknown.STRUCT : CExpression.evaluate(initialiser, name, context);
    }
    return CVariable.scalar(name.text(), type, value);
  }

  private CVariable array(CToken name, CType type) {
    List<CToken> size = in.bracketed("[");
    if (in.peek().is("[")) {
      in.until(",");
      return unread(name, "arrays of arrays are not read; use one index");
    }
    words(); // Attributes, such as a macro that names a section.
    boolean isInitialised = in.accepts("=");
    List<List<CToken>> items = isInitialised && in.peek().is("{") ? in.list("{") : List.of();
    if (!in.until(",").isEmpty()) {
      return unread(name, "strings are not read; write the bytes as numbers");
    } else if (items.stream().anyMatch(item -> !item.isEmpty() && item.get(0).is("{"))) {
      return unread(name, Unknown.STRUCT.reason());
    }
    long length =
        size.isEmpty() ? items.size() : CExpression.evaluate(size, name, context).number(name);
    context.allocate(length, name);
    CVariable array =
        CVariable.array(
            name.text(),
            type,
            (int) length,
            isInitialised ? zero() : withoutInitialiser(name, type));
    for (int i = 0; i < items.size(); i++) {
      array.set(i, CExpression.evaluate(items.get(i), name, context), name);
    }
    return array;
  }

  private static CVariable unread(CToken name, String reason) {
    return CVariable.scalar(name.text(), CType.of(CType.Base.STRUCT), new Unknown(reason));
  }

  /** A global without {@code static} is zero at first too, but another file probably sets it. */
  private CValue withoutInitialiser(CToken name, CType type) {
    boolean isZero = has(tokens, "static") && type.base() == CType.Base.INTEGER;
    return isZero ? zero() : Unknown.variable(name.text());
  }

  private Known zero() {
    return COperators.truth(false, context.target());
  }

  private void enumerate(List<List<CToken>> items) {
    IntType intType = context.target().intType();
    CValue value = zero();
    for (List<CToken> item : items) {
      if (item.isEmpty()) {
        continue;
      }
      CToken name = item.get(0);
      if (item.size() > 2 && item.get(1).is("=")) {
        value = CExpression.evaluate(item.subList(2, item.size()), name, context);
      } else if (item.size() > 1 || !name.isName()) {
        throw name.error("this is no member of an enum");
      }
      if (value instanceof Known known && intType.convert(known.value()) == known.value()) {
        value = new Known(known.value(), intType);
      }
      scope.put(name.text(), CVariable.scalar(name.text(), CType.ENUMERATOR, value));
      value = COperators.apply("+", value, new Known(1, intType), context.target());
    }
  }
}
