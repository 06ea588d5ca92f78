package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;

/** Runs GTKWave's {@code fst2vcd} and {@code vcd2fst}. */
final class Converter {
  private Converter() {}

  static Process start(ProcessBuilder command) throws IOException {
    try {
      return command.redirectError(Redirect.DISCARD).start();
    } catch (IOException e) {
      throw new IOException(
          "FST needs "
              + command.command().get(0)
              + " on the PATH. Install GTKWave (apt install gtkwave), or use VCD",
          e);
    }
  }

  static int exitStatus(Process process) throws InterruptedIOException {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
