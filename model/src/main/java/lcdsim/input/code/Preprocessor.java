package lcdsim.input.code;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.session.Options;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the {@code #} lines. A condition that the source does not decide is an error only
 * where the init code needs what it guards.
 */
final class Preprocessor {
  static final int MOST_TOKENS = 500_000;
  private static final int MOST_HEADERS = 50;

  /** What the usual frameworks define in headers that are not at hand. */
  private static final String PRELUDE =
      """
      #define LOW 0
      #define HIGH 1
      #define false 0
      #define true 1
      #define NULL 0
      #define GPIO_PIN_RESET 0
      #define GPIO_PIN_SET 1
      #define PROGMEM
      #define __attribute__(x)
      #define _BV(n) (1 << (n))
      #define BIT(n) (1 << (n))
      #define bit(n) (1 << (n))
      #define lowByte(w) ((w) & 0xFF)
      #define highByte(w) ((w) >> 8 & 0xFF)
      #define pgm_read_byte(p) (*(p))
      #define ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
      #undef __cplusplus
      """;

  /** The state of one {@code #if}. */
  private enum Branch {
    TAKEN,
    NOT_YET,
    DONE,
    UNDECIDED
  }

  private final Options options;
  private final Macros macros;
  private final Set<String> undefined = new HashSet<>();
  private final Set<Path> included = new HashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<CToken> pending = new ArrayList<>();
  private final List<CToken> out = new ArrayList<>();
  private int tokensRead;

  /** Stands for the code under the open undecided condition. */
  private @Nullable CToken undecided;

  private Preprocessor(CallNames names, Options options) {
    this.options = options;
    macros = new Macros(names);
  }

  /** The tokens of a file and of the headers that it includes from that folder. */
  static List<CToken> run(TextLines lines, Path folder, CallNames names, Options options) {
    Preprocessor preprocessor = new Preprocessor(names, options);
    byte[] prelude = PRELUDE.getBytes(StandardCharsets.UTF_8);
    preprocessor.read(TextLines.open(new ByteArrayInputStream(prelude), "prelude"), folder);
    preprocessor.read(lines, folder);
    return preprocessor.out;
  }

  private void read(TextLines lines, Path folder) {
    try (lines) {
      int depth = branches.size();
      CLexer lexer = new CLexer(lines);
      List<CToken> line = lexer.nextLine();
      while (line != null) {
        List<CToken> next = lexer.nextLine();
        tokensRead += line.size();
        if (tokensRead > MOST_TOKENS) {
          throw line.get(0).error("the source is over the limit of " + MOST_TOKENS + " tokens");
        }
        if (line.get(0).is("#")) {
          flush();
          directive(new TokenCursor(line, line.get(0)), next == null ? List.of() : next, folder);
        } else if (isActive()) {
          pending.addAll(line);
        } else if (undecided != null) {
          pending.add(undecided);
        }
        line = next;
      }
      flush();
      if (branches.size() != depth) {
        throw InputException.at(lines.source(), lines.lineNumber(), "an #if has no #endif");
      }
    }
  }

  private void flush() {
    macros.expand(pending, out);
    pending.clear();
  }

  private boolean isActive() {
    return branches.isEmpty() || branches.peek() == Branch.TAKEN;
  }

  private void directive(TokenCursor line, List<CToken> nextLine, Path folder) {
    line.take();
    CToken word = line.take();
    String name = line.peek().text();
    switch (word.text()) {
      case "if", "ifdef", "ifndef" -> {
        // "#ifndef X", "#define X" is an include guard or a default value.
        if (isActive() && word.is("ifndef") && defines(nextLine, name)) {
          undefined.add(name);
        }
        branches.push(isActive() ? decide(word, line) : Branch.DONE);
      }
      case "elif", "else", "endif" -> nextBranch(word, line);
      case "define", "undef" -> {
        if (undecided != null) {
          undefined.remove(name);
          macros.define(name, undecided);
        } else if (isActive() && word.is("define")) {
          macros.define(line);
        } else if (isActive()) {
          macros.undefine(name);
          undefined.add(name);
        }
      }
      case "include" -> include(line.peek(), folder);
      default -> {}
    }
  }

  private static boolean defines(List<CToken> line, String name) {
    return line.size() > 2 && line.get(1).is("define") && line.get(2).is(name);
  }

  private void nextBranch(CToken word, TokenCursor line) {
    Branch branch = branches.poll();
    if (branch == null) {
      throw word.error("this #" + word.text() + " has no #if");
    } else if (word.is("endif")) {
      undecided = branch == Branch.UNDECIDED ? null : undecided;
    } else if (branch == Branch.NOT_YET) {
      branches.push(word.is("else") ? Branch.TAKEN : decide(word, line));
    } else {
      branches.push(branch == Branch.TAKEN ? Branch.DONE : branch);
    }
  }

  private Branch decide(CToken word, TokenCursor line) {
    List<CToken> condition = new ArrayList<>();
    if (word.is("ifndef")) {
      condition.add(word.as(TokenType.SIGN, "!"));
    }
    while (!line.atEnd()) {
      if (word.is("ifdef") || word.is("ifndef") || line.accepts("defined")) {
        boolean bracketed = line.accepts("(");
        condition.add(definedness(line.take()));
        if (bracketed) {
          line.expect(")");
        }
      } else {
        CToken token = line.take();
        boolean isZero = undefined.contains(token.text()) && !macros.isDefined(token.text());
        condition.add(isZero ? token.as(TokenType.NUMBER, "0") : token);
      }
    }
    List<CToken> expanded = new ArrayList<>();
    macros.expand(condition, expanded);
    try {
      return CExpression.constant(expanded, word) != 0 ? Branch.TAKEN : Branch.NOT_YET;
    } catch (InputException unknown) {
      String name =
          expanded.stream()
              .filter(token -> token.isName() || token.type() == TokenType.UNDECIDED)
              .map(token -> Text.plain(token.written()))
              .findFirst()
              .orElse("its names");
      String why = "the #%s on line %d is not decided here; #define or #undef %s above it";
      undecided = word.as(TokenType.UNDECIDED, why.formatted(word.text(), word.line(), name));
      return Branch.UNDECIDED;
    }
  }

  /** 1, 0, or the name itself, which has no value, if a header or the compiler may define it. */
  private CToken definedness(CToken name) {
    if (macros.isDefined(name.text())) {
      return name.as(TokenType.NUMBER, "1");
    }
    return undefined.contains(name.text()) ? name.as(TokenType.NUMBER, "0") : name;
  }

  /** A header that is not at hand shows as an unknown name, if any of its names is needed. */
  private void include(CToken quoted, Path folder) {
    if (!isActive() || quoted.type() != TokenType.STRING) {
      return;
    }
    String name = quoted.text().substring(1, quoted.text().length() - 1);
    if (new File(folder.toAbsolutePath().toFile(), name).isFile()) {
      Path header = options.fileToRead(folder, name).normalize();
      if (included.add(header)) {
        if (included.size() > MOST_HEADERS) {
          throw quoted.error("over the limit of " + MOST_HEADERS + " headers");
        }
        read(TextLines.open(header), header.resolveSibling(""));
      }
    }
  }
}
