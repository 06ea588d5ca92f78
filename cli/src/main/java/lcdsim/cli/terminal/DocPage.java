package lcdsim.cli.terminal;

import java.util.ArrayList;
import java.util.List;

/**
 * Sets a page of the docs for the terminal. It knows headings, bullets, tables, links and code
 * spans.
 */
public final class DocPage {
  private static final int WIDTH = 100;

  private DocPage() {}

  /** Everything from the first second-level heading on, with a suffix to each heading. */
  public static String sections(String markdown, String suffix) {
    StringBuilder text = new StringBuilder();
    List<String> header = List.of();
    for (String line : markdown.lines().dropWhile(line -> !line.startsWith("## ")).toList()) {
      String plain = line.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", "");
      if (plain.startsWith("|")) {
        List<String> cells = List.of(plain.replaceAll("^\\| ?| ?\\|$", "").split(" ?\\| ?", -1));
        if (header.isEmpty()) {
          header = cells;
        } else if (!plain.startsWith("|-")) {
          wrap(text, "  - " + asSentence(header, cells), "    ");
        }
        continue;
      }
      header = List.of();
      if (plain.startsWith("#")) {
        text.append(text.isEmpty() ? "" : "\n");
        text.append(plain.replaceFirst("#+ *", "")).append(suffix).append('\n');
      } else if (!plain.isBlank()) {
        wrap(text, "  " + plain, plain.startsWith("- ") ? "    " : "  ");
      }
    }
    return text.toString();
  }

  /** A row of a table, which may be too wide to be set in columns. */
  private static String asSentence(List<String> header, List<String> cells) {
    List<String> values = new ArrayList<>();
    for (int column = 1; column < cells.size(); column++) {
      values.add(cells.get(column) + " (" + header.get(column) + ")");
    }
    return cells.get(0) + ": " + String.join("; ", values);
  }

  private static void wrap(StringBuilder text, String paragraph, String indent) {
    String rest = paragraph;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > indent.length()) {
      int cut = rest.lastIndexOf(' ', WIDTH);
      text.append(rest, 0, cut).append('\n');
      rest = indent + rest.substring(cut + 1);
    }
    text.append(rest).append('\n');
  }
}
