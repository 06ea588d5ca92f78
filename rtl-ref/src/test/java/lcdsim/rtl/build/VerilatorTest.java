package lcdsim.rtl.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        Rtl.edited(folder, "common/polarity.sv", "assign n_line_on", "assing n_line_on");
    assertThatThrownBy(() -> Rtl.VERILATOR.library(design))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Verilator cannot build st7539:\n  %Error")
        .hasMessageContainingAll(folder.resolve("polarity.sv") + ":", "assing");
  }

  @Test
  void namesEveryPortThatBreaksTheContract() throws IOException {
    Files.writeString(
        folder.resolve("top.v"),
        "module top(input [1:0] bus_i, input fr_o, input osc_i); endmodule");
    assertThatThrownBy(() -> Rtl.VERILATOR.library(new Design(Rtl.ST7539, "top", List.of(folder))))
        .hasMessageContainingAll(
            "bus_i is an input of 2 bits; it must be an input of 3 bits",
            "fr_o is an input of 1 bit; it must be an output of 1 bit",
            "seg_o is missing; it must be an output of 576 bits")
        .hasMessageNotContaining("osc_i");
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
        .library(Rtl.edited(folder, "common/lcd_pkg.sv", "all five", "the five"));
    assertThat(builds).isEmpty();
  }

  @Test
  void packagesComeBeforeTheirUsersAndHeadersAreOnlyIncluded() throws IOException {
    Files.writeString(folder.resolve("a.sv"), "module a; import b::*; endmodule");
    Files.writeString(folder.resolve("b.sv"), "package b; localparam B = c::C; endpackage");
    Files.writeString(folder.resolve("c.sv"), "package c; localparam C = 1; endpackage");
    Files.writeString(folder.resolve("d.svh"), "`define D");
    assertThat(Sources.arguments(List.of(folder)))
        .containsExactly("-I" + folder, folder + "/c.sv", folder + "/b.sv", folder + "/a.sv");
  }

  private void program(String name, String command) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + command + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
