package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.check.Rule;
import lcdsim.check.Trait;
import lcdsim.check.timing.Limit;
import lcdsim.support.Checkout;
import org.junit.jupiter.api.Test;

class RulesPageTest {
  @Test
  void everyRuleHasAnEntryThatBeginsWithItsSeverity() throws IOException {
    assertThat(matches("(?m)^###? `(.+)`\n\n(\\w+)", "$1 $2").map(e -> e.toLowerCase(Locale.ROOT)))
        .containsExactlyInAnyOrderElementsOf(
            Rule.named().stream()
                .map(
                    rule ->
                        rule.id()
                            + " "
                            + (rule.has(Trait.ADVICE) ? "advice" : rule.severity().id()))
                .toList());
  }

  @Test
  void everyTimingSymbolHasARow() throws IOException {
    List<String> symbols = Stream.of(Limit.values()).map(Limit::symbol).distinct().toList();

    assertThat(
            matches("(?m)^\\| (`(?:[tf][A-Z]|t[rf]`)[^|]*) \\|", "$1")
                .flatMap(cell -> Stream.of(cell.replace("`", "").split(" "))))
        .containsExactlyInAnyOrderElementsOf(symbols);
  }

  private static Stream<String> matches(String regex, String replacement) throws IOException {
    StringBuilder page = new StringBuilder();
    for (String name : List.of("rules", "rules-chip", "rules-picture", "diagnosis")) {
      page.append(Files.readString(Checkout.ROOT.resolve("docs/reference/" + name + ".md")));
    }
    return Pattern.compile(regex)
        .matcher(page)
        .results()
        .map(match -> match.group().replaceAll(regex, replacement));
  }
}
