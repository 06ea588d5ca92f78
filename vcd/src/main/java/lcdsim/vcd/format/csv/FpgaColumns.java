package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lcdsim.io.InputLimits;
import lcdsim.io.Lines;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;

/** The exports of the analysers built into FPGAs. Each has a row for every sample, and no rate. */
final class FpgaColumns {
  private static final String VIVADO_TIMES = "Sample in Window";
  private static final Set<String> VIVADO_COUNTERS =
      Set.of("Sample in Buffer", VIVADO_TIMES, "TRIGGER");

  private FpgaColumns() {}

  /** Whether this is the heading of the column that counts the samples, in either tool. */
  static boolean isTimeHeading(String heading) {
    return isVivados(heading) || isSignalTaps(heading);
  }

  static boolean isVivados(String timeHeading) {
    return timeHeading.equalsIgnoreCase(VIVADO_TIMES);
  }

  /** The heading is "time unit: s" or the like, although the column counts samples. */
  static boolean isSignalTaps(String timeHeading) {
    return Heading.letters(timeHeading).startsWith("timeunit");
  }

  static CsvLayout ofVivado(CsvPreamble preamble, Lines lines, Cells cells, long resolutionPs) {
    List<String> headings = preamble.headings();
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < headings.size(); index++) {
      String heading = headings.get(index);
      if (!heading.isEmpty() && VIVADO_COUNTERS.stream().noneMatch(heading::equalsIgnoreCase)) {
        String radix = index < preamble.units().size() ? preamble.units().get(index) : "";
        columns.add(probe(index, heading, radix));
      }
    }
    if (preamble.units().isEmpty()) {
      columns = UnstatedRadix.infer(columns, lines, cells);
    }
    SampleClock clock = SampleClock.of(0, resolutionPs, lines.source);
    return new CsvLayout(
        columns, headings.size(), new VivadoTimes(lines, cells, preamble.timeColumn(), clock));
  }

  /** A group's bits have columns of their own, so the group's is left out. */
  static CsvLayout ofSignalTap(CsvPreamble preamble, Lines lines, Cells cells, long resolutionPs) {
    List<String> headings = preamble.headings();
    List<Column> columns = new ArrayList<>();
    for (int index = 0; index < headings.size(); index++) {
      if (index != preamble.timeColumn()
          && !headings.get(index).isEmpty()
          && !preamble.isGroup(headings.get(index))) {
        columns.add(Column.level(index, headings.get(index)));
      }
    }
    SampleClock clock = SampleClock.of(0, resolutionPs, lines.source);
    return new CsvLayout(
        columns, headings.size(), new SignalTapTimes(lines, cells, preamble.timeColumn(), clock));
  }

  /** A probe such as {@code cs_OBUF} or {@code data[7:0]}. */
  private static Column probe(int index, String heading, String radix) {
    int open = heading.lastIndexOf('[');
    int colon = heading.lastIndexOf(':');
    if (open <= 0 || colon < open || !heading.endsWith("]")) {
      return Column.level(index, heading);
    }
    long left = Decimal.scaled(heading.substring(open + 1, colon), 0);
    long right = Decimal.scaled(heading.substring(colon + 1, heading.length() - 1), 0);
    if (left < 0 || right < 0 || Math.abs(left - right) >= InputLimits.MAX_VECTOR_WIDTH) {
      return Column.level(index, heading);
    }
    int base =
        switch (Heading.letters(radix).replace("radix", "")) {
          case "binary" -> 2;
          case "octal" -> 8;
          case "unsigned", "signed" -> 10;
          case "hex" -> 16;
          default -> 0;
        };
    int width = (int) Math.abs(left - right) + 1;
    return new Column(index, heading.substring(0, open).strip(), width, base, left < right, 0);
  }

  /** A capture may have several windows, with an unknown time between them. The first is read. */
  private static final class VivadoTimes extends CsvTimes {
    private final SampleClock clock;
    private long last = -1;

    VivadoTimes(Lines lines, Cells cells, int column, SampleClock clock) {
      super(lines, cells, column);
      this.clock = clock;
    }

    @Override
    long read() {
      long sample = wholeNumber();
      if (sample == 0 && last > 0) {
        lines.source.warn(CsvFormat.SEVERAL_WINDOWS);
        return END;
      }
      last = sample;
      return clock.timeOf(sample);
    }
  }

  /** The time column's step depends on the time unit set in SignalTap, and stands for a sample. */
  private static final class SignalTapTimes extends CsvTimes {
    private final SampleClock clock;
    private long rows;
    private long last;
    private long step;

    SignalTapTimes(Lines lines, Cells cells, int column, SampleClock clock) {
      super(lines, cells, column);
      this.clock = clock;
    }

    @Override
    long read() {
      long printed = wholeNumber();
      step = rows == 1 ? printed - last : step;
      if (rows > 0 && (step <= 0 || printed - last != step)) {
        throw error("does not follow on from the rows before it. Export one segment, without gaps");
      }
      last = printed;
      return clock.timeOf(rows++);
    }
  }
}
