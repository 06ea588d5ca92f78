package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdsim.chip.ChipSpec;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChipsCommandTest {
  static List<String> chips() {
    return Chips.all().stream().map(ChipSpec::id).toList();
  }

  @Test
  void theListHasEveryChip() {
    assertThat(squeezed(Cli.run("chips").expect(0).out()))
        .contains(chips())
        .contains("st7539 192 x 65 spi4, i2c, i8080, m6800");
  }

  @Test
  void aSheetHasTheBoardTheInstructionsAndEveryTable() {
    assertThat(squeezed(Cli.run("chips", "st7591").expect(0).out()))
        .containsSubsequence(
            "Buses spi4, i8080, m6800",
            "Straps CLS=1, ITR=0",
            "External rails V3, MV3",
            "Parameters are sent with A0 = 0",
            "81h 10000001 Set Vop vvvvvvvv",
            "Instructions: thermal",
            "4-line SPI, 3.0 V table tSCYC SCL period at least 250 ns",
            "Contradictions in the datasheet");
    assertThat(Cli.run("chips", "st7539").out())
        .contains("SPI, 3.3 V table", "SPI, 2.8 V table", "SPI, 1.8 V table", "tSU;STO");
    assertThat(Cli.run("chips", "st7529").out()).contains("cg160160b");
  }

  @Test
  void aRevisionHasItsOwnSheet() {
    assertThat(squeezed(Cli.run("chips", "st7586s").expect(0).out()))
        .contains("Revisions 1.1a, 1.6", "C7h 11000111", "SCL period at least 200 ns")
        .contains("Greys: 4 (1.1a); 16, written with 3Ah 03h (1.6)");
    assertThat(squeezed(Cli.run("chips", "st7586s", "--revision", "1.6").expect(0).out()))
        .contains("SCL period at least 100 ns")
        .doesNotContain("C7h 11000111");
  }

  @ParameterizedTest
  @MethodSource("chips")
  void aSheetHasEveryAssumptionOfTheDocs(String chip) throws IOException {
    String sheet = squeezed(Cli.run("chips", chip).expect(0).out());

    for (String page : List.of(chip, "README")) {
      assertThat(Files.readAllLines(Cli.ROOT.resolve("docs/chips/" + page + ".md")))
          .filteredOn(line -> line.startsWith("- ") && !line.contains("]("))
          .isNotEmpty()
          .allSatisfy(line -> assertThat(sheet).contains(squeezed(line.replace("`", ""))));
    }
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
