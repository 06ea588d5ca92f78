package lcdsim.vcd.diff;

import java.util.Objects;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/** A value in a form that compares across widths and kinds. It starts as x. */
final class Value {
  /** The form in which a pair of signals is compared. */
  enum Form {
    BITS,
    REAL,
    TEXT;

    static Form of(Channel a, Channel b) {
      if (a.kind() == Channel.Kind.TEXT || b.kind() == Channel.Kind.TEXT) {
        return TEXT;
      }
      if (a.kind() == Channel.Kind.REAL || b.kind() == Channel.Kind.REAL) {
        return REAL;
      }
      return Math.max(a.width(), b.width()) > Long.SIZE ? TEXT : BITS;
    }
  }

  /** Forgives the last digits in which tools print a double, and nothing that a design computes. */
  private static final double REAL_TOLERANCE = 1e-9;

  private long bits = -1;
  private long unknown = -1;
  private double real = Double.NaN;
  private @Nullable String text;

  /** Takes the file's current change. */
  void read(Waveform file, Channel channel, Form form) {
    boolean known = false;
    if (form == Form.BITS) {
      bits = file.value();
      unknown = file.unknown();
      // All x, or all z, is the same at any width.
      if (unknown == -1L >>> -channel.width() && (bits == 0 || bits == unknown)) {
        bits = bits == 0 ? 0 : -1;
        unknown = -1;
      }
      known = (bits & unknown) != -1 || channel.width() == 1;
    } else if (form == Form.REAL) {
      real = file.real();
      known = !Double.isNaN(real);
    }
    // What reads as unknown may be of another kind than declared: MyHDL's reals hold strings.
    text = known ? null : canonical(file.text(), channel);
  }

  private static @Nullable String canonical(String text, Channel channel) {
    String value = channel.kind() == Channel.Kind.LOGIC ? withoutPadding(text) : text;
    boolean notANumber = channel.kind() == Channel.Kind.REAL && value.equalsIgnoreCase("nan");
    return notANumber || value.equals("x") ? null : value;
  }

  private static String withoutPadding(String digits) {
    int at = 0;
    while (at + 1 < digits.length() && pads(digits.charAt(at), digits.charAt(at + 1))) {
      at++;
    }
    return digits.substring(at);
  }

  private static boolean pads(char digit, char next) {
    return digit == '0' ? next == '0' || next == '1' : digit == next && "xz".indexOf(digit) >= 0;
  }

  Value set(Value other) {
    bits = other.bits;
    unknown = other.unknown;
    real = other.real;
    text = other.text;
    return this;
  }

  boolean matches(Value other) {
    return bits == other.bits
        && unknown == other.unknown
        && Objects.equals(text, other.text)
        && (Double.compare(real, other.real) == 0 || isClose(real, other.real));
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= REAL_TOLERANCE * Math.min(Math.abs(a), Math.abs(b))
        && Double.isFinite(a - b);
  }

  String describe(Channel channel, Form form) {
    if (text != null) {
      return text;
    }
    if (form != Form.BITS) {
      return Double.isNaN(real) ? "x" : Double.toString(real);
    }
    StringBuilder digits = new StringBuilder();
    for (int bit = channel.width() - 1; bit >= 0; bit--) {
      digits.append("01zx".charAt((int) (((bits >>> bit) & 1) + 2 * ((unknown >>> bit) & 1))));
    }
    return digits.toString();
  }
}
