package lcdsim.rtl.ports;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * How the user says that a design's ports differ from the contract's.
 *
 * @param names the design's own names
 * @param leftOut ports that are neither driven nor compared
 * @param ties the levels of inputs outside the contract
 * @param clocks the rates of its own clocks, in hertz; a clock of rate 0 runs only to settle
 * @param settleCycles the cycles of those clocks that each change of an input gets before the next
 */
public record Wiring(
    Map<ContractPort, String> names,
    Set<ContractPort> inverted,
    Set<ContractPort> leftOut,
    Map<String, Long> ties,
    Map<String, Long> clocks,
    int settleCycles) {

  /** Two for a synchroniser, one to see an edge, one to act on it, and as many again to spare. */
  public static final int USUAL_SETTLE_CYCLES = 8;

  public static final Wiring AS_IN_THE_CONTRACT =
      new Wiring(Map.of(), Set.of(), Set.of(), Map.of(), Map.of(), USUAL_SETTLE_CYCLES);

  public String nameOf(ContractPort port) {
    return names.getOrDefault(port, port.id());
  }

  public Wiring withOtherPolarity(ContractPort port) {
    Set<ContractPort> changed = new HashSet<>(inverted);
    if (!changed.remove(port)) {
      changed.add(port);
    }
    return new Wiring(names, changed, leftOut, ties, clocks, settleCycles);
  }

  public Wiring without(ContractPort port) {
    Set<ContractPort> more = new HashSet<>(leftOut);
    more.add(port);
    return new Wiring(names, inverted, more, ties, clocks, settleCycles);
  }

  public Wiring withSettleCycles(int cycles) {
    return new Wiring(names, inverted, leftOut, ties, clocks, cycles);
  }

  /** How long after its cause an output may change, only because the design's clock has a rate. */
  public long clockLatencyPs() {
    long slowest = clocks.values().stream().min(Long::compare).orElse(0L);
    return slowest == 0 ? 0 : (long) Math.ceil((settleCycles + 1) * 1e12 / slowest);
  }
}
