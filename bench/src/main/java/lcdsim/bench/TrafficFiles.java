package lcdsim.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static lcdsim.bench.RedrawTraffic.CHANNELS;
import static lcdsim.bench.RedrawTraffic.SAMPLE_HERTZ;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lcdsim.bench.RedrawTraffic.Recorder;

/** Writes {@link RedrawTraffic} as the analysers' programs save it. */
final class TrafficFiles {
  private static final long SAMPLE_NS = 1_000_000_000 / SAMPLE_HERTZ;
  private static final int TEXT_BLOCK = 1 << 16;

  private TrafficFiles() {}

  /** Takes a file, its length in seconds, and {@code jitter} if wanted. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0]), Double.parseDouble(args[1]), args.length > 2);
  }

  /** The extension gives the format: sr, sal, vcd or csv. */
  static Path write(Path file, double seconds, boolean jitter) throws IOException {
    String name = file.toString();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      Recorder recorder =
          switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "sr" -> new SigrokRecorder(out);
            case "sal" -> new SaleaeRecorder(out);
            case "vcd" -> new VcdRecorder(out);
            case "csv" -> new CsvRecorder(out);
            default -> throw new IllegalArgumentException(name + " names no format");
          };
      RedrawTraffic.record(recorder, seconds, jitter);
    }
    return file;
  }

  private static final class SigrokRecorder implements Recorder {
    /** As sigrok itself cuts its sessions. */
    private final byte[] chunk = new byte[4 << 20];

    private final ZipOutputStream zip;
    private long written;
    private int levels;

    SigrokRecorder(OutputStream out) throws IOException {
      zip = new ZipOutputStream(out);
      StringBuilder metadata = new StringBuilder("[device 1]\ncapturefile=logic-1\nunitsize=1\n");
      metadata.append("total probes=" + CHANNELS.size() + "\nsamplerate=" + SAMPLE_HERTZ + "\n");
      for (int i = 0; i < CHANNELS.size(); i++) {
        metadata.append("probe" + (i + 1) + "=" + CHANNELS.get(i) + "\n");
      }
      zip.putNextEntry(new ZipEntry("version"));
      zip.write('2');
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(metadata.toString().getBytes(US_ASCII));
    }

    @Override
    public void change(long sample, int next) throws IOException {
      while (written < sample) {
        int from = (int) (written % chunk.length);
        int to = (int) Math.min(chunk.length, from + sample - written);
        Arrays.fill(chunk, from, to, (byte) levels);
        written += to - from;
        if (to == chunk.length) {
          store(to);
        }
      }
      levels = next;
    }

    @Override
    public void end(long samples) throws IOException {
      change(samples, levels);
      if (written % chunk.length > 0) {
        store((int) (written % chunk.length));
      }
      zip.close();
    }

    private void store(int length) throws IOException {
      zip.putNextEntry(new ZipEntry("logic-1-" + ((written - 1) / chunk.length + 1)));
      zip.write(chunk, 0, length);
    }
  }

  private abstract static class TextRecorder implements Recorder {
    final StringBuilder text = new StringBuilder();
    private final OutputStream out;
    private int levels;

    TextRecorder(OutputStream out) {
      this.out = out;
    }

    abstract void line(long sample, int levels, int changed);

    @Override
    public void change(long sample, int next) throws IOException {
      line(sample, next, sample == 0 ? -1 : levels ^ next);
      levels = next;
      if (text.length() > TEXT_BLOCK) {
        flush();
      }
    }

    @Override
    public void end(long samples) throws IOException {
      line(samples, levels, 0);
      flush();
      out.close();
    }

    private void flush() throws IOException {
      out.write(text.toString().getBytes(US_ASCII));
      text.setLength(0);
    }
  }

  /** As sigrok exports it. */
  private static final class VcdRecorder extends TextRecorder {
    VcdRecorder(OutputStream out) {
      super(out);
      text.append("$version libsigrok 0.5.2 $end\n")
          .append("$comment\n  Acquisition with 5/8 channels at 20 MHz\n$end\n")
          .append("$timescale 10 ns $end\n$scope module libsigrok $end\n");
      for (int i = 0; i < CHANNELS.size(); i++) {
        text.append("$var wire 1 " + (char) ('!' + i) + " " + CHANNELS.get(i) + " $end\n");
      }
      text.append("$upscope $end\n$enddefinitions $end\n");
    }

    @Override
    void line(long sample, int levels, int changed) {
      text.append('#').append(sample * SAMPLE_NS / 10);
      for (int i = 0; i < CHANNELS.size(); i++) {
        if ((changed >> i & 1) != 0) {
          text.append(' ').append(levels >> i & 1).append((char) ('!' + i));
        }
      }
      text.append('\n');
    }
  }

  /** As Saleae Logic 2 exports it. */
  private static final class CsvRecorder extends TextRecorder {
    private static final long SECOND_NS = 1_000_000_000;

    CsvRecorder(OutputStream out) {
      super(out);
      text.append("Time [s],").append(String.join(",", CHANNELS)).append('\n');
    }

    @Override
    void line(long sample, int levels, int changed) {
      long ns = sample * SAMPLE_NS;
      int point = text.append(ns / SECOND_NS).length();
      text.append(SECOND_NS + ns % SECOND_NS).setCharAt(point, '.');
      for (int i = 0; i < CHANNELS.size(); i++) {
        text.append(',').append(levels >> i & 1);
      }
      text.append('\n');
    }
  }
}
