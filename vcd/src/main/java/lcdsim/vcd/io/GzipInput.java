package lcdsim.vcd.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import lcdsim.vcd.InputLimits;

/** A gzip stream of one or more members, which may expand only so far. */
public final class GzipInput extends GZIPInputStream {
  private long expanded;

  public GzipInput(InputStream in) throws IOException {
    super(new NeverIdle(in), 1 << 16);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    expanded += count;
    if (expanded > InputLimits.MAX_EXPANDED_BYTES) {
      throw new IOException(
          "expands to more than " + (InputLimits.MAX_EXPANDED_BYTES >> 30) + " GiB");
    }
    return count;
  }

  /** The JDK looks for another member only if bytes are waiting, and in a pipe they may not be. */
  private static final class NeverIdle extends PushbackInputStream {
    NeverIdle(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
