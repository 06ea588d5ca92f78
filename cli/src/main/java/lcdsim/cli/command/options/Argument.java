package lcdsim.cli.command.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** What the user typed for one option or operand. Every fault in it is reported under its name. */
public final class Argument {
  private final Declaration declaration;
  private List<String> values = List.of();
  private @Nullable ArgSpec parsed;
  private @Nullable Path replacement;

  Argument(Declaration declaration) {
    this.declaration = declaration;
  }

  Declaration declaration() {
    return declaration;
  }

  void setValues(List<String> typed) {
    values = typed;
  }

  void parsedBy(ArgSpec picocli) {
    parsed = picocli;
  }

  public String name() {
    return declaration.name();
  }

  public boolean isGiven() {
    return !all().isEmpty();
  }

  /** For a flag. */
  public boolean isSet() {
    return parsed == null
        ? declaration.kind() == Declaration.Kind.FLAG && isGiven()
        : Objects.equals(parsed.getValue(), true);
  }

  /** One value for each time it was given. */
  public List<String> all() {
    return parsed == null ? values : parsed.originalStringValues();
  }

  /** The last value of an argument that {@link #isGiven}. */
  public String text() {
    return all().get(all().size() - 1);
  }

  public @Nullable String textOrNull() {
    return isGiven() ? text() : null;
  }

  public Path path() {
    if (text().isEmpty()) {
      throw fault("the file name is empty");
    }
    return replacement == null ? Path.of(text()) : replacement;
  }

  /** Makes {@link #path} give another file than the one that was typed. */
  public void replacePath(Path file) {
    replacement = file;
  }

  /** All values, with comma lists taken apart. */
  public List<String> items() {
    List<String> items = new ArrayList<>();
    for (String list : all()) {
      for (String item : list.split(",", -1)) {
        if (item.isBlank()) {
          throw fault(Text.quoted(list) + " has an empty item");
        }
        items.add(item.strip());
      }
    }
    return items;
  }

  /** Values of the form A=B. A comma only parts them before another "=", since B may hold one. */
  public List<String> assignments() {
    List<String> assignments = new ArrayList<>();
    for (String list : all()) {
      for (String item : list.split(",\\s*(?=[^,=]+=)", -1)) {
        if (item.indexOf('=') < 1 || item.endsWith("=")) {
          throw fault(Text.quoted(item) + " is not of the form " + declaration.label());
        }
        assignments.add(item);
      }
    }
    return assignments;
  }

  /** The {@link #assignments}, by their left sides. */
  public Map<String, String> pairs() {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String assignment : assignments()) {
      int equals = assignment.indexOf('=');
      pairs.put(assignment.substring(0, equals).strip(), assignment.substring(equals + 1).strip());
    }
    return pairs;
  }

  public int integer(int min, int max, int otherwise) {
    if (!isGiven()) {
      return otherwise;
    }
    try {
      int number = Integer.parseInt(text());
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      // The message below covers this too.
    }
    throw fault(Text.quoted(text()) + " is not a whole number from " + min + " to " + max);
  }

  /** In picoseconds. */
  public long duration(long otherwise) {
    return isGiven() ? time(text()) : otherwise;
  }

  /** In picoseconds, and possibly negative, as a capture's times may be. */
  public long instant(long otherwise) {
    return isGiven() && text().startsWith("-") ? -time(text().substring(1)) : duration(otherwise);
  }

  /** In hertz. */
  public long frequency(long otherwise) {
    try {
      return isGiven() ? Units.parseFrequency(text()) : otherwise;
    } catch (InputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  public double quantity(String text, String unit) {
    try {
      return Units.parseQuantity(text, unit);
    } catch (InputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  public InputException fault(String cause) {
    return InputException.in(name(), cause);
  }

  private long time(String text) {
    try {
      return Units.parseTime(text);
    } catch (InputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }
}
