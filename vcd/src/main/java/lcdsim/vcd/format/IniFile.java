package lcdsim.vcd.format;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import lcdsim.io.Source;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** The keys that describe a session of sigrok or of its fork DSView. Sections play no part. */
public final class IniFile {
  private static final int MAX_KEYS = 10_000;

  private final Map<String, String> keys = new HashMap<>();
  private final Source source;

  public IniFile(byte[] content, Source source) {
    this.source = source;
    String text = new String(content, StandardCharsets.UTF_8);
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end);
      int equals = line.indexOf('=');
      if (equals > 0) { // sigrok 0.2 puts spaces around the "=", later versions do not.
        keys.putIfAbsent(line.substring(0, equals).strip(), line.substring(equals + 1).strip());
      }
      if (keys.size() > MAX_KEYS) {
        throw source.error("the metadata has more than " + MAX_KEYS + " keys");
      }
    }
  }

  public @Nullable String text(String key) {
    return keys.get(key);
  }

  /** A count, or {@code absent} if there is no such key. */
  public long count(String key, long absent) {
    String text = keys.get(key);
    if (text == null) {
      return absent;
    }
    long count = Decimal.scaled(text, 0);
    if (count < 0) {
      throw source.error(Text.quoted(text) + " is no value for " + Text.quoted(key));
    }
    return count;
  }

  /** The sample rate; 0 if none is stated. */
  public long hertz() {
    String rate = keys.getOrDefault("samplerate", "0");
    long hertz = UnitSuffixes.hertz(rate);
    if (hertz < 0) {
      throw source.error(Text.quoted(rate) + " is not a sample rate");
    }
    return hertz;
  }
}
