package lcdsim.input.script;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;

/** Error messages that guess what the writer meant, and show how a script spells it. */
final class Spelling {
  private static final Pattern VALUE = Pattern.compile("(?i)(\\d\\w*+|[0-9a-f]{1,4}h?)(\\*\\d*+)?");
  private static final Pattern DELAY = Pattern.compile("(?:delay|sleep|pause|wait)_?([mu]s)?:?");
  private static final Pattern EXPRESSION =
      Pattern.compile("(?i)\\(?0x([0-9a-f]{1,4})([|+])(\\d|0x[0-9a-f]{1,4})\\)?");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "command", "cmd", "com", "cmd", "cmd:", "cmd", "dat", "data", "data:", "data", "param",
          "data", "rst", "reset");

  private Spelling() {}

  /** Whether the word is meant as a value. */
  static boolean isValue(String word) {
    return !ScriptPlayer.KEYWORDS.contains(word) && VALUE.matcher(word).matches();
  }

  static InputException unknownStatement(Statement statement) {
    String keyword = statement.keyword();
    String rest = statement.hasMore() ? statement.rest("") : "";
    Matcher delay = DELAY.matcher(keyword);
    String remedy;
    if (delay.matches()) {
      String unit = delay.group(1) == null ? "ms" : delay.group(1);
      String time = rest.matches("[\\d.]+") ? rest + unit : rest.isEmpty() ? "10ms" : rest;
      remedy = "write " + Text.quoted("wait " + time);
    } else if (SYNONYMS.containsKey(keyword)) {
      remedy = "write " + Text.quoted((SYNONYMS.get(keyword) + " " + rest).strip());
    } else if (keyword.contains("(") || rest.startsWith("(")) {
      remedy = "C code goes in a file of its own, with the board given by --chip and --bus";
    } else if (isValue(keyword)) {
      remedy =
          "put cmd or data before the bytes, or end the line above with a comma to continue it";
    } else {
      remedy = "the statements are " + String.join(", ", ScriptPlayer.KEYWORDS);
    }
    return new InputException("unknown statement " + Text.quoted(keyword) + "; " + remedy);
  }

  static InputException badValue(String word, int bits) {
    String fault =
        Text.quoted(word)
            + (bits == 8
                ? " is not a byte; write hex from 00 to FF"
                : " is not a word; write hex from 0000 to FFFF");
    Matcher expression = EXPRESSION.matcher(word);
    if (word.matches("[1-9]\\d{2,4}") && Integer.parseInt(word) >> bits == 0) {
      fault += ": decimal " + word + " is 0x" + Units.hexDigits(Integer.parseInt(word));
    } else if (expression.matches()) {
      int left = Integer.parseInt(expression.group(1), 16);
      int right = Integer.decode(expression.group(3).toLowerCase(Locale.ROOT));
      int value = expression.group(2).equals("|") ? left | right : left + right;
      fault += ": a script has no expressions, and this one is 0x" + Units.hexDigits(value);
    }
    return new InputException(fault);
  }
}
