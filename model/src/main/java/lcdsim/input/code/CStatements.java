package lcdsim.input.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lcdsim.input.code.CExpression.Assignment;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** Follows the statements of one function call, with its local variables. */
final class CStatements implements CExpression.Context {
  private static final int MAX_ELSE_CHAIN = 200;
  private static final Set<String> ASSEMBLER = Set.of("asm", "__asm", "__asm__", "__ASM");
  private static final Pattern ONLY_NOPS =
      Pattern.compile("(?i)\"(?:nop|memory|\\\\[nt]|[\\s;])*+\"");

  private enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN
  }

  private final CallRouter calls;
  private final CProgram program;
  private final Deque<Map<String, CVariable>> scopes = new ArrayDeque<>();

  /**
   * Where this call's entries begin in the {@link EvaluationOrder}; earlier ones are the caller's.
   */
  private final int orderMark;

  private CValue result = new Unknown("this function returns no value");

  /** The outermost scope holds the parameters, or is that of the globals. */
  CStatements(CallRouter calls, Map<String, CVariable> outermost) {
    this.calls = calls;
    program = calls.program();
    orderMark = program.order.mark();
    scopes.push(outermost);
  }

  /** Follows a function's body, and gives what it returns. */
  CValue run(List<CToken> body, CToken near) {
    program.spend(body.size(), near);
    try {
      statements(new TokenCursor(body, near));
    } finally {
      program.order.backTo(orderMark);
    }
    return result;
  }

  /** Passes one statement without following it. */
  static void skip(TokenCursor in) {
    skip(in, 0);
  }

  private static void skip(TokenCursor in, int depth) {
    if (depth > MAX_ELSE_CHAIN) {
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
    } else if (isUndecidedLine(in.peek())) {
      throw in.peek().undecidedError();
    } else {
      if (in.accepts("do")) {
        skip(in, depth + 1);
      }
      in.until(";");
      in.take();
    }
  }

  static boolean isUndecidedLine(CToken token) {
    return token.type() == TokenType.UNDECIDED && !token.isWord();
  }

  @Override
  public Target target() {
    return program.target;
  }

  @Override
  public EvaluationOrder order() {
    return program.order;
  }

  @Override
  public @Nullable CVariable variable(String name) {
    CVariable local = local(name);
    CVariable global = local == null ? program.globals.get(name) : null;
    if (global != null) {
      global.share();
    }
    return local != null ? local : global;
  }

  @Override
  public CValue call(CToken name, List<List<CToken>> arguments) {
    long writes = program.order.sharedWrites();
    long effects = calls.recorder().effects();
    CValue value = calls.call(name, arguments, this);
    program.order.called(
        program.order.sharedWrites() != writes, calls.recorder().effects() != effects);
    return value;
  }

  @Override
  public CValue sampleResult(CToken name) {
    CFunction function = program.outline.function(name.text());
    CType type = function == null ? CType.AUTO : function.resultType(this);
    return type.isInteger()
        ? type.convert(COperators.truth(false, target()))
        : Unknown.variable(name.text());
  }

  @Override
  public boolean isHardware(CToken name, CVariable variable, CValue value) {
    return local(name.text()) == null && calls.isHardware(name, variable, value);
  }

  @Override
  public void assign(Assignment assignment) {
    String name = assignment.target().text();
    CVariable owner =
        name.contains(".") ? local(name.substring(0, name.indexOf('.'))) : variable(name);
    // A local struct or an array of arrays reaches the hardware only through a call.
    boolean isMemory =
        owner != null
            && owner.type().pointers() == 0
            && (name.contains(".") || owner.type().base() == CType.Base.STRUCT)
            && !name.contains("->");
    calls.assign(assignment, isMemory);
  }

  @Override
  public void skipUndecided(CValue condition, List<CToken> code, CToken place) {
    calls.unknown().skipUndecided(condition, code, place, this);
  }

  @Override
  public void allocate(long elements, CToken name) {
    program.allocate(elements, name);
  }

  @Override
  public void noteMissingType(String name) {
    program.missingTypes.add(name);
  }

  /** Makes what the code assigns to unknown, since it may or may not have run. */
  void forgetChangesIn(List<CToken> code) {
    for (String name : program.uses.changedIn(code, true)) {
      CVariable variable = variable(name);
      if (variable != null) {
        variable.forget();
      }
    }
  }

  /** Code outside any function has the globals as its outermost scope; they are not local. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable CVariable local(String name) {
    for (Map<String, CVariable> scope : scopes) {
      if (scope != program.globals && scope.containsKey(name)) {
        return scope.get(name);
      }
    }
    return null;
  }

  private Flow block(List<CToken> code, CToken near) {
    scopes.push(new HashMap<>());
    try {
      return statements(new TokenCursor(code, near));
    } finally {
      scopes.pop();
    }
  }

  private Flow statements(TokenCursor in) {
    Flow flow = Flow.NEXT;
    while (flow == Flow.NEXT && !in.atEnd()) {
      int start = in.position();
      try {
        flow = statement(in);
      } catch (Refusal refusal) {
        calls.unknown().settle(refusal);
        in.moveTo(start);
        if (isUndecidedLine(in.peek())) {
          in.take();
        } else {
          skip(in);
          forgetChangesIn(in.since(start));
        }
      }
    }
    return flow;
  }

  private Flow statement(TokenCursor in) {
    CToken first = in.peek();
    if (isUndecidedLine(first)) {
      throw first.undecidedError();
    }
    program.enter(first);
    try {
      return switch (first.text()) {
        case "{" -> block(in.bracketed("{"), first);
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
      result = evaluate(in.until(";"), word);
    }
    in.expect(";");
    return word.is("return") ? Flow.RETURN : word.is("break") ? Flow.BREAK : Flow.CONTINUE;
  }

  private Flow branch(TokenCursor in) {
    CToken word = in.take();
    CValue condition = evaluate(in.bracketed("("), word);
    int start = in.position();
    List<CToken> yes = nextStatement(in);
    List<CToken> no = in.accepts("else") ? nextStatement(in) : List.of();
    if (!condition.isDecided()) {
      skipUndecided(condition, in.since(start), word);
      return Flow.NEXT;
    }
    return block(condition.isTrue(word) ? yes : no, word);
  }

  private static List<CToken> nextStatement(TokenCursor in) {
    int start = in.position();
    skip(in);
    return in.since(start);
  }

  private Flow loop(TokenCursor in) {
    CToken word = in.take();
    scopes.push(new HashMap<>());
    try {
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
      List<CToken> body = nextStatement(in);
      if (word.is("do")) {
        in.expect("while");
        condition = in.bracketed("(");
      }
      return repeat(word, condition, step, body);
    } finally {
      scopes.pop();
    }
  }

  private Flow repeat(CToken word, List<CToken> condition, List<CToken> step, List<CToken> body) {
    boolean isEmpty = body.stream().allMatch(t -> t.type() == TokenType.SIGN || t.is("continue"));
    if (isEmpty && step.isEmpty() && condition.stream().allMatch(token -> token.is("1"))) {
      throw new CProgram.Halt();
    }
    StepRecorder recorder = calls.recorder();
    long effects = recorder.effects();
    long nops = recorder.nops();
    boolean again = word.is("do") || holds(condition, word, body);
    while (again) {
      program.spend(condition.size() + step.size() + body.size(), word);
      Flow flow = block(body, word);
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow == Flow.BREAK ? Flow.NEXT : flow;
      }
      simple(step);
      again = holds(condition, word, body);
      if (again && recorder.effects() == effects && (isEmpty || recorder.nops() != nops)) {
        throw word.error("how long this empty loop takes is not known; write it as delay_us(N)");
      }
    }
    return Flow.NEXT;
  }

  private boolean holds(List<CToken> condition, CToken word, List<CToken> body) {
    CValue value =
        condition.isEmpty() ? COperators.truth(true, target()) : evaluate(condition, word);
    if (!value.isDecided()) {
      skipUndecided(value, body, word);
    }
    return value.isDecided() && value.isTrue(word);
  }

  /** A declaration, or expressions with commas between them. */
  private void simple(List<CToken> tokens) {
    if (tokens.isEmpty()) {
      return;
    }
    TokenCursor in = new TokenCursor(tokens, tokens.get(0));
    if (ASSEMBLER.contains(in.peek().text())) {
      assembler(tokens);
    } else if (CDeclaration.begins(in)) {
      declare(tokens);
    } else {
      while (!in.atEnd()) {
        CToken first = in.peek();
        effect(in.until(","), first);
        in.take();
        if (first.is("U8X8_END")) {
          return;
        }
      }
    }
  }

  private void assembler(List<CToken> tokens) {
    List<CToken> code = tokens.stream().filter(t -> t.type() == TokenType.STRING).toList();
    if (code.isEmpty() || !code.stream().allMatch(t -> ONLY_NOPS.matcher(t.text()).matches())) {
      throw tokens.get(0).error("assembler other than nop is not followed");
    }
    calls.recorder().nop();
  }

  /** A static variable is set up once, and keeps its value from call to call. */
  private void declare(List<CToken> tokens) {
    program.order.backTo(orderMark);
    Map<String, CVariable> kept = program.statics.get(tokens.get(0));
    if (kept != null) {
      scopes.element().putAll(kept);
    } else if (CDeclaration.has(tokens, "static")) {
      Map<String, CVariable> before = Map.copyOf(scopes.element());
      CDeclaration.read(tokens, scopes.element(), this);
      Map<String, CVariable> declared = new HashMap<>(scopes.element());
      declared.entrySet().removeAll(before.entrySet());
      declared.values().forEach(CVariable::share);
      program.statics.put(tokens.get(0), declared);
    } else if (!CDeclaration.has(tokens, "extern")) {
      CDeclaration.read(tokens, scopes.element(), this);
    }
  }

  private void effect(List<CToken> tokens, CToken first) {
    TokenCursor in = new TokenCursor(tokens, first);
    CToken name = CExpression.qualifiedName(in);
    if (name.isName() && in.atEnd() && variable(name.text()) == null) {
      call(name, List.of());
    } else if (tokens.stream().noneMatch(token -> token.is("(") || token.changesOperand())) {
      throw first.error(
          Text.quoted(first.written())
              + " stands alone, so its A0 is not known; write it as cmd(...); or data(...);");
    } else if (first.type() == TokenType.UNDECIDED) {
      throw first.undecidedError();
    } else {
      evaluate(tokens, first);
    }
  }

  private CValue evaluate(List<CToken> expression, CToken near) {
    program.order.backTo(orderMark);
    return CExpression.evaluate(expression, near, this);
  }
}
