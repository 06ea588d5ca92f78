package lcdsim.input.code;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;
import org.jspecify.annotations.Nullable;

/** Works out one expression as it parses it. */
final class CExpression {
  private static final int MAX_DEPTH = 40;
  private static final Set<String> PREFIXES = Set.of("-", "+", "~", "!", "*", "&", "++", "--");
  private static final Pattern ARDUINO_BINARY = Pattern.compile("B[01]{1,8}");

  /** What an expression reaches beyond its own tokens. The defaults are those of an #if. */
  interface Context {
    Target target();

    EvaluationOrder order();

    default @Nullable CVariable variable(String name) {
      return null;
    }

    default CValue call(CToken name, List<List<CToken>> arguments) {
      return Unknown.undefined(name.text());
    }

    /** Any value of the type that the function returns, for a call that is not carried out. */
    default CValue sampleResult(CToken function) {
      return Unknown.variable(function.text());
    }

    /** Whether an assignment to this declared variable goes to hardware. */
    default boolean isHardware(CToken name, CVariable variable, CValue value) {
      return false;
    }

    /** Carries out an assignment to something that is no variable, such as a pin or a register. */
    default void assign(Assignment assignment) {
      throw assignment.target().error("nothing can be assigned here");
    }

    /** Passes over code that runs under a condition whose value is not known, or refuses it. */
    default void skipUndecided(CValue condition, List<CToken> code, CToken place) {
      throw place.error("this condition is not known");
    }

    /** Is told of an array that is about to be made, and may refuse it. */
    default void allocate(long elements, CToken name) {}

    default void noteMissingType(String name) {}
  }

  /**
   * @param operator as in {@code |=} without the equals sign; empty for a plain assignment
   * @param source the tokens of the value
   */
  record Assignment(CToken target, String operator, CValue value, List<CToken> source) {}

  /**
   * A value and where it comes from.
   *
   * @param variable holds the value at that index, or is the whole array that the value points to
   * @param name the name that the operand begins with, if any
   */
  private record Operand(
      CValue value, @Nullable CVariable variable, long index, @Nullable CToken name) {
    static final long WHOLE_ARRAY = Long.MIN_VALUE;

    Operand(CValue value) {
      this(value, null, 0, null);
    }
  }

  private final TokenCursor in;
  private final Context context;
  private final Target target;
  private final EvaluationOrder order;
  private int depth;

  /**
   * False in an operand that C does not evaluate, such as the right one of a false {@code &&}. Only
   * the types of values count there.
   */
  private boolean isLive = true;

  private CExpression(TokenCursor in, Context context) {
    this.in = in;
    this.context = context;
    target = context.target();
    order = context.order();
  }

  /** The value of all the tokens; {@code near} places an error if there are none. */
  static CValue evaluate(List<CToken> tokens, CToken near, Context context) {
    TokenCursor in = new TokenCursor(tokens, near);
    CValue value = new CExpression(in, context).assignment().value();
    if (!in.atEnd()) {
      throw in.unexpected("\";\" or an operator");
    }
    return value;
  }

  /** The value of an #if's condition. */
  static long constant(List<CToken> tokens, CToken near) {
    record Literals(Target target, EvaluationOrder order) implements Context {}
    return evaluate(tokens, near, new Literals(Target.PREPROCESSOR, new EvaluationOrder()))
        .number(near);
  }

  /** Takes a name with its qualifiers, as in {@code SPI.transfer} or {@code lcd->reset}. */
  static CToken qualifiedName(TokenCursor in) {
    CToken name = in.take();
    while ((in.peek().is(".") || in.peek().is("->") || in.peek().is("::")) && in.peek(1).isName()) {
      name = name.as(TokenType.NAME, name.text() + in.take().text() + in.take().text());
    }
    return name;
  }

  private Operand assignment() {
    descend();
    CToken first = in.peek();
    int start = order.mark();
    Operand result = binary(0);
    if (in.peek().is("?")) {
      result = new Operand(conditional(result.value(), in.take()));
    } else if (in.peek().type() == TokenType.SIGN && COperators.isAssignment(in.peek().text())) {
      String sign = in.take().text();
      if (sign.equals("=") && result.variable != null) {
        order.backTo(Math.max(start, order.mark() - 1)); // The old value is not read.
      }
      int middle = order.mark();
      int position = in.position();
      CValue value = assignment().value();
      order.requireIndependent(start, middle, first);
      if (result.variable != null && !result.variable.isArray()) {
        order.requireUnchanged(result.variable, middle, first);
      }
      result = store(result, sign.substring(0, sign.length() - 1), value, in.since(position));
    }
    depth--;
    return result;
  }

  private CValue conditional(CValue condition, CToken place) {
    int start = in.position();
    boolean isDecided = condition.isDecided();
    boolean holds = isDecided && condition.isTrue(place);
    CValue yes = evaluatedIf(holds, this::assignment).value();
    in.expect(":");
    CValue no = evaluatedIf(isDecided && !holds, this::assignment).value();
    if (!isDecided) {
      return undecided(condition, start, place);
    } else if (yes instanceof Known a && no instanceof Known b) {
      return CType.of(target.common(a.type(), b.type())).convert(holds ? a : b);
    }
    CValue taken = holds ? yes : no;
    CValue other = holds ? no : yes;
    // The type of the other arm decides that of the result.
    return taken instanceof Known && other instanceof Unknown ? other : taken;
  }

