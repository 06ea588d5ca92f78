package lcdsim.input.platform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Declares a sketch's functions before they are used, as the Arduino IDE does. A prototype goes on
 * the line of each declaration that needs it, so no line moves, and the types that it names are
 * known by then. The preprocessor has not run, so every branch of an {@code #if} gets its
 * prototypes.
 */
final class Prototypes {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<comment>//(?:\\\\\\r?\\n|[^\\n])*+|/\\*.*?\\*/)",
              "(?<directive>#(?:\\\\\\r?\\n|/\\*.*?\\*/|\"[^\"\\n]*+\"|//[^\\n]*+|[^\\n])*+)",
              "(?:u8|[uUL])?R\"(?<raw>[^(\\s]*)\\(.*?\\)\\k<raw>\"",
              "\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])*+'",
              "[0-9][\\w'.]*+|\\w++|::|\\S"),
          Pattern.DOTALL);
  private static final Pattern DIRECTIVE = Pattern.compile("#\\s*(\\w*)\\s*(\\w*)");
  private static final Pattern WORD = Pattern.compile("\\w+");

  private record Token(String text, int start, int end) {}

  /** What stands at the top level, up to a semicolon or a closing brace. */
  private static final class Item {
    /** The tokens before the first brace. */
    final List<Token> head = new ArrayList<>();

    final Set<String> names = new HashSet<>();

    /** The branch of each {@code #if} around it. */
    final List<Branch> branches;

    /** The name, if this declares or defines a function that is no method. */
    String function = "";

    boolean hasBody;
    boolean hasDirectiveInHead;

    Item(List<Branch> branches) {
      this.branches = branches;
    }
  }

  /** One branch of an {@code #if}, and the depth of braces at which that began. */
  private record Branch(int condition, int number, int depth, boolean isNever) {}

  private final String source;
  private final List<Item> items = new ArrayList<>();
  private final Deque<Branch> branches = new ArrayDeque<>();

  /** A macro can hide a call, so the names in the sketch's macros count as used everywhere. */
  private final Set<String> namesInMacros = new HashSet<>();

  private Item item = new Item(List.of());
  private int depth;
  private int conditions;

  private Prototypes(String source) {
    this.source = source;
  }

  static String insertInto(String source) {
    Prototypes prototypes = new Prototypes(source);
    for (Matcher token = TOKEN.matcher(source); token.find(); ) {
      if (token.group("directive") != null) {
        prototypes.readDirective(token.group());
      } else if (token.group("comment") == null) {
        prototypes.read(new Token(token.group(), token.start(), token.end()));
      }
    }
    return prototypes.write();
  }

  private void readDirective(String text) {
    Matcher words = DIRECTIVE.matcher(text);
    String keyword = words.lookingAt() ? words.group(1) : "";
    item.hasDirectiveInHead |= !item.hasBody && !item.head.isEmpty();
    if (keyword.startsWith("if")) {
      branches.push(new Branch(conditions++, 0, depth, words.group(2).equals("0")));
    } else if (keyword.startsWith("el") && !branches.isEmpty()) {
      Branch before = branches.pop();
      branches.push(new Branch(before.condition, before.number + 1, before.depth, false));
      // Each branch may open the same block.
      depth = before.depth;
    } else if (keyword.equals("endif")) {
      branches.poll();
    } else if (keyword.equals("define")) {
      WORD.matcher(text).results().forEach(word -> namesInMacros.add(word.group()));
    }
  }

  private void read(Token token) {
    if (branches.stream().anyMatch(Branch::isNever)) {
      return;
    }
    if (item.head.isEmpty() && !item.hasBody) {
      item = new Item(List.copyOf(branches));
    }
    item.names.add(token.text);
    if (token.text.equals("{")) {
      item.hasBody = true;
      depth++;
    } else if (token.text.equals("}")) {
      depth = Math.max(0, depth - 1);
    } else if (!item.hasBody) {
      item.head.add(token);
    }
    if (depth == 0 && (token.text.equals(";") || (token.text.equals("}") && needsNoSemicolon()))) {
      item.function = functionName();
      items.add(item);
      item = new Item(List.of());
    }
  }

  /**
   * Whether the item ends at its closing brace: a namespace, a function, or a macro such as ISR.
   */
  private boolean needsNoSemicolon() {
    List<String> head = item.head.stream().map(Token::text).toList();
    int parenthesis = head.indexOf("(");
    boolean hasParameters =
        parenthesis > 0
            && (head.contains("operator") || !head.subList(0, parenthesis).contains("="));
    return hasParameters || head.contains("namespace") || head.equals(List.of("extern", "\"C\""));
  }

  private String functionName() {
    List<String> head = item.head.stream().map(Token::text).toList();
    int parentheses = 0;
    for (int i = 1; i < head.size(); i++) {
      String before = head.get(i - 1);
      if (head.get(i).equals("(") && parentheses++ == 0 && !before.startsWith("__attribute")) {
        boolean isPlain =
            i > 1
                && WORD.matcher(before).matches()
                && !head.get(i - 2).equals("::")
                && !head.get(i - 2).equals("~")
                && !head.subList(0, i).contains("=");
        return isPlain ? before : "";
      }
      parentheses -= head.get(i).equals(")") ? 1 : 0;
    }
    return "";
  }

  /** As in the IDE, nothing is declared before the sketch's first function. */
  private String write() {
    StringBuilder out = new StringBuilder();
    Set<String> declared = new HashSet<>();
    int copied = 0;
    boolean hasBegun = false;
    for (int i = 0; i < items.size(); i++) {
      Item using = items.get(i);
      hasBegun |= using.hasBody && !using.function.isEmpty();
      if (!using.hasBody) {
        declared.add(using.function);
      }
      for (Item later : items.subList(i + 1, items.size())) {
        if (hasBegun && needs(using, later) && !declared.contains(later.function)) {
          int start = using.head.get(0).start;
          out.append(source, copied, start).append(prototype(later));
          copied = start;
        }
      }
    }
    return out.append(source, copied, source.length()).toString();
  }

  private boolean needs(Item using, Item later) {
    if (later.function.isEmpty() || !later.hasBody || using.head.isEmpty()) {
      return false;
    }
    boolean isUsed = using.names.contains(later.function) || namesInMacros.contains(later.function);
    // A default argument may be given only once, so the IDE declares no such function either.
    boolean hasDefaults = later.head.stream().anyMatch(token -> token.text.equals("="));
    return isUsed && !hasDefaults && !later.hasDirectiveInHead && !exclude(using, later);
  }

  /** Whether the two stand in different branches of one {@code #if}. */
  private static boolean exclude(Item one, Item another) {
    return one.branches.stream()
        .anyMatch(
            branch ->
                another.branches.stream()
                    .anyMatch(
                        other ->
                            other.condition == branch.condition && other.number != branch.number));
  }

  private static String prototype(Item function) {
    StringBuilder text = new StringBuilder();
    int end = function.head.get(0).start;
    for (Token token : function.head) {
      text.append(token.start > end ? " " : "").append(token.text);
      end = token.end;
    }
    return text + "; ";
  }
}
