package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import lcdsim.io.OutputFile;

/** Creates waveform files in the format that their names ask for: .fst, .gz or plain VCD. */
public final class WaveformFiles {
  private static final String VERSION = "lcdsim";

  private WaveformFiles() {}

  /** Starts the file, for {@link #writerFor} to fill. */
  public static OutputFile create(Path target) {
    return hasExtension(target, ".gz")
        ? OutputFile.create(target, FastGzip::new)
        : OutputFile.create(target);
  }

  public static WaveformWriter writerFor(OutputFile file) {
    return isFst(file.target())
        ? new FstWriter(file, VERSION, FstWriter.BLOCK_BYTES)
        : new VcdWriter(file.stream(), VERSION, true);
  }

  public static boolean isFst(Path target) {
    return hasExtension(target, ".fst");
  }

  private static boolean hasExtension(Path target, String extension) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
