package lcdsim.bench;

import static lcdsim.bench.BenchHarness.LCDSIM;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.chip.TransferListener;
import lcdsim.io.Units;
import lcdsim.session.Session;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;

/** Our readers and bus decoder against other people's, as whole processes. */
final class AgainstReaders {
  private static final int SPI_BYTES = 120_000;
  private static final long SAMPLE_HZ = 24_000_000;

  /** As sigrok itself cuts its sessions. */
  private static final int CHUNK = 4 << 20;

  private AgainstReaders() {}

  /** Counts the value changes of a waveform file; the process that {@link #read} times. */
  public static void main(String[] args) {
    long changes = 0;
    try (Waveform waveform = Waveforms.open(Path.of(args[0]))) {
      while (waveform.next()) {
        changes++;
      }
    }
    System.out.println(changes);
  }

  @BenchRows(value = "read", slow = true)
  static void read(BenchHarness harness) throws Exception {
    Path script = harness.write("noise.lcd", new Workload("st7586s").noise("i8080") + "wait 27s");
    Path vcd = harness.file("big.vcd");
    harness.once(LCDSIM, "run", script, "--vcd", vcd);
    String work = "Reading " + Units.fixed(Files.size(vcd) / 1e9, 2) + " GB of VCD, against ";
    BenchHarness.Timed ours =
        harness.time(
            BenchHarness.JAVA,
            "-XX:+UseSerialGC",
            "-Xmx128m",
            "-cp",
            System.getProperty("java.class.path"),
            AgainstReaders.class.getName(),
            vcd);
    Object python = BenchHarness.ROOT.resolve(".venv/bin/python");
    Object reader = BenchHarness.ROOT.resolve("bench/src/main/python/read_with_pywellen.py");
    BenchHarness.Timed pywellen = harness.time(python, reader, vcd);
    // We also report values that repeat at one instant, which pywellen folds.
    double share =
        Double.parseDouble(pywellen.output().strip()) / Double.parseDouble(ours.output().strip());
    BenchHarness.require(
        Math.abs(share - 1) < 1e-4, "the counts differ: " + ours.output() + pywellen.output());
    BenchHarness.faster(work + "pywellen", ours.seconds(), pywellen.seconds(), 1);
    BenchHarness.faster(
        work + "`vcd2fst`",
        ours.seconds(),
        harness.time("vcd2fst", "--fourpack", vcd, "big.fst").seconds(),
        1);
  }

  @BenchRows("sigrok")
  static void sigrok(BenchHarness harness) throws Exception {
    Path session = writeSession(harness.file("spi.sr"));
    BenchHarness.Timed theirs =
        harness.time(
            "sigrok-cli", "-i", session, "-P", "spi:clk=SCL:mosi=SDA:cs=CS", "-A", "spi=mosi-data");
    BenchHarness.require(
        theirs.output().lines().count() == SPI_BYTES, "sigrok-cli saw other bytes");
    BenchHarness.require(
        bytesOf(harness.once(LCDSIM, "decode", session, "--chip", "st7586s").output())
            .equals(
                theirs
                    .output()
                    .lines()
                    .map(line -> Integer.valueOf(line.substring(line.length() - 2), 16))
                    .toList()),
        "the decoded bytes differ");
    BenchHarness.faster(
        "`check` of a sigrok session with 120,000 SPI bytes",
        harness.time(LCDSIM, "check", session, "--chip", "st7586s").seconds(),
        theirs.seconds());
  }

  private static List<Integer> bytesOf(String script) {
    List<Integer> bytes = new ArrayList<>();
    Workload.play(
        script,
        session ->
            session
                .chip()
                .addListener(
                    new TransferListener() {
                      @Override
                      public void wrote(boolean a0, int value) {
                        bytes.add(value);
                      }
                    }));
    return bytes;
  }

  /** Noise on a 2 MHz clock, sampled at 24 MHz. The pin word's low byte is the sample. */
  private static Path writeSession(Path file) throws IOException {
    Workload workload = new Workload("st7586s");
    String start = workload.noise("spi4\nclock 2MHz");
    String script =
        start
            + Workload.data(new Random(2), SPI_BYTES - bytesOf(start).size() - 1)
                .replace("data", "cmd 2C\ndata");
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    int[] level = {Pins.idle(Bus.SPI4)};
    Consumer<Session> sampleUpToNow =
        session -> {
          long due = session.simulation().now() / 1000 * SAMPLE_HZ / 1_000_000_000;
          while (samples.size() < due) {
            samples.write(level[0]);
          }
          level[0] = session.pins().host().value();
        };
    Session played =
        Workload.play(
            script,
            session ->
                session
                    .simulation()
                    .task(() -> sampleUpToNow.accept(session), session.pins().host()));
    played.finish(0);
    sampleUpToNow.accept(played);

    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      put(zip, "version", "2".getBytes(StandardCharsets.US_ASCII));
      String metadata =
          """
          [device 1]
          capturefile=logic-1
          total probes=5
          samplerate=24 MHz
          probe1=RST
          probe2=CS
          probe3=A0
          probe4=SCL
          probe5=SDA
          unitsize=1
          """;
      put(zip, "metadata", metadata.getBytes(StandardCharsets.US_ASCII));
      byte[] all = samples.toByteArray();
      for (int from = 0; from < all.length; from += CHUNK) {
        put(
            zip,
            "logic-1-" + (from / CHUNK + 1),
            Arrays.copyOfRange(all, from, Math.min(all.length, from + CHUNK)));
      }
    }
    return file;
  }

  private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }
}
