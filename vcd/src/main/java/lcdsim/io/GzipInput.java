package lcdsim.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** A gzip stream of one or more members. */
public final class GzipInput extends GZIPInputStream {
  public GzipInput(InputStream in) throws IOException {
    super(new NeverIdle(in), 1 << 16);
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
