package lcdsim.vcd.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A GTKWave save file: which signals to show and how, the zoom, and named markers. It names the
 * files beside it without their folder, so the folder can be moved or copied.
 */
public final class SaveFile {
  /** How a signal is drawn. The numbers are GTKWave's trace flags. */
  public enum Style {
    BIT(0x28),
    HEX(0x22),
    DECIMAL(0x24),
    ASCII(0x800),
    /** Decimal, through the translation file. */
    NAMED(0x2024);

    private final int flags;

    Style(int flags) {
      this.flags = flags;
    }
  }

  /** The trace flags of an analog step curve that is scaled over the whole file. */
  private static final int STEP_CURVE = 0x88024;

  private static final int PIXELS_IN_VIEW = 1100;

  /** With a zoom of −z, this many pixels span 2^z time units. */
  private static final double PIXELS_OF_ZOOM = 200;

  private final Path dump;
  private final StringBuilder traces = new StringBuilder();
  private final List<Marker> markers = new ArrayList<>();
  private String translation = "";
  private long viewFrom;
  private long viewTo = 1;

  public SaveFile(Path dump) {
    this.dump = dump;
  }

  /** The file beside a waveform that has its name, with another extension. */
  public static Path companionOf(Path dump, String extension) {
    String stem = String.valueOf(dump.getFileName()).replaceFirst("(?i)\\.(vcd\\.gz|vcd|fst)$", "");
    return dump.resolveSibling(stem + extension);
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
    translation = beside(file);
  }

  public void setView(long fromPs, long toPs) {
    viewFrom = fromPs;
    viewTo = Math.max(toPs, fromPs + 1);
  }

  /** The first marker also gets GTKWave's cursor. Those past its 26 are dropped. */
  public void addMarker(long ps, String name) {
    if (markers.size() < Marker.MOST) {
      markers.add(new Marker(ps, List.of(name)));
    }
  }

  public void addHeading(String text) {
    traces.append("@200\n-").append(escaped(text)).append('\n');
  }

  public void add(Variable variable, Style style) {
    addFlags(style.flags);
    if (style == Style.NAMED) {
      traces.append("^1 ").append(translation).append('\n');
    }
    traces.append(escaped(variable.path)).append('\n');
  }

  /** A step curve whose whole range fills that many rows, and at least one. */
  public void addCurve(Variable variable, int rows) {
    addFlags(STEP_CURVE);
    traces.append(escaped(variable.path)).append('\n');
    if (rows > 1) {
      traces.append("@20000\n").append("-\n".repeat(rows - 1));
    }
  }

  public String text() {
    double psPerPixel = (double) (viewTo - viewFrom) / PIXELS_IN_VIEW;
    List<Marker> shown = Marker.legible(markers, psPerPixel);
    StringBuilder text = new StringBuilder();
    // GTKWave finds a file by the way from the stated save file to it, taken from the real one.
    text.append("[dumpfile] \"").append(beside(dump)).append("\"\n");
    text.append("[savefile] \"").append(beside(companionOf(dump, ".gtkw"))).append("\"\n");
    text.append("[timestart] ").append(viewFrom).append('\n');
    text.append("[size] 1500 950\n");
    double zoom = -Math.log(psPerPixel * PIXELS_OF_ZOOM) / Math.log(2);
    text.append('*').append((float) Math.min(0, zoom));
    text.append(' ').append(shown.isEmpty() ? -1 : shown.get(0).ps());
    for (int i = 0; i < Marker.MOST; i++) {
      text.append(' ').append(i < shown.size() ? shown.get(i).ps() : -1);
    }
    text.append('\n');
    for (int i = 0; i < shown.size(); i++) {
      text.append("[markername] ").append((char) ('A' + i));
      text.append(escaped(shown.get(i).label())).append('\n');
    }
    return text.append("[sst_expanded] 0\n[signals_width] 300\n").append(traces).toString();
  }

  private void addFlags(int flags) {
    traces.append('@').append(Integer.toHexString(flags)).append('\n');
  }

  private static String beside(Path file) {
    return "./" + escaped(String.valueOf(file.getFileName()));
  }

  /** A line break would start a directive, and some directives run programs. */
  private static String escaped(String name) {
    return name.replace("\n", "\\n").replace("\r", "\\r");
  }
}
