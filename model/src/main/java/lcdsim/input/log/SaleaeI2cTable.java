package lcdsim.input.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/** The three tables in which Saleae's Logic exports what its I2C analyser found. */
final class SaleaeI2cTable implements I2cExport.Layout {
  private static final Pattern HEX = Pattern.compile("0[xX]([0-9A-Fa-f]{1,2})\\b");
  private static final Pattern SECONDS = Pattern.compile("-?\\d*[.,]?\\d+(?:[eE][-+]?\\d{1,2})?");
  private static final Pattern SETUP = Pattern.compile("Setup (Write|Read) to \\[(.*)].*");
  private static final String RAW_DATA =
      "check the .sal file itself, or a CSV export of its raw data";

  /** Titles and a spreadsheet's "sep=" line may stand above the headings. */
  private static final int MAX_TITLES = 20;

  private final char separator;
  private final List<String> headings;
  private final String firstRow;

  /**
   * The lines that are not blank, up to and including the headings, that are still to be played.
   */
  private int linesToSkip;

  private String transfer = "";
  private String analyser = "";

  private SaleaeI2cTable(List<String> head, int headingLine) {
    String line = head.get(headingLine);
    separator = line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
    headings = fields(line.toLowerCase(Locale.ROOT));
    linesToSkip = headingLine + 1;
    int row = linesToSkip;
    while (row < head.size() && isBlank(fields(head.get(row)))) {
      row++;
    }
    firstRow = row < head.size() ? head.get(row) : "";
  }

  /** The table of any analyser's results among a file's first lines; null if there is none. */
  static @Nullable SaleaeI2cTable find(List<String> head) {
    for (int line = 0; line < head.size() && line <= MAX_TITLES; line++) {
      SaleaeI2cTable table = new SaleaeI2cTable(head, line);
      if (table.headings.size() > 2 && table.isDecoded()) {
        return table;
      }
    }
    return null;
  }

  private boolean isDecoded() {
    return headings.contains("packet id")
        || headings.contains("analyzer name")
        || headings.containsAll(List.of("name", "type", "start_time"));
  }

  /** Refuses the results of another analyser, by the headings and the first row. */
  void requireI2c(String source) {
    boolean isMixed = headings.contains("analyzer name");
    if (isMixed ? firstRow.matches(".*(I2C|\\+ (ACK|NAK)).*") : headings.contains("address")) {
      return;
    }
    boolean isSpi = headings.contains("mosi") || firstRow.contains("MOSI");
    throw InputException.at(
        source,
        linesToSkip + (isMixed ? 1 : 0),
        isSpi
            ? BytesWithoutA0.DECODED_SPI
            : "these are an analyser's results, and not I2C; " + RAW_DATA);
  }

  @Override
  public boolean hasTimes() {
    return true;
  }

  @Override
  public void play(String line, I2cReplay replay) {
    List<String> row = fields(line);
    if (linesToSkip > 0 || isBlank(row)) {
      linesToSkip = Math.max(0, linesToSkip - 1);
    } else if (headings.contains("packet id")) {
      playPacketRow(row, replay);
    } else if (headings.contains("analyzer name")) {
      playResultRow(row, replay);
    } else {
      playFrameRow(row, replay);
    }
  }

  /** "Export to TXT/CSV": a row for each data byte. */
  private void playPacketRow(List<String> row, I2cReplay replay) {
    replay.time(seconds(field(row, "time [s]")));
    String direction = field(row, "read/write");
    if (!direction.equalsIgnoreCase("read") && !direction.equalsIgnoreCase("write")) {
      throw new InputException(Text.quoted(direction) + " is neither Read nor Write");
    }
    String next = field(row, "packet id") + " " + field(row, "address") + " " + direction;
    if (!next.equals(transfer)) {
      transfer = next;
      replay.start(value(field(row, "address")), direction.equalsIgnoreCase("read"));
    }
    if (!field(row, "data").isEmpty()) {
      replay.data(value(field(row, "data")));
    }
    if (field(row, "ack/nak").equalsIgnoreCase("nak")) {
      replay.notAcknowledged();
    }
  }

  /** Logic 1's list of decoded protocols: "Setup Write to [0x3E] + ACK", "0xE2 + ACK". */
  private void playResultRow(List<String> row, I2cReplay replay) {
    requireOneAnalyser(field(row, "analyzer name"));
    replay.time(seconds(field(row, "time [s]")));
    String result = field(row, "decoded protocol result");
    Matcher setup = SETUP.matcher(result);
    if (setup.matches()) {
      replay.start(value(setup.group(2)), setup.group(1).equals("Read"));
    } else {
      replay.data(value(result));
    }
    if (result.endsWith("+ NAK")) {
      replay.notAcknowledged();
    }
  }

  /** Logic 2's data table: a row for each start, address, byte and stop. */
  private void playFrameRow(List<String> row, I2cReplay replay) {
    requireOneAnalyser(field(row, "name"));
    replay.time(seconds(field(row, "start_time")));
    String type = field(row, "type");
    switch (type.toLowerCase(Locale.ROOT)) {
      case "start", "stop" -> replay.stop();
      case "address" ->
          replay.start(value(field(row, "address")), field(row, "read").equalsIgnoreCase("true"));
      case "data" -> replay.data(value(field(row, "data")));
      default -> throw new InputException(Text.quoted(type) + " is no I2C frame; " + RAW_DATA);
    }
    if (headings.contains("ack") && field(row, "ack").equalsIgnoreCase("false")) {
      replay.notAcknowledged();
    }
  }

  private void requireOneAnalyser(String name) {
    if (!analyser.isEmpty() && !analyser.equals(name)) {
      throw new InputException(
          Text.quoted(name) + " is a second analyser; export the display's I2C analyser alone");
    }
    analyser = name;
  }

  private String field(List<String> row, String heading) {
    int column = headings.indexOf(heading);
    // A line's trailing tabs are gone with its other white space.
    if (column < 0 || (column >= row.size() && separator != '\t')) {
      throw new InputException("the column \"" + heading + "\" is missing; export the whole table");
    }
    return column < row.size() ? row.get(column) : "";
  }

  private List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    boolean isQuoted = false;
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == separator && !isQuoted)) {
        fields.add(line.substring(start, at).replace("\"", "").strip());
        start = at + 1;
      } else {
        isQuoted ^= line.charAt(at) == '"';
      }
    }
    return fields;
  }

  private static boolean isBlank(List<String> row) {
    return String.join("", row).isEmpty();
  }

  private static double seconds(String text) {
    if (text.length() > 40 || !SECONDS.matcher(text).matches()) {
      throw new InputException(
          Text.quoted(text)
              + " is not a time in seconds, such as 0.0125"
              + (text.contains(":") ? "; export without ISO 8601 time stamps" : ""));
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  private static int value(String text) {
    Matcher hex = HEX.matcher(text);
    if (!hex.find()) {
      throw new InputException(
          Text.quoted(text)
              + " is not a byte in hex; set the analyser to Hexadecimal and export again");
    }
    return Integer.parseInt(hex.group(1), 16);
  }
}
