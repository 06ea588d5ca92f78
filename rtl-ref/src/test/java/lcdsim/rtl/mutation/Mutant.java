package lcdsim.rtl.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import lcdsim.rtl.mutation.Mutations.Change;

/**
 * One generated fault.
 *
 * @param id a hash of the file and the change, which edits elsewhere leave as it is
 * @param file below the reference's root
 */
record Mutant(String id, String file, int line, Site site, Change change) {
  /** Of all files below that folder. */
  static List<Mutant> allIn(Path root) throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path path : tree.filter(Files::isRegularFile).sorted().toList()) {
        mutants.addAll(of(root.relativize(path).toString(), Files.readString(path)));
      }
    }
    return mutants;
  }

  static List<Mutant> of(String file, String source) {
    List<Mutant> mutants = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Site site : Site.findIn(source)) {
      int line = (int) source.substring(0, site.start()).chars().filter(c -> c == '\n').count() + 1;
      for (Change change : Mutations.of(site)) {
        String key =
            file
                + site.target()
                + site.tokens()
                + change.from()
                + " "
                + change.to()
                + change.replacement();
        mutants.add(
            new Mutant(hash(key + seen.merge(key, 1, Integer::sum)), file, line, site, change));
      }
    }
    return mutants;
  }

  /** A shuffle that depends on the seed and on each mutant alone. */
  static Comparator<Mutant> orderOf(long seed) {
    return Comparator.comparing(mutant -> hash(seed + mutant.id));
  }

  String expression() {
    return spliced(change.replacement());
  }

  /** As in {@code count_q: count_q @(+ => -) 4'd1}. */
  String describe() {
    String old = String.join(" ", site.tokens().subList(change.from(), change.to()));
    String text = spliced("@(" + old + " => " + change.replacement() + ")");
    return site.target() + ": " + text.replaceAll(" (?=[,.)}\\[\\]])|(?<=[.({\\[!~']) ", "");
  }

  private String spliced(String middle) {
    List<String> tokens = new ArrayList<>(site.tokens());
    tokens.subList(change.from(), change.to()).clear();
    tokens.add(change.from(), middle);
    return String.join(" ", tokens);
  }

  private static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
  }
}
