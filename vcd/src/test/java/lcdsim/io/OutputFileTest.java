package lcdsim.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lcdsim.vcd.Fixtures.changes;
import static lcdsim.vcd.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import lcdsim.vcd.Fixtures;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.write.Variable;
import lcdsim.vcd.write.WaveformFiles;
import lcdsim.vcd.write.WaveformWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void replacesTheTargetOnlyOnCommitAndKeepsItsPermissions() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
    try (OutputFile discarded = OutputFile.create(target)) {
      discarded.stream().write('x');
    }
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(target).hasContent("old");
    write(target, "new");
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(target).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aNewFileGetsItsFolderAndOrdinaryPermissions() throws IOException {
    Path target = write(folder.resolve("out/deep/a"), "new");
    assertThat(Files.getPosixFilePermissions(target))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
  }

  @Test
  void replacesALinksDestination() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    write(link, "first");
    write(link, "second");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("second");
  }

  @Test
  void writesIntoAPipeAndReportsAFailedWrite() throws Exception {
    Path pipe = folder.resolve("pipe");
    run(folder.resolve("log"), "mkfifo", pipe.toString());
    Process reader = new ProcessBuilder("head", "-c", "2", pipe.toString()).start();
    try (OutputFile output = OutputFile.create(pipe)) {
      output.stream().write("ok".getBytes(UTF_8));
      assertThat(reader.getInputStream()).hasContent("ok");
      assertThat(reader.waitFor()).isZero();
      assertThatThrownBy(() -> output.stream().write('x'))
          .isInstanceOf(InputException.class)
          .hasMessage(pipe + ": cannot write: broken pipe");
      assertThatThrownBy(output::commit).isInstanceOf(InputException.class);
    }
    assertThat(Files.exists(pipe) && !Files.isRegularFile(pipe)).isTrue();
  }

  @Test
  void namesAnImpossibleTarget() throws IOException {
    assertThatThrownBy(() -> OutputFile.create(folder))
        .hasMessage(folder + ": cannot write: is a directory");
    Path below = Files.createFile(folder.resolve("file")).resolve("a");
    assertThatThrownBy(() -> OutputFile.create(below)).hasMessageEndingWith("is not a directory");
  }

  @ParameterizedTest
  @CsvSource({"a.vcd, 36", "a.vcd.gz, 31", "a.FST, 0"})
  void storesAWaveformByItsExtension(String name, byte firstByte) throws IOException {
    Path target = folder.resolve(name);
    try (OutputFile output = WaveformFiles.create(target)) {
      WaveformWriter writer = WaveformFiles.writerFor(output);
      Variable a = writer.wire("a", 1);
      writer.beginDump(0);
      a.set(0);
      writer.endDump();
      writer.setTime(5);
      a.set(1);
      writer.finish(5);
      output.commit();
    }
    assertThat(Files.readAllBytes(target)[0]).isEqualTo(firstByte);
    assertThat(changes(Waveforms.open(target))).containsExactly("0 a=0", "5 a=1");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void aSignalLeavesOnlyTheOldFile() throws Exception {
    Path target = Files.writeString(folder.resolve("a"), "old");
    Process child = Fixtures.java(OutputFileTest.class, target.toString()).start();
    assertThat(child.getInputStream().read()).isEqualTo('>');
    assertThat(folder.toFile().list()).hasSize(2);
    child.toHandle().destroy();
    child.waitFor();
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(target).hasContent("old");
  }

  /** Starts a file and waits to be stopped. */
  public static void main(String[] arguments) throws IOException {
    WaveformFiles.create(Path.of(arguments[0])).stream().write('x');
    System.out.println(">");
    System.in.readAllBytes();
  }

  private static Path write(Path target, String text) throws IOException {
    try (OutputFile output = WaveformFiles.create(target)) {
      output.stream().write(text.getBytes(UTF_8));
      output.commit();
    }
    return target;
  }
}
