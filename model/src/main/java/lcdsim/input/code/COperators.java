package lcdsim.input.code;

import java.math.BigInteger;
import java.util.Locale;
import lcdsim.input.code.CValue.Known;
import lcdsim.input.code.CValue.Payload;
import lcdsim.input.code.CValue.Pointer;
import lcdsim.input.code.CValue.Unknown;
import lcdsim.io.Text;

/** C's integer literals and binary operators. What C leaves undefined is an unknown value. */
final class COperators {
  private static final Unknown OVERFLOW =
      new Unknown("a signed value overflows here, which C leaves undefined; make it unsigned");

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

  static Known truth(boolean holds, Target target) {
    return new Known(holds ? 1 : 0, target.intType());
  }

  /** A literal has the first type that holds it, of those that its radix and suffix allow. */
  static CValue literal(String text, Target target) {
    if (text.length() == 3 && text.startsWith("'") && text.charAt(1) < 0x80) {
      return new Known(text.charAt(1), target.intType());
    }
    String digits = text.toLowerCase(Locale.ROOT);
    boolean isUnsigned = false;
    int longs = 0;
    while (digits.endsWith("u") || digits.endsWith("l")) {
      isUnsigned |= digits.endsWith("u");
      longs += digits.endsWith("l") ? 1 : 0;
      digits = digits.substring(0, digits.length() - 1);
    }
    int radix =
        digits.startsWith("0x")
            ? 16
            : digits.startsWith("0b") ? 2 : digits.startsWith("0") ? 8 : 10;
    try {
      long value =
          Long.parseUnsignedLong(radix == 16 || radix == 2 ? digits.substring(2) : digits, radix);
      int used = Long.SIZE - Long.numberOfLeadingZeros(value);
      int[] widths = {target.intBits(), target.longBits(), Long.SIZE};
      for (int i = longs; i < widths.length; i++) {
        if (used < widths[i] || (used == widths[i] && (isUnsigned || radix != 10))) {
          return new Known(value, new IntType(widths[i], !isUnsigned && used < widths[i]));
        }
      }
    } catch (NumberFormatException e) {
      // The message below covers this too.
    }
    return new Unknown(Text.quoted(text) + " is not a whole number in C; write hex as in 0xAF");
  }

  /** Any binary operator but {@code &&} and {@code ||}, which may leave an operand out. */
  static CValue apply(String sign, CValue left, CValue right, Target target) {
    if (left instanceof Known a && right instanceof Known b) {
      return isShift(sign) ? shift(sign, a, b, target) : calculate(sign, a, b, target);
    } else if (left instanceof Payload payload) {
      return right instanceof Known known ? onPayload(sign, payload, known) : Payload.ALTERED;
    } else if (right instanceof Payload payload) {
      return left instanceof Known known && !isShift(sign)
          ? onPayload(sign, payload, known)
          : Payload.ALTERED;
    } else if (left instanceof Unknown || right instanceof Unknown) {
      return left instanceof Unknown ? left : right;
    }
    boolean commutes = sign.equals("+") || sign.equals("==") || sign.equals("!=");
    return left instanceof Known && commutes
        ? onPointer(sign, right, left, target)
        : onPointer(sign, left, right, target);
  }

  /** The type of the result, for an operation that is not carried out. */
  static IntType resultType(String sign, IntType left, IntType right, Target target) {
    if (isComparison(sign)) {
      return target.intType();
    }
    return isShift(sign) ? target.promoted(left) : target.common(left, right);
  }

  private static boolean isShift(String sign) {
    return precedence(sign) == precedence("<<");
  }

  private static boolean isComparison(String sign) {
    return precedence(sign) == precedence("==") || precedence(sign) == precedence("<");
  }

  /** Signed values shift as their bits do, which all compilers for MCUs define. */
  private static CValue shift(String sign, Known a, Known count, Target target) {
    IntType type = target.promoted(a.type());
    if (count.value() < 0 || count.value() >= type.bits()) {
      return new Unknown("a value is shifted by its width or more, which C leaves undefined");
    }
    long right = type.isSigned() ? a.value() >> count.value() : a.value() >>> count.value();
    return new Known(type.convert(sign.equals("<<") ? a.value() << count.value() : right), type);
  }

  private static CValue calculate(String sign, Known left, Known right, Target target) {
    IntType type = target.common(left.type(), right.type());
    long a = type.convert(left.value());
    long b = type.convert(right.value());
    if (isComparison(sign)) {
      int order = type.isSigned() ? Long.compare(a, b) : Long.compareUnsigned(a, b);
      return truth(holds(sign, order), target);
    } else if (b == 0 && (sign.equals("/") || sign.equals("%"))) {
      return new Unknown("this divides by zero");
    }
    long result =
        switch (sign) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> type.isSigned() ? a / b : Long.divideUnsigned(a, b);
          case "%" -> type.isSigned() ? a % b : Long.remainderUnsigned(a, b);
          case "&" -> a & b;
          case "|" -> a | b;
          default -> a ^ b;
        };
    boolean overflows =
        type.isSigned()
            && (type.bits() == Long.SIZE
                ? overflowsLong(sign, a, b)
                : type.convert(result) != result);
    return overflows ? OVERFLOW : new Known(type.convert(result), type);
  }

  private static boolean overflowsLong(String sign, long left, long right) {
    BigInteger a = BigInteger.valueOf(left);
    BigInteger b = BigInteger.valueOf(right);
    BigInteger exact =
        switch (sign) {
          case "+" -> a.add(b);
          case "-" -> a.subtract(b);
          case "*" -> a.multiply(b);
          case "/", "%" -> a.divide(b);
          default -> a;
        };
    return exact.bitLength() >= Long.SIZE;
  }

  private static boolean holds(String comparison, int order) {
    return switch (comparison) {
      case "<" -> order < 0;
      case ">" -> order > 0;
      case "<=" -> order <= 0;
      case ">=" -> order >= 0;
      case "==" -> order == 0;
      default -> order != 0;
    };
  }

  private static CValue onPointer(String sign, CValue left, CValue right, Target target) {
    if (left instanceof Pointer a && a.element().base() != CType.Base.VOID) {
      if (right instanceof Known b && (sign.equals("+") || sign.equals("-"))) {
        long step = sign.equals("+") ? b.value() : -b.value();
        return new Pointer(a.array(), a.offset() + step, a.element());
      } else if (right instanceof Known b && b.value() == 0 && isComparison(sign)) {
        return truth(holds(sign, 1), target);
      } else if (right instanceof Pointer b
          && a.array().equals(b.array())
          && (sign.equals("-") || isComparison(sign))) {
        IntType difference = new IntType(target.sizeType().bits(), true);
        return calculate(
            sign, new Known(a.offset(), difference), new Known(b.offset(), difference), target);
      }
    }
    return new Unknown("this calculation with an address is not worked out");
  }

  private static Payload onPayload(String sign, Payload payload, Known operand) {
    int count = (int) Math.min(Long.SIZE, Math.abs(operand.value()));
    return switch (sign) {
      case "&" -> payload.masked(operand.value());
      case "<<" -> payload.shifted(count);
      case ">>" -> payload.shifted(-count);
      default ->
          isComparison(sign) && Long.bitCount(payload.mask()) == 1 ? payload : Payload.ALTERED;
    };
  }
}
