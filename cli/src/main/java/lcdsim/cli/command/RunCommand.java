package lcdsim.cli.command;

import java.io.IOException;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.input.Inputs;
import lcdsim.session.Input;
import lcdsim.session.Report;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.Verdict;

/** {@code lcdsim run}. */
final class RunCommand implements Command {
  private final Syntax syntax =
      new Syntax(
          "run",
          "Simulate and check one input; write the waveforms and the picture.",
          "Outputs are written even if there are findings.");
  private final Argument source =
      syntax.operand("INPUT", "A script, a capture, init code or firmware; - is standard input.");
  private final RunWithOutputs run;

  RunCommand(Console console) {
    run = new RunWithOutputs(syntax, console);
    syntax.examples(
        "lcdsim run examples/st7586s.lcd --vcd out/lcd.vcd --png out/lcd.png --scale 2",
        "lcdsim run examples/st7591.lcd --vcd out/pixel.fst --levels volts --probe 10,20",
        "lcdsim run capture.sr --chip st7539 --panel 128x64 --gif boot.gif --html boot.html");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() throws IOException {
    Verdict verdict =
        run.execute(run.settings(), options -> Inputs.open(source.text(), options), source.all());
    return verdict.passed() ? PASSED : FAILED;
  }

  static Report playWithProgress(CheckRun run, Input input, Console console) {
    Progress progress = console.progress(input.source(), run::progress);
    try (progress) {
      return run.play();
    }
  }
}
