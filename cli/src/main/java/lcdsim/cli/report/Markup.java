package lcdsim.cli.report;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds XML, HTML and SVG. Every text and attribute value passes through here and is escaped, so
 * nothing from the user's files can become markup.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Markup of our own, as it stands. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** {@code attributes} are names and values in turn. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  public Markup text(String text) {
    for (char c : Phrases.plainLines(text).toCharArray()) {
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(c);
      }
    }
    return this;
  }

  public Markup newline() {
    return raw("\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      raw(" " + attributes[i] + "=\"").text(attributes[i + 1].toString()).raw("\"");
    }
    return out;
  }
}
