package lcdsim.chip;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lcdsim.Bus;
import lcdsim.check.Findings;
import lcdsim.check.Rule;
import lcdsim.chip.power.Prom;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;

/** What surrounds one chip: its wiring, supplies and temperature, and the record of findings. */
public final class Board {
  private static final double USUAL_ANALOG_VDD = 3.3;

  private final Simulation simulation;
  private final Findings findings;
  private final ChipSpec spec;
  private final Bus bus;
  private final Map<String, Boolean> straps;
  private final double vdd;
  private final Prom prom;
  private final Map<String, Double> externalRails = new HashMap<>();
  private final Map<String, Long> suppliedSince = new HashMap<>();
  private final Set<String> brokenConditions = new HashSet<>();
  private double temperature;
  private boolean clockRuns;
  private boolean ownChange;
  private boolean captured;
  private boolean mayBeginLate;
  private boolean setUpSeen;
  private WiredPads wiredPads;

  /** {@code straps} has a level for each of the chip's straps. */
  public Board(
      Simulation simulation,
      Findings findings,
      ChipSpec spec,
      Bus bus,
      Map<String, Boolean> straps,
      double vdd,
      Prom prom) {
    this.simulation = simulation;
    this.findings = findings;
    this.spec = spec;
    this.bus = bus;
    this.straps = Map.copyOf(straps);
    this.vdd = vdd;
    this.prom = prom;
    wiredPads = WiredPads.onEveryPad(spec);
  }

  Simulation simulation() {
    return simulation;
  }

  Findings findings() {
    return findings;
  }

  public ChipSpec spec() {
    return spec;
  }

  public long now() {
    return simulation.now();
  }

  public Bus bus() {
    return bus;
  }

  /** A strap that the chip does not have counts as high. */
  public boolean isHigh(String strap) {
    return straps.getOrDefault(strap, true);
  }

  boolean hasStrap(String strap) {
    return straps.containsKey(strap);
  }

  public boolean hasExternalClock() {
    return !isHigh("CLS");
  }

  /** Whether edges are arriving on CL. */
  public boolean externalClockRuns() {
    return clockRuns;
  }

  void setExternalClockRuns(boolean runs) {
    clockRuns = runs;
  }

  /** Whether the input is a capture, which may begin and end anywhere. */
  public boolean isCaptured() {
    return captured;
  }

  void noteCapture() {
    captured = true;
  }

  /** The input is a recording, which need not begin at power-on as a live run does. */
  public void noteThatInputMayBeginLate() {
    mayBeginLate = true;
  }

  public boolean mayBeginLate() {
    return mayBeginLate;
  }

  /** Whether registers may have been set before the input began, and so are unknown. */
  public boolean mayHaveMissedSetUp() {
    return mayBeginLate && !setUpSeen;
  }

  /** Notes that the registers are known: the input has shown a reset or a complete set-up. */
  void noteSetUpSeen() {
    setUpSeen = true;
  }

  public WiredPads wiredPads() {
    return wiredPads;
  }

  public void wire(WiredPads pads) {
    wiredPads = pads;
  }

  public double vdd() {
    return vdd;
  }

  /** The analog supply: the digital one, or 3.3 V if that is below the analog range. */
  public double analogVdd() {
    return vdd >= spec.ratings().minAnalogVdd() ? vdd : USUAL_ANALOG_VDD;
  }

  /**
   * A sentence for the hint of a limit that follows from {@link #analogVdd}, if that is not the
   * stated supply.
   */
  public String analogVddRemark() {
    return vdd >= spec.ratings().minAnalogVdd()
        ? ""
        : " The analog supply is assumed to be " + Units.volts(USUAL_ANALOG_VDD) + ".";
  }

  public Prom prom() {
    return prom;
  }

  /** In °C. */
  public double temperature() {
    return temperature;
  }

  /** What the sensor reads: half degrees above −40 °C. */
  public int temperatureCode() {
    return (int) Math.max(0, Math.min(255, Math.floor(2 * (temperature + 40))));
  }

  void setTemperature(double celsius) {
    temperature = celsius;
  }

  public boolean supplies(String rail) {
    return externalRails.containsKey(rail);
  }

  /** The external voltage on that rail, or {@code otherwise} if the board supplies none. */
  public double supplied(String rail, double otherwise) {
    return externalRails.getOrDefault(rail, otherwise);
  }

  public boolean suppliesAnyRail() {
    return !externalRails.isEmpty();
  }

  /**
   * For how long a rail has been supplied. One that is there at the input's start counts as having
   * been there for ever.
   */
  public long suppliedFor(String rail) {
    long since = suppliedSince.getOrDefault(rail, now());
    return since == 0 && supplies(rail) ? Long.MAX_VALUE : now() - since;
  }

  void supply(String rail, double volts) {
    if (volts == 0) {
      externalRails.remove(rail);
      suppliedSince.remove(rail);
    } else {
      externalRails.put(rail, volts);
      suppliedSince.putIfAbsent(rail, now());
    }
  }

  /** Reports a finding. Repeats with the same rule and subject are merged into it. */
  public void report(Rule rule, String subject, String message, String hint) {
    findings.reportContents(rule, subject, message, hint);
  }

  /** Reports an instruction that the chip ignores because of its values. */
  public void reportIgnored(String name, String cause, String inEffect) {
    report(
        Rule.OUT_OF_RANGE,
        name,
        name
            + ": "
            + cause
            + ", so the model assumes that it is ignored and "
            + inEffect
            + " stays in effect",
        "Keep the value within the datasheet's range.");
  }

  /** Reports a state that is forbidden even for a moment, each time that it begins to hold. */
  public void forbid(boolean holds, String subject, String message, String hint) {
    if (!holds) {
      brokenConditions.remove(subject);
    } else if (brokenConditions.add(subject)) {
      if (ownChange) {
        reportSince(now(), Rule.SEQUENCE, subject, message, hint);
      } else {
        report(Rule.SEQUENCE, subject, message, hint);
      }
    }
  }

  void forgetBrokenConditions() {
    brokenConditions.clear();
  }

  /** Runs the consequences of a board change, so that their findings name no instruction. */
  void asOwnChange(Runnable consequences) {
    ownChange = true;
    consequences.run();
    ownChange = false;
  }

  /** Reports a state that began at that time, once. */
  public void reportSince(long since, Rule rule, String subject, String message, String hint) {
    findings.reportState(since, rule, subject, message, hint);
  }
}
