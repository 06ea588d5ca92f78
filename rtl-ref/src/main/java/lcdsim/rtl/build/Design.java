package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdsim.chip.ChipSpec;
import lcdsim.io.InputException;

/**
 * Some RTL of a chip.
 *
 * @param top the module that stands for the chip
 * @param folders searched with their subfolders; a file hides those of its name in later folders
 * @param fileLists what Verilator takes with {@code -f}
 * @param flags further arguments for Verilator, such as defines and parameters
 */
public record Design(
    ChipSpec chip, String top, List<Path> folders, List<Path> fileLists, List<String> flags) {
  public Design {
    folders = List.copyOf(folders);
    fileLists = List.copyOf(fileLists);
    flags = List.copyOf(flags);
    RtlSources.requireIdentifier(top, "a module");
  }

  public Design(ChipSpec chip, String top, List<Path> folders) {
    this(chip, top, folders, List.of(), List.of());
  }

  public static Design reference(ChipSpec chip) {
    String home = System.getProperty("lcdsim.home", System.getProperty("lcdsim.root", ""));
    Path rtl = Path.of(home, "rtl-ref", "rtl");
    if (!Files.isDirectory(rtl)) {
      throw InputException.in(
          rtl.toString(), "the reference RTL is not there; set lcdsim.home to the checkout");
    }
    List<Path> folders = List.of(rtl.resolve("common"), folderOf(chip, rtl));
    // Only the top of a chip with several revisions has the parameter, and it defaults to the
    // first.
    int revision = chip.revisionIndex();
    return new Design(
        chip,
        chip.id(),
        folders,
        List.of(),
        revision == 0 ? List.of() : List.of("-GREVISION=" + revision));
  }

  /** The chips of a family share one folder, which has a top for each. */
  private static Path folderOf(ChipSpec chip, Path rtl) {
    try (Stream<Path> folders = Files.list(rtl)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve(chip.id() + ".sv")))
          .findFirst()
          .orElseThrow(() -> InputException.in(rtl.toString(), "it has no " + chip.id() + ".sv"));
    } catch (IOException e) {
      throw InputException.in(rtl.toString(), "it cannot be listed");
    }
  }

  /** The reference with the ports of a slave, if the chip can be one. */
  public static Design cascadableReference(ChipSpec chip) {
    Design single = reference(chip);
    return new Design(
        chip,
        single.top + (chip.takesSlave() ? "_cascade" : ""),
        single.folders,
        List.of(),
        single.flags);
  }

  /** The same with counters for {@link RtlCoverage}. */
  public Design withCoverage() {
    // Verilator 5.006 can split a block so that a counter runs before its condition is known.
    return withFlags(List.of("--coverage-line", "-fno-split"));
  }

  /** The same, able to write its inner signals. */
  public Design withTrace() {
    return withFlags(List.of("--trace", "--trace-structs"));
  }

  RtlSources sources() {
    return new RtlSources(top, folders, fileLists, flags);
  }

  private Design withFlags(List<String> more) {
    List<String> all = Stream.concat(more.stream(), flags.stream()).toList();
    return new Design(chip, top, folders, fileLists, all);
  }
}
