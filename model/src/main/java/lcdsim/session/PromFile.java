package lcdsim.session;

import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Prom;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;

/** A chip's PROM contents, kept as a few lines of text between runs. */
public final class PromFile {
  private static final String KIND = "lcdsim-prom";
  private static final int FORMAT = 1;

  private PromFile() {}

  /** A file that does not exist yet is a blank PROM. */
  public static Prom read(Path file, ChipSpec chip) {
    if (!chip.hasProm()) {
      throw InputException.in(file.toString(), "the " + chip.title() + " has no PROM");
    }
    if (!Files.exists(file)) {
      return new Prom();
    }
    try (TextLines lines = TextLines.open(file)) {
      if (number(lines, KIND, 1, Integer.MAX_VALUE) != FORMAT) {
        throw fault(lines, "this format is newer than this release of lcdsim");
      }
      String owner = value(lines, "chip");
      if (!owner.equalsIgnoreCase(chip.id())) {
        throw fault(lines, "this is the PROM of " + Text.quoted(owner) + ", not of " + chip.id());
      }
      int half = 1 << (chip.promBits() - 1);
      return new Prom(
          number(lines, "offset", -half, half - 1), number(lines, "writes", 0, 1_000_000_000));
    }
  }

  public static String text(Prom prom, ChipSpec chip) {
    return String.join(
        "\n",
        KIND + " " + FORMAT,
        "chip " + chip.id(),
        "offset " + prom.offset(),
        "writes " + prom.writes(),
        "");
  }

  private static int number(TextLines lines, String key, int min, int max) {
    String text = value(lines, key);
    if (text.matches("-?\\d{1,10}") && Long.parseLong(text) >= min && Long.parseLong(text) <= max) {
      return Integer.parseInt(text);
    }
    throw fault(lines, key + " must be a number from " + min + " to " + max);
  }

  private static String value(TextLines lines, String key) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String[] words = line.strip().split("\\s+", -1);
      if (words.length == 2 && words[0].equalsIgnoreCase(key)) {
        return words[1];
      } else if (!line.isBlank()) {
        break;
      }
    }
    throw fault(lines, "not a PROM file: expected a line \"" + key + " VALUE\"");
  }

  private static InputException fault(TextLines lines, String cause) {
    return InputException.at(lines.source(), Math.max(1, lines.lineNumber()), cause);
  }
}
