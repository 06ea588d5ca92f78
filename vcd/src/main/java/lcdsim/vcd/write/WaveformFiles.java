package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import lcdsim.io.OutputFile;
import lcdsim.vcd.format.fst.FstOutput;

/** Creates waveform files in the format that their names ask for. */
public final class WaveformFiles {
  private WaveformFiles() {}

  /** Starts a file that takes VCD text, and stores it as its extension says: .gz, .fst or plain. */
  public static OutputFile create(Path target) {
    String name = target.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".gz")) {
      return OutputFile.create(target, FastGzip::new);
    }
    return name.endsWith(".fst")
        ? OutputFile.create(target, FstOutput::new)
        : OutputFile.create(target);
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
