package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Temperatures at each switching point of the three comparators that choose the frame rate.
 *
 * @param rates sets four different frame rates, and turns compensation on
 * @param compensationOff empty where it cannot be turned off
 * @param hysteresis gives nothing where it is fixed
 */
record ThermalCorners(
    List<Encoded> rates,
    List<Encoded> compensationOff,
    Function<int[], List<Encoded>> thresholds,
    IntFunction<List<Encoded>> hysteresis,
    List<Integer> resetThresholds,
    int resetHysteresis) {

  /** A threshold counts degrees from here. */
  private static final int COLDEST = -40;

  /** The threshold at the 24 C that the comparators see while compensation is off. */
  private static final int UNCOMPENSATED = 64;

  private static final int MAX_HYSTERESIS = 15;
  private static final int ANY = -1;

  List<Corner> all() {
    List<Corner> corners = new ArrayList<>();
    for (int which = 0; which < 3; which++) {
      String name = "threshold " + "ABC".charAt(which);
      List<Double> temperatures = around(resetThresholds.get(which), resetHysteresis);
      corners.add(
          corner(
              name + " as a reset leaves it",
              true,
              random -> new Corner.Setting(rates, temperatures, List.of())));
      corners.add(crossing(name, which, ANY, ANY));
    }
    corners.add(crossing("a threshold of 0", 0, 0, ANY));
    corners.add(
        crossing("a threshold and hysteresis that add up to over 127", 2, 126, MAX_HYSTERESIS));
    if (!compensationOff.isEmpty()) {
      corners.add(crossing("a hysteresis of 0", 1, ANY, 0));
      corners.add(
          corner(
              "a threshold with the hysteresis that a reset leaves",
              true,
              random ->
                  new Corner.Setting(
                      Encoded.join(rates, thresholds.apply(new int[] {10, 50, 90})),
                      around(50, resetHysteresis),
                      List.of())));
      corners.add(withoutCompensation("sets a comparator", UNCOMPENSATED - 3, 0));
      corners.add(withoutCompensation("just fails to set a comparator", UNCOMPENSATED - 2, 0));
      corners.add(withoutCompensation("clears a comparator", UNCOMPENSATED, 40));
      corners.add(withoutCompensation("just fails to clear a comparator", UNCOMPENSATED - 1, 40));
    }
    return corners;
  }

  private Corner crossing(String name, int which, int threshold, int wantedHysteresis) {
    return corner(
        name,
        false,
        random -> {
          int[] all = {random.nextInt(5, 30), random.nextInt(45, 65), random.nextInt(80, 110)};
          all[which] = threshold == ANY ? all[which] : threshold;
          int degrees =
              wantedHysteresis == ANY ? random.nextInt(1, MAX_HYSTERESIS + 1) : wantedHysteresis;
          List<Encoded> setting = hysteresis.apply(degrees);
          return new Corner.Setting(
              Encoded.join(Encoded.join(rates, thresholds.apply(all)), setting),
              around(all[which], setting.isEmpty() ? resetHysteresis : degrees),
              List.of());
        });
  }

  /** The hysteresis is 3 degrees. */
  private Corner withoutCompensation(String effect, int threshold, double celsiusBefore) {
    List<Encoded> setting =
        Encoded.join(
            Encoded.join(rates, thresholds.apply(new int[] {10, threshold, 100})),
            hysteresis.apply(3));
    return corner(
        "24 C, which without compensation " + effect,
        false,
        random -> new Corner.Setting(setting, List.of(celsiusBefore), compensationOff));
  }

  private static Corner corner(
      String name, boolean needsReset, Function<Random, Corner.Setting> setting) {
    return new Corner("frame rate at " + name, needsReset, setting);
  }

  /** From below, to just short of switching and on to switching, and likewise back. */
  private static List<Double> around(int threshold, int degrees) {
    double off = COLDEST + threshold;
    return List.of(off - 1, off + degrees - 0.5, off + degrees, off + 0.5, off);
  }
}
