package lcdsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.input.live.LinkFiles;
import lcdsim.input.platform.Platform;
import lcdsim.input.platform.PlatformBuild;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** {@code lcdsim link}. */
final class LinkCommand implements Command {
  private static final List<String> ROUTES =
      Stream.concat(Stream.of("c", "verilator", "python", "systemc"), Platform.ids().stream())
          .toList();

  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "link",
          "Print what makes the chip a live device for a driver or a simulator.",
          "",
          "  cc driver.c $(lcdsim link c)",
          "  c++ $(lcdsim link arduino SKETCH.ino LIBRARY...)",
          "  cc driver.c main.c $(lcdsim link stm32)",
          "  cc main.c $(lcdsim link esp-idf)",
          "  verilator --binary bench.sv $(lcdsim link verilator)",
          "  pip install $(lcdsim link python)",
          "  c++ bench.cpp $(lcdsim link systemc) -lsystemc");
  private final Argument route =
      syntax.optionalOperand("ROUTE", ROUTES, "${COMPLETION-CANDIDATES}.");
  private final Argument sources =
      syntax.optionalOperands("PATH", "For arduino: a sketch, and the folders of its libraries.");

  LinkCommand(Console console) {
    this.console = console;
    syntax.examples("lcdsim link c");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() {
    String name = route.isGiven() ? route.text() : "";
    if (!ROUTES.contains(name)) {
      throw new InputException(
          (name.isEmpty() ? "name a route" : Text.quoted(name) + " is not a route")
              + "; the routes are "
              + String.join(", ", ROUTES));
    }
    Optional<Platform> platform = Platform.named(name);
    if (sources.isGiven() && !platform.equals(Optional.of(Platform.ARDUINO))) {
      throw sources.fault("only arduino takes files here; give them to the compiler");
    }
    List<Path> paths = sources.all().stream().map(Path::of).toList();
    List<String> words =
        platform.isPresent()
            ? new PlatformBuild(platform.get(), System.getenv()).arguments(paths)
            : filesOf(name);
    console.println(String.join(" ", words));
    return PASSED;
  }

  private static List<String> filesOf(String name) {
    Path links = LinkFiles.forCommandLine(System.getenv());
    List<String> words = new ArrayList<>();
    switch (name) {
      case "c" -> {
        words.add("-I" + links.resolve("c"));
        addFiles(words, links, "c/lcdsim.c", "c/lcdsim_transfers.c");
        addFiles(words, links, "c/lcdsim_child.c", "c/lcdsim_link.c");
      }
      case "verilator" -> {
        // As a library, the file neither names the executable nor adds a top module.
        words.add("-v");
        addFiles(words, links, "verilator/lcdsim_device.sv", "verilator/lcdsim_dpi.cpp");
        addFiles(words, links, "c/lcdsim_child.c", "c/lcdsim_link.c");
      }
      case "systemc" -> {
        words.add("-I" + links.resolve("systemc"));
        addFiles(words, links, "systemc/lcdsim_systemc.cpp", "c/lcdsim_child.c", "c/lcdsim_link.c");
      }
      default -> addFiles(words, links, "python");
    }
    return words;
  }

  private static void addFiles(List<String> words, Path links, String... names) {
    for (String name : names) {
      words.add(links.resolve(name).toString());
    }
  }
}
