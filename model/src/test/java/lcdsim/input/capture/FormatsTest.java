package lcdsim.input.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.Picture;
import lcdsim.input.Inputs;
import lcdsim.session.Options;
import lcdsim.support.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One transfer to an ST7539, sampled at 10 MHz and saved in every format. */
class FormatsTest {
  private static final int[] COMMANDS = {0xEB, 0x81, 0x99, 0xB0, 0x10, 0x00};
  private static final int[] COLUMNS = new Random(1).ints(32, 0, 256).toArray();

  @TempDir static Path folder;

  @BeforeAll
  static void save() throws IOException, InterruptedException {
    SpiSamples samples = new SpiSamples().clock(3, 4).reset(11_000, 11_000);
    samples.send(false, COMMANDS).send(true, COLUMNS).send(false, 0xAF);
    Files.write(folder.resolve("raw"), samples.bytes());
    sigrok(
        "-i raw -I binary:numchannels=5:samplerate=10000000"
            + " -C 0=RES,1=CS,2=DC,3=SCK,4=MOSI -o sigrok.sr");
    sigrok("-i sigrok.sr -O vcd -o sigrok.vcd");
    sigrok("-i sigrok.sr -O csv -o sigrok.csv");
    Captures.run(folder, "gzip", "-k", "sigrok.vcd");
    // vcd2fst takes one change a line, and sigrok puts them on the timestamp's.
    write(
        "lines.vcd",
        Files.readString(folder.resolve("sigrok.vcd"))
            .replaceAll(" ([01]\\S)(?= [01]|\n)", "\n$1"));
    Captures.run(folder, "vcd2fst", "lines.vcd", "gtkwave.fst");
    write("logic2.csv", samples.csv("Time [s]", ",", i -> seconds(i - 15_000, 9)));
    write(
        "logic2-iso.csv",
        samples.csv("Time [s]", ",", i -> "2026-01-30T14:06:0" + seconds(i, 9) + "+00:00"));
    write("logic1.csv", samples.csv("Time[s]", ", ", i -> seconds(i, 15)));
    write("kingst.csv", samples.csv("Time[s]", ", ", i -> seconds(i - 200, 9)));
    write(
        "dsview.csv",
        samples.csv("; Sample rate: 10 MHz\nTime(s)", ", ", i -> Double.toString(i / 1e7)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sigrok.sr",
        "sigrok.vcd",
        "sigrok.vcd.gz",
        "gtkwave.fst",
        "sigrok.csv",
        "logic2.csv",
        "logic2-iso.csv",
        "logic1.csv",
        "kingst.csv",
        "dsview.csv"
      })
  void givesTheBytesAndThePictureFromAFileAndFromAStream(String name) throws IOException {
    Options options = Captures.options("st7539");
    options.panel = COLUMNS.length + "x8";
    Path file = folder.resolve(name);

    check(Captures.play(Inputs.open(file.toString(), options)));
    try (InputStream in = Files.newInputStream(file)) {
      check(Captures.play(Inputs.open(in, "stream", options)));
    }
  }

  private static void check(Captures.Played played) {
    List<String> sent = new ArrayList<>();
    for (int command : COMMANDS) {
      sent.add("C%02X".formatted(command));
    }
    for (int column : COLUMNS) {
      sent.add("D%02X".formatted(column));
    }
    sent.add("CAF");
    assertThat(played.transfers()).isEqualTo(sent);
    assertThat(played.session().report().findings()).isEmpty();
    assertThat(Runs.picture(played.session()))
        .isEqualTo(Picture.of(COLUMNS.length, 8, (x, y) -> ((COLUMNS[x] >> y) & 1) == 0 ? 255 : 0));
  }

  private static String seconds(int sample, int decimals) {
    return BigDecimal.valueOf(sample, 7).setScale(decimals).toPlainString();
  }

  private static void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static void sigrok(String arguments) throws IOException, InterruptedException {
    Captures.run(folder, ("sigrok-cli " + arguments).split(" ", -1));
  }
}
