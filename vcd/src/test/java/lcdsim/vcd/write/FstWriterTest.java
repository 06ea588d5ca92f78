package lcdsim.vcd.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdsim.io.OutputFile;
import lcdsim.vcd.Fixtures;
import lcdsim.vcd.Histories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FstWriterTest {
  private static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));
  private static final int LEVELS = 5;
  private static final int PADS = 70;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 0, 2000", "2, 77, 5000", "3, 123456789012345, 10000000"})
  void holdsWhatTheVcdDoesForEveryReader(long seed, long start, int blockBytes) throws Exception {
    Path vcd = write("a.vcd", seed, start, 0);
    Path fst = write("a.fst", seed, start, blockBytes);

    Histories.assertSame(Histories.of(fst), Histories.of(vcd));
    Histories.assertSame(Histories.byFst2vcd(fst), Histories.of(vcd));
    assertThat(byPywellen(fst, "fst.txt"))
        .isNotEmptyFile()
        .hasSameTextualContentAs(byPywellen(vcd, "vcd.txt"));
    assertThat(write("again.fst", seed, start, blockBytes)).hasSameBinaryContentAs(fst);
  }

  @Test
  void aPipeGetsAWholeFileThoughItsHeaderCannotBeCompleted() throws Exception {
    Path pipe = folder.resolve("pipe.fst");
    Path copy = folder.resolve("copy.fst");
    Fixtures.run(folder.resolve("log"), "mkfifo", pipe.toString());
    Process reader = new ProcessBuilder("cp", pipe.toString(), copy.toString()).start();
    write("pipe.fst", 1, 5, 5000);
    assertThat(reader.waitFor()).isZero();

    Histories.assertSame(Histories.byFst2vcd(copy), Histories.of(write("a.vcd", 1, 5, 0)));
  }

  @Test
  void needsNeitherAConverterNorATemporaryFolder() throws Exception {
    Path fst = Files.writeString(folder.resolve("a.fst"), "old");
    ProcessBuilder command = Fixtures.java(FstWriterTest.class, fst.toString());
    command.command().add(1, "-Djava.io.tmpdir=" + fst + "/impossible");
    command.environment().put("PATH", folder.toString());
    assertThat(command.start().waitFor()).isZero();

    assertThat(folder.toFile().list()).containsExactly("a.fst");
    Histories.assertSame(Histories.of(fst), Histories.of(write("a.vcd", 1, 0, 0)));
  }

  public static void main(String[] arguments) {
    try (OutputFile file = WaveformFiles.create(Path.of(arguments[0]))) {
      play(WaveformFiles.writerFor(file), new Random(1), 0);
      file.commit();
    }
  }

  private Path write(String name, long seed, long start, int blockBytes) {
    try (OutputFile file = OutputFile.create(folder.resolve(name))) {
      play(
          blockBytes == 0
              ? WaveformFiles.writerFor(file)
              : new WaveformWriter(new FstEncoder(file, "t", blockBytes), true),
          new Random(seed),
          start);
      file.commit();
      return file.target();
    }
  }

  /** Every kind and width of variable, with twins, idle stretches and several changes at once. */
  private static void play(WaveformWriter writer, Random random, long start) {
    writer.comment("Acquisition with all channels at 8 MHz");
    writer.enterScope("top");
    List<Variable> wires = new ArrayList<>();
    for (int width = 1; width <= Long.SIZE; width++) {
      wires.add(writer.wire("w" + width, width));
    }
    wires.add(writer.integer("count"));
    Variable real = writer.real("real");
    Variable text = writer.wire("text", 80);
    writer.enterScope("pads");
    List<Variable> codePads = new ArrayList<>();
    List<Variable> voltPads = new ArrayList<>();
    for (int pad = 0; pad < PADS; pad++) {
      codePads.add(pad == 3 ? null : writer.wire("code" + pad, 3));
      voltPads.add(writer.real("volts" + pad));
    }
    VariableBank codes = writer.bank(codePads, LEVELS);
    VariableBank volts = writer.bank(voltPads, LEVELS);
    for (int level = 0; level < LEVELS; level++) {
      codes.encodeBits(level, level);
      volts.encodeReal(level, level / 3.0);
    }
    writer.beginDump(start);
    long time = start;
    for (int step = 0; step < 600; step++) {
      for (Variable wire : wires) {
        long mask = -1L >>> -wire.width;
        if (step == 0 || random.nextInt(4 * wire.width) == 0) {
          wire.set(random.nextLong() & mask, random.nextInt(4) == 0 ? random.nextLong() & mask : 0);
        }
      }
      if (step % 4 == 0) {
        real.setReal(random.nextGaussian() * 20);
        text.setAscii("step " + step / 40);
        volts.encodeReal(step / 100 % LEVELS, -(step / 100) / 7.0);
        long[] planes = planes(random);
        codes.update(planes);
        volts.update(planes);
      }
      if (step == 0) {
        writer.endDump();
      }
      time += step > 0 && random.nextInt(9) == 0 ? 0 : 1L << random.nextInt(40);
      writer.setTime(time);
    }
    writer.finish(time + 1);
  }

  /** The pads from 60 on follow the first. */
  private static long[] planes(Random random) {
    long[] planes = new long[2 * LEVELS];
    int first = random.nextInt(LEVELS);
    for (int pad = 0; pad < PADS; pad++) {
      int level = pad == 0 || pad >= 60 ? first : random.nextInt(LEVELS);
      planes[2 * level + pad / Long.SIZE] |= 1L << pad;
    }
    return planes;
  }

  private Path byPywellen(Path file, String listing) throws IOException, InterruptedException {
    return Fixtures.run(
        folder.resolve(listing),
        ROOT.resolve(".venv/bin/python").toString(),
        ROOT.resolve("vcd/src/test/python/reference_changes.py").toString(),
        "pywellen",
        file.toString());
  }
}
