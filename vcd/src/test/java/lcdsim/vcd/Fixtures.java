package lcdsim.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small inputs, and spells out what is read from them. */
public final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("lcdsim.root"));

  private Fixtures() {}

  public static Waveform open(String text) {
    return open(text.getBytes(UTF_8));
  }

  static Waveform open(byte[] bytes) {
    return Waveforms.open(new ByteArrayInputStream(bytes), "in");
  }

  static Waveform open(byte[] bytes, long resolutionPs) {
    return Waveforms.open(new ByteArrayInputStream(bytes), "in", resolutionPs);
  }

  /** Gives one byte at a time, so that every token meets the end of the buffer. */
  public static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1));
      }
    };
  }

  /** Reads to the end and closes; each change as "time name=value". */
  public static List<String> changes(Waveform waveform) {
    try (waveform) {
      String[] names = new String[waveform.channels().size()];
      for (Channel channel : waveform.channels()) {
        names[channel.id()] = names[channel.id()] == null ? channel.name() : names[channel.id()];
      }
      List<String> changes = new ArrayList<>();
      while (waveform.next()) {
        changes.add(waveform.time() + " " + names[waveform.id()] + "=" + waveform.text());
      }
      return changes;
    }
  }

  public static List<String> changes(String text) {
    return changes(open(text));
  }

  /** Reads those channels in batches, and closes; each instant as "time levels", and any x's. */
  static List<String> batched(Waveform waveform, long channels, int batch) {
    try (waveform) {
      waveform.select(BitSet.valueOf(new long[] {channels}));
      SampleReader reader = waveform.samples().orElseThrow();
      long[] times = new long[batch];
      long[] levels = new long[batch];
      List<String> instants = new ArrayList<>();
      for (int count; (count = reader.read(times, levels)) > 0; ) {
        for (int i = 0; i < count; i++) {
          instants.add(instant(times[i], levels[i], reader.unknownChannels()));
        }
      }
      return instants;
    }
  }

  /** What {@link #batched} must give, gathered from the single changes. */
  static List<String> gathered(Waveform waveform, long channels) {
    try (waveform) {
      waveform.select(BitSet.valueOf(new long[] {channels}));
      List<String> instants = new ArrayList<>();
      long levels = 0;
      long unknown = 0;
      String last = "";
      for (boolean more = waveform.next(); more; ) {
        long time = waveform.time();
        for (; more && waveform.time() == time; more = waveform.next()) {
          long bit = 1L << waveform.id();
          levels = (levels & ~bit) | waveform.value() * bit;
          unknown = (unknown & ~bit) | waveform.unknown() * bit;
        }
        if (!instant(0, levels, unknown).equals(last)) {
          instants.add(instant(time, levels, unknown));
          last = instant(0, levels, unknown);
        }
      }
      return instants;
    }
  }

  private static String instant(long time, long levels, long unknown) {
    return time + " " + levels + (unknown == 0 ? "" : " x" + unknown);
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A ZIP of names, each followed by its content as text or bytes. */
  static byte[] zip(Object... entries) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < entries.length; i += 2) {
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setTime(1_000_000_000_000L);
        out.putNextEntry(entry);
        out.write(entries[i + 1] instanceof String s ? s.getBytes(UTF_8) : (byte[]) entries[i + 1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A real capture; the test is skipped where there are none. */
  static Path capture(String name) {
    Path folder = ROOT.resolve("../shared/captures");
    assumeTrue(Files.isDirectory(folder), "needs ../shared/captures");
    return folder.resolve(name);
  }

  /** Runs a tool that must succeed, with its output into a file. */
  public static Path run(Path output, String... command) throws IOException, InterruptedException {
    Process tool =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(Redirect.DISCARD)
            .start();
    assertThat(tool.waitFor()).as(String.join(" ", command)).isZero();
    return output;
  }

  /** A JVM of its own, with the heap that the limits promise to fit. */
  public static ProcessBuilder java(Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>();
    command.addAll(List.of(java, "-Xmx128m", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of("-Dlcdsim.root=" + ROOT, main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }
}
