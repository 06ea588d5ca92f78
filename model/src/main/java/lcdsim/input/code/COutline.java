package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The top level of a file: its functions, its declarations, and code outside any function. */
final class COutline {
  record Function(CToken name, List<List<CToken>> parameters, List<CToken> body) {}

  /** An array with a list of values, which are u8g2's macros if it is a sequence. */
  record Table(CToken name, List<CToken> items) {
    boolean isSequence() {
      return items.stream().anyMatch(token -> token.text().startsWith("U8X8_"));
    }
  }

  private static final Set<String> CONTROL = Set.of("if", "for", "while", "switch", "else", "do");

  final Map<String, Function> functions = new LinkedHashMap<>();

  /** The names of functions with more than one body. */
  final Set<String> overloaded = new HashSet<>();

  final Map<String, Table> tables = new LinkedHashMap<>();

  /** Each without its semicolon. */
  final List<List<CToken>> declarations = new ArrayList<>();

  /** Everything but functions and sequences, in its order: a pasted function body. */
  final List<CToken> looseCode = new ArrayList<>();

  /** The first token of each statement in {@link #looseCode}, declarations aside. */
  final List<CToken> statements = new ArrayList<>();

  /** The parts that an undecided {@code #if} hides. */
  final List<CToken> undecided = new ArrayList<>();

  COutline(List<CToken> tokens) {
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    while (!in.atEnd()) {
      if (in.peek().type() == TokenType.UNDECIDED) {
        undecided.add(in.peek());
        looseCode.add(in.take());
      } else if (!skipsWrapper(in) && !readsFunction(in)) {
        readItem(in);
      }
    }
  }

  boolean isSequence(String name) {
    Table table = tables.get(name);
    return table != null && table.isSequence();
  }

  /** The arrays to whose elements any function assigns. */
  Set<String> assignedArrays() {
    Set<String> names = new HashSet<>();
    for (Function function : functions.values()) {
      TokenCursor in = new TokenCursor(function.body(), function.name());
      while (!in.atEnd()) {
        CToken name = in.take();
        if (name.isName() && in.peek().is("[")) {
          in.bracketed("[");
          if (COperators.isAssignment(in.peek().text())) {
            names.add(name.text());
          }
        }
      }
    }
    return names;
  }

  /** Passes {@code extern "C"}, a namespace, and the closing brace of these or of a cut body. */
  private static boolean skipsWrapper(TokenCursor in) {
    if (in.peek().is("namespace")
        || (in.peek().is("extern") && in.peek(1).type() == TokenType.STRING)) {
      in.take();
      if (!in.peek().is("{")) {
        in.take();
      }
      in.accepts("{");
      return true;
    }
    return in.accepts("}") || in.accepts(";");
  }

  /** Takes a function or a prototype, if one comes next. */
  private boolean readsFunction(TokenCursor in) {
    int start = in.position();
    CToken name = in.peek();
    int words = 0;
    for (; in.peek().isName() || List.of("*", "&", "::", "~").contains(in.peek().text()); words++) {
      name = in.take();
    }
    if (name.isName() && in.peek().is("(") && !CONTROL.contains(in.since(start).get(0).text())) {
      List<List<CToken>> parameters = in.list("(");
      // Qualifiers may follow, such as "const" or Keil's "interrupt 1".
      while (words > 1 && (in.peek().isName() || in.peek().type() == TokenType.NUMBER)) {
        in.take();
      }
      if (in.peek().is(":")) {
        in.until("{;");
      }
      if (in.peek().is("{")) {
        parameters.removeIf(list -> list.isEmpty() || (list.size() == 1 && list.get(0).is("void")));
        if (functions.put(name.text(), new Function(name, parameters, in.bracketed("{"))) != null) {
          overloaded.add(name.text());
        }
        return true;
      }
      // A stray word above a call makes it look like a prototype, but on two lines.
      boolean isOneLine = in.since(start).get(0).line() == name.line();
      boolean hasNumbers =
          parameters.stream().flatMap(List::stream).anyMatch(t -> t.type() == TokenType.NUMBER);
      boolean isQualifiedCall = words == 3 && in.since(start).get(1).is("::");
      if (words > 1 && !isQualifiedCall && (isOneLine || !hasNumbers) && in.accepts(";")) {
        return true;
      }
    }
    in.moveTo(start);
    return false;
  }

  private void readItem(TokenCursor in) {
    int start = in.position();
    boolean isDeclaration = CDeclaration.begins(in) && !beginsStrayWordAndCall(in);
    CStatements.skip(in);
    List<CToken> item = in.since(start);
    if (!isDeclaration) {
      statements.add(item.get(0));
    } else if (swallowsFunction(item)) {
      throw item.get(0).error("this is not read as C; mend the line, or put // before it");
    } else if (readsTable(item)) {
      return;
    } else {
      declarations.add(item.subList(0, item.size() - (item.get(item.size() - 1).is(";") ? 1 : 0)));
    }
    looseCode.addAll(item);
  }

  /** Prose above a function reads as a declaration that runs on through it. */
  private static boolean swallowsFunction(List<CToken> declaration) {
    TokenCursor in = new TokenCursor(declaration, declaration.get(0));
    List<CToken> head = in.until("={");
    return in.peek().is("{") && head.stream().anyMatch(token -> token.is("("));
  }

  private static boolean beginsStrayWordAndCall(TokenCursor in) {
    int next = 0;
    while (in.peek(next).isName()) {
      next++;
    }
    return in.peek(next).is("(") && in.peek(next + 1).type() != TokenType.SIGN;
  }

  /** Notes an array, and says whether it is a u8g2 sequence, which is no variable. */
  private boolean readsTable(List<CToken> declaration) {
    TokenCursor in = new TokenCursor(declaration, declaration.get(0));
    List<CToken> words = in.until("[=({");
    if (!in.peek().is("[")) {
      return false;
    }
    in.until("=");
    if (!in.accepts("=") || !in.peek().is("{")) {
      return false;
    }
    Table table = new Table(words.get(words.size() - 1), in.bracketed("{"));
    tables.put(table.name().text(), table);
    return table.isSequence();
  }
}
