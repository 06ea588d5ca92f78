package lcdsim.testbench;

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
    OutputFile.writeText(file, PromFile.text(contents, chip));
    savedWrites = contents.writes();
  }
}
