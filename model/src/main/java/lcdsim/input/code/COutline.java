package lcdsim.input.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The top level of a file: its functions, its declarations, and code outside any function. */
final class COutline {
  /** An array with a list of values. It is a sequence if they are u8g2's macros. */
  record Table(CToken name, List<CToken> items) {
    boolean isSequence() {
      return items.stream().anyMatch(token -> CallNames.isU8g2Macro(token.text()));
    }
  }

  private static final Set<String> CONTROL = Set.of("if", "for", "while", "switch", "else", "do");
  private static final Pattern OWN_CLASS = Pattern.compile("^this->|^\\w+::");
  private static final Pattern OBJECT = Pattern.compile("^(?!Wire|SPI|Serial|this->).*(?:\\.|->)");

  final Preprocessed source;
  final Map<String, CFunction> functions = new LinkedHashMap<>();
  final Map<String, CFunction> prototypes = new HashMap<>();

  /** The macros that are read by name; see {@link Preprocessed#macroBodies}. */
  private final Map<String, CFunction> macros = new HashMap<>();

  /** The C++ methods with a body. Calls of them through an object are not followed. */
  private final Set<String> methods = new HashSet<>();

  final Set<String> arrays = new HashSet<>();

  /** The names of functions with more than one body. */
  final Set<String> overloaded = new HashSet<>();

  final Map<String, Table> tables = new LinkedHashMap<>();

  /** The declarations outside any function, each without its semicolon. */
  final List<List<CToken>> declarations = new ArrayList<>();

  /** All but functions, sequences and declarations of headers, as for a pasted function body. */
  final List<CToken> looseCode = new ArrayList<>();

  /** The statements in {@link #looseCode}, declarations aside. */
  final List<List<CToken>> statements = new ArrayList<>();

  /** The parts that an undecided {@code #if} hides. */
  final List<CToken> undecided = new ArrayList<>();

  COutline(Preprocessed source) {
    this.source = source;
    for (CFunction macro : source.macroBodies()) {
      if (macros.put(macro.name().text(), macro) != null) {
        overloaded.add(macro.name().text());
      }
    }
    TokenCursor in = new TokenCursor(source.tokens(), source.tokens().get(0));
    while (!in.atEnd()) {
      if (CStatements.isUndecidedLine(in.peek())) {
        CToken line = in.take();
        undecided.add(line);
        if (!isFromHeader(line)) {
          looseCode.add(line);
        }
      } else if (!skipsWrapper(in) && !readsFunction(in)) {
        readItem(in);
      }
    }
  }

  boolean isSequence(String name) {
    Table table = tables.get(name);
    return table != null && table.isSequence();
  }

  /** The body that a call of that name runs, if the source has one. */
  @Nullable CFunction function(String name) {
    CFunction macro = macros.get(name);
    boolean isQualified = name.indexOf(':') >= 0 || name.indexOf('>') >= 0;
    return macro != null
        ? macro
        : functions.get(isQualified ? OWN_CLASS.matcher(name).replaceFirst("") : name);
  }

  /** The name's kind. A {@code delay} that the source defines is not Arduino's, and has none. */
  @Nullable CallKind kindOf(String name, CallNames names) {
    CallKind kind = names.kindOf(name);
    boolean isOwnDelay = name.equals("delay") && function(name) != null && !names.isGiven(name);
    return kind == CallKind.ENTRY || isOwnDelay ? null : kind;
  }

  /**
   * Refuses a call whose body is in the source but cannot be run, unless --call has given its kind.
   */
  void requireReadable(Call call, boolean isGiven) {
    CToken hidden = source.undecidedFunctions().get(call.name());
    Matcher object = OBJECT.matcher(call.name());
    if (isGiven) {
      return;
    } else if (hidden != null) {
      throw hidden.undecidedError();
    } else if (!methods.isEmpty()
        && object.find()
        && methods.contains(call.name().substring(object.end()))) {
      throw call.place().error("the methods of C++ objects are not followed");
    }
  }

