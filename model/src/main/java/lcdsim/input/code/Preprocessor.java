package lcdsim.input.code;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
  static final int MAX_TOKENS = 500_000;
  private static final int MAX_HEADERS = 200;
  private static final int MAX_HEADER_DEPTH = 30;

  private static final Pattern DEFINITION = Pattern.compile("[A-Za-z_]\\w*(?:[=(].*)?");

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
      #define Bit_RESET 0
      #define Bit_SET 1
      #define F(text) text
      #define PSTR(text) text
      #define not !
      #define and &&
      #define or ||
      #define PROGMEM
      #define __attribute__(x)
      #define _BV(n) (1 << (n))
      #define BIT(n) (1UL << (n))
      #define bit(n) (1UL << (n))
      #define lowByte(w) ((uint8_t)(w))
      #define highByte(w) ((uint8_t)((w) >> 8))
      #define pgm_read_byte(p) (*(const uint8_t *)(p))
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

  /** The headers with {@code #pragma once}, by the names that their tokens carry. */
  private final Set<String> readOnce = new HashSet<>();

  private final Set<String> undecidedNames = new HashSet<>();
  private final Map<String, CToken> undecidedFunctions = new HashMap<>();
  private final Set<String> missingHeaders = new LinkedHashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<CToken> pending = new ArrayList<>();
  private final List<CToken> out = new ArrayList<>();
  private int tokensRead;
  private int headerDepth;

  /** Stands for the code under the open undecided condition. */
  private @Nullable CToken undecided;

  private Preprocessor(CallNames names, Options options) {
    this.options = options;
    macros = new Macros(names);
  }

  /** Reads a file, and the headers that it includes from that folder and those of {@code -I}. */
  static Preprocessed run(TextLines lines, Path folder, CallNames names, Options options) {
    Preprocessor p = new Preprocessor(names, options);
    p.read(PRELUDE, "prelude", folder);
    for (String define : options.defines) {
      String[] sides = checked("-D", define).split("=", 2);
      p.read("#define " + sides[0] + " " + (sides.length > 1 ? sides[1] : "1"), "-D", folder);
    }
    options.undefines.forEach(name -> p.read("#undef " + checked("-U", name), "-U", folder));
    for (Path includeFolder : options.includeFolders) {
      if (!includeFolder.toFile().isDirectory()) {
        throw InputException.in("-I", Text.quoted(includeFolder.toString()) + " is not a folder");
      }
    }
    p.read(lines, folder);
    return new Preprocessed(
        lines.source(),
        p.out,
        p.macros.bodies(),
        p.undecidedNames,
        p.undecidedFunctions,
        p.missingHeaders);
  }

  private static String checked(String option, String value) {
    if (!DEFINITION.matcher(value).matches()) {
      throw InputException.in(option, Text.quoted(value) + " does not begin with a macro's name");
    }
    return value;
  }

  private void read(String text, String name, Path folder) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    read(TextLines.open(new ByteArrayInputStream(bytes), name), folder);
  }

  private void read(TextLines lines, Path folder) {
    try (lines) {
      int depth = branches.size();
      CLexer lexer = new CLexer(lines);
      List<CToken> line = lexer.nextLine();
      while (line != null) {
        List<CToken> next = lexer.nextLine();
        tokensRead += line.size();
        if (tokensRead > MAX_TOKENS) {
          throw line.get(0).error("the source is over the limit of " + MAX_TOKENS + " tokens");
        }
        if (line.get(0).is("#")) {
          flush();
          directive(new TokenCursor(line, line.get(0)), next == null ? List.of() : next, folder);
        } else if (isActive()) {
          pending.addAll(line);
        } else if (undecided != null) {
          pending.add(undecided);
          noteUndecided(line, undecided);
        }
        line = next;
      }
      flush();
      if (branches.size() != depth) {
        throw InputException.at(lines.source(), lines.lineNumber(), "an #if has no #endif");
      }
    }
  }

  private void noteUndecided(List<CToken> line, CToken condition) {
    line.stream().filter(CToken::isName).forEach(name -> undecidedNames.add(name.text()));
    TokenCursor in = new TokenCursor(line, condition);
    boolean isDefinition = CDeclaration.begins(in) && !line.get(line.size() - 1).is(";");
    for (int i = 1; isDefinition && i < line.size(); i++) {
      if (line.get(i).is("(")) {
        undecidedFunctions.put(line.get(i - 1).text(), condition);
        return;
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
        if (isActive()
            && word.is("ifndef")
            && defines(nextLine, name)
            && !macros.isUndecided(name)) {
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
      case "include" -> include(line, folder);
      case "pragma" -> {
        if (isActive() && name.equals("once")) {
          readOnce.add(word.file());
        }
      }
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
    } catch (Refusal unknown) {
      String name =
          expanded.stream()
              .filter(token -> token.isName() || token.type() == TokenType.UNDECIDED)
              .map(CToken::text)
              .filter(text -> !undefined.contains(text) && !macros.isDefined(text))
              .findFirst()
              .orElse("");
      undecided = word.as(TokenType.UNDECIDED, name);
      return Branch.UNDECIDED;
    }
  }

  /** 1 or 0 for {@code defined}. A name that a header or the compiler may define stays a name. */
  private CToken definedness(CToken name) {
    if (macros.isDefined(name.text())) {
      return name.as(TokenType.NUMBER, "1");
    }
    return undefined.contains(name.text()) ? name.as(TokenType.NUMBER, "0") : name;
  }

  /** A missing header is no error in itself: its names show as unknown if they are needed. */
  private void include(TokenCursor line, Path folder) {
    CToken first = line.take();
    boolean isQuoted = first.type() == TokenType.STRING;
    if (!isActive() || !(isQuoted || first.is("<"))) {
      return;
    }
    String name =
        isQuoted
            ? first.text().substring(1, first.text().length() - 1)
            : String.join("", line.until(">").stream().map(CToken::text).toList());
    List<Path> folders = new ArrayList<>(isQuoted ? List.of(folder) : List.of());
    folders.addAll(options.includeFolders);
    for (Path candidate : folders) {
      if (new File(candidate.toAbsolutePath().toFile(), name).isFile()) {
        readHeader(options.fileToRead(candidate, name).normalize(), first);
        return;
      }
    }
    if (isQuoted && headerDepth == 0) {
      missingHeaders.add(name);
    }
  }

  private void readHeader(Path header, CToken place) {
    included.add(header);
    if (included.size() > MAX_HEADERS || headerDepth == MAX_HEADER_DEPTH) {
      throw place.error(
          "over the limit of %d headers, or of %d within each other"
              .formatted(MAX_HEADERS, MAX_HEADER_DEPTH));
    }
    try (TextLines lines = TextLines.open(header)) {
      if (!readOnce.contains(lines.source())) {
        headerDepth++;
        read(lines, header.resolveSibling(""));
        headerDepth--;
      }
    }
  }
}
