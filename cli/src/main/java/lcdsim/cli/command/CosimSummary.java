package lcdsim.cli.command;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import lcdsim.Bus;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.rtl.build.RtlCoverage;
import lcdsim.rtl.build.RtlCoverage.Point;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.rtl.random.Coverage;

/** What {@code cosim} prints when the two sides agree. */
final class CosimSummary {
  private static final int MAX_CORNERS_NAMED = 6;
  private static final Path HERE = Path.of("").toAbsolutePath();

  private final boolean mayHaveSlave;
  private final List<String> lines = new ArrayList<>(List.of("model and RTL agree"));

  /** {@code wantedSlave} says whether a slave would have run if the design could be one. */
  CosimSummary(Cosim cosim, CosimResult total, boolean wantedSlave) {
    mayHaveSlave = wantedSlave && cosim.canBeSlave();
    add(
        "compared",
        "%,d output changes in %s s, %,d frames, %,d oscillator edges",
        total.changes(),
        Units.trimmed(total.simulatedPs() / 1e12, 3),
        total.frames(),
        total.ticks());
    if (cosim.comparison().byFrames()) {
      add(
          "by frames",
          "%,d steady %s; the pads count only in those",
          total.pictures(),
          total.pictures() == 1 ? "picture" : "pictures");
    }
    if (!cosim.outputsLeftOut().isEmpty()) {
      add("left out", "%s", names(cosim.outputsLeftOut()));
    }
    if (wantedSlave && !cosim.canBeSlave()) {
      add(
          "left out",
          "the slave, since %s has none of %s",
          cosim.design().top(),
          names(Cosim.slaveInputs()));
    }
    long skipped = total.agreement().skippedValues();
    if (skipped > 0) {
      add("never shown", "%,d of the model's values, each shorter than the latency", skipped);
    }
  }

  private static String names(Collection<ContractPort> ports) {
    return ports.stream().sorted().map(ContractPort::id).collect(joining(", "));
  }

  CosimSummary with(Coverage coverage, CosimResult total) {
    add(
        "picture",
        "shown %d %% of that time",
        Math.round(100.0 * coverage.picturePs() / total.simulatedPs()));
    add("buses", "%s", coverage.buses().stream().map(Bus::id).collect(joining(", ")));
    if (mayHaveSlave) {
      add("with a slave", "%,d of the programs", coverage.pairs());
    }
    add("pin level", "%,d sequences", coverage.pinSequences());
    List<String> missing = coverage.missing();
    add(
        "instructions",
        "%d of %d%s",
        coverage.covered(),
        coverage.covered() + missing.size(),
        missing.isEmpty() ? "" : "; not executed: " + String.join(", ", missing));
    addCorners(coverage.corners(), coverage.missingCorners());
    addRtlCoverage(coverage.rtl());
    return this;
  }

  String text() {
    return String.join("\n", lines);
  }

  private void addCorners(int all, List<String> missing) {
    String rest =
        missing.isEmpty()
            ? ""
            : missing.size() > MAX_CORNERS_NAMED
                ? "; seeds 1 to 20 have all that the design's inputs allow"
                : "; not made: " + String.join("; ", missing);
    add("corners", "%d of %d%s", all - missing.size(), all, rest);
  }

  private void addRtlCoverage(RtlCoverage rtl) {
    List<Point> all = rtl.all();
    List<Point> never = rtl.neverReached();
    if (all.isEmpty()) {
      return;
    }
    add(
        "RTL",
        "%s blocks of lines, %s branches",
        share(all, never, false),
        share(all, never, true));
    String label = "never reached";
    for (List<Point> inFile :
        never.stream().collect(groupingBy(Point::file, TreeMap::new, toList())).values()) {
      Path file = inFile.get(0).file();
      String places = inFile.stream().map(CosimSummary::placeOf).distinct().collect(joining(", "));
      add(
          label,
          "%s:%s",
          Text.plain((file.startsWith(HERE) ? HERE.relativize(file) : file).toString()),
          places);
      label = "";
    }
  }

  private static String share(List<Point> all, List<Point> never, boolean branches) {
    long count = all.stream().filter(point -> point.isBranch() == branches).count();
    return (count - never.stream().filter(point -> point.isBranch() == branches).count())
        + " of "
        + count;
  }

  /** Verilator puts an else, written or not, on the line of its if. */
  private static String placeOf(Point point) {
    return point.line() + (point.kind().equals("else") ? " (else)" : "");
  }

  private void add(String label, String format, Object... values) {
    lines.add(
        String.format(Locale.ROOT, "  %-14s", label) + String.format(Locale.ROOT, format, values));
  }
}
