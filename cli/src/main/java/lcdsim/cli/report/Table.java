package lcdsim.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
  private static final int GAP = 2;

  private final String alignment;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  /** {@code alignment} has an l or an r for each column. */
  public Table(String alignment) {
    this.alignment = alignment;
    widths = new int[alignment.length()];
  }

  public Table row(String... cells) {
    return row(List.of(cells));
  }

  public Table row(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      widths[i] = Math.max(widths[i], cells.get(i).length());
    }
    rows.add(cells);
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (List<String> cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        String padding = " ".repeat(widths[i] - cell.length());
        line.append(alignment.charAt(i) == 'r' ? padding + cell : cell + padding);
        line.append(" ".repeat(widths[i] == 0 ? 0 : GAP));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
