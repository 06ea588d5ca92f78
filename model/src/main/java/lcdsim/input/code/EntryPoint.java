package lcdsim.input.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** Chooses the functions or arrays of a file that are its init code. */
final class EntryPoint {
  private static final Pattern MAIN = Pattern.compile("main|app_main|setup");
  private static final Pattern INIT = Pattern.compile("(?i).*(init|begin|setup).*");
  private static final int MOST_LISTED = 8;

  private EntryPoint() {}

  /** Their names in the order to run them; none if the code outside any function is meant. */
  static List<String> choose(COutline outline, CallNames names, String source) {
    List<String> given = new ArrayList<>();
    names
        .given()
        .forEach(
            (name, kind) -> {
              boolean isTable = outline.tables.containsKey(name);
              if (kind == CallKind.ENTRY && !isTable && !outline.functions.containsKey(name)) {
                throw InputException.in(source, "has no function or array " + Text.quoted(name));
              }
              if (kind == CallKind.ENTRY || (isTable && kind != CallKind.IGNORE)) {
                given.add(name);
              }
            });
    if (!given.isEmpty() || !outline.statements.isEmpty()) {
      return given;
    }
    List<String> uncalled = uncalled(outline);
    List<String> sequences = new ArrayList<>(outline.tables.keySet());
    sequences.removeIf(name -> !outline.isSequence(name));
    List<String> candidates = matching(uncalled, MAIN);
    for (List<String> fallback :
        List.of(
            matching(sequences, INIT),
            matching(uncalled, INIT),
            sequences,
            uncalled,
            List.copyOf(outline.tables.keySet()))) {
      candidates = candidates.isEmpty() ? fallback : candidates;
    }
    if (candidates.size() == 1) {
      return candidates;
    }
    if (!outline.undecided.isEmpty() && candidates.isEmpty()) {
      throw outline.undecided.get(0).error("");
    }
    if (candidates.isEmpty()) {
      throw InputException.in(source, "has no call, function or array that could be init code");
    }
    boolean arePlainArrays = outline.functions.isEmpty() && sequences.isEmpty();
    throw InputException.in(
        source,
        "the init code could be any of %s; name it, as in --call %s=%s"
            .formatted(listed(candidates), candidates.get(0), arePlainArrays ? "cmd" : "entry"));
  }

  static boolean isMain(String name) {
    return MAIN.matcher(name).matches();
  }

  /** Says where the run began, and what that leaves out. */
  static String describe(List<String> entries, COutline outline) {
    List<String> others = uncalled(outline);
    outline.tables.keySet().stream().filter(outline::isSequence).forEach(others::add);
    others.removeAll(entries);
    return "The init code is "
        + (entries.isEmpty() ? "what stands outside any function" : String.join(", then ", entries))
        + (others.isEmpty()
            ? "."
            : ". Others that --call NAME=entry could name: " + listed(others) + ".");
  }

  private static List<String> uncalled(COutline outline) {
    Set<String> mentioned = new HashSet<>();
    for (COutline.Function function : outline.functions.values()) {
      String previous = "";
      for (CToken token : function.body()) {
        // SPI.begin() is no call of this file's begin().
        if (!previous.equals(".")) {
          mentioned.add(token.text());
        }
        previous = token.text();
      }
    }
    List<String> names = new ArrayList<>(outline.functions.keySet());
    names.removeAll(mentioned);
    return names;
  }

  private static List<String> matching(Collection<String> names, Pattern pattern) {
    return names.stream().filter(name -> pattern.matcher(name).matches()).toList();
  }

  private static String listed(List<String> names) {
    return names.size() <= MOST_LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_LISTED))
            + " and "
            + (names.size() - MOST_LISTED)
            + " more";
  }
}
