package lcdsim.cli.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.diff.DiffResult;

/** The outcome of comparing two waveform files, as text. */
public final class DiffReport {
  private static final int NAMES_SHOWN = 6;

  private DiffReport() {}

  public static String of(Waveform a, Waveform b, DiffResult result) {
    StringBuilder text = new StringBuilder();
    DiffResult.Difference difference = result.difference();
    if (difference != null) {
      text.append("First difference at ")
          .append(Units.time(difference.timePs()))
          .append(difference.afterEnd() ? ", after the end of one file\n" : "\n")
          .append(
              new Table("lll")
                  .row(side(a, difference.signalA(), difference.valueA()))
                  .row(side(b, difference.signalB(), difference.valueB())));
    }
    unpaired(text, a, result.onlyInA());
    unpaired(text, b, result.onlyInB());
    DiffResult.EarlyEnd end = result.earlyEnd();
    if (end != null) {
      line(text, end.source() + " ends first, at " + Units.time(end.timePs()));
    }
    Set<String> warnings = new LinkedHashSet<>(a.warnings());
    warnings.addAll(b.warnings());
    for (String warning : warnings) {
      line(text, "warning: " + warning);
    }
    String compared = counted(result.signals(), "signal") + ", ";
    return text
        + (result.isEqual()
            ? "EQUAL  " + compared + counted(result.changes(), "change") + "\n"
            : "DIFFERENT  "
                + compared
                + "after "
                + counted(result.changes(), "equal change")
                + "\n");
  }

  private static List<String> side(Waveform file, String signal, String value) {
    return List.of("  " + Text.plain(file.source()), Text.plain(signal), "= " + Text.plain(value));
  }

  private static void unpaired(StringBuilder text, Waveform file, List<String> names) {
    if (!names.isEmpty()) {
      int shown = Math.min(NAMES_SHOWN, names.size());
      String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
      String list = String.join(", ", names.subList(0, shown)) + more;
      line(text, "Only in " + file.source() + ", not compared: " + list);
    }
  }

  private static void line(StringBuilder text, String line) {
    text.append(Text.plain(line)).append('\n');
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
