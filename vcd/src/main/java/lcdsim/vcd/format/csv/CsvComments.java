package lcdsim.vcd.format.csv;

import java.util.ArrayList;
import java.util.List;
import lcdsim.io.Lines;
import lcdsim.io.Text;
import lcdsim.vcd.format.UnitSuffixes;

/** The ";" comments of sigrok and DSView, also as a spreadsheet saves them again. */
final class CsvComments {
  private List<String> names = List.of();
  private long hertz;
  private boolean sigrok;
  private boolean sigrok05;

  /** Takes the current line if it is such a comment. */
  boolean read(Lines lines) {
    String text = lines.text().replace("\"", "").strip();
    if (!text.startsWith("; ") && !text.startsWith("META ")) {
      return false;
    }
    int colon = text.indexOf(':');
    String key = Heading.letters(colon < 0 ? text : text.substring(0, colon));
    List<String> values = new ArrayList<>();
    for (String value :
        text.substring(colon + 1).replace(';', ',').replace('\t', ',').split(",", -1)) {
      if (!value.isBlank()) {
        values.add(value.strip());
      }
    }
    if (key.endsWith("samplerate") && colon >= 0) {
      String rate = String.join(",", values);
      hertz = UnitSuffixes.hertz(rate);
      if (hertz < 0) {
        throw lines.error(Text.quoted(rate) + " is not a sample rate");
      }
    } else if (key.equals("channels") && colon >= 0) {
      names = values;
    }
    sigrok |= key.endsWith("generatedbylibsigrok"); // DSView's fork is "libsigrok4DSL".
    sigrok05 |= text.contains("libsigrok 0.5");
    return true;
  }

  /** The channels' names, if a comment lists them. */
  List<String> names() {
    return names;
  }

  /** The stated sample rate, or 0. */
  long hertz() {
    return hertz;
  }

  boolean areSigroks() {
    return sigrok;
  }

  /** libsigrok 0.5 takes the wrong samples for an analog column that stands beside logic ones. */
  boolean garblesAnalog() {
    return sigrok05;
  }
}
