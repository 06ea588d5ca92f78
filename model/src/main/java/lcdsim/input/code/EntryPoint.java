package lcdsim.input.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** Chooses the functions or arrays of a file that are its init code. */
final class EntryPoint {
  private static final Pattern MAIN = Pattern.compile("main|app_main|setup");

  /** Matches lcd_init and modeInit, but not lcd_deinit or LCDDeInit. */
  private static final Pattern INIT =
      Pattern.compile(
          "(?i)(?!.*(?:(?<![a-z])|(?-i:(?=[DU])))(?:de|un)_?init).*(?:init|begin|setup).*");

  private static final int MAX_LISTED = 8;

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
    if (!given.isEmpty() || hasLooseCode(outline, names)) {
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
      throw outline.undecided.get(0).undecidedError();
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

  /**
   * Beside functions, a line such as {@code DECLARE_TIMER(blink);} is a macro and not init code.
   */
  private static boolean hasLooseCode(COutline outline, CallNames names) {
    for (List<CToken> statement : outline.statements) {
      CToken first = statement.get(0);
      boolean isKnown =
          names.kindOf(first.text()) != null || outline.function(first.text()) != null;
      boolean looksLikeMacro =
          statement.size() > 1
              && statement.get(1).is("(")
              && (first.text().equals(first.text().toUpperCase(Locale.ROOT))
                  || statement.stream().noneMatch(token -> token.type() == TokenType.NUMBER));
      boolean hasOtherCode = !outline.functions.isEmpty() || !outline.tables.isEmpty();
      if (isKnown || !hasOtherCode || !(looksLikeMacro || outline.isFromHeader(first))) {
        return true;
      }
    }
    return false;
  }

  static boolean isInit(String name) {
    return INIT.matcher(name).matches();
  }

  static boolean isMain(String name) {
    return MAIN.matcher(name).matches();
  }

  /** The note that names the init code, and the other functions that could have been meant. */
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
    for (CFunction function : outline.functions.values()) {
      String previous = "";
      for (CToken token : function.body()) {
        // SPI.begin() is not a call of this file's begin().
        if (!previous.equals(".")) {
          mentioned.add(token.text());
        }
        previous = token.text();
      }
    }
    List<String> names = new ArrayList<>(outline.functions.keySet());
    names.removeAll(mentioned);
    outline.functions.values().stream()
        .filter(function -> outline.isFromHeader(function.name()))
        .forEach(function -> names.remove(function.name().text()));
    return names;
  }

  private static List<String> matching(Collection<String> names, Pattern pattern) {
    return names.stream().filter(name -> pattern.matcher(name).matches()).toList();
  }

  static String listed(List<String> names) {
    return names.size() <= MAX_LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_LISTED))
            + " and "
            + (names.size() - MAX_LISTED)
            + " more";
  }
}
