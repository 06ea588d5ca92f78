package lcdsim.io;

/** What the readers refuse, so that any input is read, or turned down, within a 128 MB heap. */
public final class InputLimits {
  /** Bytes in a line of a script or CSV file. A VCD's lines may have any length. */
  public static final int MAX_LINE_BYTES = 1 << 20;

  /** Bytes in one word of a VCD. */
  public static final int MAX_TOKEN_BYTES = 2 << 20;

  /** Variables in a VCD, aliases included. */
  public static final int MAX_SIGNALS = 500_000;

  /** Columns in a CSV file. */
  public static final int MAX_COLUMNS = 4096;

  /** Logic channels in a session or a binary export. */
  public static final int MAX_SESSION_CHANNELS = Long.SIZE;

  /** Bytes in the file that describes a session. */
  public static final int MAX_METADATA_BYTES = 4 << 20;

  /** Bits in a vector. */
  public static final int MAX_VECTOR_WIDTH = 1 << 20;

  /** Scopes within one another. */
  public static final int MAX_SCOPE_DEPTH = 256;

  /** Bytes that a VCD's names, scopes and identifiers take together. */
  public static final int MAX_NAME_BYTES = 16 << 20;

  /** Bytes between the end of a VCD's declarations and its first timestamp. */
  public static final int MAX_LOOK_AHEAD_BYTES = 8 << 20;

  /** Files in a session's ZIP archive, each of which holds some megabytes of samples. */
  public static final int MAX_ARCHIVE_ENTRIES = 200_000;

  /** Bytes that a session or a gzip file expands to. */
  public static final long MAX_EXPANDED_BYTES = 256L << 30;

  /**
   * How many times its own size a session expands to. Deflate cannot pass 1032, and an idle bus
   * comes close to that.
   */
  public static final int MAX_EXPANSION_RATIO = 1100;

  private InputLimits() {}
}
