package lcdsim.vcd.read;

import java.nio.charset.StandardCharsets;
import lcdsim.vcd.Waveform;

/** Tells the formats apart by their first bytes. */
public final class Formats {
  private Formats() {}

  /** The waveform owns the source. If there can be none, the source is closed. */
  public static Waveform open(Source source, long resolutionPs) {
    try {
      return reader(source, resolutionPs);
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
  }

  private static Waveform reader(Source source, long resolutionPs) {
    if (resolutionPs < 0) {
      throw source.error("the resolution cannot be negative");
    }
    if (source.startsWith(0x1F, 0x8B)) {
      source.gunzip();
    }
    if (source.startsWith('P', 'K', 3, 4)) {
      return SessionReader.open(source, resolutionPs);
    }
    if (isFst(source)) {
      source.convertFst();
    }
    source.decodeText();
    String head = new String(source.head(), StandardCharsets.ISO_8859_1);
    if (head.isEmpty()) {
      throw source.error("is empty");
    }
    return isVcd(head) ? new VcdReader(source, resolutionPs) : CsvReader.open(source, resolutionPs);
  }

  private static boolean isVcd(String head) {
    return head.stripLeading().startsWith("$")
        || head.contains("$timescale")
        || head.contains("$var ");
  }

  /** A header block of 329 bytes, or the block that wraps a whole compressed file. */
  private static boolean isFst(Source source) {
    return source.startsWith(0, 0, 0, 0, 0, 0, 0, 0x01, 0x49) || source.startsWith(0xFE, 0, 0, 0);
  }
}
