package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.input.code.CValue.Known;

/** Reads declarations of variables, arrays and enumerations. */
final class CDeclaration {
  private static final Set<String> STATEMENT_WORDS =
      Set.of("return", "else", "do", "goto", "case", "sizeof");

  private CDeclaration() {}

  /** Whether a type and a name come next. Any word may be a type, since headers may be missing. */
  static boolean begins(TokenCursor in) {
    int next = 1;
    while (in.peek(next).is("*")) {
      next++;
    }
    return in.peek().isName()
        && !STATEMENT_WORDS.contains(in.peek().text())
        && (in.peek(next).isName() || in.peek().is("enum") || in.peek().is("struct"));
  }

  /** Adds what the declaration, without its semicolon, declares. */
  static void read(List<CToken> tokens, Map<String, CVariable> scope, CExpression.Context context) {
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    List<CToken> words = words(in);
    if (in.peek().is("{") && words.stream().anyMatch(word -> word.is("enum"))) {
      enumerate(in.list("{"), scope, context);
      return;
    }
    if (words.get(0).is("typedef") || words.get(0).is("sbit") || in.peek().is("{")) {
      return;
    }
    List<CToken> base = words.subList(0, words.size() - 1).stream().filter(CToken::isName).toList();
    List<CToken> declarator = words;
    while (true) {
      CToken name = declarator.get(declarator.size() - 1);
      List<CToken> type = new ArrayList<>(base);
      declarator.stream().filter(word -> word.is("*")).forEach(type::add);
      scope.put(name.text(), variable(name, CType.of(type), in, context));
      if (in.atEnd()) {
        return;
      }
      in.expect(",");
      declarator = words(in);
    }
  }

  private static List<CToken> words(TokenCursor in) {
    int start = in.position();
    while (in.peek().isName() || in.peek().is("*")) {
      in.take();
    }
    if (in.position() == start) {
      throw in.unexpected("a name");
    }
    return in.since(start);
  }

  private static CVariable variable(
      CToken name, CType type, TokenCursor in, CExpression.Context context) {
    if (!in.peek().is("[")) {
      return CVariable.scalar(
          name.text(),
          type,
          in.accepts("=") && !in.peek().is("{")
              ? CExpression.evaluate(in.until(","), name, context)
              : skipBraces(name, in));
    }
    List<CToken> size = in.bracketed("[");
    List<List<CToken>> items = in.accepts("=") ? in.list("{") : List.of();
    long length =
        size.isEmpty() ? items.size() : CExpression.evaluate(size, name, context).number(name);
    context.allocate(length, name);
    CVariable array = new CVariable(name.text(), type, true, (int) length);
    for (int i = 0; !items.isEmpty() && i < Math.max(length, items.size()); i++) {
      array.set(
          i,
          i < items.size() ? CExpression.evaluate(items.get(i), name, context) : new Known(0),
          name);
    }
    return array;
  }

  /** The value of a struct, or of a variable that is given none. */
  private static CValue skipBraces(CToken name, TokenCursor in) {
    if (in.peek().is("{")) {
      in.bracketed("{");
    }
    return CValue.Unknown.named(name.text());
  }

  private static void enumerate(
      List<List<CToken>> items, Map<String, CVariable> scope, CExpression.Context context) {
    CValue value = new Known(0);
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
      scope.put(name.text(), CVariable.scalar(name.text(), CType.CONSTANT, value));
      value = COperators.apply("+", value, new Known(1), name);
    }
  }
}
