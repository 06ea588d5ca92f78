package lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import lcdsim.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "st7586s",
        "st7539",
        "st7591",
        "st7592",
        "st7529",
        "cg160160b",
        "st7591-master-slave"
      })
  void anExampleRaisesNothing(String name) {
    assertThat(Cli.run("run", Cli.example(name + ".lcd"), "--strict").expect(0).out())
        .contains("worst DC 0.000 V")
        .endsWith("PASS  no findings\n");
  }

  @Test
  void thePngIsThePictureSentEnlarged() {
    Path png = folder.resolve("new/folder/a.png");

    Cli.run("run", Cli.example("st7539.lcd"), "--png", png, "--scale", 3).expect(0);

    assertThat(Picture.read(png)).isEqualTo(Picture.read(Cli.example("logo.png")).scaled(3));
  }

  @Test
  void outputsAreWrittenOnFailureToo() throws IOException {
    Path script = Cli.write(folder, "a.lcd", Cli.HASTY);
    List<Object> args = new ArrayList<>(List.of("run", script, "--signals", "FR"));
    for (String kind : List.of("vcd", "png", "gif", "json", "junit", "html")) {
      args.addAll(List.of("--" + kind, folder.resolve("a." + kind)));
    }

    Cli.run(args.toArray()).expect(1);

    assertThat(Cli.namesIn(folder))
        .containsExactly(
            "a.gif",
            "a.gtkw",
            "a.html",
            "a.json",
            "a.junit",
            "a.lcd",
            "a.levels",
            "a.png",
            "a.vcd");
  }

  /**
   * Alt and Pleshko: with N lines and bias 1/a, a pixel sees Vop/a times sqrt((s^2 + N - 1) / N).
   */
  @Test
  void theSummaryAndAProbeGiveTheAnalyticRms() throws IOException {
    double on = 13.0 / 11 * Math.sqrt((11 * 11 + 159) / 160.0);
    double off = 13.0 / 11 * Math.sqrt((9 * 9 + 159) / 160.0);
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK);
    Path json = folder.resolve("a.json");

    Cli run = Cli.run("run", script, "--probe", "5,7", "--probe", "SEG383,COM159", "--json", json);

    assertThat(run.out())
        .contains("on 1.563 V RMS, off 1.447 V RMS, ratio 1.080, worst DC 0.000 V")
        .contains("SEG5,COM7: 1.563 V RMS, 0.000 V DC", "SEG383,COM159: 1.563 V RMS");
    Json pixels = Json.parse(Files.readString(json)).get("pixels");
    assertThat(pixels.number("ratio")).isCloseTo(on / off, within(1e-5));
    assertThat(pixels.get("probes").items().get(0).number("rms")).isCloseTo(on, within(1e-5));
  }

  @Test
  void aGlassWithoutPowerHasNoVoltagesToShow() throws IOException {
    Path script = Cli.write(folder, "a.lcd", "chip st7591\ncmd AB A3\n");

    assertThat(Cli.run("run", script, "--probe", "0,0").out())
        .contains("not driven, worst DC 0.000 V", "SEG0,COM0: 0.000 V RMS");
  }

  @Test
  void theTraceOptionsReachTheTrace() throws IOException {
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK);
    Path vcd = folder.resolve("a.vcd");

    Cli.run(
            "run",
            script,
            "--vcd",
            vcd,
            "--levels",
            "volts",
            "--signals",
            "COM1,fOSC",
            "--signals",
            "FR",
            "--clocks",
            "--probe",
            "2,3",
            "--from",
            "200ms",
            "--to",
            "201ms")
        .expect(0);

    List<String> lines = Files.readAllLines(vcd);
    assertThat(
            lines.stream().filter(line -> line.startsWith("$var")).map(line -> line.split(" ", -1)))
        .map(words -> words[1] + " " + words[4])
        .containsExactlyInAnyOrder("real COM1", "wire FR", "wire fOSC", "real probe_SEG2_COM3");
    assertThat(lines.stream().filter(line -> line.startsWith("#")))
        .startsWith("#200000000000")
        .endsWith("#201000000000");
  }

  @Test
  void eachFrameAskedForMakesTheRunOneFrameLonger() throws IOException {
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK);

    assertThat((endOf(script, 12) - endOf(script, 2)) / 1e12).isCloseTo(10 / 77.0, within(0.001));
  }

  @Test
  void expectFailsOnOnePixelBeyondTheTolerance() throws IOException {
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK);
    Path expected = Cli.write(folder, "a.pgm", "P2 2 2 255\n0 0\n0 20\n");

    assertThat(Cli.run("run", script, "--panel", "2x2", "--expect", expected).expect(1).out())
        .contains("error picture-mismatch  1 pixel differs", "at 1, 1, is 0 instead of 20");
    Cli.run("run", script, "--panel", "2x2", "--expect", expected, "--expect-tolerance", 20)
        .expect(0);
    assertThat(Cli.run("run", script, "--expect", expected).expect(1).out())
        .contains("384 x 160", "--panel");
  }

  @Test
  void theGifHasEachPictureOnceForAsLongAsItShowed() throws IOException {
    String blink = "wait 1s\ncmd 22\nwait 500ms\ncmd 23\nwait 300ms\n";
    Path script = Cli.write(folder, "a.lcd", Cli.BLACK + blink);
    Path gif = folder.resolve("a.gif");

    Cli.run("run", script, "--gif", gif, "--panel", "6x4", "--scale", 2, "--frames", 0).expect(0);

    List<Integer> greys = new ArrayList<>();
    List<Integer> changes = new ArrayList<>(List.of(0));
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      for (int i = 0; i < reader.getNumImages(true); i++) {
        assertThat(reader.getWidth(i)).isEqualTo(12);
        greys.add(reader.read(i).getRGB(11, 7) & 0xFF);
        changes.add(changes.get(i) + delayOf(reader, i));
      }
    }
    assertThat(greys).containsExactly(255, 0, 255, 0);
    // A change shows once a whole frame of it has been scanned: within 26 ms.
    assertThat(changes.get(1)).isBetween(17, 20);
    assertThat(changes.get(2)).isBetween(117, 120);
    assertThat(changes.get(3)).isBetween(167, 170);
  }

  @Test
  void thePromFileCarriesTheOffsetToLaterRuns() throws IOException {
    String start = "chip st7591\nstrap EXTB 0\nreset 10us\nwait 200ms\n";
    String program = "cmd FB DE DE 91 20\nwait 200ms\ncmd 93\nwait 200ms\ncmd 92\n";
    Path idle = Cli.write(folder, "idle.lcd", start);
    Path burn = Cli.write(folder, "burn.lcd", start + program);
    Path prom = folder.resolve("chip.prom");

    double blank = vopOf("run", idle, prom);
    vopOf("check", burn, prom);
    assertThat(Cli.namesIn(folder)).containsExactly("burn.lcd", "idle.lcd");

    double trimmed = vopOf("run", burn, prom);
    assertThat(prom).content().contains("offset 2", "writes 1");
    assertThat(vopOf("check", idle, prom)).isEqualTo(trimmed).isGreaterThan(blank);
  }

  private static double vopOf(String command, Path script, Path prom) throws IOException {
    Cli cli = Cli.run(command, script, "--prom", prom, "--json", "-").expect(0);
    return Json.parse(cli.out()).get("display").number("vop");
  }

  private long endOf(Path script, int frames) throws IOException {
    Path vcd = folder.resolve("a.vcd");
    Cli.run("run", script, "--vcd", vcd, "--signals", "frame", "--frames", frames).expect(0);
    List<String> times =
        Files.readAllLines(vcd).stream().filter(line -> line.startsWith("#")).toList();
    return Long.parseLong(times.get(times.size() - 1).substring(1));
  }

  private static int delayOf(ImageReader reader, int image) throws IOException {
    IIOMetadataNode root = (IIOMetadataNode) reader.getImageMetadata(image).getAsTree(GIF_METADATA);
    IIOMetadataNode control =
        (IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0);
    return Integer.parseInt(control.getAttribute("delayTime"));
  }
}
