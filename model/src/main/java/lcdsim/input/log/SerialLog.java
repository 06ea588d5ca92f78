package lcdsim.input.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.bus.Pins;
import lcdsim.input.code.CallKind;
import lcdsim.input.code.TransferPlayer;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.io.Units;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** A log that firmware printed of its own transfers, with lines such as {@code CMD: 0x11}. */
public final class SerialLog extends LogInput {
  private static final Pattern HEX = Pattern.compile("(?i)0x([0-9a-f]{1,4})|([0-9a-f]{1,4})h");
  private static final Pattern BARE = Pattern.compile("(?i)[0-9a-f]{1,5}");
  private static final Pattern ONLY_HEX = Pattern.compile("(?i)0[0-9a-f]+|\\d*[a-f][0-9a-f]*");
  private static final Pattern ONLY_DECIMAL = Pattern.compile("[12]\\d\\d");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern DECIMAL = Pattern.compile("[1-9]\\d{1,4}");

  /** Three digits after a comma could be thousands, so they do not match. */
  private static final Pattern TIME =
      Pattern.compile("(\\d++(?:\\.\\d++|,(?!\\d{3}(?!\\d))\\d++)?)\\s*+(\\p{L}?s)?[,;]?");

  private final Map<String, CallKind> given = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> notedNames = new HashSet<>();

  /** The labels, or whole tags, of the first lines that have no known kind. */
  private final Set<String> unknownNames = new LinkedHashSet<>();

  /** The radix of values without 0x or h; 0 if the log's first lines do not tell. */
  private final int radix;

  /** The head is the log's first lines, which tell how it writes numbers. */
  public SerialLog(TextLines lines, List<String> head, Options options) {
    super(lines, TransferPlayer.setup(lines.source(), "a log", options), "a log");
    options.calls.forEach((name, kind) -> given.put(name, CallKind.parse(name, kind)));
    List<String> values = new ArrayList<>();
    Set<String> tagsWithTransfers = new HashSet<>(Set.of(""));
    List<LogLine> unknown = new ArrayList<>();
    for (String text : head) {
      LogLine line = LogLine.parse(text);
      CallKind kind = kindOf(line);
      if (kind == null) {
        unknown.add(line);
      }
      if (kind == CallKind.CMD || kind == CallKind.DATA || kind == CallKind.CMD_PARAMS) {
        values.addAll(line.values());
        tagsWithTransfers.add(line.tag());
      }
      note(line, kind);
    }
    unknown.forEach(
        line ->
            unknownNames.add(tagsWithTransfers.contains(line.tag()) ? line.label() : line.tag()));
    unknownNames.remove("");
    boolean hasHex = values.stream().anyMatch(ONLY_HEX.asMatchPredicate());
    boolean hasDecimal =
        dataBits() == 8 && values.stream().anyMatch(ONLY_DECIMAL.asMatchPredicate());
    radix = hasHex ? 16 : hasDecimal ? 10 : 0;
    if (radix != 0) {
      notes.add("Read values without 0x as " + (hasHex ? "hex." : "decimal."));
    }
  }

  /** Whether text that begins with these lines is such a log. */
  public static boolean beginsLikeIt(List<String> head) {
    return !head.isEmpty()
        && !head.get(0).startsWith("$") // The comments of a VCD file may hold anything.
        && head.stream().anyMatch(SerialLog::isTransfer);
  }

