package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code #define}s met so far, and their expansion. */
final class Macros {
  private static final int MAX_DEPTH = 50;

  /** The parameters are null for a macro without brackets. */
  private record Macro(String name, @Nullable List<String> parameters, List<CToken> body) {}

  private final CallNames names;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> expanding = new HashSet<>();
  private final Map<Macro, CFunction> bodies = new LinkedHashMap<>();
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
    macros.put(name, new Macro(name, parameters, line.since(start)));
  }

  /** Defines a macro under an undecided {@code #if}. Each use becomes that token. */
  void define(String name, CToken body) {
    macros.put(name, new Macro(name, null, List.of(body)));
  }

  void undefine(String name) {
    macros.remove(name);
  }

  boolean isDefined(String name) {
    return macros.containsKey(name) && !isUndecided(name);
  }

  boolean isUndecided(String name) {
    Macro macro = macros.get(name);
    return macro != null
        && !macro.body.isEmpty()
        && macro.body.get(0).type() == TokenType.UNDECIDED;
  }

  /** The macros that were left in place to be read by name, as functions. */
  List<CFunction> bodies() {
    return List.copyOf(bodies.values());
  }

  /** Adds the tokens to {@code out}, with their macros replaced. */
  void expand(List<CToken> tokens, List<CToken> out) {
    if (tokens.isEmpty()) {
      return;
    }
    tokensHandled += tokens.size();
    if (++depth > MAX_DEPTH || tokensHandled > 2 * Preprocessor.MAX_TOKENS) {
      throw tokens.get(0).error("the macros nest or grow beyond the limit");
    }
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    while (!in.atEnd()) {
      CToken token = in.take();
      Macro macro = token.isName() ? macros.get(token.text()) : null;
      if (macro == null
          || expanding.contains(token.text())
          || (macro.parameters != null && !in.peek().is("("))
          || isReadByName(token, macro, in, out)) {
        out.add(token);
      } else {
        List<CToken> body = substituted(token, macro, in);
        takeArgumentsOfAlias(body, in);
        expanding.add(token.text());
        expand(body, out);
        expanding.remove(token.text());
      }
    }
    depth--;
  }

  /** A body that ends in the name of a macro with parameters takes the arguments that follow. */
  private void takeArgumentsOfAlias(List<CToken> body, TokenCursor in) {
    Macro last = body.isEmpty() ? null : macros.get(body.get(body.size() - 1).text());
    if (last != null && last.parameters != null && in.peek().is("(")) {
      int start = in.position();
      in.bracketed("(");
      body.addAll(in.since(start));
    }
  }

  /**
   * The name of a macro such as {@code RST_LOW()} says what its register write means, so the macro
   * is left in place. Its body is kept, to be checked like that of a function of that name.
   */
  private boolean isReadByName(CToken use, Macro macro, TokenCursor in, List<CToken> before) {
    CToken next = in.peek();
    String previous = before.isEmpty() ? ";" : before.get(before.size() - 1).text();
    boolean isStatement =
        (next.is(";") || next.is("=")) && List.of(";", "{", "}", ")", "else").contains(previous);
    CallKind kind = next.is("(") || isStatement ? names.kindOf(use.text()) : null;
    boolean isIgnored = kind == CallKind.IGNORE && names.isGiven(use.text());
    if (kind == null || kind == CallKind.U8G2 || isIgnored || next.is("=")) {
      return kind != null;
    }
    int start = in.position();
    List<List<CToken>> arguments = next.is("(") ? in.list("(") : List.of();
    in.moveTo(start);
    if (callsKnownFunction(macro, kind) || !worksByValue(macro, arguments)) {
      return false;
    }
    if (!bodies.containsKey(macro)) {
      bodies.put(macro, asFunction(use, macro, next.is("("), arguments.size()));
    }
    return true;
  }

  private boolean callsKnownFunction(Macro macro, CallKind kind) {
    for (CToken token : macro.body) {
      CallKind inner = token.isName() ? names.kindOf(token.text()) : null;
      boolean isParameter = macro.parameters != null && macro.parameters.contains(token.text());
      if (inner != null
          && !isParameter
          && (kind.isWriter() ? inner.tellsA0() : !kind.isPin() && inner.actsOnDisplay())) {
        return true;
      }
    }
    return false;
  }

  /** Whether passing the arguments as values gives the same as pasting their text does. */
  private boolean worksByValue(Macro macro, List<List<CToken>> arguments) {
    List<String> parameters = macro.parameters == null ? List.of() : macro.parameters;
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      List<CToken> argument = arguments.get(i);
      boolean isOneValue = argument.size() == 1 && !macros.containsKey(argument.get(0).text());
      int uses = 0;
      for (int at = 0; at < macro.body.size(); at++) {
        if (macro.body.get(at).is(parameters.get(i))) {
          uses++;
          boolean opens = at == 0 || "(,[=".contains(macro.body.get(at - 1).text());
          boolean closes =
              at + 1 == macro.body.size() || "),];".contains(macro.body.get(at + 1).text());
          if (!isOneValue && !(opens && closes)) {
            return false;
          }
        }
      }
      if (uses != 1 && CToken.mayHaveEffect(argument)) {
        return false;
      }
    }
    return !parameters.contains("__VA_ARGS__");
  }

  /** A macro without parameters that is called is another name for a function. */
  private CFunction asFunction(CToken use, Macro macro, boolean isCalled, int arguments) {
    List<String> parameters = macro.parameters;
    List<CToken> text = new ArrayList<>(macro.body);
    if (parameters == null) {
      parameters = IntStream.range(0, arguments).mapToObj(i -> "argument" + i).toList();
      if (isCalled) {
        text.add(use.as(TokenType.SIGN, "("));
        for (String parameter : parameters) {
          text.add(use.as(TokenType.NAME, parameter));
          text.add(use.as(TokenType.SIGN, ","));
        }
        text.add(use.as(TokenType.SIGN, ")"));
      }
    }
    text.add(use.as(TokenType.SIGN, ";"));
    List<CToken> body = new ArrayList<>();
    expanding.add(use.text());
    expand(text, body);
    expanding.remove(use.text());
    return CFunction.ofMacro(use, parameters, body);
  }

  private List<CToken> substituted(CToken use, Macro macro, TokenCursor in) {
    List<String> parameters = macro.parameters == null ? List.of() : macro.parameters;
    List<List<CToken>> arguments = macro.parameters == null ? List.of() : in.list("(");
    boolean isConstant =
        macro.parameters == null
            && macro.body.stream().noneMatch(t -> t.is(";") || t.is(",") || t.changesOperand());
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
