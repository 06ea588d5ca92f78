package lcdsim.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.CheckOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.command.options.WaveformOptions;
import lcdsim.cli.report.TextReport;
import lcdsim.cli.terminal.Console;
import lcdsim.io.OutputFile;
import lcdsim.output.trace.TraceFiles;
import lcdsim.output.trace.TraceOptions;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.PromFile;
import lcdsim.session.Report;
import lcdsim.session.Setup;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One run with all its options and output files; {@code run} and {@code serve} share it. */
final class RunWithOutputs {
  private final Console console;
  private final BoardOptions board;
  private final WaveformOptions waveform;
  private final PictureFiles pictures;
  private final CheckOptions checks;
  private final ReportFiles reports;

  RunWithOutputs(Syntax syntax, Console console) {
    this.console = console;
    board = new BoardOptions(syntax);
    waveform = new WaveformOptions(syntax);
    pictures = new PictureFiles(syntax);
    checks =
        new CheckOptions(
            syntax, "The PROM's contents: read if the file exists, and written if programmed.");
    reports = new ReportFiles(syntax, console);
  }

  CheckSettings settings() {
    return checks.values();
  }

  /** Plays the input that {@code opener} gives, which reads {@code inputFiles}. */
  Verdict execute(CheckSettings settings, Function<Options, Input> opener, List<String> inputFiles)
      throws IOException {
    return execute(settings, opener, inputFiles, run -> {});
  }

  /** The same, and {@code beforePlay} gets the run. */
  Verdict execute(
      CheckSettings settings,
      Function<Options, Input> opener,
      List<String> inputFiles,
      Consumer<CheckRun> beforePlay)
      throws IOException {
    try (OutputFiles outputs = new OutputFiles();
        Input input = opener.apply(outputs.guarding(board.toOptions()))) {
      TraceOptions traced = waveform.toOptions(input.setup());
      CheckRun run = new CheckRun(input, settings, reports.areIllustrated());
      int promWrites = input.setup().prom().writes();
      outputs.protect(inputFiles, "the input");
      claimFiles(outputs);
      OutputFile promFile = openProm(outputs);
      pictures.open(outputs, run.session());
      reports.open(outputs);
      beforePlay.accept(run);

      Verdict verdict = run.measureAndConclude(play(run, input, traced), traced.probes());

      pictures.write(verdict.glass().orElseThrow());
      if (checks.prom().isGiven() && input.setup().prom().writes() != promWrites) {
        saveProm(input.setup(), promFile);
      }
      reports.write(List.of(verdict));
      reports.printText(TextReport.of(verdict));
      return verdict;
    }
  }

  private void claimFiles(OutputFiles outputs) {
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
      return RunCommand.playWithProgress(run, input, console);
    }
    try (TraceFiles trace =
        new TraceFiles(run.session(), traced, waveform.file().path(), console::note)) {
      Report report = RunCommand.playWithProgress(run, input, console);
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
      file.commitText(PromFile.text(setup.prom(), setup.chip()));
    }
  }
}
