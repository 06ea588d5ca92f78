package lcdsim.input.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.input.code.CallKind;
import lcdsim.input.code.TransferPlayer;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.io.Units;
import lcdsim.session.Options;
import lcdsim.session.Session;
import org.jspecify.annotations.Nullable;

/** What firmware printed as it sent: lines such as {@code CMD: 0x11}. */
public final class SerialLog extends LogInput {
  private static final Pattern HEX = Pattern.compile("(?i)0x([0-9a-f]{1,4})|([0-9a-f]{1,4})h");
  private static final Pattern BARE = Pattern.compile("(?i)[0-9a-f]{1,5}");
  private static final Pattern ONLY_HEX = Pattern.compile("(?i)0[0-9a-f]+|\\d*[a-f][0-9a-f]*");
  private static final Pattern ONLY_DECIMAL = Pattern.compile("[12]\\d\\d");

  private final Map<String, CallKind> given = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Of values without 0x or h; 0 if the log's start does not tell. */
  private final int radix;

  /** The head is the log's first lines, which tell how it writes numbers. */
  public SerialLog(TextLines lines, List<String> head, Options options) {
    super(lines, TransferPlayer.setup(lines.source(), "a log", options), "a log");
    options.calls.forEach((name, kind) -> given.put(name, CallKind.parse(name, kind)));
    List<String> values = new ArrayList<>();
    for (String text : head) {
      LogLine line = LogLine.parse(text);
      CallKind kind = kindOf(line.label());
      if (kind == CallKind.CMD || kind == CallKind.DATA || kind == CallKind.CMD_PARAMS) {
        values.addAll(line.values());
      }
      note(line.label(), kind);
    }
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
    CallKind kind = kindOf(line.label());
    if (kind == null) {
      throw new InputException(
          Text.quoted(text)
              + " is no command, data, delay or reset; put # before it"
              + (line.label().isEmpty()
                  ? ""
                  : ", or give --call " + line.label() + "=KIND, with cmd, data or ignore"));
    }
    note(line.label(), kind);
    switch (kind) {
      case CMD, DATA, CMD_PARAMS -> write(kind, line, transfers);
      case DELAY_MS, RESET_MS -> time(kind == CallKind.RESET_MS, line, "ms", transfers);
      case DELAY_US, RESET_US -> time(kind == CallKind.RESET_US, line, "us", transfers);
      case RESET -> reset(line, transfers);
      case IGNORE -> {}
      default -> throw new InputException("a log's line cannot be " + kind.meaning());
    }
  }

  private void write(CallKind kind, LogLine line, TransferPlayer transfers) {
    if (line.values().isEmpty()) {
      throw new InputException(line.label() + " has no value; add it, or put # before the line");
    }
    for (int i = 0; i < line.values().size(); i++) {
      int value = value(line.values().get(i));
      if (kind == CallKind.CMD_PARAMS && i > 0) {
        transfers.writeParameter(value);
      } else {
        transfers.write(kind == CallKind.DATA, value);
      }
    }
  }

  private static void reset(LogLine line, TransferPlayer transfers) {
    String time = String.join("", line.values());
    if (time.isEmpty()) {
      transfers.wholeReset();
    } else if (time.matches("\\d.*s")) {
      transfers.reset(Units.parseTime(time));
    } else {
      throw new InputException("write a reset as RESET or RESET 10ms, or put # before a remark");
    }
  }

  private static void time(boolean isReset, LogLine line, String unit, TransferPlayer transfers) {
    String text = String.join("", line.values());
    long ps = Units.parseTime(text.endsWith("s") ? text : text + unit);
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
    } else if (word.matches("\\d") || (radix == 16 && BARE.matcher(word).matches())) {
      value = Integer.parseInt(word, 16);
    } else if (radix == 10 && word.matches("[1-9]\\d{1,4}")) {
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
    return Math.max(8, setup().bus().dataLines());
  }

  private void note(String label, @Nullable CallKind kind) {
    if (kind != null) {
      notes.add("Read " + label.toUpperCase(Locale.ROOT) + " as " + kind.meaning() + ".");
    }
  }

  private @Nullable CallKind kindOf(String label) {
    return given.containsKey(label) ? given.get(label) : usualKind(label);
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
