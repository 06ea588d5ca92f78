package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the reports show a cause, advice, the settings, and a pass that leaves the screen blank. */
class DiagnosisReportTest {
  @TempDir Path folder;

  private Path capture() throws IOException {
    return Cli.captureOf(folder, Cli.BLACK);
  }

  @Test
  void theTextFoldsWhatFollowsFromTheCauseAndJsonKeepsIt() throws IOException {
    Path capture = capture();

    String text = Cli.run("check", capture, "--map", "A0=!A0").expect(1).out();
    String json = Cli.run("check", capture, "--map", "A0=!A0", "--json", "-").out();

    assertThat(text)
        .contains("\n\nerror inverted-pin  A0 looks inverted", "other findings follow from this: ")
        .doesNotContain("warning no-picture")
        .endsWith("; cause: inverted-pin\n");
    assertThat(json)
        .contains(
            "\"cause\": \"inverted-pin\"",
            "\"rule\": \"no-picture\"",
            "\"caused_by\": \"inverted-pin\"")
        .containsPattern("\"pins\": \\[\\s+\"A0\"");
  }

  @Test
  void whatFollowsFromAWaivedCauseStandsForItself() throws IOException {
    assertThat(Cli.run("check", capture(), "--map", "A0=!A0", "--waive", "inverted-pin").out())
        .contains("warning no-picture");
  }

  @Test
  void thePageHasTheCauseItsDiagramTheCommandsAndThePictureAfterTheFix() throws IOException {
    String page = Cli.run("check", capture(), "--map", "A0=!A0", "--html", "-").expect(1).out();

    assertThat(page)
        .containsSubsequence(
            "error inverted-pin",
            "<svg",
            "<details>",
            "After the fix",
            "<h2>Commands</h2>",
            "unknown command");
  }

  @Test
  void adviceNeverFailsARun() throws IOException {
    Path script =
        Cli.write(
            folder,
            "a.lcd",
            Cli.BLACK.replace("cmd C0\ndata EB 00\n", "").replace("data 03", "data 00"));

    assertThat(Cli.run("check", script, "--strict").expect(0).out())
        .contains("advice never-set", "Vop 16.48 V*", "(* never written)");
    assertThat(Cli.run("check", script, "--json", "-").out())
        .containsPattern("\"advice\": \\[\\s+\\{\\s+\"rule\": \"never-set\",\\s+\"count\"");
  }

  @Test
  void aPassWithABlankScreenOrWarningsSaysSo() throws IOException {
    Path blank = Cli.write(folder, "blank.lcd", Cli.AWAKE);
    Path warned = Cli.write(folder, "warned.lcd", Cli.BLACK + "cmd 5A");

    assertThat(Cli.run("check", blank).expect(0).out())
        .contains(
            "Traffic   since the reset at 11 us: 6 commands (6 listed), 6 data bytes\n",
            "Picture   0 pixels on, 0 off, 61,440 never written")
        .endsWith("BLANK  1 warning; the screen is blank\n");
    assertThat(Cli.run("check", blank, "--json", "-").out())
        .contains("\"verdict\": \"pass\"", "\"outcome\": \"blank\"");
    assertThat(Cli.run("check", blank, "--html", "-").out()).contains(">BLANK<");
    assertThat(Cli.run("check", warned, "--html", "-").out()).contains(">PASS with warnings<");
  }

  @Test
  void thePageStaysSmallForALongInputAndKeepsTheCommandsAroundAFinding() throws IOException {
    String busy = "cmd 2A\ndata 00 01 00 02\n".repeat(10_000);
    Path script = Cli.write(folder, "long.lcd", Cli.BLACK + busy + "cmd 21 5A 20\n" + busy);

    String page = Cli.run("check", script, "--html", "-").out();

    assertThat(page)
        .hasSizeLessThan(40_000)
        .containsSubsequence(
            "left out",
            "<td>21</td>",
            "<td>5A</td>",
            "warning unknown-command",
            "<td>20</td>",
            "left out");
  }

  @Test
  void thePreviewIsAFileOfItsOwnAndAFailedExpectationHasItsPictures() throws IOException {
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK);
    Path preview = folder.resolve("eye.png");
    Path expected = Cli.write(folder, "white.pbm", "P1 2 2 0 0 0 0");

    String page =
        Cli.run(
                "run",
                script,
                "--panel",
                "2x2 vop=18 bias=11 duty=160",
                "--preview",
                preview,
                "--expect",
                expected,
                "--html",
                "-")
            .expect(1)
            .out();

    assertThat(Picture.read(preview).grey(0, 0))
        .as("13 V leave a glass for 18 V clear")
        .isGreaterThan(200);
    assertThat(page).contains("As an eye would see it", ">Expected<", "Red is too dark");
  }

  @Test
  void theJunitRootHasOnlyTheAttributesThatJenkinsAllows() throws IOException {
    assertThat(Cli.run("check", Cli.write(folder, "a.lcd", Cli.BLACK), "--junit", "-").out())
        .containsPattern("<testsuites name=\"lcdsim\" tests=\"\\d+\" failures=\"0\" errors=\"0\">");
  }

  @Test
  void aPanelFileMayHaveAnEqualsSignInItsPath() throws IOException {
    Path glass = Cli.write(Files.createDirectory(folder.resolve("rev=2")), "glass.txt", "8x4");
    Path png = folder.resolve("a.png");

    Cli.run("run", Cli.write(folder, "a.lcd", Cli.BLACK), "--panel", glass, "--png", png).expect(0);

    assertThat(Picture.read(png).width()).isEqualTo(8);
  }
}
