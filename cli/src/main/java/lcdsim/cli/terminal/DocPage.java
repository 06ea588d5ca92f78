package lcdsim.cli.terminal;

/** Sets a page of the docs for the terminal. It knows headings, bullets, links and code spans. */
public final class DocPage {
  private static final int WIDTH = 100;

  private DocPage() {}

  /** Everything from the first second-level heading on, with a suffix to each heading. */
  public static String sections(String markdown, String suffix) {
    StringBuilder text = new StringBuilder();
    for (String line : markdown.lines().dropWhile(line -> !line.startsWith("## ")).toList()) {
      String plain = line.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", "");
      if (plain.startsWith("#")) {
        text.append(text.isEmpty() ? "" : "\n");
        text.append(plain.replaceFirst("#+ *", "")).append(suffix).append('\n');
      } else if (!plain.isBlank()) {
        wrap(text, "  " + plain, plain.startsWith("- ") ? "    " : "  ");
      }
    }
    return text.toString();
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
