package lcdsim.bus;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.TimingChecker;
import lcdsim.io.Units;
import lcdsim.kernel.Simulation;
import lcdsim.kernel.Time;

/**
 * Tells noise from traffic. Edges that deliver no word and end in a valid reset change nothing, so
 * what is found about them is provisional until a word or such a reset comes.
 */
final class BootNoise {
  /** Lines that rise with the supply cross the threshold within this of one another. */
  private static final long RAMP = Time.ms(1);

  private final Simulation simulation;
  private final Findings findings;
  private final TimingChecker timing;
  private boolean poweringUp;
  private long rampEnd = Long.MAX_VALUE;
  private long words;

  BootNoise(BusContext context) {
    simulation = context.simulation();
    findings = context.findings();
    timing = context.timing();
    mayBegin();
  }

  /** A capture begins with every line low, as on a board without power. */
  void startUnpowered() {
    poweringUp = true;
  }

  /**
   * On a parallel bus one edge makes a strobe, so lines that rise with the supply can make a word.
   */
  void pinsChanged(int fallen) {
    if (poweringUp) {
      rampEnd = Math.min(rampEnd, simulation.now() + RAMP);
      poweringUp = simulation.now() <= rampEnd || (fallen & ~Pins.RST) == 0;
    }
  }

  boolean isSupplyRamp() {
    return poweringUp;
  }

  /** Something begins that may turn out to be no word. */
  void mayBegin() {
    findings.beginProvisional();
  }

  void wordDelivered() {
    words++;
    if (!poweringUp) {
      findings.confirm();
    }
  }

  /** How many words have been written or read, edge by edge. */
  long words() {
    return words;
  }

  void endsInValidReset() {
    timing.endRuns();
    List<FoldedFinding> harmless = findings.withdraw();
    Set<String> rules = new LinkedHashSet<>();
    long first = Long.MAX_VALUE;
    for (FoldedFinding finding : harmless) {
      rules.add(finding.rule());
      first = Math.min(first, finding.firstPs());
    }
    if (!harmless.isEmpty()) {
      findings.note(
          "what the pins do from "
              + Units.time(first)
              + " breaks "
              + String.join(", ", rules)
              + ", but is harmless: it delivers no word and ends in a valid reset");
    }
  }
}
