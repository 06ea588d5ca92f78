package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's Markdown pages. */
final class DocPages {
  static final Path README = Cli.ROOT.resolve("README.md");

  private DocPages() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> docs = Files.walk(Cli.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(README, Cli.ROOT.resolve("CONTRIBUTING.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
