package lcdsim.vcd.format.fst;

/**
 * The numbers of the FST format, for its reader and its writer.
 *
 * <p>A file is a row of blocks. Each has a type byte and a big-endian length of 64 bits that counts
 * itself. The header comes first, then the blocks of changes, and the declarations last. A block of
 * changes has a table of its times and, for each signal, a chain of changes that is packed apart
 * from the others. Small numbers are varints: seven bits a byte, lowest first.
 */
public final class FstLayout {
  // Block types. The three kinds of changes differ only in their index of chains.
  public static final int HEADER = 0;
  public static final int CHANGES = 1;
  public static final int GEOMETRY = 3;
  public static final int HIERARCHY_GZIP = 4;
  public static final int CHANGES_WITH_ALIASES = 5;
  public static final int HIERARCHY_LZ4 = 6;
  public static final int HIERARCHY_LZ4_TWICE = 7;
  public static final int CHANGES_WITH_SIGNED_INDEX = 8;
  public static final int WHOLE_FILE_GZIP = 254;
  public static final int UNFINISHED = 255;

  public static final int VERSION_BYTES = 128;
  public static final int DATE_BYTES = 119;

  /** Stored in the header as a double, which shows the byte order of all doubles. */
  public static final double BYTE_ORDER_MARK = Math.E;

  // Tags in the hierarchy. Those up to LAST_VARIABLE_TYPE declare a variable of that type.
  public static final int INTEGER = 1;
  public static final int REAL = 3;
  public static final int REAL_PARAMETER = 4;
  public static final int WIRE = 16;
  public static final int PORT = 18;
  public static final int REALTIME = 20;
  public static final int STRING = 21;
  public static final int SHORTREAL = 29;
  public static final int LAST_VARIABLE_TYPE = 29;
  public static final int ATTRIBUTE = 252;
  public static final int ATTRIBUTE_END = 253;
  public static final int SCOPE = 254;
  public static final int UPSCOPE = 255;

  // How a block's chains are packed.
  public static final int ZLIB = 'Z';
  public static final int LZ4 = '4';
  public static final int FASTLZ = 'F';

  /** The values of a single bit other than 0 and 1, by their codes. */
  public static final String OTHER_DIGITS = "xzhuwl-?";

  private FstLayout() {}
}
