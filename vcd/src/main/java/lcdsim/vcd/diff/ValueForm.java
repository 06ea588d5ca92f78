package lcdsim.vcd.diff;

import java.util.Objects;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Waveform;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a pair of signals is compared, across widths and kinds. A value is a number if
 * it fits the form's 64 bits, with no text. Otherwise it is a text, and its number is 0.
 */
enum ValueForm {
  BITS,
  /** The number is a double's bits. */
  REAL,
  TEXT;

  /** What a signal is before its first change. All x is the same at any width, as is all z. */
  static final String ALL_X = "x";

  private static final String ALL_Z = "z";

  /** Forgives the last digits in which tools print a double, and nothing that a design computes. */
  private static final double REAL_TOLERANCE = 1e-9;

  static ValueForm of(Channel a, Channel b) {
    if (a.kind() == Channel.Kind.TEXT || b.kind() == Channel.Kind.TEXT) {
      return TEXT;
    }
    if (a.kind() == Channel.Kind.REAL || b.kind() == Channel.Kind.REAL) {
      return REAL;
    }
    return Math.max(a.width(), b.width()) > Long.SIZE ? TEXT : BITS;
  }

  /** Whether the file's current change is a number in this form. */
  boolean isNumber(Waveform file) {
    return this == BITS ? file.unknown() == 0 : this == REAL && !Double.isNaN(file.real());
  }

  long numberOf(Waveform file) {
    return this == BITS ? file.value() : Double.doubleToLongBits(file.real());
  }

  /** The file's current change, which is no number, as a text that is the same at any width. */
  String textOf(Waveform file, Channel channel) {
    // What reads as unknown may be of another kind than declared: MyHDL's reals hold strings.
    String text = file.text();
    if (channel.kind() != Channel.Kind.LOGIC) {
      return channel.kind() == Channel.Kind.REAL && text.equalsIgnoreCase("nan") ? ALL_X : text;
    }
    boolean uniform =
        file.unknown() == -1L >>> -channel.width()
            && (file.value() == 0 || file.value() == file.unknown());
    // A leading 0 keeps a narrow vector's x and z from filling the wider one's upper bits.
    return withoutPadding(this == BITS && !uniform ? "0" + text : text);
  }

  boolean matches(long numberA, @Nullable String textA, long numberB, @Nullable String textB) {
    if (textA != null || textB != null) {
      return Objects.equals(textA, textB);
    }
    return numberA == numberB
        || (this == REAL
            && isClose(Double.longBitsToDouble(numberA), Double.longBitsToDouble(numberB)));
  }

  String describe(long number, @Nullable String text, Channel channel) {
    if (this == BITS && (text == null || text.matches("[01xz]+"))) {
      String digits = text == null ? Long.toBinaryString(number) : text;
      String fill = digits.equals(ALL_X) || digits.equals(ALL_Z) ? digits : "0";
      return (fill.repeat(channel.width()) + digits).substring(digits.length());
    }
    return text != null ? text : Double.toString(Double.longBitsToDouble(number));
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

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= REAL_TOLERANCE * Math.min(Math.abs(a), Math.abs(b))
        && Double.isFinite(a - b);
  }
}
