package lcdsim.vcd.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A GTKWave save file: which signals to show and how, the zoom, and named markers. */
public final class SaveFile {
  /** How a signal is drawn. The numbers are GTKWave's trace flags. */
  public enum Style {
    BIT(0x28),
    HEX(0x22),
    DECIMAL(0x24),
    ASCII(0x800),
    /** Decimal, through the translation file. */
    NAMED(0x2024),
    /** An analog step curve, scaled over the whole file. */
    STEPS(0x88024);

    private final int flags;

    Style(int flags) {
      this.flags = flags;
    }
  }

  private static final int MARKERS = 26;
  private static final int EXTRA_ROWS_OF_A_CURVE = 2;

  /** With a zoom of −z, 200 pixels span 2^z time units. The wave pane is about 1100 wide. */
  private static final double SPANS_IN_VIEW = 1100 / 200.0;

  private final Path dump;
  private final StringBuilder traces = new StringBuilder();
  private final List<Long> markerTimes = new ArrayList<>();
  private final List<String> markerNames = new ArrayList<>();
  private String translation = "";
  private long viewFrom;
  private long viewTo = 1;

  public SaveFile(Path dump) {
    this.dump = dump;
  }

  /** The text of a translation file that shows value n as the n-th name. */
  public static String translationOf(List<String> names) {
    StringBuilder text = new StringBuilder();
    for (int value = 0; value < names.size(); value++) {
      text.append(value).append(' ').append(names.get(value)).append('\n');
    }
    return text.toString();
  }

  public void setTranslation(Path file) {
    translation = file.toAbsolutePath().toString();
  }

  public void setView(long fromPs, long toPs) {
    viewFrom = fromPs;
    viewTo = Math.max(toPs, fromPs + 1);
  }

  /** Markers past GTKWave's 26 are dropped. */
  public void addMarker(long ps, String name) {
    if (markerTimes.size() < MARKERS) {
      markerTimes.add(ps);
      markerNames.add(name);
    }
  }

  public void addHeading(String text) {
    traces.append("@200\n-").append(text).append('\n');
  }

  public void add(Variable variable, Style style) {
    traces.append('@').append(Integer.toHexString(style.flags)).append('\n');
    if (style == Style.NAMED) {
      traces.append("^1 ").append(translation).append('\n');
    }
    traces.append(variable.path).append('\n');
    if (style == Style.STEPS) {
      traces.append("@20000\n").append("-\n".repeat(EXTRA_ROWS_OF_A_CURVE));
    }
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    text.append("[dumpfile] \"").append(dump.toAbsolutePath()).append("\"\n");
    text.append("[timestart] ").append(viewFrom).append('\n');
    text.append("[size] 1500 950\n");
    double zoom = -Math.log((viewTo - viewFrom) / SPANS_IN_VIEW) / Math.log(2);
    text.append('*').append((float) Math.min(0, zoom));
    text.append(' ').append(markerTimes.isEmpty() ? -1 : markerTimes.get(0));
    for (int i = 0; i < MARKERS; i++) {
      text.append(' ').append(i < markerTimes.size() ? markerTimes.get(i) : -1);
    }
    text.append('\n');
    for (int i = 0; i < markerNames.size(); i++) {
      text.append("[markername] ").append((char) ('A' + i)).append(markerNames.get(i)).append('\n');
    }
    return text.append("[sst_expanded] 0\n[signals_width] 300\n").append(traces).toString();
  }
}
