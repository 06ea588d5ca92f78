package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code #define}s met so far, and their expansion. */
final class Macros {
  private static final int DEEPEST = 50;

  /** The parameters are null for a macro without brackets. */
  private record Macro(@Nullable List<String> parameters, List<CToken> body) {}

  private final CallNames names;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private int tokensHandled;
  private int depth;

  Macros(CallNames names) {
    this.names = names;
  }

  /** Takes the rest of a {@code #define} line. */
  void define(TokenCursor line) {
    String name = line.take().text();
    List<String> parameters = null;
    if (line.accepts(CLexer.PARAMETER_BRACKET)) {
      parameters = new ArrayList<>();
      for (CToken parameter : line.until(")")) {
        if (!parameter.is(",")) {
          parameters.add(parameter.is("...") ? "__VA_ARGS__" : parameter.text());
        }
      }
      line.take();
    }
    int start = line.position();
    while (!line.atEnd()) {
      line.take();
    }
    macros.put(name, new Macro(parameters, line.since(start)));
  }

  /** Makes every use of the name that token. */
  void define(String name, CToken body) {
    macros.put(name, new Macro(null, List.of(body)));
  }

  void undefine(String name) {
    macros.remove(name);
  }

  boolean isDefined(String name) {
    Macro macro = macros.get(name);
    return macro != null
        && (macro.body.isEmpty() || macro.body.get(0).type() != TokenType.UNDECIDED);
  }

  /** Adds the tokens to {@code out}, with their macros replaced. */
  void expand(List<CToken> tokens, List<CToken> out) {
    if (tokens.isEmpty()) {
      return;
    }
    tokensHandled += tokens.size();
    if (++depth > DEEPEST || tokensHandled > 2 * Preprocessor.MOST_TOKENS) {
      throw tokens.get(0).error("the macros nest or grow beyond the limit");
    }
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    while (!in.atEnd()) {
      CToken token = in.take();
      Macro macro = token.isName() ? macros.get(token.text()) : null;
      if (macro == null
          || expanding.contains(token.text())
          || (macro.parameters != null && !in.peek().is("("))
          || isReadByName(token, macro, in.peek(), out)) {
        out.add(token);
      } else {
        List<CToken> body = substituted(token, macro, in);
        expanding.add(token.text());
        expand(body, out);
        expanding.remove(token.text());
      }
    }
    depth--;
  }

  /** A macro such as {@code RST_LOW()} says more by its name than by the register that it sets. */
  private boolean isReadByName(CToken use, Macro macro, CToken next, List<CToken> before) {
    String previous = before.isEmpty() ? ";" : before.get(before.size() - 1).text();
    boolean isStatement =
        (next.is(";") || next.is("=")) && List.of(";", "{", "}", ")", "else").contains(previous);
    CallKind kind = next.is("(") || isStatement ? names.kindOf(use.text()) : null;
    if (kind == null || names.isGiven(use.text()) || kind == CallKind.U8G2 || kind.isPin()) {
      return kind != null;
    }
    for (CToken token : macro.body) {
      CallKind inner = token.isName() ? names.kindOf(token.text()) : null;
      boolean isParameter = macro.parameters != null && macro.parameters.contains(token.text());
      if (inner != null && !isParameter && !inner.isPin() && inner != CallKind.IGNORE) {
        return false;
      }
    }
    return true;
  }

  private List<CToken> substituted(CToken use, Macro macro, TokenCursor in) {
    List<String> parameters = macro.parameters == null ? List.of() : macro.parameters;
    List<List<CToken>> arguments = macro.parameters == null ? List.of() : in.list("(");
    boolean isConstant =
        macro.parameters == null && macro.body.stream().noneMatch(t -> t.is(";") || t.is(","));
    List<CToken> body = new ArrayList<>();
    for (CToken token : macro.body) {
      int index = parameters.indexOf(token.text());
      if (index < 0) {
        String constant = isConstant ? use.written() : use.macro();
        body.add(new CToken(token.type(), token.text(), use.file(), use.line(), constant));
      } else {
        int end =
            token.is("__VA_ARGS__") ? arguments.size() : Math.min(index + 1, arguments.size());
        for (int i = index; i < end; i++) {
          if (i > index) {
            body.add(use.as(TokenType.SIGN, ","));
          }
          expand(arguments.get(i), body);
        }
      }
    }
    return body;
  }
}
