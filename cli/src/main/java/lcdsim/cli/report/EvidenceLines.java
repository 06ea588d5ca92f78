package lcdsim.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdsim.chip.Traffic;
import lcdsim.cli.report.Phrases.Fact;
import lcdsim.diagnose.EdgeCounts;
import lcdsim.io.Units;
import lcdsim.panel.PixelCensus;
import lcdsim.session.Evidence;
import lcdsim.verdict.Verdict;

/** What lcdsim saw, for a report that neither passes nor has a cause to name. */
final class EvidenceLines {
  private EvidenceLines() {}

  static List<Fact> of(Verdict verdict) {
    List<Fact> facts = new ArrayList<>();
    if (verdict.needsEvidence()) {
      facts.add(new Fact("Traffic", traffic(verdict)));
      facts.add(new Fact("Picture", picture(verdict.report().evidence())));
    }
    return facts;
  }

  private static String traffic(Verdict verdict) {
    Evidence evidence = verdict.report().evidence();
    Traffic traffic = evidence.traffic();
    long samplePs = verdict.report().setup().sampling().periodPs();
    String dataUnit = verdict.report().setup().bus().dataLines() == 16 ? "data word" : "data byte";
    EdgeCounts counts = verdict.edges().get();
    List<String> edges = new ArrayList<>();
    for (Map.Entry<String, Integer> pin : counts.byPin().entrySet()) {
      edges.add(pin.getKey() + " " + Units.count(pin.getValue()));
    }
    return (evidence.resetPs().isPresent()
            ? "since the reset at " + Units.instant(evidence.resetPs().getAsLong(), samplePs)
            : "with no reset")
        + ": "
        + counted(traffic.commands(), "command")
        + " ("
        + Units.count(traffic.listed())
        + " listed), "
        + counted(traffic.data(), dataUnit)
        + (traffic.reads() > 0 ? ", " + counted(traffic.reads(), "read") : "")
        + (edges.isEmpty() ? "" : counts.isCut() ? "; edges of its start: " : "; edges: ")
        + String.join(", ", edges);
  }

  private static String picture(Evidence evidence) {
    PixelCensus pixels = evidence.pixels();
    boolean isLate = evidence.setUp().leavesRegistersUnknown();
    return counted(pixels.on(), "pixel")
        + " on, "
        + Units.count(pixels.off())
        + " off, "
        + Units.count(pixels.unwritten())
        + (isLate ? " not written in the capture" : " never written")
        + (isLate || evidence.isDriven() ? "" : "; the chip does not show them");
  }

  private static String counted(long count, String noun) {
    return Units.count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
