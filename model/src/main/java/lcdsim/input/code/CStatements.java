package lcdsim.input.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** Follows the statements of one function call, with its local variables. */
final class CStatements implements CExpression.Context {
  private static final int LONGEST_ELSE_CHAIN = 200;

  private enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN
  }

  private final CProgram program;
  private final Deque<Map<String, CVariable>> scopes = new ArrayDeque<>();
  private CValue result = new Unknown("this function returns no value");

  CStatements(CProgram program, Map<String, CVariable> parameters) {
    this.program = program;
    scopes.push(parameters);
  }

  /** Follows a function's body, and gives what it returns. */
  CValue run(List<CToken> body, CToken near) {
    program.spend(body.size(), near);
    block(new TokenCursor(body, near));
    return result;
  }

  /** Passes one statement without following it. */
  static void skip(TokenCursor in) {
    skip(in, 0);
  }

  private static void skip(TokenCursor in, int depth) {
    if (depth > LONGEST_ELSE_CHAIN) {
      throw in.peek().error("the statements nest too deeply");
    }
    boolean isIf = in.peek().is("if");
    if (in.peek().is("{")) {
      in.bracketed("{");
    } else if (isIf || in.peek().is("for") || in.peek().is("while") || in.peek().is("switch")) {
      in.take();
      in.bracketed("(");
      skip(in, depth + 1);
      if (isIf && in.accepts("else")) {
        skip(in, depth + 1);
      }
    } else if (in.peek().type() == TokenType.UNDECIDED) {
      throw in.peek().error("");
    } else {
      if (in.accepts("do")) {
        skip(in, depth + 1);
      }
      in.until(";");
      in.take();
    }
  }

  @Override
  public @Nullable CVariable variable(String name) {
    CVariable local = local(name);
    return local != null ? local : program.global(name);
  }

  @Override
  public CValue call(CToken name, List<List<CToken>> arguments) {
    return program.call(new Call(name, arguments, this));
  }

  @Override
  public void allocate(long elements, CToken name) {
    program.allocate(elements, name);
  }

  private @Nullable CVariable local(String name) {
    for (Map<String, CVariable> scope : scopes) {
      if (scope.containsKey(name)) {
        return scope.get(name);
      }
    }
    return null;
  }

  private Flow block(TokenCursor in) {
    scopes.push(new HashMap<>());
    Flow flow = Flow.NEXT;
    while (flow == Flow.NEXT && !in.atEnd()) {
      flow = statement(in);
    }
    scopes.pop();
    return flow;
  }

  private Flow statement(TokenCursor in) {
    CToken first = in.peek();
    program.enter(first);
    try {
      return switch (first.text()) {
        case "{" -> block(new TokenCursor(in.bracketed("{"), first));
        case "if" -> branch(in);
        case "for", "while", "do" -> loop(in);
        case "break", "continue", "return" -> jump(in);
        case "switch", "goto" ->
            throw first.error(first.text() + " is not followed; keep only the lines that apply");
        default -> {
          simple(in.until(";"));
          in.take();
          yield Flow.NEXT;
        }
      };
    } finally {
      program.leave();
    }
  }

  private Flow jump(TokenCursor in) {
    CToken word = in.take();
    if (word.is("return") && !in.peek().is(";")) {
      result = CExpression.evaluate(in.until(";"), word, this);
    }
    in.expect(";");
    return word.is("return") ? Flow.RETURN : word.is("break") ? Flow.BREAK : Flow.CONTINUE;
  }

  private Flow branch(TokenCursor in) {
    CToken word = in.take();
    boolean condition = holds(in.bracketed("("), word);
    Flow flow = runOrSkip(condition, in);
    if (in.accepts("else")) {
      Flow other = runOrSkip(!condition, in);
      return condition ? flow : other;
    }
    return flow;
  }

  private Flow runOrSkip(boolean run, TokenCursor in) {
    int start = in.position();
    CToken first = in.peek();
    skip(in);
    return run ? block(new TokenCursor(in.since(start), first)) : Flow.NEXT;
  }

  private Flow loop(TokenCursor in) {
    CToken word = in.take();
    scopes.push(new HashMap<>());
    List<CToken> condition = word.is("do") ? List.of() : in.bracketed("(");
    List<CToken> step = List.of();
    if (word.is("for")) {
      TokenCursor head = new TokenCursor(condition, word);
      simple(head.until(";"));
      head.expect(";");
      condition = head.until(";");
      head.expect(";");
      step = head.until(";");
    }
    int start = in.position();
    skip(in);
    List<CToken> body = in.since(start);
    if (word.is("do")) {
      in.expect("while");
      condition = in.bracketed("(");
    }
    Flow flow = repeat(word, condition, step, body);
    scopes.pop();
    return flow;
  }

  private Flow repeat(CToken word, List<CToken> condition, List<CToken> step, List<CToken> body) {
    if (body.stream().allMatch(token -> token.type() == TokenType.SIGN) && !word.is("do")) {
      if (condition.stream().allMatch(token -> token.is("1"))) {
        throw new CProgram.Halt();
      }
      throw word.error("how long this empty loop takes is not known; write it as delay_us(N)");
    }
    boolean again = word.is("do") || holds(condition, word);
    while (again) {
      program.spend(condition.size() + step.size() + body.size(), word);
      Flow flow = block(new TokenCursor(body, word));
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow == Flow.BREAK ? Flow.NEXT : flow;
      }
      simple(step);
      again = holds(condition, word);
    }
    return Flow.NEXT;
  }

  private boolean holds(List<CToken> condition, CToken word) {
    if (condition.isEmpty()) {
      return true;
    }
    CValue value = CExpression.evaluate(condition, word, this);
    if (value instanceof Unknown unknown) {
      throw word.error("this " + word.text() + " cannot be followed: " + unknown.reason());
    }
    return value instanceof CValue.Pointer || value.number(word) != 0;
  }

  /** A declaration, or expressions with commas between them. */
  private void simple(List<CToken> tokens) {
    if (tokens.isEmpty()) {
      return;
    }
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    if (CDeclaration.begins(in)) {
      if (tokens.get(0).is("static")
          && tokens.stream().noneMatch(t -> t.is("const") || t.is("["))) {
        throw tokens
            .get(0)
            .error("a static variable is not followed; make it const, or drop static");
      }
      CDeclaration.read(tokens, scopes.element(), this);
      return;
    }
    while (!in.atEnd()) {
      CToken first = in.peek();
      List<CToken> expression = in.until(",");
      effect(expression, first);
      in.take();
      if (first.is("U8X8_END")) {
        return;
      }
    }
  }

  private void effect(List<CToken> tokens, CToken first) {
    TokenCursor in = new TokenCursor(tokens, first);
    CToken name = CExpression.qualifiedName(in);
    if (name.isName() && local(name.text()) == null) {
      if (in.atEnd()) {
        call(name, List.of());
        return;
      }
      if (COperators.isAssignment(in.peek().text())) {
        boolean isPlain = in.take().is("=");
        Call assignment = new Call(name, List.of(in.until(";")), this);
        if (program.assignsPin(assignment, isPlain)) {
          return;
        }
      }
    }
    if (tokens.stream().noneMatch(CStatements::mayAct)) {
      throw first.error(
          Text.quoted(first.written())
              + " stands alone, so its A0 is not known; write it as cmd(...); or data(...);");
    }
    CExpression.evaluate(tokens, first, this);
  }

  private static boolean mayAct(CToken token) {
    return token.is("(")
        || token.is("++")
        || token.is("--")
        || COperators.isAssignment(token.text());
  }
}
