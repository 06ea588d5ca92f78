package lcdsim.rtl.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.random.Generator;
import lcdsim.rtl.random.Program;
import lcdsim.rtl.random.Scope;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;

/**
 * Draws mutants of the reference RTL, and counts those that random programs catch. A mutant is
 * caught if the programs of any chip or revision that uses its file catch it.
 *
 * <p>Arguments: a work folder, the seed of the draw, the number of mutants, the number of programs,
 * and optionally the ids of the only mutants to run.
 */
final class MutationRun {
  private static final Path ROOT = Path.of(System.getProperty("lcdsim.root"), "rtl-ref");
  private static final double GOAL = 0.97;

  /** As for {@code cosim} without {@code --frames}. */
  private static final int FRAMES = 4;

  private final List<MutatedDesign> designs = new ArrayList<>();
  private final Set<Mutant> alive = new HashSet<>();

  private MutationRun() {}

  public static void main(String[] arguments) throws IOException {
    List<String> only = List.of(arguments).subList(4, arguments.length);
    List<Mutant> drawn = draw(Long.parseLong(arguments[1]), Integer.parseInt(arguments[2]));
    Map<String, String> equivalent = equivalents();
    List<Mutant> tried =
        drawn.stream()
            .filter(
                mutant ->
                    only.isEmpty()
                        ? !equivalent.containsKey(mutant.id())
                        : only.contains(mutant.id()))
            .toList();
    MutationRun run = new MutationRun();
    for (ChipSpec chip : Chips.all()) {
      Set<String> files = filesOf(chip);
      if (tried.stream().map(Mutant::file).noneMatch(files::contains)) {
        continue;
      }
      for (ChipSpec revision : chip.revisions()) {
        Path folder = Path.of(arguments[0], chip.id() + "-" + revision.revisionIndex());
        run.designs.add(new MutatedDesign(revision, drawn, folder));
      }
    }
    run.alive.addAll(tried);
    for (int seed = 1; seed <= Integer.parseInt(arguments[3]) && !run.alive.isEmpty(); seed++) {
      run.play(seed, tried);
    }
    for (Mutant mutant : tried) {
      if (run.alive.contains(mutant)) {
        System.out.println(
            String.join(
                "\t",
                "missed",
                mutant.id(),
                mutant.file() + ":" + mutant.line(),
                mutant.describe()));
      }
    }
    int caught = tried.size() - run.alive.size();
    System.out.printf(
        Locale.ROOT,
        "%d drawn, %d left aside, %d of %d caught (%.1f %%)%n",
        drawn.size(),
        drawn.size() - tried.size(),
        caught,
        tried.size(),
        100.0 * caught / tried.size());
    System.exit(caught >= GOAL * tried.size() ? 0 : 1);
  }

  /** Those in the files that random programs run on. */
  static List<Mutant> draw(long seed, int count) throws IOException {
    Set<String> used = new HashSet<>();
    for (ChipSpec chip : Chips.all()) {
      used.addAll(filesOf(chip));
    }
    return Mutant.allIn(ROOT.resolve("rtl")).stream()
        .filter(mutant -> used.contains(mutant.file()))
        .sorted(Mutant.orderOf(seed))
        .limit(count)
        .toList();
  }

  private static Set<String> filesOf(ChipSpec chip) throws IOException {
    return MutatedDesign.sourcesOf(Design.cascadableReference(chip)).keySet();
  }

  /** Why each listed mutant changes nothing that is compared, by its id. */
  static Map<String, String> equivalents() throws IOException {
    Map<String, String> reasons = new HashMap<>();
    for (String line : Files.readAllLines(ROOT.resolve("equivalent-mutants.tsv"))) {
      if (!line.startsWith("#")) {
        String[] columns = line.split("\t", -1);
        reasons.put(columns[0], columns[3]);
      }
    }
    return reasons;
  }

  private void play(int seed, List<Mutant> tried) {
    for (MutatedDesign design : designs) {
      List<Mutant> own = tried.stream().filter(alive::contains).filter(design::holds).toList();
      if (own.isEmpty()) {
        continue;
      }
      Cosim original = design.original();
      Program program = Generator.program(original.chip(), seed, Scope.of(original, new Options()));
      List<Mutant> caught =
          own.stream().filter(mutant -> fails(design.with(mutant), program)).toList();
      // That one mutant passes shows as much as a run without any.
      if (caught.size() == own.size() && fails(original, program)) {
        throw new IllegalStateException(program.name() + " fails without a mutant too");
      }
      caught.forEach(alive::remove);
    }
    System.err.println("after program " + seed + ": " + alive.size() + " alive");
  }

  private static boolean fails(Cosim cosim, Program program) {
    try (Input input = program.open()) {
      return cosim.replay(input, FRAMES).mismatch().isPresent();
    } catch (InputException e) {
      // Such as logic that no longer settles.
      return true;
    }
  }
}
