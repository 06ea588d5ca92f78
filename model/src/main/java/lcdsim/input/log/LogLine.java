package lcdsim.input.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a serial log, without its time stamp and tags.
 *
 * @param label the first word; empty if the line does not begin with one
 */
record LogLine(String label, List<String> values) {
  /** Arduino's "12:00:01.234 ->", a bracketed time or tag, and ESP-IDF's "I (123) tag:". */
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?:\\d++:[\\d:.,]++\\s*+(?:->)?|\\[(?!(?i:cmd|command|data?)])[^]]*+]"
              + "|[IDV] \\(\\d++\\) \\w++:)\\s*+");

  private static final Pattern LABEL = Pattern.compile("\\[?([A-Za-z_]\\w*+)]?\\s*+[:=]?");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");
  private static final Pattern COMMENT = Pattern.compile("#|//");

  static LogLine parse(String line) {
    String text = COMMENT.split(line, 2)[0];
    int at = 0;
    for (Matcher prefix = PREFIX.matcher(text); prefix.region(at, text.length()).lookingAt(); ) {
      at = prefix.end();
    }
    Matcher label = LABEL.matcher(text).region(at, text.length());
    boolean hasLabel = label.lookingAt();
    String rest = text.substring(hasLabel ? label.end() : at);
    return new LogLine(
        hasLabel ? label.group(1) : "",
        SEPARATORS.splitAsStream(rest).filter(value -> !value.isEmpty()).toList());
  }

  boolean isBlank() {
    return label.isEmpty() && values.isEmpty();
  }
}
