package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the relative links of the Markdown pages. */
class DocLinksTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : DocPages.all()) {
      brokenLinks(page).forEach(link -> broken.add(Cli.ROOT.relativize(page) + ": " + link));
    }

    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeOrTheListOfChipsLinksToEveryPage() throws IOException {
    Set<Path> linked = new HashSet<>();
    for (Path index : List.of(DocPages.README, Cli.ROOT.resolve("docs/chips/README.md"))) {
      linked.add(index.normalize());
      links(index).forEach(link -> linked.add(target(index, link)));
    }

    assertThat(DocPages.all().stream().map(Path::normalize)).isSubsetOf(linked);
  }

  @Test
  void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
    String text =
        """
        ## With `--timing`, or not
        [a](#with---timing-or-not) [b](#comment) [c](gone.md) [d](https://example.org) [e](a.md#no)
        ```sh
        # comment [f](code.md)
        ```
        """;

    assertThat(brokenLinks(Files.writeString(folder.resolve("a.md"), text)))
        .containsExactly("#comment", "gone.md", "a.md#no");
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      Path target = target(page, link);
      int hash = link.indexOf('#');
      if (!Files.exists(target)
          || (hash >= 0 && !anchors(target).contains(link.substring(hash + 1)))) {
        broken.add(link);
      }
    }
    return broken;
  }

  private static Path target(Path page, String link) {
    String file = link.replaceFirst("#.*", "");
    return (file.isEmpty() ? page : page.resolveSibling(file)).normalize();
  }

  private static List<String> links(Path page) throws IOException {
    return LINK.matcher(prose(page)).results().map(link -> link.group(1)).toList();
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }
}
