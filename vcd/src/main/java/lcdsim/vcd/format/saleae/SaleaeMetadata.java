package lcdsim.vcd.format.saleae;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.io.InputLimits;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;
import lcdsim.vcd.format.ZipArchive;

/**
 * What a session's {@code meta.json} says of its digital channels.
 *
 * @param files in the archive, one for each name
 * @param originPs how long after the first sample Logic 2 shows the time 0
 */
record SaleaeMetadata(String version, List<String> names, List<String> files, long originPs) {
  static final String FILE = "meta.json";

  private static final int OLDEST_VERSION = 14;
  private static final int NEWEST_VERSION = 22;
  private static final int MAX_ROWS = 256;
  private static final int MAX_DEPTH = 5;
  private static final int MAX_KEY_LENGTH = 32;
  private static final int MAX_VALUES = 10_000;
  private static final List<String> WANTED =
      List.of(
          "/version",
          "/binData/",
          "/data/rowsSettings/",
          "/data/digitalTriggerTime",
          "/data/timeManager/");

  static SaleaeMetadata read(ZipArchive archive) throws IOException {
    Map<String, String> values = valuesByPath(archive.metadata(FILE));
    List<String> names = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (int i = 0; values.containsKey("/binData/" + i + "/file"); i++) {
      String entry = "/binData/" + i;
      if ("Digital".equals(values.get(entry + "/type"))) {
        String file = values.getOrDefault(entry + "/file", "");
        files.add(file.startsWith("./") ? file.substring(2) : file);
        // Up to version 15 the channel's number is called "index".
        String index = values.getOrDefault(entry + "/index", "" + i);
        names.add(nameOf(values, values.getOrDefault(entry + "/deviceChannel", index)));
      }
    }
    // Without that list, the names of the files give the channels' numbers.
    boolean listed = values.containsKey("/binData/0/file");
    for (int channel = 0; !listed && channel < InputLimits.MAX_SESSION_CHANNELS; channel++) {
      String file = "digital-" + channel + ".bin";
      if (archive.has(file)) {
        files.add(file);
        names.add(nameOf(values, "" + channel));
      }
    }
    if (names.isEmpty()) {
      throw new IOException("the session has no digital channels. " + SaleaeHeader.EXPORT_CSV);
    }
    return new SaleaeMetadata(
        values.getOrDefault("/version", "none"), names, files, originPs(values));
  }

  boolean isKnownVersion() {
    long number = Decimal.scaled(version, 0);
    return number >= OLDEST_VERSION && number <= NEWEST_VERSION;
  }

  private static String nameOf(Map<String, String> values, String channel) {
    String name = "Channel " + channel;
    for (int i = 0; i < MAX_ROWS; i++) {
      String row = "/data/rowsSettings/" + i;
      if ("Digital".equals(values.get(row + "/channel/type"))
          && channel.equals(values.get(row + "/channel/deviceChannel"))) {
        return values.getOrDefault(row + "/name", name);
      }
    }
    return name;
  }

  private static long originPs(Map<String, String> values) {
    long triggerPs = Decimal.scaled(values.getOrDefault("/data/digitalTriggerTime", "0"), 12);
    boolean triggered = triggerPs > 0 && triggerPs <= UnitSuffixes.MAX_TIME_PS;
    return triggered && "trigger".equals(values.get("/data/timeManager/t0/type")) ? triggerPs : 0;
  }

  /** The wanted strings and numbers, by paths such as {@code /binData/0/file}. */
  private static Map<String, String> valuesByPath(byte[] json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token == JsonToken.FIELD_NAME && parser.getTextLength() > MAX_KEY_LENGTH) {
          parser.nextToken();
          parser.skipChildren();
        } else if (parser.getParsingContext().getNestingDepth() > MAX_DEPTH) {
          parser.skipChildren();
        } else if (token.isScalarValue() && values.size() < MAX_VALUES) {
          String path = pathOf(parser.getParsingContext());
          if (isWanted(path)) {
            values.put(path, parser.getText());
          }
        }
      }
    } catch (JsonProcessingException e) {
      throw new IOException("is damaged: " + FILE + " is not JSON", e);
    }
    return values;
  }

  private static String pathOf(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String step = context.inArray() ? "" + context.getCurrentIndex() : context.getCurrentName();
    return pathOf(context.getParent()) + "/" + step;
  }

  private static boolean isWanted(String path) {
    for (String start : WANTED) {
      if (path.startsWith(start)) {
        return true;
      }
    }
    return false;
  }
}
