package lcdsim.vcd.format.csv;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** Gives each row of a CSV file its time, in one of the ways that analysers have of stating it. */
abstract class CsvTimes {
  static final String TIME = "time";

  /** Rigol's heading for seconds. It counts only beside headings in volts. */
  static final String X_AXIS = "x";

  /** The power of ten that turns seconds into picoseconds. */
  static final int SECOND_POWER = 12;

  /** Such as "t (ms)", or Rohde &amp; Schwarz's "in s" and "[s]". */
  private static final Pattern SHORT_HEADING =
      Pattern.compile("(?:[tx]|time)? ?(?:in |[(\\[/]) ?(\\p{L}+)[)\\]]?");

  /** What {@link #read} gives for a row at which reading must stop. */
  static final long END = Long.MAX_VALUE;

  final Lines lines;
  final Cells cells;
  final int column;
  final Decimal number = new Decimal();

  CsvTimes(Lines lines, Cells cells, int column) {
    this.lines = lines;
    this.cells = cells;
    this.column = column;
  }

  /**
   * Whether a heading is that of the times. Only the first column is taken for one without a unit:
   * a channel may be called SAMPLE.
   */
  static boolean isHeading(String heading, boolean first, boolean sigrok) {
    String letters = Heading.letters(heading);
    boolean spelledOutUnit = letters.endsWith("seconds") && sigrok;
    return power(heading) != UnitSuffixes.UNKNOWN
        || (first
            && (letters.equals(TIME)
                || isSeconds(letters)
                || isSampleNumber(letters)
                || spelledOutUnit));
  }

  /** The power of ten that turns the unit of "Time [ns]" into picoseconds. */
  static int power(String heading) {
    Matcher brief = SHORT_HEADING.matcher(heading.toLowerCase(Locale.ROOT));
    if (brief.matches()) {
      return UnitSuffixes.picosecondPower(brief.group(1));
    }
    String letters = Heading.letters(heading);
    return letters.startsWith(TIME)
        ? UnitSuffixes.picosecondPower(letters.substring(TIME.length()))
        : UnitSuffixes.UNKNOWN;
  }

  static boolean isSeconds(String letters) {
    return letters.equals("sec") || letters.equals("second") || letters.equals("seconds");
  }

  static boolean isSampleNumber(String letters) {
    return letters.equals("sample") || letters.equals("samples") || letters.equals("samplenumber");
  }

  /** The time of the current row, or {@link Decimal#INVALID} if it is out of range. */
  abstract long read();

  /** Whether {@link #ofPlainNumber} may stand in for {@link #read}. */
  boolean takesPlainNumbers() {
    return false;
  }

  /** The decimal mark, once a row has left no doubt of it; 0 until then. */
  int mark() {
    return 0;
  }

  /**
   * The time of the next row, whose cell holds those digits with that many after the {@link #mark};
   * {@link Decimal#INVALID} if it takes {@link #read} to tell.
   */
  long ofPlainNumber(long digits, int decimals) {
    return Decimal.INVALID;
  }

  /** The sample period if the preamble gives it, rounded up; otherwise 0. */
  long periodPs() {
    return 0;
  }

  /** The finest unit to which the times so far were printed. */
  long unitPs() {
    return 1;
  }

  final boolean parseNumber() {
    return number.parse(lines.bytes, cells.start(column), cells.end(column));
  }

  final long wholeNumber() {
    boolean parsed = parseNumber() && number.scaled(0) != Decimal.INVALID;
    // pandas saves 12 again as 12.0.
    if (!parsed
        || (number.mark() != 0 && (number.exponent() != -1 || number.scaled(1) % 10 != 0))) {
      throw error("is not a whole number");
    }
    return number.scaled(0);
  }

  final InputException error(String cause) {
    return lines.error("the time " + Text.quoted(cells.text(column)) + " " + cause);
  }
}
