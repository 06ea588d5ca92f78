package lcdsim.io;

import java.io.File;
import java.util.function.LongSupplier;

/** Stops a large file before it fills the disk, on which other programs depend too. */
final class DiskGuard {
  /** A smaller file may take the last byte. */
  private static final long SMALLEST_GUARDED = 1 << 20;

  /** A file leaves this share of its own size free, up to {@link #MAX_RESERVED}. */
  private static final int RESERVE_DIVISOR = 8;

  private static final long MAX_RESERVED = 512 << 20;

  private final LongSupplier freeBytes;
  private long nextCheck = SMALLEST_GUARDED;

  DiskGuard(LongSupplier freeBytes) {
    this.freeBytes = freeBytes;
  }

  static DiskGuard of(File file) {
    return new DiskGuard(new FreeSpace(file));
  }

  /** Whether a file of that size has room for more bytes, and for the reserve. */
  boolean admits(long size, int more) {
    if (size + more < nextCheck) {
      return true;
    }
    long reserve = Math.min(size / RESERVE_DIVISOR, MAX_RESERVED);
    nextCheck = size + more + reserve / 4;
    return freeBytes.getAsLong() - more >= reserve;
  }

  String refusal(long size) {
    return "stopped at "
        + megabytes(size)
        + ", as its disk has only "
        + megabytes(freeBytes.getAsLong())
        + " left";
  }

  private static String megabytes(long bytes) {
    return Units.trimmed(bytes / 1e6, bytes < 10_000_000 ? 1 : 0) + " MB";
  }

  private record FreeSpace(File file) implements LongSupplier {
    /** Some network file systems state no size. */
    @Override
    public long getAsLong() {
      return file.getTotalSpace() == 0 ? Long.MAX_VALUE : file.getUsableSpace();
    }
  }
}
