package lcdsim.input.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import lcdsim.bus.CaptureStart;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Rule;
import lcdsim.check.Tally;
import lcdsim.kernel.Signal;
import lcdsim.kernel.Simulation;
import lcdsim.session.Report;
import lcdsim.session.Session;

/** A second chip, which gets a run's pin changes at the times of a faster or a slower MCU. */
final class ShadowRun implements Findings.Listener {
  /** An instant of the run itself, and the program's place in its source then. */
  record Place(long ps, int site) {}

  private final Simulation original;
  private final Signal wires;
  private final Session session;
  private final Map<Rule, Place> places = new HashMap<>();
  private CaptureStart start;
  private boolean started;
  private long skewPs;
  private int site;

  ShadowRun(Session run) {
    original = run.simulation();
    wires = run.pins().host();
    session = new Session(run.setup().copy());
    session.findings().addListener(this);
    start = levels();
    original.task(this::follow, wires);
  }

  /**
   * The coming pin changes reach this chip that much later than the real one. They stem from that
   * site.
   */
  void setSkew(long ps, int newSite) {
    skewPs = ps;
    site = newSite;
  }

  Report finish() {
    catchUp();
    session.finish(0);
    return session.report();
  }

  /** Where the run itself was when this one first had a finding of that rule. */
  Place placeOf(FoldedFinding finding) {
    return Objects.requireNonNullElse(places.get(finding.kind()), new Place(original.now(), 0));
  }

  @Override
  public void found(Tally tally, boolean first) {
    if (first) {
      places.put(tally.snapshot().kind(), new Place(original.now(), site));
    }
  }

  private void follow() {
    if (original.now() == 0) {
      start = levels();
    } else {
      catchUp();
      session.pins().host().write(wires.value(), wires.unknown());
      session.simulation().settle();
    }
  }

  private void catchUp() {
    if (!started) {
      started = true;
      session.startFrom(start);
    }
    Simulation simulation = session.simulation();
    simulation.runUntil(Math.max(simulation.now(), original.now() + skewPs));
  }

  private CaptureStart levels() {
    return new CaptureStart(wires.value(), wires.unknown(), false, 0);
  }
}
