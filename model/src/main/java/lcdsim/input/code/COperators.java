package lcdsim.input.code;

import java.util.Locale;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.Text;

/** C's integer literals and binary operators. */
final class COperators {
  private COperators() {}

  /** How tightly the sign binds, from 0; -1 if it is no binary operator. */
  static int precedence(String sign) {
    return switch (sign) {
      case "||" -> 0;
      case "&&" -> 1;
      case "|" -> 2;
      case "^" -> 3;
      case "&" -> 4;
      case "==", "!=" -> 5;
      case "<", ">", "<=", ">=" -> 6;
      case "<<", ">>" -> 7;
      case "+", "-" -> 8;
      case "*", "/", "%" -> 9;
      default -> -1;
    };
  }

  static boolean isAssignment(String sign) {
    return sign.endsWith("=") && precedence(sign) < 0;
  }

  static CValue literal(String text) {
    if (text.length() == 3 && text.startsWith("'")) {
      return new Known(text.charAt(1));
    }
    String digits = text.toLowerCase(Locale.ROOT);
    while (digits.endsWith("u") || digits.endsWith("l")) {
      digits = digits.substring(0, digits.length() - 1);
    }
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    try {
      return new Known(
          radix == 10
              ? Long.parseLong(digits, digits.startsWith("0") ? 8 : 10)
              : Long.parseLong(digits.substring(2), radix));
    } catch (NumberFormatException e) {
      return new Unknown(Text.quoted(text) + " is not a whole number in C; write hex as in 0xAF");
    }
  }

  static CValue apply(String sign, CValue left, CValue right, CToken use) {
    if (left instanceof Unknown || right instanceof Unknown) {
      return left instanceof Unknown ? left : right;
    }
    if (left instanceof Pointer pointer && (sign.equals("+") || sign.equals("-"))) {
      long offset = apply(sign, pointer.offset(), right.number(use), use);
      return new Pointer(pointer.array(), offset);
    }
    if (sign.equals(">>") && left.number(use) < 0) {
      return Unknown.DEPENDS_ON_WIDTH;
    }
    return new Known(apply(sign, left.number(use), right.number(use), use));
  }

  private static long apply(String sign, long a, long b, CToken use) {
    if (b == 0 && (sign.equals("/") || sign.equals("%"))) {
      throw use.error("this divides by zero");
    }
    return switch (sign) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      default -> holds(sign, a, b) ? 1 : 0;
    };
  }

  private static boolean holds(String sign, long a, long b) {
    return switch (sign) {
      case "<" -> a < b;
      case ">" -> a > b;
      case "<=" -> a <= b;
      case ">=" -> a >= b;
      case "==" -> a == b;
      case "!=" -> a != b;
      case "&&" -> a != 0 && b != 0;
      default -> a != 0 || b != 0;
    };
  }
}
