package lcdsim.vcd.format.csv;

import lcdsim.io.InputException;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.UnitSuffixes;

/** Gives each row of a CSV file its time, in one of the ways that analysers have of stating it. */
abstract class CsvTimes {
  private static final String TIME = "time";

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
   * Whether a heading, reduced to its {@linkplain CsvHeader#letters letters}, is that of the times.
   * Only the first column is taken for one without a unit: a channel may be called SAMPLE.
   */
  static boolean isHeading(String letters, boolean first, boolean sigrok) {
    boolean spelledOutUnit = letters.endsWith("seconds") && sigrok;
    return power(letters) != UnitSuffixes.UNKNOWN
        || (first && (letters.equals(TIME) || isSampleNumber(letters) || spelledOutUnit));
  }

  static CsvTimes of(CsvHeader header, Lines lines, Cells cells, long resolutionPs) {
    int column = header.timeColumn();
    String letters = column == CsvHeader.NO_COLUMN ? "" : CsvHeader.letters(header.timeHeading());
    if (letters.isEmpty() || isSampleNumber(letters)) {
      SampleClock clock = SampleClock.of(header.hertz(), resolutionPs, lines.source);
      return new Counted(lines, cells, column, clock);
    }
    if (power(letters) != UnitSuffixes.UNKNOWN) {
      return new PrintedTimes(lines, cells, column, power(letters));
    }
    if (header.isFromSigrok() && header.hertz() > 0) {
      return new Sigrok(lines, cells, column, header.hertz());
    }
    throw lines.source.error(
        "the column "
            + Text.quoted(header.timeHeading())
            + " has no unit. Add one, as in \"Time [s]\" or \"Time [ns]\"");
  }

  private static int power(String letters) {
    return letters.startsWith(TIME)
        ? UnitSuffixes.picosecondPower(letters.substring(TIME.length()))
        : UnitSuffixes.UNKNOWN;
  }

  private static boolean isSampleNumber(String letters) {
    return letters.equals("sample") || letters.equals("samples") || letters.equals("samplenumber");
  }

  /** The time of the current row, or {@link Decimal#INVALID} if it is out of range. */
  abstract long read();

  /** The finest unit to which the times so far were printed. */
  long unitPs() {
    return 1;
  }

  final boolean parseNumber() {
    return number.parse(lines.bytes, cells.start(column), cells.end(column));
  }

  final long wholeNumber() {
    if (!parseNumber() || number.mark() != 0 || number.scaled(0) == Decimal.INVALID) {
      throw error("is not a whole number");
    }
    return number.scaled(0);
  }

  final InputException error(String cause) {
    return lines.error("the time " + Text.quoted(cells.text(column)) + " " + cause);
  }

  /** Sample numbers, as Saleae Logic 1 writes on request; or sigrok's row for every sample. */
  private static final class Counted extends CsvTimes {
    private final SampleClock clock;
    private long rows;

    Counted(Lines lines, Cells cells, int column, SampleClock clock) {
      super(lines, cells, column);
      this.clock = clock;
    }

    @Override
    long read() {
      return clock.timeOf(column == CsvHeader.NO_COLUMN ? rows++ : wholeNumber());
    }
  }

  /**
   * sigrok's optional times count in the largest of s, ms, µs, ns and ps that a sample fills.
   * libsigrok 0.5.2 adds up the period rounded down, from the first row on, so 24 MHz reads 41, 82,
   * 123 ns and drifts. Later versions start at 0 and round each time down.
   */
  private static final class Sigrok extends CsvTimes {
    private final long hertz;
    private final SampleClock clock;
    private long unitsPerSecond = 1;
    private boolean started;
    private boolean drifts;

    Sigrok(Lines lines, Cells cells, int column, long hertz) {
      super(lines, cells, column);
      this.hertz = hertz;
      clock = SampleClock.ofHertz(hertz);
      while (unitsPerSecond < hertz) {
        unitsPerSecond *= 1000;
      }
    }

    @Override
    long read() {
      long printed = wholeNumber();
      drifts |= !started && printed != 0;
      started = true;
      if (!drifts) {
        return clock.timeOf(Math.round((printed + 0.499) * hertz / unitsPerSecond));
      }
      long step = unitsPerSecond / hertz;
      if (printed % step != 0) {
        throw error("is not a multiple of " + step + ", as sigrok's are at this sample rate");
      }
      return clock.timeOf(printed / step - 1);
    }
  }
}
