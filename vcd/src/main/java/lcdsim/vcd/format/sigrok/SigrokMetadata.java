package lcdsim.vcd.format.sigrok;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.InputLimits;
import lcdsim.io.Source;
import lcdsim.vcd.format.IniFile;

/**
 * The INI file in a sigrok session.
 *
 * @param hertz 0 if the session states no rate
 * @param sampleBytes how many bytes a logic sample takes
 * @param namedBits the bits of a sample that belong to a channel
 * @param names those channels, lowest bit first
 * @param analogNames by the channels' numbers, which go on from the logic channels'
 */
record SigrokMetadata(
    long hertz,
    int sampleBytes,
    long namedBits,
    List<String> names,
    Map<Integer, String> analogNames) {
  static SigrokMetadata parse(byte[] content, Source source) {
    IniFile keys = new IniFile(content, source);
    long sampleBytes = keys.count("unitsize", 1);
    Map<Integer, String> analogNames = new LinkedHashMap<>();
    for (int number = 1; number <= 2 * InputLimits.MAX_SESSION_CHANNELS; number++) {
      String name = keys.text("analog" + number);
      if (name != null) {
        analogNames.put(number, name);
      }
    }
    if ((sampleBytes == 0 && analogNames.isEmpty()) || sampleBytes > Long.BYTES) {
      throw source.error(
          "the unitsize is " + sampleBytes + "; 1 to 8 bytes (64 channels) can be read");
    }
    long namedBits = 0;
    List<String> names = new ArrayList<>();
    for (int bit = 0; bit < Byte.SIZE * sampleBytes; bit++) {
      String name = keys.text("probe" + (bit + 1));
      if (name != null) {
        namedBits |= 1L << bit;
        names.add(name);
      }
    }
    if (names.isEmpty() && analogNames.isEmpty()) {
      throw source.error("the sigrok session has no channels");
    }
    return new SigrokMetadata(keys.hertz(), (int) sampleBytes, namedBits, names, analogNames);
  }
}
