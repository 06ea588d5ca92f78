package lcdsim.vcd.format.sigrok;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/**
 * The INI file in a sigrok session.
 *
 * @param hertz 0 if the session states no rate
 * @param sampleBytes how many bytes a sample takes
 * @param namedBits the bits of a sample that belong to a channel
 * @param names those channels, lowest bit first
 */
record SigrokMetadata(long hertz, int sampleBytes, long namedBits, List<String> names) {
  static SigrokMetadata parse(String text, Source source) {
    Map<String, String> keys = new HashMap<>();
    for (String line : text.split("\n", -1)) {
      int equals = line.indexOf('=');
      if (equals > 0) { // sigrok 0.2 puts spaces around the "=", later versions do not.
        keys.putIfAbsent(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
    }
    String unitsize = keys.getOrDefault("unitsize", "1");
    long sampleBytes = Decimal.scaled(unitsize, 0);
    if (sampleBytes < 1 || sampleBytes > Long.BYTES) {
      throw source.error(
          "the unitsize is " + Text.quoted(unitsize) + "; 1 to 8 bytes (64 channels) can be read");
    }
    long namedBits = 0;
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE * sampleBytes; bit++) {
      String name = keys.get("probe" + (bit + 1));
      if (name != null) {
        namedBits |= 1L << bit;
        names.add(name);
      }
    }
    if (names.isEmpty()) {
      throw source.error("the sigrok session has no logic channels");
    }
    String rate = keys.getOrDefault("samplerate", "0");
    long hertz = UnitSuffixes.hertz(rate);
    if (hertz < 0) {
      throw source.error(Text.quoted(rate) + " is not a sample rate");
    }
    return new SigrokMetadata(hertz, (int) sampleBytes, namedBits, names);
  }
}
