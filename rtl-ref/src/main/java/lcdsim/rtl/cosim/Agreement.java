package lcdsim.rtl.cosim;

import java.util.HashSet;
import java.util.Set;
import lcdsim.rtl.ports.ContractPort;

/**
 * What the model did while the RTL agreed with it. An idle design agrees with an idle model, so
 * agreement is worth only as much as this shows.
 *
 * @param padChanges how often the model's COMs or SEGs changed
 * @param changedPorts the outputs that changed at all
 * @param skippedValues values of the model that the RTL never showed, and that a latency excused
 */
public record Agreement(long padChanges, Set<ContractPort> changedPorts, long skippedValues) {
  static final Agreement NOTHING = new Agreement(0, Set.of(), 0);

  Agreement plus(Agreement next) {
    Set<ContractPort> ports = new HashSet<>(changedPorts);
    ports.addAll(next.changedPorts);
    return new Agreement(padChanges + next.padChanges, ports, skippedValues + next.skippedValues);
  }
}