  boolean isFromHeader(CToken token) {
    return !token.file().equals(source.file());
  }

  List<List<CToken>> headerDeclarations() {
    return declarations.stream().filter(tokens -> isFromHeader(tokens.get(0))).toList();
  }

  /**
   * Passes {@code extern "C"}, a namespace, and a closing brace that belongs to these or to a
   * cut-off body.
   */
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
    for (; in.peek().isWord() || List.of("*", "&", "::", "~").contains(in.peek().text()); words++) {
      name = in.take();
    }
    if (name.isName() && in.peek().is("(") && !CONTROL.contains(in.since(start).get(0).text())) {
      List<CToken> head = in.since(start).subList(0, words - 1);
      boolean isMethod = head.stream().anyMatch(word -> word.is("::"));
      List<CToken> result = isMethod ? head.subList(0, Math.max(0, head.size() - 2)) : head;
      List<List<CToken>> parameters = in.list("(");
      parameters.removeIf(list -> list.isEmpty() || (list.size() == 1 && list.get(0).is("void")));
      // Qualifiers may follow, such as "const", an attribute's macro, or Keil's "interrupt 1".
      while (words > 1 && (in.peek().isWord() || in.peek().type() == TokenType.NUMBER)) {
        if (in.take().type() == TokenType.UNDECIDED && in.peek().is("(")) {
          in.bracketed("(");
        }
      }
      if (in.peek().is(":")) {
        in.until("{;");
      }
      if (in.peek().is("{")) {
        CFunction function = new CFunction(result, name, parameters, in.bracketed("{"));
        if (functions.put(name.text(), function) != null) {
          overloaded.add(name.text());
        }
        if (isMethod) {
          methods.add(name.text());
        }
        return true;
      }
      // A stray word on the line above a call with a number must not make that a prototype.
      boolean isOneLine = in.since(start).get(0).line() == name.line();
      boolean hasNumbers =
          parameters.stream().flatMap(List::stream).anyMatch(t -> t.type() == TokenType.NUMBER);
      boolean isQualifiedCall = words == 3 && in.since(start).get(1).is("::");
      if (words > 1 && !isQualifiedCall && (isOneLine || !hasNumbers) && in.accepts(";")) {
        prototypes.put(name.text(), new CFunction(result, name, parameters, List.of()));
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
      statements.add(item);
    } else if (swallowsFunction(item) && !isFromHeader(item.get(0))) {
      throw item.get(0).error("this is not read as C; mend the line, or put // before it");
    } else if (readsTable(item)) {
      return;
    } else {
      declarations.add(item.subList(0, item.size() - (item.get(item.size() - 1).is(";") ? 1 : 0)));
      noteMethods(item);
    }
    if (!isDeclaration || !isFromHeader(item.get(0))) {
      looseCode.addAll(item);
    }
  }

  /** Finds the methods that a class defines within its braces. */
  private void noteMethods(List<CToken> declaration) {
    TokenCursor in = new TokenCursor(declaration, declaration.get(0));
    while (!in.atEnd()) {
      CToken name = in.take();
      if (name.isName() && in.peek().is("(")) {
        in.bracketed("(");
        if (in.peek().is("{")) {
          methods.add(name.text());
        }
      }
    }
  }

  /** Whether this is prose above a function, which looks like one long declaration with it. */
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

  /** Records an array. Returns true for a u8g2 sequence, which is run and not declared. */
  private boolean readsTable(List<CToken> declaration) {
    TokenCursor in = new TokenCursor(declaration, declaration.get(0));
    List<CToken> words = in.until("[=({");
    if (!in.peek().is("[")) {
      return false;
    }
    arrays.add(words.get(words.size() - 1).text());
    in.until("=");
    if (!in.accepts("=") || !in.peek().is("{")) {
      return false;
    }
    Table table = new Table(words.get(words.size() - 1), in.bracketed("{"));
    tables.put(table.name().text(), table);
    return table.isSequence();
  }
}