  private CValue logical(CValue left, CToken sign) {
    int start = in.position();
    boolean needsRight = left.isDecided() && left.isTrue(sign) == sign.is("&&");
    int precedence = COperators.precedence(sign.text());
    CValue right = evaluatedIf(needsRight, () -> binary(precedence + 1)).value();
    CValue result = needsRight ? right : left;
    if (!left.isDecided()) {
      result = undecided(left, start, sign);
    }
    return result.isDecided() || !isLive
        ? COperators.truth(isLive && result.isTrue(sign), target)
        : result;
  }

  /** The result of an operator that cannot tell whether its operands from there on are run. */
  private CValue undecided(CValue condition, int start, CToken place) {
    if (isLive && CToken.mayHaveEffect(in.since(start))) {
      context.skipUndecided(condition, in.since(start), place);
      return new Unknown("the result of this " + place.text() + " is not known");
    }
    return condition;
  }

  private Operand evaluatedIf(boolean condition, Supplier<Operand> parser) {
    boolean wasLive = isLive;
    isLive &= condition;
    Operand operand = parser.get();
    isLive = wasLive;
    return operand;
  }

  private Operand binary(int minPrecedence) {
    int start = order.mark();
    Operand left = unary();
    while (COperators.precedence(in.peek().text()) >= minPrecedence) {
      CToken sign = in.take();
      if (sign.is("&&") || sign.is("||")) {
        left = new Operand(logical(left.value(), sign));
      } else {
        int middle = order.mark();
        CValue right = binary(COperators.precedence(sign.text()) + 1).value();
        order.requireIndependent(start, middle, sign);
        left = new Operand(apply(sign.text(), left.value(), right));
      }
    }
    return left;
  }

  private Operand unary() {
    descend();
    CToken sign = in.peek();
    Operand result;
    if (typeInBracketsComes()) {
      CType type = TypeNames.read(in.bracketed("("), context);
      Operand operand = unary();
      result = new Operand(type.convert(operand.value()), null, 0, operand.name());
    } else if (in.accepts("sizeof")) {
      result = new Operand(size());
    } else if (PREFIXES.contains(sign.text())) {
      in.take();
      result = prefixed(sign, unary());
    } else {
      result = postfixed();
    }
    depth--;
    return result;
  }

  /** A type from a missing header shows by a star, or by an operand right after its bracket. */
  private boolean typeInBracketsComes() {
    if (!in.peek().is("(") || !in.peek(1).isName()) {
      return false;
    } else if (TypeNames.beginsType(in.peek(1), context)) {
      return !in.peek(2).is("(");
    }
    CToken after = in.peek(3);
    boolean operandFollows =
        after.isName()
            || after.type() == TokenType.NUMBER
            || (after.is("(") && in.peek(1).text().endsWith("_t"));
    return in.peek(2).is("*") ? after.is(")") : in.peek(2).is(")") && operandFollows;
  }

  private Operand prefixed(CToken sign, Operand operand) {
    CValue value = operand.value();
    return switch (sign.text()) {
      case "-", "+" -> new Operand(apply(sign.text(), integer(0), value));
      case "~" -> new Operand(apply("^", integer(-1), value));
      case "!" -> new Operand(apply("==", integer(0), value));
      case "*" -> pointedTo(value, operand.name() != null ? operand.name() : sign);
      case "&" -> new Operand(addressOf(operand));
      default -> store(operand, sign.text().substring(1), integer(1), List.of());
    };
  }

  private static CValue addressOf(Operand operand) {
    CVariable variable = operand.variable;
    if (variable == null || operand.index() == Operand.WHOLE_ARRAY) {
      return operand.value();
    }
    variable.share();
    return new Pointer(variable, operand.index(), variable.type());
  }

  private Operand postfixed() {
    int start = order.mark();
    Operand operand = primary();
    while (true) {
      CToken sign = in.peek();
      if (in.accepts("[")) {
        int middle = order.mark();
        CValue index = assignment().value();
        order.requireIndependent(start, middle, sign);
        in.expect("]");
        operand =
            pointedTo(
                apply("+", operand.value(), index), operand.name() != null ? operand.name() : sign);
      } else if (in.accepts("++") || in.accepts("--")) {
        store(operand, sign.text().substring(1), integer(1), List.of());
        operand = new Operand(operand.value(), null, 0, operand.name());
      } else if (in.accepts(".") || in.accepts("->")) {
        CToken field = in.take();
        CToken base = operand.name() != null ? operand.name() : field;
        CToken name = base.as(TokenType.NAME, base.text() + sign.text() + field.text());
        operand = new Operand(Unknown.STRUCT, null, 0, name);
      } else {
        return operand;
      }
    }
  }

