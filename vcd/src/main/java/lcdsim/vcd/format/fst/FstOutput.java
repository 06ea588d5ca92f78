package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdsim.io.OutputFile;
import lcdsim.io.Scratch;

/**
 * Takes VCD text and, when closed, writes it as FST. {@code vcd2fst} seeks in its output and leaves
 * side files, so it works in a folder of its own.
 */
public final class FstOutput extends OutputStream implements OutputFile.Abandonable {
  private final OutputStream out;
  private final Path folder;
  private final Path fst;
  private final Process process;

  public FstOutput(OutputStream out) throws IOException {
    this.out = out;
    folder = Scratch.folder();
    fst = folder.resolve("trace.fst");
    try {
      process =
          Converter.start(
              new ProcessBuilder("vcd2fst", "-v", "-", "-f", fst.toString())
                  .redirectOutput(Redirect.DISCARD));
    } catch (IOException e) {
      Scratch.delete(folder);
      throw e;
    }
  }

  @Override
  public void write(int b) throws IOException {
    process.getOutputStream().write(b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      process.getOutputStream().write(bytes, offset, length);
    } catch (IOException e) {
      throw new IOException("vcd2fst stopped early", e);
    }
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    int status = Converter.exitStatus(process);
    if (status != 0 || !Files.exists(fst)) {
      throw new IOException("vcd2fst failed with status " + status);
    }
    Files.copy(fst, out);
  }

  /** Stops the conversion, if it still runs, and removes its files. */
  @Override
  public void abandon() {
    process.destroyForcibly().onExit().join();
    Scratch.delete(folder);
  }
}
