package lcdsim.vcd.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import lcdsim.io.InputException;
import lcdsim.io.OutputFile;
import lcdsim.io.Text;

/** Creates waveform files in the format that their names ask for: .fst, .gz or plain VCD. */
public final class WaveformFiles {
  private static final String VERSION = "lcdsim";

  private WaveformFiles() {}

  /** Starts the file, for {@link #writerFor} to fill. */
  public static OutputFile create(Path target) {
    if (hasExtension(target, ".fst.gz")) {
      throw refusal(target, "an FST is compressed already; end the name in .fst, or in .vcd.gz");
    }
    for (String extension : List.of(".xz", ".bz2", ".zst", ".zip")) {
      if (hasExtension(target, extension)) {
        throw refusal(target, "cannot write " + extension + "; end the name in .fst or .vcd.gz");
      }
    }
    return hasExtension(target, ".gz")
        ? OutputFile.create(target, FastGzip::new)
        : OutputFile.create(target);
  }

  public static WaveformWriter writerFor(OutputFile file) {
    return isFst(file.target())
        ? new WaveformWriter(new FstEncoder(file, VERSION, FstEncoder.BLOCK_BYTES), true)
        : WaveformWriter.vcd(file.stream(), VERSION, true);
  }

  public static boolean isFst(Path target) {
    return hasExtension(target, ".fst");
  }

  private static InputException refusal(Path target, String cause) {
    return InputException.in(Text.plain(target.toString()), cause);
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
