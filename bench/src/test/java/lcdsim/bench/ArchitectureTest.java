package lcdsim.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the imports to what docs/architecture.md says. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("lcdsim");

  /** A package may import only those before it. */
  private static final List<String> ORDER =
      List.of(
          "vcd",
          "kernel",
          "finding",
          "timing",
          "bus",
          "drive",
          "chip",
          "panel",
          "session",
          "script",
          "capture",
          "input",
          "decode",
          "trace",
          "testbench",
          "rtl",
          "cli",
          "bench");

  @Test
  void importsPointOneWay() {
    String[] all = ORDER.stream().map(name -> "lcdsim." + name + "..").toArray(String[]::new);
    classes()
        .that()
        .resideOutsideOfPackage("lcdsim")
        .should()
        .resideInAnyPackage(all)
        .check(CLASSES);
    for (int i = 0; i < all.length - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage("lcdsim", all[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOfRange(all, i + 1, all.length))
          .check(CLASSES);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcdsim.vcd..", "lcdsim.kernel.."})
  void knowsNoLcd(String part) {
    classes()
        .that()
        .resideInAPackage(part)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(part, "java..", "org.jspecify..", "")
        .check(CLASSES);
  }

  @Test
  void noChipImportsAnother() {
    slices().matching("lcdsim.chip.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void onlyTheListOfChipsNamesAChip() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lcdsim.chip.*..")
        .and()
        .doNotBelongToAnyOf(Chips.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lcdsim.chip.*..")
        .check(CLASSES);
  }
}
