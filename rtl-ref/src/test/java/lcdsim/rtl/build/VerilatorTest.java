package lcdsim.rtl.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.rtl.Rtl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerilatorTest {
  @TempDir Path folder;

  @Test
  void saysWhatToInstall() throws IOException {
    assertThatThrownBy(() -> new Verilator(Map.of("PATH", folder.toString()), message -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("needs Verilator 5.006", "apt install verilator g++");
    program("verilator", "echo Verilator 4.228 2022-10-01");
    assertThatThrownBy(() -> new Verilator(Map.of("PATH", folder.toString()), message -> {}))
        .hasMessageContainingAll("needs a C++ compiler", "apt install");
    program("c++", "echo 12");
    assertThatThrownBy(() -> new Verilator(Map.of("PATH", folder.toString()), message -> {}))
        .hasMessageContainingAll("5.006 or newer", "is 4.228");
  }

  @Test
  void passesVerilatorsErrorsOn() throws IOException {
    Design design =
        Rtl.edited(
            Rtl.ST7539, folder, "common/polarity.sv", "assign n_line_on", "assing n_line_on");
    assertThatThrownBy(() -> Rtl.VERILATOR.library(design))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Verilator cannot build st7539:\n  %Error")
        .hasMessageContainingAll(folder.resolve("polarity.sv") + ":", "assing");
  }

  @Test
  void takesOddFolderNamesAsTheyAre() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("$HOME $(x)"));
    Files.writeString(odd.resolve("width.vh"), "`define WIDTH 5\n");
    Path top = odd.resolve("top.v");
    Files.writeString(
        top, "`include \"width.vh\"\nmodule top(input [`WIDTH:1] a__b, output int); endmodule");
    Design design = new Design(Rtl.ST7539, "top", List.of(odd));
    assertThatThrownBy(() -> Rtl.VERILATOR.library(design)).hasMessageContaining(top + ":2:");
    Files.writeString(top, Files.readString(top).replace("int", "delete"));
    assertThat(Rtl.VERILATOR.library(design).ports())
        .containsExactlyInAnyOrder(
            new VerilogPort("a__b", "input", 5), new VerilogPort("delete", "output", 1));
    assertThat(odd.toFile().list()).hasSize(2);
    try (PlainPaths paths = new PlainPaths()) {
      assertThat(Stream.of("-y/a.v", "+x", "a-b").map(name -> paths.of(Path.of(name))))
          .containsExactly("./-y/a.v", "./+x", "a-b");
    }
  }

  @Test
  void refusesFoldersWithoutSourcesAndTopsThatAreNotThere() {
    assertThatThrownBy(() -> Rtl.VERILATOR.library(new Design(Rtl.ST7539, "a", List.of(folder))))
        .hasMessageEndingWith("holds no .sv or .v file");
    assertThatThrownBy(
            () -> Rtl.VERILATOR.library(new Design(Rtl.ST7539, "a", List.of(Rtl.SOURCES))))
        .hasMessageContainingAll("'a'", "not found");
  }

  @Test
  void theSameTextInAnotherFolderIsNotBuiltAgain() throws IOException {
    Rtl.reference(Rtl.ST7539);
    List<String> builds = new ArrayList<>();
    new Verilator(builds::add)
        .library(
            Rtl.edited(Rtl.ST7539, folder, "common/lcd_pkg.sv", "all five", "the five")
                .withCoverage());
    assertThat(builds).isEmpty();
  }

  @Test
  void packagesComeBeforeTheirUsersAndHeadersAreOnlyIncluded() throws IOException {
    Files.writeString(folder.resolve("a.sv"), "module a; import b::*; endmodule");
    Files.writeString(folder.resolve("b.sv"), "package b; localparam B = c::C; endpackage");
    Files.writeString(folder.resolve("c.sv"), "package c; localparam C = 1; endpackage");
    Files.writeString(folder.resolve("d.svh"), "`define D");
    assertThat(
            Sources.arguments(
                new Design(Rtl.ST7539, "a", List.of(folder)).sources(), new PlainPaths()))
        .containsExactly("-I" + folder, folder + "/c.sv", folder + "/b.sv", folder + "/a.sv");
  }

  private void program(String name, String command) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + command + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
