package lcdsim.io;

/** Makes text from the user's files safe to show on a terminal or in a report. */
public final class Text {
  private static final int QUOTED_LENGTH = 60;

  private Text() {}

  /** The text with tabs as spaces, and every other control or invisible character as {@code ?}. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      plain.appendCodePoint(c == '\t' ? ' ' : isVisible(c) ? c : '?');
      i += Character.charCount(c);
    }
    return plain.toString();
  }

  /** The text {@linkplain #plain plain}, shortened, and in double quotes. */
  public static String quoted(String text) {
    if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
      return '"' + plain(text) + '"';
    }
    return '"' + plain(text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH))) + "...\"";
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT, // Holds the bidirectional overrides.
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> c != 0xFFFE && c != 0xFFFF; // XML forbids these two.
    };
  }
}
