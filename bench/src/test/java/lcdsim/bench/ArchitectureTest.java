package lcdsim.bench;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdsim.check.Findings;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Tally;
import lcdsim.session.Chips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the imports to what docs/development/architecture.md says. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("lcdsim");

  /** A package may import only those before it. */
  private static final List<String> ORDER =
      List.of(
          "io",
          "vcd",
          "kernel",
          "check",
          "bus",
          "chip",
          "host",
          "panel",
          "session",
          "input",
          "output",
          "diagnose",
          "verdict",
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
  @ValueSource(strings = {"lcdsim.io..", "lcdsim.vcd..", "lcdsim.kernel.."})
  void knowsNoLcd(String part) {
    noClasses()
        .that()
        .resideInAPackage(part)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lcdsim")
        .check(CLASSES);
  }

  @Test
  void noNameIsUsedTwiceOutsideTheChipsOwnPackages() {
    assertThat(
            CLASSES.stream()
                .filter(
                    each ->
                        each.isTopLevelClass()
                            && !each.getPackageName().startsWith("lcdsim.chip.st"))
                .map(each -> each.getSimpleName())
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noChipImportsAnother() {
    slices().matching("lcdsim.chip.(st*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void onlyTheListOfChipsNamesAChip() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lcdsim.chip.st*..")
        .and()
        .doNotBelongToAnyOf(Chips.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lcdsim.chip.st*..")
        .check(CLASSES);
  }

  @Test
  void theCommandLineCreatesNoFinding() {
    noClasses()
        .that()
        .resideInAPackage("lcdsim.cli..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Findings.class, Tally.class)
        .orShould()
        .callConstructorWhere(target(owner(type(FoldedFinding.class))))
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    Path root = Path.of(System.getProperty("lcdsim.root"));
    List<String> modules = List.of("vcd", "model", "rtl-ref", "cli", "bench");
    assertThat(
            CLASSES.stream()
                .map(each -> each.getPackageName().replace('.', '/'))
                .filter(name -> !name.endsWith("jmh_generated"))
                .distinct())
        .allMatch(
            name ->
                modules.stream()
                    .anyMatch(
                        module ->
                            Files.exists(
                                root.resolve(
                                    module + "/src/main/java/" + name + "/package-info.java"))));
  }
}
