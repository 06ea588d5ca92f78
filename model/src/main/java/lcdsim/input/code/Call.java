package lcdsim.input.code;

import java.util.ArrayList;
import java.util.List;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;

/** A call in the source, with the values of its arguments. */
final class Call {
  private final CToken name;
  private final List<List<CToken>> arguments;
  private final CExpression.Context caller;
  private final List<CValue> values = new ArrayList<>();

  /** Evaluates the arguments, as C does whatever the function makes of them. */
  Call(CToken name, List<List<CToken>> arguments, CExpression.Context caller) {
    this.name = name;
    this.arguments = arguments;
    this.caller = caller;
    int start = caller.order().mark();
    for (List<CToken> argument : arguments) {
      int middle = caller.order().mark();
      values.add(evaluate(argument));
      caller.order().requireIndependent(start, middle, name);
    }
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

  List<CToken> allTokens() {
    return arguments.stream().flatMap(List::stream).toList();
  }

  List<CValue> values() {
    return values;
  }

  CValue value(int index) {
    return values.get(index);
  }

  long number(int index) {
    return value(index).number(name);
  }

  /** Cuts each integer argument to the type of its parameter. */
  void convertFor(CFunction function) {
    for (int i = 0; i < Math.min(size(), function.parameters().size()); i++) {
      CType type = function.parameterType(i, caller);
      if (type.isInteger() && value(i) instanceof CValue.Known) {
        values.set(i, type.convert(value(i)));
      }
    }
  }

  /** The last name in the argument as it was written, as in {@code RST} for {@code dev->RST}. */
  String word(int index) {
    return lastWord(arguments.get(index));
  }

  static String lastWord(List<CToken> tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (tokens.get(i).isName() || !tokens.get(i).macro().isEmpty() || i == 0) {
        return tokens.get(i).written();
      }
    }
    return "";
  }

  /** Whether the argument is a single name, and not a variable that could hold a byte to send. */
  boolean isBareConstant(int index) {
    String word = word(index);
    return arguments.get(index).stream().allMatch(token -> token.written().equals(word))
        && !isVariable(word);
  }

  /** Whether the name is declared, and is not an enumerator. */
  boolean isVariable(String word) {
    CVariable variable = caller.variable(word);
    return variable != null && !variable.type().equals(CType.ENUMERATOR);
  }

  /** Whether the name is a variable that may hold another value at each call. */
  boolean varies(String word) {
    CVariable variable = caller.variable(word);
    return variable != null && !variable.isShared() && !variable.type().isConstant();
  }

  /** Forgets the variables that the call could change through its arguments. */
  void forgetArguments() {
    for (CValue value : values) {
      if (value instanceof Pointer pointer) {
        pointer.array().forget();
      }
    }
  }

  /** An argument without effects that cannot be read matters only if its value is needed. */
  private CValue evaluate(List<CToken> argument) {
    try {
      return CExpression.evaluate(argument, name, caller);
    } catch (Refusal refusal) {
      if (CToken.mayHaveEffect(argument)) {
        throw refusal;
      }
      return new Unknown(refusal);
    }
  }
}
