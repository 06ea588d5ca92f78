package lcdsim.input.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which names a piece of code mentions or changes, itself or through the functions it calls. */
final class NameUses {
  private final COutline outline;
  private final CallNames names;
  private final Map<String, Set<String>> mentioned = new HashMap<>();
  private final Map<String, Set<String>> changed = new HashMap<>();
  private final Map<String, Set<CallKind>> kinds = new HashMap<>();

  /** The names that stand before a bracket somewhere, unlike a variable called {@code data}. */
  private final Set<String> called = new HashSet<>();

  NameUses(COutline outline, CallNames names) {
    this.outline = outline;
    this.names = names;
  }

  /** The kind of a name that {@link #mentionedBy} gave. A writer's name counts only in a call. */
  @Nullable CallKind kindOf(String name) {
    CallKind kind = outline.kindOf(name, names);
    return kind != null && kind.isWriter() && !called.contains(name) ? null : kind;
  }

  Set<CallKind> kindsIn(CFunction function) {
    return kinds.computeIfAbsent(
        function.name().text(),
        name ->
            mentionedBy(function).stream()
                .map(this::kindOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet()));
  }

  Set<String> mentionedBy(CFunction function) {
    return mentioned.computeIfAbsent(function.name().text(), name -> mentionedIn(function.body()));
  }

  /** Holds qualified names such as {@code Wire.write} whole, and macros as they were written. */
  Set<String> mentionedIn(List<CToken> code) {
    Set<String> found = new HashSet<>();
    Deque<List<CToken>> bodies = new ArrayDeque<>(List.of(code));
    while (!bodies.isEmpty()) {
      TokenCursor in = new TokenCursor(bodies.pop(), outline.source.tokens().get(0));
      while (!in.atEnd()) {
        CToken token = in.peek().isName() ? CExpression.qualifiedName(in) : in.take();
        CFunction callee = outline.function(token.text());
        if (token.isName() && found.add(token.text()) && callee != null) {
          bodies.push(callee.body());
        }
        if (!token.macro().isEmpty()) {
          found.add(token.macro());
        }
        if (in.peek().is("(")) {
          called.add(token.text());
        }
      }
    }
    return found;
  }

  Set<String> changedBy(CFunction function) {
    return changed.computeIfAbsent(
        function.name().text(),
        name -> {
          Set<String> found = changedIn(function.body(), true);
          for (String word : mentionedBy(function)) {
            CFunction callee = outline.function(word);
            found.addAll(callee == null ? Set.of() : changedIn(callee.body(), true));
          }
          return found;
        });
  }

  /** The globals that other code may have changed by the time that those entries run. */
  Set<String> changedBefore(List<String> entries) {
    boolean runsFirst = entries.size() == 1 && EntryPoint.isMain(entries.get(0));
    Set<String> reached = new HashSet<>(entries);
    List<String> roots = new ArrayList<>(entries);
    if (runsFirst) {
      roots.add("loop"); // Arduino calls it after setup.
      reached.add("loop");
    }
    for (String root : roots) {
      CFunction function = outline.functions.get(root);
      reached.addAll(function == null ? Set.of() : mentionedBy(function));
    }
    // A function that is only named is a callback, which may run at any time.
    reached.removeIf(name -> !called.contains(name) && !roots.contains(name));
    Set<String> found = new HashSet<>(outline.source.undecidedNames());
    outline.functions.forEach(
        (name, function) -> {
          if (!reached.contains(name)) {
            found.addAll(changedBy(function));
          } else if (!runsFirst && !entries.contains(name) && !function.isStatic()) {
            found.addAll(changedIn(function.body(), false));
          }
        });
    for (List<CToken> declaration : outline.declarations) {
      for (int i = 1; !runsFirst && i < declaration.size(); i++) {
        CToken token = declaration.get(i);
        // Another file may assign to what is extern, and any code through a pointer.
        boolean isExported = CDeclaration.has(declaration, "extern") && !isArray(token.text());
        if (isExported || declaration.get(i - 1).is("&")) {
          found.add(token.text());
        }
      }
    }
    entries.forEach(found::remove); // An array given as the entry is sent with its initial values.
    return found;
  }

  /**
   * The names that the code assigns to or takes the address of.
   *
   * @param withPassedArrays also counts arrays that it hands on whole
   */
  Set<String> changedIn(List<CToken> code, boolean withPassedArrays) {
    Set<String> found = new HashSet<>();
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).isName()) {
        boolean isPassed =
            isArray(code.get(i).text())
                && !at(code, i + 1).is("[")
                && !before(code, i, 0).is("sizeof");
        if (isTarget(code, i) || (withPassedArrays && isPassed)) {
          found.add(code.get(i).text());
        }
      }
    }
    return found;
  }

  private boolean isArray(String name) {
    return outline.arrays.contains(name);
  }

  private static boolean isTarget(List<CToken> code, int index) {
    int next = index + 1;
    for (int depth = 0; next < code.size(); next++) {
      CToken token = code.get(next);
      depth += token.is("[") ? 1 : token.is("]") ? -1 : 0;
      if (depth <= 0 && !token.is("]") && !token.is(")")) {
        break;
      }
    }
    CToken prefix = before(code, index, 0);
    CToken operand = before(code, index, 1);
    boolean isBinary = operand.type() != TokenType.SIGN || operand.is("]");
    return at(code, next).changesOperand()
        || prefix.is("++")
        || prefix.is("--")
        || (prefix.is("&") && !isBinary);
  }

  /** The token before that index, opening brackets aside, and then that many further back. */
  private static CToken before(List<CToken> code, int index, int further) {
    int previous = index - 1;
    while (previous > 0 && code.get(previous).is("(")) {
      previous--;
    }
    return at(code, previous - further);
  }

  private static CToken at(List<CToken> code, int index) {
    return index >= 0 && index < code.size()
        ? code.get(index)
        : code.get(0).as(TokenType.SIGN, ";");
  }
}
