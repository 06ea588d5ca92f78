package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lcdsim.cli.terminal.Failures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input and options: status 2, one message, and every existing file as it was. */
class RefusalTest {
  @TempDir Path folder;
  private Path script;

  @BeforeEach
  void writeScript() throws IOException {
    script = Cli.write(folder, "a.lcd", Cli.BLACK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --chp st7591;           similar: --chip
          --chip;                 Missing required parameter
          --chip st7920;          the chips are st7586s
          --bus i2c;              its buses are spi4
          --strap ITR=1;          has no strap
          --strap ITR;            --strap: "ITR" is not of the form PIN=0|1
          --strap CLS=high;       neither 0 nor 1
          --rail V0=much;         --rail: "much" is not a number
          --vdd NaN;              --vdd: "NaN" is not a number
          --resolution 0;         at least 1ps
          --frames -1;            from 0 to 1000000
          --frames 99999999999;   from 0 to 1000000
          --scale 0;              from 1 to 16
          --scale 17;             from 1 to 16
          --levels amps;          neither code nor volts
          --from 5;               --from: "5" is not a time
          --from 2ms --to 1ms;    before --from
          --probe 384,0;          from 0,0 to 383,159
          --probe 0,COMS;         is no pixel
          --probe 7;              is no pixel
          --waive tSCYCLE;        is not a rule
          --waive tACC8;          is not a rule
          --waive tR,;            has an empty item
          --expect missing.png;   missing.png: no such file
          --png -;                needs a file
          --json - --junit -;     taken by --json
          another.lcd;            Unmatched argument
          """)
  void aBadOption(String options, String message) {
    List<Object> args = new ArrayList<>(List.of("run", script));
    args.addAll(List.of(options.split(" ", -1)));

    Cli.run(args.toArray()).expectRefusal(message);
  }

  @Test
  void aBadCommand() {
    Cli.run().expectRefusal("name a command");
    Cli.run("chek", script).expectRefusal("\"chek\" is not a command", "check");
    Cli.run("check").expectRefusal("INPUT", "lcdsim check --help");
    Cli.run("check", "-", "-").expectRefusal("only once");
    Cli.run("chips", "st7920").expectRefusal("unknown chip");
  }

  @Test
  void aBadFileName() {
    Cli.run("run", folder.resolve("none.lcd")).expectRefusal("none.lcd: no such file");
    Cli.run("run", script, "--png", "a\0b").expectRefusal("not a possible file name");
    Cli.run("run", script, "--png", "").expectRefusal("--png: the file name is empty");
    Cli.run("run", script, "--png", folder).expectRefusal("is a directory");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--vcd", "--png", "--gif", "--json", "--junit", "--html", "--prom"})
  void anOutputThatCannotBeMadeFailsBeforeTheInputIsPlayed(String option) throws IOException {
    Path faultyAtItsEnd = Cli.write(folder, "late.lcd", Cli.BLACK + "nonsense\n");

    Cli.run("run", faultyAtItsEnd, option, script.resolve("out")).expectRefusal("cannot write");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--vcd", "--png", "--gif", "--json", "--junit", "--html"})
  void anOutputThatNamesTheInput(String option) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), script);

    Cli.run("run", script, option, script).expectRefusal(option, "would overwrite the input");
    Cli.run("run", script, option, link).expectRefusal("would overwrite the input");
    assertThat(script).hasContent(Cli.BLACK);
  }

  @Test
  void anOutputThatNamesAFileOfTheScript() throws IOException {
    Path picture = Cli.write(folder, "logo.pgm", "P2 1 1 255 0");
    Path panel = Cli.write(folder, "glass.txt", "16x16");
    Path drawing = Cli.write(folder, "draw.lcd", "chip st7539\npanel glass.txt\nimage logo.pgm");

    Cli.run("run", drawing, "--png", picture).expectRefusal("draw.lcd:3", "--png would overwrite");
    Cli.run("run", drawing, "--png", panel).expectRefusal("would overwrite a file that the script");
    Cli.run("check", drawing, "--json", picture).expectRefusal("--json would overwrite");
    assertThat(picture).hasContent("P2 1 1 255 0");
  }

  @Test
  void anOutputThatNamesAnotherFileOfTheRun() throws IOException {
    Path expected = Cli.write(folder, "a.pgm", "P2 1 1 255 0\n");
    Path panel = Cli.write(folder, "glass.levels", "16x16");
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder);
    Path out = folder.resolve("out");

    Cli.run("run", script, "--expect", expected, "--png", expected)
        .expectRefusal("would overwrite the expected picture");
    Cli.run("run", script, "--panel", panel, "--vcd", folder.resolve("glass.vcd"))
        .expectRefusal("glass.levels would overwrite the panel description");
    Cli.run("run", script, "--png", out, "--json", alias.resolve("./out"))
        .expectRefusal("would overwrite the file of --png");
    Cli.run("run", script, "--vcd", out + ".vcd", "--html", out + ".gtkw")
        .expectRefusal("would overwrite the file of --vcd");
    Cli.run("check", expected, script, "--junit", script).expectRefusal("overwrite the input");
    assertThat(Cli.namesIn(folder)).containsExactly("a.lcd", "a.pgm", "alias", "glass.levels");
  }

  @Test
  void aDeviceMayTakeSeveralOutputs() {
    Cli.run("run", script, "--png", "/dev/null", "--json", "/dev/null").expect(0);
  }

  @Test
  void aFaultLateInTheInputLeavesOldOutputsIntact() throws IOException {
    Path faulty = Cli.write(folder, "a.lcd", Cli.BLACK + "wait 50ms\nnonsense\n");
    List<Object> args = new ArrayList<>(List.of("run", faulty));
    List<Path> old = new ArrayList<>();
    for (String kind : List.of("vcd", "png", "gif", "json", "junit", "html")) {
      old.add(Cli.write(folder, "old." + kind, "old"));
      args.addAll(List.of("--" + kind, old.get(old.size() - 1)));
    }

    Cli.run(args.toArray()).expectRefusal("a.lcd:19: ");

    assertThat(old).allSatisfy(file -> assertThat(file).hasContent("old"));
    assertThat(Cli.namesIn(folder)).hasSize(old.size() + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--vcd", "--png", "--gif", "--json", "--junit", "--html"})
  void aFullDevice(String option) {
    Cli.run("run", script, option, "/dev/full").expectRefusal("/dev/full: cannot write");
  }

  @Test
  void aClosedStandardOutput() {
    Cli.runInto(failingWith(new IOException("Broken pipe")), "decode", script)
        .expectRefusal("standard output: cannot write: broken pipe");
  }

  @Test
  void aFailureOfOurOwnIsOneLineToo() {
    assertThat(Failures.explain(new OutOfMemoryError())).contains("out of memory", "-Xmx");
    assertThat(Failures.explain(new IllegalStateException("one\ntwo")))
        .hasLineCount(1)
        .contains("internal error", "RefusalTest.java");
  }

  private static OutputStream failingWith(IOException failure) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw failure;
      }
    };
  }
}
