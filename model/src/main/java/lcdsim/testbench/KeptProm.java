package lcdsim.testbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Prom;
import lcdsim.io.OutputFile;
import lcdsim.session.PromFile;
import lcdsim.session.Setup;

/** A chip's PROM, and the file that keeps it between runs. */
final class KeptProm {
  private final Path file;
  private final ChipSpec chip;
  private final Prom contents;
  private int savedWrites;

  /** Reads the file into that board. */
  KeptProm(Path file, Setup setup) {
    this.file = file;
    chip = setup.chip();
    contents = PromFile.read(file, chip);
    savedWrites = contents.writes();
    setup.prom(contents);
  }

  void saveIfProgrammed() {
    if (contents.writes() == savedWrites) {
      return;
    }
    try (OutputFile out = OutputFile.create(file)) {
      out.stream().write(PromFile.text(contents, chip).getBytes(UTF_8));
      out.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    savedWrites = contents.writes();
  }
}
