package lcdsim.rtl.build;

import java.nio.file.Path;
import java.util.List;

/** A built design, of which any number of chips can run at once. */
public final class RtlLibrary {
  private final Design design;
  private final Path file;
  private final SourceNames names;
  private final List<VerilogPort> ports;

  RtlLibrary(Design design, Verilator.Build build) {
    this.design = design;
    file = build.file();
    names = build.names();
    ports = build.ports();
  }

  public Design design() {
    return design;
  }

  public List<VerilogPort> ports() {
    return ports;
  }

  /** A chip with the contract's ports, and those values on {@code bus_i} and {@code straps_i}. */
  public RtlChip newChip(int bus, int straps) {
    return newChip(new HarnessSettings().board(bus, straps));
  }

  /** A chip before power-on. The settings must have been checked against {@link #ports}. */
  public RtlChip newChip(HarnessSettings settings) {
    return new RtlChip(names, Bridge.create(file.toString(), settings.text()));
  }
}
