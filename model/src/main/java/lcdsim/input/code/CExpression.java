package lcdsim.input.code;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** Works out one expression as it parses it. */
final class CExpression {
  private static final int DEEPEST = 40;
  private static final Set<String> PREFIXES = Set.of("-", "+", "~", "!", "*", "&", "++", "--");
  private static final Pattern ARDUINO_BINARY = Pattern.compile("B[01]{1,8}");

  /** What an expression reaches beyond its own tokens. */
  interface Context {
    @Nullable CVariable variable(String name);

    CValue call(CToken name, List<List<CToken>> arguments);

    /** Hears of an array that is about to be made, and may refuse it. */
    default void allocate(long elements, CToken name) {}
  }

  /** A value, and where it is stored if it can be assigned to. */
  private record Operand(CValue value, @Nullable CVariable variable, long index) {
    Operand(CValue value) {
      this(value, null, 0);
    }
  }

  private final TokenCursor in;
  private final Context context;
  private int depth;

  /** False in an operand that C does not evaluate, such as the right one of a false {@code &&}. */
  private boolean isLive = true;

  private CExpression(TokenCursor in, Context context) {
    this.in = in;
    this.context = context;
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

  /** The value of an expression of literals alone. */
  static long constant(List<CToken> tokens, CToken near) {
    Context nothing =
        new Context() {
          @Override
          public @Nullable CVariable variable(String name) {
            return null;
          }

          @Override
          public CValue call(CToken name, List<List<CToken>> arguments) {
            return Unknown.named(name.text());
          }
        };
    return evaluate(tokens, near, nothing).number(near);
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
    Operand result = binary(0);
    if (in.accepts("?")) {
      boolean condition = isLive && result.value().number(first) != 0;
      CValue yes = evaluatedIf(condition, -1);
      in.expect(":");
      CValue no = evaluatedIf(!condition, -1);
      result = new Operand(condition ? yes : no);
    } else if (COperators.isAssignment(in.peek().text())) {
      String sign = in.take().text();
      CValue value = assignment().value();
      result = store(result, sign.substring(0, sign.length() - 1), value, first);
    }
    depth--;
    return result;
  }

  /** Parses an operand of that precedence, or a whole expression for -1. */
  private CValue evaluatedIf(boolean condition, int precedence) {
    boolean wasLive = isLive;
    isLive &= condition;
    CValue value = (precedence < 0 ? assignment() : binary(precedence)).value();
    isLive = wasLive;
    return value;
  }

  private Operand binary(int loosest) {
    Operand left = unary();
    while (COperators.precedence(in.peek().text()) >= loosest) {
      CToken sign = in.take();
      boolean isLogical = sign.is("&&") || sign.is("||");
      boolean isSettled = isLive && isLogical && (left.value().number(sign) != 0) == sign.is("||");
      CValue right = evaluatedIf(!isSettled, COperators.precedence(sign.text()) + 1);
      left = new Operand(apply(sign.text(), left.value(), isSettled ? left.value() : right, sign));
    }
    return left;
  }

  private Operand unary() {
    descend();
    CToken sign = in.peek();
    Operand result;
    if (sign.is("(") && CType.isTypeWord(in.peek(1).text()) && !isVariable(in.peek(1))) {
      CType type = CType.of(in.bracketed("("));
      result = new Operand(type.convert(unary().value()));
    } else if (in.accepts("sizeof")) {
      result = new Operand(size(in.peek().is("(") ? in.bracketed("(") : List.of(in.take()), sign));
    } else if (PREFIXES.contains(sign.text())) {
      in.take();
      result = prefixed(sign, unary());
    } else {
      result = postfixed(primary());
    }
    depth--;
    return result;
  }

  private Operand prefixed(CToken sign, Operand operand) {
    return switch (sign.text()) {
      case "-", "+" -> new Operand(apply(sign.text(), new Known(0), operand.value(), sign));
      case "~" -> new Operand(apply("^", new Known(-1), operand.value(), sign));
      case "!" -> new Operand(apply("==", new Known(0), operand.value(), sign));
      case "*" -> pointedTo(operand.value(), sign);
      case "&" ->
          new Operand(
              operand.variable == null
                  ? operand.value()
                  : new Pointer(operand.variable, operand.index()));
      default -> store(operand, sign.text().substring(1), new Known(1), sign);
    };
  }

  private Operand postfixed(Operand primary) {
    Operand operand = primary;
    while (true) {
      CToken sign = in.peek();
      if (in.accepts("[")) {
        CValue index = assignment().value();
        in.expect("]");
        operand = pointedTo(apply("+", operand.value(), index, sign), sign);
      } else if (in.accepts("++") || in.accepts("--")) {
        store(operand, sign.text().substring(1), new Known(1), sign);
        operand = new Operand(operand.value());
      } else if (in.accepts(".") || in.accepts("->")) {
        in.take();
        operand = new Operand(new Unknown("structs are not read; write the calls out"));
      } else {
        return operand;
      }
    }
  }

  private Operand primary() {
    CToken token = in.peek();
    if (in.accepts("(")) {
      Operand inner = assignment();
      in.expect(")");
      return inner;
    }
    return switch (token.type()) {
      case NUMBER -> new Operand(COperators.literal(in.take().text()));
      case STRING -> new Operand(Unknown.named(in.take().text()));
      case UNDECIDED -> new Operand(new Unknown(in.take().text()));
      case NAME -> named(qualifiedName(in));
      default -> throw in.unexpected("a value");
    };
  }

  private Operand named(CToken name) {
    if (in.peek().is("(")) {
      List<List<CToken>> arguments = in.list("(");
      return new Operand(isLive ? context.call(name, arguments) : new Known(0));
    }
    CVariable variable = context.variable(name.text());
    if (variable != null) {
      return variable.isArray()
          ? new Operand(new Pointer(variable, 0))
          : new Operand(variable.get(0, name), variable, 0);
    }
    return new Operand(
        ARDUINO_BINARY.matcher(name.text()).matches()
            ? COperators.literal("0" + name.text())
            : Unknown.named(name.text()));
  }

  private CValue size(List<CToken> operand, CToken use) {
    TokenCursor inside = new TokenCursor(operand, use);
    boolean isElement = operand.stream().anyMatch(token -> token.is("[") || token.is("*"));
    CToken name = operand.stream().filter(CToken::isName).findFirst().orElse(inside.peek());
    CVariable variable = context.variable(name.text());
    int bits = (variable == null ? CType.of(operand) : variable.type()).bits();
    int count = variable == null || isElement ? 1 : variable.length();
    return bits < Byte.SIZE || count == 0
        ? Unknown.named("sizeof " + name.text())
        : new Known((long) count * bits / Byte.SIZE);
  }

  private Operand pointedTo(CValue address, CToken use) {
    if (isLive && address instanceof Pointer pointer) {
      return new Operand(
          pointer.array().get(pointer.offset(), use), pointer.array(), pointer.offset());
    }
    return new Operand(address instanceof Unknown ? address : Unknown.named("*"));
  }

  private Operand store(Operand target, String operator, CValue value, CToken use) {
    if (!isLive) {
      return target;
    }
    if (target.variable == null) {
      throw use.error(
          "what this assignment to "
              + Text.quoted(use.written())
              + " does is not known; give --call "
              + Text.plain(use.written())
              + "=KIND, with reset-pin, a0-pin, cs-pin or ignore");
    }
    CValue result = operator.isEmpty() ? value : apply(operator, target.value(), value, use);
    target.variable.set(target.index(), result, use);
    return new Operand(target.variable.get(target.index(), use));
  }

  private CValue apply(String sign, CValue left, CValue right, CToken use) {
    return isLive ? COperators.apply(sign, left, right, use) : left;
  }

  private boolean isVariable(CToken name) {
    return context.variable(name.text()) != null;
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw in.peek().error("this expression nests too deeply");
    }
  }
}
