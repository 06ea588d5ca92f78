package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  /** It would show in the title if it ran, and in the DOM if it were parsed. */
  private static final String HOSTILE_CHANNEL =
      "\"></dd><script>document.title='pwn'+'ed'</script>";

  private static final String HOSTILE_FILE = "\"'><iframe id=x>&amp;\u001b[2J\u202e\n.vcd";
  private static final String PLAIN_FILE = "\"'><iframe id=x>&amp;?[2J??.vcd";

  @TempDir Path folder;

  @Test
  void thePageHasVerdictPictureMarginsAndADiagramForEachViolation() throws Exception {
    Xml page = pageOf(Cli.HASTY);

    assertThat(page.texts("//h1/span")).containsExactly("FAIL");
    assertThat(page.texts("//@src | //@href"))
        .singleElement()
        .asString()
        .startsWith("data:image/png");
    assertThat(page.texts("//tr[@class='broken']/td[1]")).containsExactly("tR", "tSCYC", "tSHW");
    assertThat(page.texts("//g[@class='measured']/text"))
        .containsExactly("tR 66 ms", "tSHW 62.5 ns", "tSCYC 125 ns");
    assertThat(page.texts("//g[@class='limit']/text"))
        .containsExactly("limit 120 ms", "limit 140 ns", "limit 200 ns");
  }

  @Test
  void theMarkRunsBetweenTheEdgesOfTheInterval() throws Exception {
    Xml page = pageOf(Cli.HASTY);
    int reset = 0;
    int clock = 3;

    List<Double> wait = placesIn(page.texts("//article[1]//path[@class='interval']/@d").get(0));
    List<String> lanes = page.texts("//article[1]//path[@class='wave']/@d");
    List<Double> clockEdges = placesIn(lanes.get(clock));
    assertThat(wait.get(0)).as("release of reset").isEqualTo(placesIn(lanes.get(reset)).get(1));
    assertThat(wait.get(1)).as("first clock").isEqualTo(clockEdges.get(0));
    assertThat(clockEdges.get(1) - clockEdges.get(0)).as("62.5 ns beside 66 ms").isGreaterThan(10);
  }

  @Test
  void aViolationLateInALongBurstIsDrawnToo() throws Exception {
    Xml page = pageOf(Cli.BLACK + "cmd 2C\ndata 55*3000\ntiming tSHW 100ns\ndata 55*3000\n");

    List<Double> pulse = placesIn(page.texts("//article[1]//path[@class='interval']/@d").get(0));
    assertThat(placesIn(page.texts("//article[1]//path[@class='wave']/@d").get(3)))
        .hasSizeGreaterThan(12)
        .containsSequence(pulse);
  }

  @Test
  void theMarkIsOnTheEdgesThoughTheI2cInputsDelayThem() throws Exception {
    Xml page = pageOf("chip st7539\nbus i2c\ntiming tHIGH 500ns\ncmd E3\n");

    List<Double> pulse = placesIn(page.texts("//article[1]//path[@class='interval']/@d").get(0));
    assertThat(placesIn(page.texts("//article[1]//path[@class='wave']/@d").get(1)))
        .containsSequence(pulse);
  }

  @Test
  void hostileNamesStayPlainTextInEveryReport() throws Exception {
    Path json = folder.resolve("r.json");
    Path junit = folder.resolve("r.xml");
    Path html = folder.resolve("r.html");

    Cli check = checkHostileCapture("--json", json, "--junit", junit, "--html", html);

    assertThat(check.out())
        .contains(PLAIN_FILE, HOSTILE_CHANNEL)
        .doesNotContain("\u001b", "\u202e");
    assertThat(Json.parse(Files.readString(json)).get("input").value())
        .asString()
        .endsWith(PLAIN_FILE);
    assertThat(Xml.parse(junit).texts("//testsuite/@name").get(0)).endsWith(PLAIN_FILE);
    assertThat(Xml.parse(html).texts("//h1").get(0)).endsWith(PLAIN_FILE);
    assertThat(Xml.parse(html).texts("//dd")).anyMatch(text -> text.contains(HOSTILE_CHANNEL));
  }

  @Test
  void chromiumShowsThePageAndRunsNothingFromIt() throws Exception {
    Path html = folder.resolve("r.html");
    checkHostileCapture("--html", html);
    // Without the page's policy only the escaping is left, and our own script can look around.
    String survey =
        """
        <script>onload = () => document.title += ` [${document.querySelectorAll('script, iframe').length}`
          + ` ${document.images[0].naturalWidth}`
          + ` ${[...document.querySelectorAll('.interval')].map(mark => mark.getBBox().width > 5)}]`</script>
        """;
    Files.writeString(
        html, Files.readString(html).replace("Content-Security-Policy", "None") + survey);

    Cli browser =
        Shell.run(
            folder,
            """
            chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync \
              --disable-background-networking --disable-component-update \
              --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile \
              $( ((EUID)) || echo --no-sandbox) --dump-dom "file://$1"
            """,
            html);

    assertThat(browser.expect(0).out())
        .contains(".vcd [1 384 true,true,true]</title>", "&lt;script&gt;document.title")
        .doesNotContain("pwned");
  }

  private Cli checkHostileCapture(Object... reports) throws IOException {
    String capture = Files.readString(Cli.captureOf(folder, Cli.HASTY));
    Path hostile =
        Cli.write(folder, HOSTILE_FILE, capture.replace(" SCL ", " " + HOSTILE_CHANNEL + " "));
    List<Object> args =
        new ArrayList<>(List.of("check", hostile, "--map", "SCL=" + HOSTILE_CHANNEL));
    args.addAll(List.of(reports));
    return Cli.run(args.toArray()).expect(1);
  }

  private Xml pageOf(String script) throws Exception {
    Path html = folder.resolve("r.html");
    Cli.run("check", Cli.write(folder, "a.lcd", script), "--html", html).expect(1);
    return Xml.parse(html);
  }

  /** Where a path's horizontal strokes end, from left to right. */
  private static List<Double> placesIn(String path) {
    return Pattern.compile("H([\\d.]+)")
        .matcher(path)
        .results()
        .map(stroke -> Double.valueOf(stroke.group(1)))
        .sorted()
        .toList();
  }
}
