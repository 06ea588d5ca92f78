package lcdsim.rtl.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdsim.bus.Pins;
import lcdsim.rtl.cosim.SampleLayout.Output;

/** Compares the two sides at each change of either, one batch after the other. */
final class EdgeComparison {
  private final Lane[] lanes;
  private final boolean allowsLatency;
  private final boolean externalClock;
  private long padChanges;

  EdgeComparison(SampleLayout layout, Hookup hookup, boolean externalClock) {
    this.externalClock = externalClock;
    allowsLatency = hookup.comparison().allowsLatency();
    Map<String, List<Output>> ports = new LinkedHashMap<>();
    for (Output output : layout.outputs()) {
      if (hookup.comparesEdgesOf(output.port())) {
        ports
            .computeIfAbsent(output.chip() + output.port().id(), key -> new ArrayList<>())
            .add(output);
      }
    }
    lanes =
        ports.values().stream()
            .map(port -> new Lane(port, hookup.comparison()))
            .toArray(Lane[]::new);
  }

  /** Up to the first difference. */
  Agreement agreement() {
    return new Agreement(
        padChanges,
        Arrays.stream(lanes).filter(Lane::hasChanged).map(Lane::port).collect(Collectors.toSet()),
        Arrays.stream(lanes).mapToLong(Lane::skippedValues).sum());
  }

  Optional<Difference> firstDifference(Batch batch) {
    Samples model = batch.model;
    Samples rtl = batch.rtl;
    long end = batch.rtlEnd();
    int m = 0;
    int r = 0;
    int input = 0;
    for (long time = batch.start(); time <= end; ) {
      long next = Math.min(model.time(m + 1), rtl.time(r + 1));
      if (allowsLatency && externalClock) {
        next = Math.min(next, batch.stimulus.time(input + 1));
      }
      long until = Math.min(next, end);
      if (time == end && batch.isCutShort()) {
        break;
      }
      if (allowsLatency) {
        passTime(time, until, rtl.oscillatorHz(r));
      }
      for (Lane lane : lanes) {
        if (!lane.allows(model, m, rtl, r, until)) {
          return Optional.of(new Difference(time, differing(batch, m, r, until), ""));
        }
      }
      time = next;
      if (time > end) {
        break;
      }
      // An edge of the clock comes first within its instant, so it ages no value that it
      // supersedes.
      while (allowsLatency && externalClock && batch.stimulus.time(input + 1) == time) {
        long rose = ~batch.stimulus.inputs(input) & batch.stimulus.inputs(input + 1) & Pins.CL;
        clock(time, Long.bitCount(rose));
        input++;
      }
      if (model.time(m + 1) == time) {
        leave(model, m++);
      }
      r += rtl.time(r + 1) == time ? 1 : 0;
    }
    return Optional.empty();
  }

  private void passTime(long from, long to, long hertz) {
    if (externalClock) {
      clock(from, 0);
      return;
    }
    for (Lane lane : lanes) {
      lane.oscillate(from, to, hertz);
    }
  }

  private void clock(long time, int edges) {
    for (Lane lane : lanes) {
      lane.clock(time, edges);
    }
  }

  private void leave(Samples model, int sample) {
    boolean padsChanged = false;
    for (Lane lane : lanes) {
      boolean matters = allowsLatency || !lane.hasChanged() || (lane.isPads() && !padsChanged);
      if (matters && lane.changesAfter(model, sample)) {
        padsChanged |= lane.isPads();
        if (allowsLatency) {
          lane.supersede(model, sample);
        }
      }
    }
    padChanges += padsChanged ? 1 : 0;
  }

  private List<Output> differing(Batch batch, int m, int r, long until) {
    List<Output> outputs = new ArrayList<>();
    for (Lane lane : lanes) {
      if (!lane.allows(batch.model, m, batch.rtl, r, until)) {
        outputs.addAll(lane.differing(batch.model, m, batch.rtl, r));
      }
    }
    return outputs;
  }
}
