package lcdsim.vcd.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SaveFileTest {
  @Test
  void namesItsFilesWithoutTheirFolder() {
    SaveFile file = new SaveFile(Path.of("/some/where/run.vcd.gz"));
    file.setTranslation(Path.of("/some/where/run.levels"));
    file.add(variable("COM0"), SaveFile.Style.NAMED);

    assertThat(file.text().lines())
        .contains("[dumpfile] \"./run.vcd.gz\"", "[savefile] \"./run.gtkw\"", "^1 ./run.levels")
        .noneMatch(line -> line.contains("where"));
  }

  @Test
  void noNameStartsALine() {
    String name = "a\n^>1 b\r^>2 c";
    SaveFile file = new SaveFile(Path.of(name + ".vcd"));
    file.setTranslation(Path.of(name + ".levels"));
    file.addHeading(name);
    file.addMarker(0, name);
    file.add(variable(name), SaveFile.Style.NAMED);

    assertThat(file.text().lines()).noneMatch(line -> line.startsWith("^>"));
    assertThat(file.text()).contains("[markername] Aa\\n^>1 b\\r^>2 c\n");
  }

  @Test
  void markersWhoseLabelsWouldOverlapShareOne() {
    SaveFile file = new SaveFile(Path.of("a.vcd"));
    file.setView(0, 1_100_000); // A nanosecond a pixel.
    file.addMarker(500_000, "tSHW");
    file.addMarker(900_000, "far");
    file.addMarker(552_000, "tSLW"); // Clear of the first label, until that has grown.
    file.addMarker(500_000, "tSCYC");
    file.addMarker(510_000, "tSDS");

    assertThat(file.text())
        .contains(" 500000 500000 900000 -1 ")
        .contains("[markername] AtSHW, tSCYC, tSDS, tSLW\n[markername] Bfar\n[sst");
  }

  private static Variable variable(String name) {
    return WaveformWriter.vcd(OutputStream.nullOutputStream(), "test", false).wire(name, 3);
  }
}
