package lcdsim.output.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.check.FoldedFinding;
import lcdsim.io.OutputFile;
import lcdsim.session.Session;
import lcdsim.vcd.write.WaveformFiles;

/** A trace on its way to disk, with the GTKWave files that go beside it. */
public final class TraceFiles implements AutoCloseable {
  private final Path file;
  private final OutputFile output;
  private final Trace trace;

  /** VCD, gzipped VCD or FST, by the file's extension. */
  public TraceFiles(Session session, TraceOptions options, Path file) {
    this.file = file;
    output = WaveformFiles.create(file);
    try {
      trace = new Trace(session, options, WaveformFiles.writerFor(output));
    } catch (RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /** The save file and the level names that go with that waveform file. */
  public static List<Path> companionsOf(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(vcd\\.gz|vcd|fst)$", "");
    return List.of(file.resolveSibling(stem + ".gtkw"), file.resolveSibling(stem + ".levels"));
  }

  /** Ends the trace at the present time, and puts the files in place. */
  public void commit(List<FoldedFinding> findings) {
    trace.finish();
    output.commit();
    // A device or a pipe has no folder to keep companions in.
    if (Files.isRegularFile(file)) {
      List<Path> companions = companionsOf(file);
      write(companions.get(1), trace.levelNames());
      write(companions.get(0), trace.saveFile(file, companions.get(1), findings));
    }
  }

  @Override
  public void close() {
    output.close();
  }

  private static void write(Path target, String text) {
    try (OutputFile out = OutputFile.create(target)) {
      out.stream().write(text.getBytes(StandardCharsets.UTF_8));
      out.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
