package lcdsim.vcd.format.saleae;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import lcdsim.vcd.format.LittleEndianInput;
import lcdsim.vcd.format.UnitSuffixes;

/** The 16 bytes with which each of Logic 2's channel files begins. */
record SaleaeHeader(int version, int type) {
  static final String MAGIC = "<SALEAE>";
  static final String EXPORT_CSV = "In Logic 2, use File > Export Raw Data, as CSV";

  static SaleaeHeader read(LittleEndianInput in, String file) throws IOException {
    ByteBuffer bytes = in.take(MAGIC.length() + 2 * Integer.BYTES);
    byte[] magic = new byte[MAGIC.length()];
    bytes.get(magic);
    if (!new String(magic, StandardCharsets.ISO_8859_1).equals(MAGIC)) {
      throw damaged(file, "does not begin with " + MAGIC);
    }
    return new SaleaeHeader(bytes.getInt(), bytes.getInt());
  }

  static boolean isRate(double hertz) {
    return hertz >= 1 && hertz <= UnitSuffixes.SECOND_PS;
  }

  static IOException damaged(String file, String fault) {
    return new IOException("is damaged: " + file + " " + fault);
  }

  /** Levels during a gap are not known, and the traffic in it would be missed. */
  static IOException gap(String file) {
    return new IOException(file + " has a gap in its data. " + EXPORT_CSV);
  }
}
