package lcdsim.vcd.format.csv;

import java.util.Locale;
import lcdsim.io.Source;
import lcdsim.io.Text;

/**
 * A column's heading as a name and a unit: {@code CH1 (V)}, {@code Time[ms]} or {@code C1 in V}.
 *
 * @param unit in lower case; empty unless it is one of volts
 */
record Heading(String name, String unit) {
  static Heading parse(String text) {
    // The last is the full-width bracket that Chinese and Japanese keyboards type.
    int open =
        Math.max(Math.max(text.lastIndexOf('('), text.lastIndexOf('[')), text.lastIndexOf('（'));
    int split = open > 0 ? open : Math.max(text.lastIndexOf(" in "), text.lastIndexOf(" IN "));
    if (split > 0) {
      String unit = letters(text.substring(open > 0 ? open : split + " in ".length()));
      if (voltsPer(unit) > 0) {
        return new Heading(text.substring(0, split).strip(), unit);
      }
    }
    boolean rigol = text.length() == 4 && letters(text).equals("chv"); // CH1V
    return rigol ? new Heading(text.substring(0, 3), "v") : new Heading(text, "");
  }

  /** The volts in a unit that is reduced to its {@link #letters}; 0 if it is none of volts. */
  static double voltsPer(String unit) {
    return switch (unit) {
      case "v", "volt", "volts", "vdc" -> 1;
      case "mv" -> 1e-3;
      default -> 0;
    };
  }

  /** The same for a unit as an oscilloscope's settings state it, where it may be amperes. */
  static double voltsPerOrRefuse(String channel, String unit, Source source) {
    double volts = voltsPer(letters(unit));
    if (volts == 0) {
      throw source.error(Text.quoted(channel) + " is in " + Text.quoted(unit) + ", not in volts");
    }
    return volts;
  }

  /** The letters alone, in lower case: tools and people space and bracket headings in every way. */
  static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        letters.append(text.charAt(i));
      }
    }
    return letters.toString().toLowerCase(Locale.ROOT);
  }
}
