package lcdsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffResolutionTest {
  @TempDir Path folder;

  @Test
  void timesTheSamplesOfAFileThatHasNoRate() throws IOException {
    Path csv = Cli.write(folder, "a.csv", "CS,SCL\n1,0\n1,1\n0,1\n");
    Path vcd =
        Cli.write(
            folder,
            "a.vcd",
            """
            $timescale 1ns $end $var wire 1 c CS $end $var wire 1 s SCL $end $enddefinitions $end
            #0 1c 0s #40 1s #80 0c
            """);

    Cli.run("diff", csv, vcd).expectRefusal("--resolution");
    Cli.run("diff", csv, vcd, "--resolution", "40ns").expect(0);
    Cli.run("diff", csv, vcd, "--resolution", "50ns").expect(1);
    Cli.run("diff", csv, vcd, "--resolution", "0").expectRefusal("at least 1ps");
  }
}
