package lcdsim.vcd.format.fst;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import lcdsim.io.BlockInput;

/** An FST file as VCD text. */
public final class FstInput extends BlockInput {
  private final Process process;
  private final InputStream vcd;

  public FstInput(Path file) throws IOException {
    process =
        Converter.start(new ProcessBuilder("fst2vcd", "-f", file.toAbsolutePath().toString()));
    vcd = process.getInputStream();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = vcd.read(bytes, offset, length);
    if (count < 0 && Converter.exitStatus(process) != 0) {
      throw new IOException("fst2vcd failed; the FST file is damaged, or was never closed");
    }
    return count;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