  private Operand primary() {
    CToken token = in.peek();
    if (in.accepts("(")) {
      Operand inner = assignment();
      while (in.accepts(",")) {
        inner = new Operand(assignment().value());
      }
      in.expect(")");
      return inner;
    }
    return switch (token.type()) {
      case NUMBER -> new Operand(COperators.literal(in.take().text(), target));
      case STRING -> new Operand(Unknown.variable(in.take().text()));
      case UNDECIDED -> {
        // It could stand for any code, but a macro in an expression is most likely a constant.
        if (!token.isWord() || in.peek(1).is("(")) {
          throw token.undecidedError();
        }
        yield new Operand(new Unknown(in.take().undecidedError()), null, 0, token);
      }
      case NAME -> named(qualifiedName(in), token);
      default -> throw in.unexpected("a value");
    };
  }

  private Operand named(CToken name, CToken firstWord) {
    if (in.peek().is("(") && TypeNames.beginsType(name, context)) {
      return new Operand(TypeNames.read(List.of(name), context).convert(primary().value()));
    } else if (in.peek().is("(")) {
      List<List<CToken>> arguments = in.list("(");
      CValue result = isLive ? context.call(name, arguments) : context.sampleResult(name);
      return new Operand(result, null, 0, name);
    }
    CVariable variable = context.variable(name.text());
    if (variable == null) {
      return new Operand(undeclared(name, firstWord), null, 0, name);
    } else if (variable.isArray()) {
      Pointer start = new Pointer(variable, 0, variable.type());
      return new Operand(start, variable, Operand.WHOLE_ARRAY, name);
    }
    return element(new Pointer(variable, 0, variable.type()), name);
  }

  private CValue undeclared(CToken name, CToken firstWord) {
    if (!name.is(firstWord.text())) {
      return Unknown.STRUCT;
    }
    return ARDUINO_BINARY.matcher(name.text()).matches()
        ? COperators.literal("0" + name.text(), target)
        : Unknown.undefined(name.text());
  }

  private CValue size() {
    CValue element;
    long count = 1;
    if (typeInBracketsComes()) {
      element = sampleOf(TypeNames.read(in.bracketed("("), context));
    } else {
      Operand operand = evaluatedIf(false, this::unary);
      element = operand.value();
      if (operand.variable != null) {
        element = operand.variable.type().pointers() > 0 ? Unknown.STRUCT : element;
        if (operand.index() == Operand.WHOLE_ARRAY) {
          element = sampleOf(operand.variable.type());
          count = operand.variable.length();
        }
      }
    }
    return element instanceof Known known && count > 0
        ? new Known(count * known.type().bytes(), target.sizeType())
        : new Unknown("this size is not known; write the number in its place");
  }

  private CValue sampleOf(CType type) {
    return type.isInteger() ? type.convert(integer(0)) : Unknown.STRUCT;
  }

  private Operand pointedTo(CValue address, CToken name) {
    if (address instanceof Pointer pointer) {
      return element(pointer, name);
    }
    CValue value = address instanceof Known ? Unknown.variable("*" + name.text()) : address;
    return new Operand(value, null, 0, name);
  }

  private Operand element(Pointer pointer, CToken name) {
    CVariable array = pointer.array();
    CValue value;
    if (!isLive && pointer.element().isInteger()) {
      value = sampleOf(pointer.element());
    } else if (array.isArray() && (pointer.offset() >= array.length() || pointer.offset() < 0)) {
      // &a[n] is a valid address, so only a use of the value is an error.
      value = new Unknown(array.outside(pointer.offset()));
    } else {
      value = pointer.get(0, name);
    }
    if (isLive) {
      order.read(array);
    }
    return new Operand(value, array, pointer.offset(), name);
  }

  private Operand store(Operand place, String operator, CValue value, List<CToken> source) {
    CToken name = place.name();
    CVariable variable = place.variable;
    if (!isLive) {
      return new Operand(place.value());
    } else if (name == null || place.index() == Operand.WHOLE_ARRAY) {
      throw in.peek().error("what is assigned to here is not understood; use a plain variable");
    } else if (variable == null || context.isHardware(name, variable, value)) {
      context.assign(new Assignment(name, operator, value, source));
      return new Operand(operator.isEmpty() ? value : Unknown.variable(name.text()));
    }
    variable.set(
        place.index(), operator.isEmpty() ? value : apply(operator, place.value(), value), name);
    order.wrote(variable);
    CValue stored = variable.get(place.index(), name);
    // A pointer of another signedness reads the element as its own type.
    CValue seen =
        place.value() instanceof Known old ? CType.of(old.type()).convert(stored) : stored;
    return new Operand(variable.type().isInteger() ? seen : stored, null, 0, name);
  }

  private CValue apply(String sign, CValue left, CValue right) {
    if (!isLive && left instanceof Known a && right instanceof Known b) {
      return new Known(0, COperators.resultType(sign, a.type(), b.type(), target));
    }
    return COperators.apply(sign, left, right, target);
  }

  private Known integer(int value) {
    return new Known(value, target.intType());
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw in.peek().error("this expression nests too deeply");
    }
  }
}
