package lcdsim.cli.command;

import java.nio.file.Path;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.DiffReport;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.io.InputException;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.Waveforms;
import lcdsim.vcd.diff.DiffOptions;
import lcdsim.vcd.diff.DiffResult;
import lcdsim.vcd.diff.WaveformDiff;

/** {@code lcdsim diff}. */
final class DiffCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "diff",
          "Compare two waveform files, and name the first difference.",
          "Signals pair by name, across timescales and root scopes. Exit status: 0 equal,"
              + " 1 different, 2 unusable or no signal in common.");
  private final Argument first =
      syntax.operand("A", "A VCD, an FST or a logic analyser's file; - is standard input.");
  private final Argument second = syntax.operand("B", "The file to compare it with.");
  private final Argument names =
      syntax.repeatable("--map", "IN_A=IN_B", "Pair two signals whose names differ. Repeatable.");
  private final Argument signals =
      syntax.repeatable(
          "--signals", "GLOB", "Compare only these signals, as in 'COM*,SEG*'. Repeatable.");
  private final Argument tolerance =
      syntax.value("--tolerance", "TIME", "How far apart the same change may be in the files (0).");
  private final Argument resolution =
      syntax.value("--resolution", "TIME", "The sample period of a file that has no times.");

  DiffCommand(Console console) {
    this.console = console;
    syntax.examples(
        "lcdsim diff model.vcd rtl.fst",
        "lcdsim diff model.vcd rtl.vcd --signals 'COM*,FR' --map FR=fr_o --tolerance 5ns");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() {
    DiffOptions options = new DiffOptions(names.pairs(), signals.items(), tolerance.duration(0));
    if (first.text().equals("-") && second.text().equals("-")) {
      throw new InputException("standard input (-) can be read only once");
    }
    long resolutionPs = resolution.duration(0);
    if (resolution.isGiven() && resolutionPs == 0) {
      throw resolution.fault("a sample period is at least 1ps");
    }
    try (Waveform a = open(first.path(), resolutionPs);
        Waveform b = open(second.path(), resolutionPs)) {
      DiffResult result;
      Progress progress = console.progress(a.source(), a::progress);
      try (progress) {
        result = WaveformDiff.compare(a, b, options);
      }
      console.print(DiffReport.of(a, b, result));
      return result.isEqual() ? PASSED : FAILED;
    }
  }

  private static Waveform open(Path file, long resolutionPs) {
    return file.toString().equals("-")
        ? Waveforms.open(System.in, "standard input", resolutionPs)
        : Waveforms.open(file, resolutionPs);
  }
}
