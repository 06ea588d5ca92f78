package lcdsim.vcd.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A named marker in GTKWave, which draws its label centred above it. */
record Marker(long ps, List<String> names) {
  static final int MOST = 26;

  private static final int PIXELS_OF_A_CHARACTER = 6;
  private static final int NAMES_IN_LABEL = 4;

  /**
   * The markers, with those whose labels would overlap at that zoom joined to the first of them.
   */
  static List<Marker> legible(List<Marker> markers, double psPerPixel) {
    List<Marker> shown = new ArrayList<>(markers);
    for (int later = 1; later < shown.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (shown.get(earlier).overlaps(shown.get(later), psPerPixel)) {
          shown.set(earlier, shown.get(earlier).joinedWith(shown.remove(later)));
          return legible(shown, psPerPixel); // The longer label may reach another.
        }
      }
    }
    return shown;
  }

  String label() {
    int listed = Math.min(names.size(), NAMES_IN_LABEL);
    String more = listed < names.size() ? " and " + (names.size() - listed) + " more" : "";
    return String.join(", ", names.subList(0, listed)) + more;
  }

  private boolean overlaps(Marker other, double psPerPixel) {
    double characters = (label().length() + other.label().length()) / 2.0 + 1;
    return Math.abs(ps - other.ps) < characters * PIXELS_OF_A_CHARACTER * psPerPixel;
  }

  private Marker joinedWith(Marker other) {
    return new Marker(ps, Stream.concat(names.stream(), other.names.stream()).distinct().toList());
  }
}
