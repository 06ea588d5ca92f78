package lcdsim.rtl.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.chip.ChipSpec;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.Comparison;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.ports.Wiring;

/** One build of a chip's reference RTL that holds many mutants, of which an input selects one. */
final class MutatedDesign {
  private static final String SELECTOR = "mutation_pkg::selected";

  private final List<Mutant> mutants;
  private final Cosim original;

  /** Takes those of the mutants that lie in files of that chip. */
  MutatedDesign(ChipSpec chip, List<Mutant> wanted, Path folder) throws IOException {
    Design reference = Design.cascadableReference(chip);
    Map<String, String> sources = sourcesOf(reference);
    mutants = wanted.stream().filter(mutant -> sources.containsKey(mutant.file())).toList();
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("mutation_pkg.sv"), "package mutation_pkg; int selected; endpackage\n");
    for (Map.Entry<String, String> file : sources.entrySet()) {
      String text = mutate(file.getKey(), file.getValue());
      if (nameOf(file.getKey()).equals(reference.top())) {
        // Without $c, Verilator would take all logic to depend on an input, and evaluate it always.
        text =
            text.replaceFirst("(?m)^ +input ", "input int mutant_i,$0")
                .replace("endmodule", "initial " + SELECTOR + " = $c32(mutant_i);\nendmodule");
      }
      Files.writeString(folder.resolve(nameOf(file.getKey()) + ".sv"), text);
    }
    Design mutated =
        new Design(chip, reference.top(), List.of(folder), List.of(), reference.flags());
    original = new Cosim(new Verilator(System.err::println).library(mutated));
  }

  /** The texts of the top and of all that it names, by their paths below the reference's root. */
  static Map<String, String> sourcesOf(Design reference) throws IOException {
    Map<String, String> unused = new HashMap<>();
    for (Path folder : reference.folders()) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          unused.put(folder.getFileName() + "/" + file.getFileName(), Files.readString(file));
        }
      }
    }
    Map<String, String> used = new HashMap<>();
    StringBuilder code = new StringBuilder(reference.top() + " ");
    for (int before = -1; before != used.size(); ) {
      before = used.size();
      for (String file : new ArrayList<>(unused.keySet())) {
        // A package may be there only for the type that stands beside it.
        if (file.endsWith("_pkg.sv")
            || Pattern.compile("\\b" + nameOf(file) + "\\s").matcher(code).find()) {
          used.put(file, unused.remove(file));
          code.append(used.getOrDefault(file, "").replaceAll("//.*", ""));
        }
      }
    }
    return used;
  }

  boolean holds(Mutant mutant) {
    return mutants.contains(mutant);
  }

  /** With no mutant selected. */
  Cosim original() {
    return original;
  }

  Cosim with(Mutant mutant) {
    Map<String, Long> selector = Map.of("mutant_i", mutants.indexOf(mutant) + 1L);
    return original.with(
        new Wiring(Map.of(), Set.of(), Set.of(), selector, Map.of(), 0), Comparison.EXACT);
  }

  /** From the last site to the first, so that the places of the others stay as they are. */
  private String mutate(String file, String source) {
    StringBuilder text = new StringBuilder(source);
    List<Mutant> own = mutants.stream().filter(mutant -> mutant.file().equals(file)).toList();
    for (Site site :
        own.stream()
            .map(Mutant::site)
            .distinct()
            .sorted(Comparator.comparingInt(Site::start).reversed())
            .toList()) {
      text.insert(site.end(), ")").insert(site.start(), "(");
      for (Mutant mutant : own) {
        if (mutant.site().equals(site)) {
          text.insert(
              site.start(),
              SELECTOR
                  + " == "
                  + (mutants.indexOf(mutant) + 1)
                  + " ? ("
                  + mutant.expression()
                  + ") : ");
        }
      }
    }
    return text.toString();
  }

  private static String nameOf(String file) {
    return file.replaceAll(".*/|\\.sv$", "");
  }
}