  private static boolean isTransfer(String text) {
    LogLine line = LogLine.parse(text);
    // A CSV file may have a channel called "cmd" in its first column.
    if (line.label().isEmpty()
        || line.values().isEmpty()
        || text.startsWith(line.label() + ",")
        || text.startsWith(line.label() + ";")) {
      return false;
    }
    String value = line.values().get(0);
    return usualKind(line.label()) == CallKind.CMD
        ? HEX.matcher(value).matches() || BARE.matcher(value).matches()
        : text.contains(line.label() + ": 0x");
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  boolean showsWaits() {
    return false;
  }

  @Override
  void play(String text, TransferPlayer transfers, Session session) {
    LogLine line = LogLine.parse(text);
    if (line.isBlank()) {
      return;
    }
    CallKind kind = kindOf(line);
    if (kind == null) {
      throw unknown(text, line);
    }
    note(line, kind);
    switch (kind) {
      case CMD, DATA, CMD_PARAMS -> write(kind, line, transfers);
      case DELAY_MS, RESET_MS -> time(kind == CallKind.RESET_MS, line, "ms", transfers);
      case DELAY_US, RESET_US -> time(kind == CallKind.RESET_US, line, "us", transfers);
      case RESET -> reset(line, transfers);
      case IGNORE -> {}
      default -> throw new InputException("a log's line cannot be " + kind.meaning());
    }
  }

  @Override
  boolean mayEndWithinValue(String text) {
    LogLine line = LogLine.parse(text);
    CallKind kind = kindOf(line);
    boolean isWrite = kind == CallKind.CMD || kind == CallKind.DATA || kind == CallKind.CMD_PARAMS;
    List<String> values = line.values();
    if (!isWrite || values.isEmpty() || !text.endsWith(values.get(values.size() - 1))) {
      return false;
    }
    String last = values.get(values.size() - 1);
    boolean isShortDecimal = last.length() == 1 || (last.length() == 2 && last.compareTo("26") < 0);
    return super.mayEndWithinValue(text)
        || (radix == 16 && last.length() == 1)
        || (radix == 10 && isShortDecimal && !last.equals("0"));
  }

  private InputException unknown(String text, LogLine line) {
    Set<String> names = new LinkedHashSet<>(unknownNames);
    if (!line.label().isEmpty() && !names.contains(line.tag())) {
      names.add(line.label());
    }
    StringBuilder message =
        new StringBuilder(
            Text.quoted(text) + " is no command, data, delay or reset; put # before it");
    if (!names.isEmpty()) {
      message.append(", or add these options, with cmd or data for ignore where a line sends:\n ");
      names.forEach(name -> message.append(" --call ").append(name).append("=ignore"));
    }
    return new InputException(message.toString());
  }

  private void write(CallKind kind, LogLine line, TransferPlayer transfers) {
    List<String> values = line.values();
    if (values.isEmpty()) {
      throw new InputException(line.label() + " has no value; add it, or put # before the line");
    }
    for (int i = 0; i < values.size(); i++) {
      int value = value(values.get(i));
      if (kind == CallKind.CMD_PARAMS && i > 0) {
        transfers.writeParameter(value);
      } else {
        transfers.write(kind == CallKind.DATA, value);
      }
    }
  }

  private static void reset(LogLine line, TransferPlayer transfers) {
    if (line.values().isEmpty()) {
      transfers.wholeReset();
    } else if (line.rest().endsWith("s") && TIME.matcher(line.rest()).matches()) {
      time(true, line, "", transfers);
    } else {
      throw new InputException("write a reset as RESET or RESET 10ms, or put # before a remark");
    }
  }

  private static void time(boolean isReset, LogLine line, String unit, TransferPlayer transfers) {
    Matcher time = TIME.matcher(line.rest());
    if (!time.matches()) {
      throw new InputException(
          Text.quoted(line.rest()) + " is not clear as a time; write it as in 1.5 ms");
    }
    long ps =
        Units.parseTime(
            time.group(1).replace(',', '.') + (time.group(2) != null ? time.group(2) : unit));
    if (isReset) {
      transfers.reset(ps);
    } else {
      transfers.pause(ps);
    }
  }

  private int value(String word) {
    Matcher hex = HEX.matcher(word);
    int value = -1;
    if (hex.matches()) {
      value = Integer.parseInt(hex.group(hex.group(1) != null ? 1 : 2), 16);
    } else if (DIGIT.matcher(word).matches() || (radix == 16 && BARE.matcher(word).matches())) {
      value = Integer.parseInt(word, 16);
    } else if (radix == 10 && DECIMAL.matcher(word).matches()) {
      value = Integer.parseInt(word);
    } else if (BARE.matcher(word).matches()) {
      throw new InputException(
          "the log does not tell whether " + word + " is hex or decimal; print values as in 0x2A");
    }
    if (value >> dataBits() != 0) {
      throw new InputException(
          Text.quoted(word) + " is not a byte; write it as in 0x2A, or put # before a remark");
    }
    return value;
  }

  private int dataBits() {
    return Pins.valueBits(setup().bus());
  }

  private void note(LogLine line, @Nullable CallKind kind) {
    String name = isOfIgnoredTag(line) ? line.tag() : line.label();
    if (kind != null && notedNames.add(name)) {
      notes.add("Read " + name.toUpperCase(Locale.ROOT) + " as " + kind.meaning() + ".");
    }
  }

  private boolean isOfIgnoredTag(LogLine line) {
    return given.get(line.tag()) == CallKind.IGNORE;
  }

  private @Nullable CallKind kindOf(LogLine line) {
    return isOfIgnoredTag(line)
        ? CallKind.IGNORE
        : given.getOrDefault(line.label(), usualKind(line.label()));
  }

  private static @Nullable CallKind usualKind(String label) {
    return switch (label.toLowerCase(Locale.ROOT)) {
      case "cmd", "command", "com", "c" -> CallKind.CMD;
      case "data", "dat", "d" -> CallKind.DATA;
      case "delay", "delay_ms", "wait" -> CallKind.DELAY_MS;
      case "delay_us" -> CallKind.DELAY_US;
      case "reset" -> CallKind.RESET;
      default -> null;
    };
  }
}
