package lcdsim.rtl.build;

import java.nio.file.Path;
import lcdsim.io.build.BuildCache;

/** A built design, of which any number of chips can run at once. */
public final class RtlLibrary {
  private final Design design;
  private final Path file;

  RtlLibrary(Design design, Path file) {
    this.design = design;
    this.file = file;
  }

  public Design design() {
    return design;
  }

  /** A chip before power-on, with those values on {@code bus_i} and {@code straps_i}. */
  public RtlChip newChip(int bus, int straps) {
    try {
      return new RtlChip(design.top(), Bridge.create(file.toString(), bus, straps));
    } catch (RuntimeException e) {
      throw BuildCache.cannotLoad(e);
    }
  }
}
