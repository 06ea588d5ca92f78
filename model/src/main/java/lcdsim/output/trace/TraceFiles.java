package lcdsim.output.trace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lcdsim.check.FoldedFinding;
import lcdsim.io.OutputFile;
import lcdsim.session.Session;
import lcdsim.vcd.write.SaveFile;
import lcdsim.vcd.write.WaveformFiles;

/** A trace on its way to disk, with the GTKWave files that go beside it. */
public final class TraceFiles implements AutoCloseable {
  private static final double LARGE_GIGABYTES = 1;

  private final Path file;
  private final OutputFile output;
  private final Trace trace;

  /**
   * VCD, gzipped VCD or FST, by the file's extension. Warns on standard error if it grows large.
   */
  public TraceFiles(Session session, TraceOptions options, Path file) {
    this(session, options, file, line -> System.err.println(line));
  }

  /** The same, with the warning as a line for {@code warnings}, which another thread may call. */
  public TraceFiles(Session session, TraceOptions options, Path file, Consumer<String> warnings) {
    this.file = file;
    output = WaveformFiles.create(file);
    String advice = "Cut the trace with --from and --to or with --signals";
    output.warnPast(
        LARGE_GIGABYTES,
        WaveformFiles.isFst(file) ? advice : advice + ", or name it .fst: FST is far smaller",
        warnings);
    try {
      trace = new Trace(session, options, WaveformFiles.writerFor(output));
    } catch (RuntimeException e) {
      output.close();
      throw e;
    }
  }

  /** The save file and the level names that go with that waveform file. */
  public static List<Path> companionsOf(Path file) {
    return List.of(SaveFile.companionOf(file, ".gtkw"), SaveFile.companionOf(file, ".levels"));
  }

  /** Ends the trace at the present time, and puts the files in place. */
  public void commit(List<FoldedFinding> findings) {
    output.requireNoFailure();
    trace.finish();
    output.commit();
    // A device or a pipe has no folder to keep companions in.
    if (Files.isRegularFile(file)) {
      List<Path> companions = companionsOf(file);
      OutputFile.writeText(companions.get(1), trace.levelNames());
      OutputFile.writeText(companions.get(0), trace.saveFile(file, companions.get(1), findings));
    }
  }

  @Override
  public void close() {
    trace.abandon();
    output.close();
  }
}
