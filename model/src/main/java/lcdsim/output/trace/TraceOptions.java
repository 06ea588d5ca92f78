package lcdsim.output.trace;

import java.util.List;

/**
 * What a trace holds.
 *
 * @param volts pads as real volts rather than level codes
 * @param fromPs in the input's own time, as is {@code toPs}
 * @param globs the signals to keep; all if there is none
 * @param clocks adds fOSC and fCL
 */
public record TraceOptions(
    boolean volts, long fromPs, long toPs, List<String> globs, boolean clocks, List<Probe> probes) {

  public static final TraceOptions EVERYTHING =
      new TraceOptions(false, Long.MIN_VALUE, Long.MAX_VALUE, List.of(), false, List.of());

  /** A pixel whose COM − SEG voltage is traced. */
  public record Probe(int seg, int com) {}
}
