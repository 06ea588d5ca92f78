package lcdsim.input.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a serial log, without its colours, time stamp and comment.
 *
 * @param tag the module that ESP-IDF or Zephyr says the line is from; empty if none
 * @param label the first word; empty if the line does not begin with one
 * @param rest what follows the label
 */
record LogLine(String tag, String label, String rest) {
  private static final Pattern COLOUR =
      Pattern.compile("\u001b?\\[[\\d;]++m|\u001b\\[[\\d;]*+[a-zA-Z]");

  private static final Pattern PREFIX =
      Pattern.compile(
          String.join(
                  "|",
                  // Arduino's "12:00:01.234 ->" and PlatformIO's "12:00:01.234 >", or with a date.
                  "(?:(?:\\d{4}-\\d\\d-\\d\\d[ T])?\\d++:[\\d:.,]++\\s*+(?:-?>)?",
                  // A time or a tag in brackets, but not a label such as "[CMD]".
                  "\\[(?!(?i:cmd|command|data?)])[^]]*+]",
                  // A function's or a module's name, as in "lcd_send: cmd: 0x2a".
                  "[\\w.-]++: (?=(?i:cmd|command|data)\\s*+[:= ]\\s*+0x)",
                  // ESP-IDF's "I (123) tag:" and Zephyr's "<inf> tag:".
                  "(?:[EWIDV] \\([\\d:.]++\\)|<(?:err|wrn|inf|dbg)>) ([\\w.-]++):)")
              + "\\s*+");

  private static final Pattern LABEL = Pattern.compile("\\[?([A-Za-z_]\\w*+)]?\\s*+[:=]?");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");
  private static final Pattern COMMENT = Pattern.compile("#|//");

  static LogLine parse(String line) {
    String text = COMMENT.split(COLOUR.matcher(line).replaceAll(""), 2)[0].strip();
    String tag = "";
    int at = 0;
    for (Matcher prefix = PREFIX.matcher(text); prefix.region(at, text.length()).lookingAt(); ) {
      at = prefix.end();
      tag = prefix.group(1) != null ? prefix.group(1) : tag;
    }
    Matcher label = LABEL.matcher(text).region(at, text.length());
    return label.lookingAt()
        ? new LogLine(tag, label.group(1), text.substring(label.end()).strip())
        : new LogLine(tag, "", text.substring(at));
  }

  List<String> values() {
    return SEPARATORS.splitAsStream(rest).filter(value -> !value.isEmpty()).toList();
  }

  /** A row of dashes or stars counts as blank too. */
  boolean isBlank() {
    return label.isEmpty() && rest.chars().noneMatch(Character::isLetterOrDigit);
  }
}
