package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;
  private Path good;
  private Path hasty;

  /** Its only finding is the warning no-picture. */
  private Path dark;

  @BeforeEach
  void writeScripts() throws IOException {
    good = Cli.write(folder, "good.lcd", Cli.BLACK);
    hasty = Cli.write(folder, "hasty.lcd", Cli.HASTY);
    dark = Cli.write(folder, "dark.lcd", Cli.AWAKE);
  }

  @Test
  void theTextGoesFromFindingsToVerdict() {
    Cli check = Cli.run("check", hasty).expect(1);

    assertThat(check.err()).isEmpty();
    assertThat(check.out().replaceAll(" +", " "))
        .containsSubsequence(
            "hasty.lcd: ST7586S, 4-line SPI, 3.3 V, 25 C\n",
            "error tSCYC SCL period 125 ns, needs at least 200 ns",
            "Lower SCL to 5 MHz or less. Revision 1.6",
            "Display on, 160 lines, 77.0 Hz, Vop 13.00 V\n",
            "tR wait after reset >= 120 ms 66 ms -54 ms BROKEN\n",
            "tSLW SCL low >= 60 ns 62.5 ns +2.5 ns ok\n",
            "Not checked rise and fall times")
        .doesNotContain("RMS")
        .endsWith("\nFAIL 3 errors\n");
  }

  @Test
  void oneInputGivesOneJsonObject() throws IOException {
    Json report = Json.parse(Cli.run("check", hasty, "--json", "-").expect(1).out());

    assertThat(report.fields())
        .contains(
            entry("format", 1L),
            entry("chip", "st7586s"),
            entry("bus", "spi4"),
            entry("verdict", "fail"));
    assertThat(report.get("display").fields())
        .contains(entry("on", true), entry("lines", 160L), entry("vop", 13.0));
    assertThat(report.get("display").number("frame_hz")).isCloseTo(77, within(0.5));
    assertThat(report.get("findings").withRule("tR").fields())
        .contains(
            entry("severity", "error"),
            entry("waived", false),
            entry("first_ps", 66_011_000_000L),
            entry("limit_ps", 120_000_000_000L),
            entry("worst_ps", 66_000_000_000L))
        .containsKeys("count", "message", "hint");
    assertThat(report.get("margins").withRule("tSCYC").fields())
        .contains(entry("bound", "min"), entry("margin_ps", -75_000L), entry("status", "broken"));
    assertThat(report.get("unchecked").each("what")).contains("rise and fall times");
    assertThat(report.get("sampling").fields())
        .containsOnly(entry("period_ps", 0L), entry("origin", "exact"));
  }

  @Test
  void findsWhatRunFinds() throws IOException {
    Path picture = Cli.example("logo-4-greys.png");
    Cli check = Cli.run("check", hasty, "--expect", picture, "--json", "-");
    Cli run =
        Cli.run(
            "run",
            hasty,
            "--expect",
            picture,
            "--json",
            "-",
            "--gif",
            folder.resolve("a.gif"),
            "--vcd",
            folder.resolve("a.vcd"),
            "--html",
            folder.resolve("a.html"));

    Json findings = Json.parse(check.out()).get("findings");
    assertThat(findings.each("rule")).containsExactly("tR", "tSHW", "tSCYC", "picture-mismatch");
    assertThat(Json.parse(run.out()).get("findings")).isEqualTo(findings);
  }

  @Test
  void aWarningFailsOnlyIfStrict() {
    assertThat(Cli.run("check", dark).expect(0).out())
        .endsWith("BLANK  1 warning; the screen is blank\n");
    assertThat(Cli.run("check", dark, "--strict").expect(1).out())
        .endsWith("FAIL  1 warning (strict)\n");
    Cli.run("check", dark, "--strict", "--waive", "no-picture").expect(0);
    Cli.run("check", good, "--strict").expect(0);
  }

  @Test
  void anUnresolvedFindingFailsOnlyIfStrict() throws IOException {
    Path atTheLimits = Cli.captureOf(folder, Cli.BLACK);

    assertThat(Cli.run("check", atTheLimits, "--resolution", "5ns").expect(0).out())
        .contains("unresolved tSHW", "every 5 ns (200 MHz), from --resolution");
    Cli.run("check", atTheLimits, "--resolution", "5ns", "--strict").expect(1);
  }

  @Test
  void anInferredSamplePeriodIsSaidToBeSo() throws IOException {
    StringBuilder csv = new StringBuilder("Time [s],CS,SCL,SDA,A0\n0.000000000,1,0,0,0\n");
    Random random = new Random(1);
    long sample = 0;
    for (int edge = 0; edge < 800; edge++) {
      sample += 3 + random.nextInt(5);
      csv.append(java.math.BigDecimal.valueOf(sample * 250, 9).toPlainString());
      csv.append(",0," + edge % 2 + ",0,1\n");
    }
    Path capture = Cli.write(folder, "grid.csv", csv.toString());

    assertThat(Cli.run("check", capture, "--chip", "st7586s").out())
        .contains("every 250 ns (4 MHz), inferred from the time grid");
  }

  @Test
  void aWaivedFindingStaysInEveryReport() throws Exception {
    Path json = folder.resolve("r.json");
    Path junit = folder.resolve("r.xml");
    Cli.run("check", hasty, "--waive", "tR,tSHW").expect(1);
    Cli check =
        Cli.run(
            "check", hasty, "--waive", "tr,tSHW", "--waive", "tSCYC", "--json", json, "--junit",
            junit);

    assertThat(check.expect(0).out()).contains("waived error tR ").endsWith("PASS  3 waived\n");
    assertThat(Json.parse(Files.readString(json)).get("findings").each("waived"))
        .containsExactly(true, true, true);
    assertThat(Xml.parse(junit).texts("//testcase[starts-with(skipped/@message, 'waived')]/@name"))
        .containsExactlyInAnyOrder("tR", "tSHW", "tSCYC");
  }

  @Test
  void severalInputsAreAllReportedThoughOneIsUnusable() throws Exception {
    Path broken = Cli.write(folder, "broken.lcd", "chip st7586s\ncmd XY\n");
    Path json = folder.resolve("r.json");
    Path junit = folder.resolve("r.xml");

    Cli check = Cli.run("check", hasty, broken, good, "--json", json, "--junit", junit).expect(2);

    assertThat(check.err()).hasLineCount(1).contains("broken.lcd:2: ");
    assertThat(check.out()).endsWith("1 of 3 inputs passed\n");
    Json reports = Json.parse(Files.readString(json));
    assertThat(reports.each("verdict")).containsExactly("fail", "fail", "pass");
    assertThat(reports.items().get(1).get("error").value()).asString().contains("broken.lcd:2");
    Xml xml = Xml.parse(junit);
    assertThat(xml.texts("//testsuite/@failures")).containsExactly("3", "0", "0");
    assertThat(xml.texts("//testsuite/@errors")).containsExactly("0", "1", "0");
    assertThat(xml.texts("//testcase[failure]/@name")).containsExactly("tR", "tSCYC", "tSHW");
    assertThat(xml.texts("/testsuites/@tests"))
        .containsExactly("" + xml.texts("//testcase").size());
  }

  @Test
  void theWorstOfSeveralInputsGivesTheStatus() {
    Cli.run("check", good, dark).expect(0);
    Cli.run("check", hasty, good).expect(1);
  }

  @Test
  void junitFailsWhatTheVerdictFails() throws Exception {
    Path junit = folder.resolve("r.xml");

    Cli.run("check", dark, "--junit", junit);
    assertThat(Xml.parse(junit).texts("//failure")).isEmpty();
    assertThat(Xml.parse(junit).texts("//testcase[@name='no-picture']/system-out")).hasSize(1);

    Cli.run("check", dark, "--junit", junit, "--strict");
    assertThat(Xml.parse(junit).texts("//testcase[failure]/@name")).containsExactly("no-picture");
  }

  @Test
  void theBoardOptionsWinOverTheScript() {
    Cli check =
        Cli.run(
            "check",
            dark,
            "--chip",
            "ST7591",
            "--bus",
            "m6800",
            "--vdd",
            "5V",
            "--temp",
            "-10",
            "--slave",
            "--strap",
            "ITR=1,EXTB=0",
            "--rail",
            "V3=8",
            "--rail",
            "MV3=-8");

    assertThat(check.out()).contains(": ST7591 with a slave, 6800, 5 V, -10 C\n");
  }
}
