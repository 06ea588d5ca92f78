package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.Picture;
import lcdsim.cli.report.Resources;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked read-only into a path with a space, and used from another folder. */
class ArchiveIT {
  @TempDir static Path installed;
  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    String name = "lcdsim-" + Resources.version();
    Path archive = Cli.ROOT.resolve("cli/target/" + name + ".tar.gz");
    home = installed.resolve("my tools").resolve(name);
    Shell.run(
            installed,
            "mkdir 'my tools' && tar xzf \"$1\" -C 'my tools' && chmod -R a-w .",
            archive)
        .expect(0);
  }

  @AfterAll
  static void allowRemoval() throws Exception {
    Shell.run(installed, "chmod -R u+w .").expect(0);
  }

  @Test
  void holdsWhatAUserNeeds() {
    assertThat(
            List.of(
                "LICENSE",
                "docs/reference/cli.md",
                "examples/ci/check-captures",
                "rtl-ref/rtl/st7539/st7539.sv"))
        .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
  }

  @Test
  void runsEveryCommand() throws Exception {
    String commands =
        """
        set -e
        PATH=$1:$PATH
        lcdsim run "$1/examples/st7539.lcd" --vcd a.vcd --png a.png --html a.html
        lcdsim check a.vcd --panel 160x64 --expect "$1/examples/logo.png" --json a.json
        lcdsim decode a.vcd
        lcdsim diff a.vcd a.vcd
        lcdsim chips st7539
        lcdsim cosim "$1/examples/st7539.lcd"
        """;

    Cli session = Shell.run(folder, commands, home).expect(0);

    assertThat(session.out())
        .containsSubsequence("PASS", "PASS", "cmd AF", "EQUAL", "Assumptions", "agree");
    assertThat(Picture.read(folder.resolve("a.png")))
        .isEqualTo(Picture.read(Cli.example("logo.png")));
  }

  /** Nothing tells the programs where lcdsim is, and it is not on the PATH. */
  @Test
  void linksToCVerilatorCocotbAndSystemC() throws Exception {
    String commands =
        """
        set -e
        export LCDSIM_CACHE=$PWD/cache
        cp -r "$1"/examples/{c,verilator,cocotb-device,systemc} . && chmod -R u+w .
        cc c/driver.c $("$1/lcdsim" link c) -o driver
        %s --binary verilator/{bench,i2c_host}.sv $("$1/lcdsim" link verilator) >build.log
        "$2" -m pip install -q --no-index --no-deps --no-cache-dir --target site $("$1/lcdsim" link python)
        c++ systemc/bench.cpp $("$1/lcdsim" link systemc) -lsystemc -o systemc-bench
        ./driver
        obj_dir/Vbench
        PYTHONPATH=$PWD/site "$2" cocotb-device/test_bridge.py
        ./systemc-bench
        rm -r cache
        """
            .formatted(VerilatorDeviceTest.VERILATOR);

    Cli session = Shell.run(folder, commands, home, Cli.ROOT.resolve(".venv/bin/python"));

    assertThat(session.expect(0).out())
        .containsSubsequence(
            "4-line SPI", "PASS", "I2C", "PASS", "8080", "PASS=1", "columns 0 and 1 read", "PASS");
  }

  @Test
  void runsThePlatformExamplesAndCatchesTheirTwins() throws Exception {
    String commands =
        """
        set -e
        export LCDSIM_CACHE=$PWD/cache
        lcdsim=$1/lcdsim examples=$1/examples/platforms
        try() {
          export LCDSIM_OPTIONS="--chip st7539 --panel 128x64 --until 1s $1"
          "${@:2}" -o good && ./good
          "${@:2}" -DFAULTY -o faulty && { ./faulty || echo "status $?"; }
        }
        try --map=RST=8,A0=9,CS=10 c++ $("$lcdsim" link arduino "$examples/arduino/ripples")
        try --map=RST=PA2,A0=PA3,CS=PA4 cc "$examples"/stm32/*.c $("$lcdsim" link stm32)
        try --map=RST=4,A0=2 cc "$examples/esp-idf/main.c" $("$lcdsim" link esp-idf)
        rm -r cache
        """;

    assertThat(Shell.run(folder, commands, home).expect(0).out())
        .containsSubsequence(
            "PASS",
            "error tRW",
            "(ripples.ino:",
            "status 1",
            "PASS",
            "error cut-transfer",
            "(lcd.c:",
            "status 1",
            "PASS",
            "error tR ",
            "(main.c:",
            "status 1");
  }

  @Test
  void runsRtlInAJunitTest() throws Exception {
    String commands =
        """
        set -e
        cp -r "$1/examples/rtl-test" . && chmod -R u+w .
        mvn --batch-mode --no-transfer-progress --file rtl-test test "-Darchive=$1"
        """;

    assertThat(Shell.run(folder, commands, home).expect(0).out())
        .contains("Tests run: 2, Failures: 0");
  }

  @Test
  void runsFirmware() throws Exception {
    String commands =
        """
        set -e
        make -s -C "$1/examples/avr" OUT="$PWD" "$PWD/parallel.elf"
        LCDSIM_CACHE=$PWD/cache "$1/lcdsim" check parallel.elf --chip st7586s --mcu-clock 16MHz \\
          --map RST=PC0,CS=PC1,A0=PC2,WR=PC3,RD=PC4,D=PORTA
        """;

    assertThat(Shell.run(folder, commands, home).expect(0).err()).contains("RAM reads back");
  }

  @Test
  void completesCommandsAndValues() throws Exception {
    String commands =
        """
        source "$1/completion/lcdsim.bash"
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_lcdsim 2>/dev/null
          echo "${COMPREPLY[*]}"
        }
        offer lcdsim dec
        offer lcdsim check --wai
        offer lcdsim run --chip st759
        """;

    assertThat(Shell.run(folder, commands, home).out().lines())
        .containsExactly("decode", "--waive", "st7591 st7592");
  }

  @Test
  void theSampleCiJobFailsOnABadCaptureAndStillReports() throws Exception {
    Path captures = Files.createDirectory(folder.resolve("captures"));
    String job = "PATH=$1:$PATH \"$1/examples/ci/check-captures\" st7586s captures reports";

    Cli.captureOf(captures, Cli.BLACK);
    Shell.run(folder, job, home).expect(0);
    Cli.captureOf(captures, Cli.HASTY);
    Shell.run(folder, job, home).expect(1);

    assertThat(Xml.parse(folder.resolve("reports/lcdsim.xml")).texts("//failure")).hasSize(3);
  }
}
