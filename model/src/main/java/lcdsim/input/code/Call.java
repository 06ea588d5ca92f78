package lcdsim.input.code;

import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** A call in the source. Each argument is worked out once, when it is first needed. */
final class Call {
  private final CToken name;
  private final List<List<CToken>> arguments;
  private final CExpression.Context caller;
  private final CValue[] values;

  Call(CToken name, List<List<CToken>> arguments, CExpression.Context caller) {
    this.name = name;
    this.arguments = arguments;
    this.caller = caller;
    values = new CValue[arguments.size()];
  }

  /** The same call with that one argument. */
  Call with(List<CToken> argument) {
    return new Call(name, List.of(argument), caller);
  }

  CToken place() {
    return name;
  }

  String name() {
    return name.text();
  }

  int size() {
    return arguments.size();
  }

  List<CToken> tokens(int index) {
    return arguments.get(index);
  }

  CValue value(int index) {
    if (values[index] == null) {
      values[index] = CExpression.evaluate(arguments.get(index), name, caller);
    }
    return values[index];
  }

  long number(int index) {
    return value(index).number(name);
  }

  /** The last name in the argument as it was written, as in {@code RST} for {@code dev->RST}. */
  String word(int index) {
    List<CToken> tokens = arguments.get(index);
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (tokens.get(i).isName() || !tokens.get(i).macro().isEmpty() || i == 0) {
        return tokens.get(i).written();
      }
    }
    return "";
  }

  /** Whether the argument is one name, and no variable that could hold a byte to send. */
  boolean isBareConstant(int index) {
    String word = word(index);
    CVariable variable = caller.variable(word);
    return arguments.get(index).stream().allMatch(token -> token.written().equals(word))
        && (variable == null || variable.type().equals(CType.CONSTANT));
  }

  /** Forgets the variables that the call could change through its arguments. */
  void forgetArguments() {
    for (List<CToken> argument : arguments) {
      boolean writes =
          argument.stream().anyMatch(token -> token.is("&") || token.is("++") || token.is("--"));
      for (CToken token : argument) {
        CVariable variable = caller.variable(token.text());
        if (variable != null && (writes || variable.isArray())) {
          variable.forget();
        }
      }
    }
  }

  /** A fault that {@code --call} mends with one of those kinds. */
  InputException needsKind(String cause, String kinds) {
    return name.error(cause + "; give --call " + Text.plain(name()) + "=" + kinds);
  }
}
