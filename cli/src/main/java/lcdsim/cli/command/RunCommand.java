package lcdsim.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.CheckOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.command.options.WaveformOptions;
import lcdsim.cli.report.TextReport;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.input.Inputs;
import lcdsim.io.OutputFile;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Input;
import lcdsim.session.PromFile;
import lcdsim.session.Report;
import lcdsim.session.Setup;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** {@code lcdsim run}. */
final class RunCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "run",
          "Simulate and check one input; write the waveforms and the picture.",
          "Outputs are written even if there are findings.");
  private final Argument source =
      syntax.operand("INPUT", "A script or a capture; - is standard input.");
  private final BoardOptions board = new BoardOptions(syntax);
  private final WaveformOptions waveform = new WaveformOptions(syntax);
  private final PictureFiles pictures = new PictureFiles(syntax);
  private final CheckOptions checks =
      new CheckOptions(
          syntax, "The PROM's contents: read if the file exists, and written if programmed.");
  private final ReportFiles reports;

  RunCommand(Console console) {
    this.console = console;
    reports = new ReportFiles(syntax, console);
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
    CheckSettings options = checks.values();
    try (OutputFiles outputs = new OutputFiles();
        Input input = Inputs.open(source.text(), outputs.guarding(board.toOptions()))) {
      TraceOptions traced = waveform.toOptions(input.setup());
      CheckRun run = new CheckRun(input, options, reports.areIllustrated());
      int promWrites = input.setup().prom().writes();
      claimFiles(outputs);
      OutputFile promFile = openProm(outputs);
      pictures.open(outputs, run.session());
      reports.open(outputs);

      Verdict verdict = run.measureAndConclude(play(run, input, traced), traced.probes());

      pictures.write(verdict.picture().orElseThrow());
      if (checks.prom().isGiven() && input.setup().prom().writes() != promWrites) {
        saveProm(input.setup(), promFile);
      }
      reports.write(List.of(verdict));
      reports.printText(TextReport.of(verdict));
      return verdict.passed() ? PASSED : FAILED;
    }
  }

  private void claimFiles(OutputFiles outputs) {
    outputs.protect(source.all(), "the input");
    outputs.protect(board.filesRead(), "the panel description");
    outputs.protect(checks.expect().all(), "the expected picture");
    Argument vcd = waveform.file();
    if (vcd.isGiven()) {
      outputs.claim(vcd.name(), vcd.path());
      for (Path companion : TraceFiles.companionsOf(vcd.path())) {
        outputs.claim(vcd.name(), companion);
      }
    }
  }

  private Report play(CheckRun run, Input input, TraceOptions traced) {
    if (!waveform.file().isGiven()) {
      return playWithProgress(run, input, console);
    }
    try (TraceFiles trace = new TraceFiles(run.session(), traced, waveform.file().path())) {
      Report report = playWithProgress(run, input, console);
      trace.commit(report.findings());
      return report;
    }
  }

  /** One that exists may be read-only, which is no fault unless the input programs it. */
  private @Nullable OutputFile openProm(OutputFiles outputs) {
    Argument prom = checks.prom();
    if (prom.isGiven() && !Files.exists(prom.path())) {
      return outputs.create(prom.name(), prom.path());
    } else if (prom.isGiven()) {
      outputs.claim(prom.name(), prom.path());
    }
    return null;
  }

  private void saveProm(Setup setup, @Nullable OutputFile opened) throws IOException {
    try (OutputFile file = opened != null ? opened : OutputFile.create(checks.prom().path())) {
      file.stream().write(PromFile.text(setup.prom(), setup.chip()).getBytes(UTF_8));
      file.commit();
    }
  }

  static Report playWithProgress(CheckRun run, Input input, Console console) {
    Progress progress = console.progress(input.source(), run::progress);
    try (progress) {
      return run.play();
    }
  }
}
