package lcdsim.cli.command;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.CheckOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.TextReport;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Failures;
import lcdsim.input.Inputs;
import lcdsim.io.InputException;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Result;
import lcdsim.verdict.Verdict;

/** {@code lcdsim check}. */
final class CheckCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "check",
          "Check inputs against the datasheet: the findings of run, without its outputs.",
          "An unusable input gives status 2, but the others are still checked.");
  private final Argument sources =
      syntax.operands("INPUT", "Scripts, captures, init code or firmware; - is standard input.");
  private final BoardOptions board = new BoardOptions(syntax);
  private final CheckOptions checks =
      new CheckOptions(syntax, "The PROM's contents, as run keeps them. It is only read.");
  private final ReportFiles reports;

  CheckCommand(Console console) {
    this.console = console;
    reports = new ReportFiles(syntax, console);
    syntax.examples(
        "lcdsim check examples/st7586s.lcd",
        "lcdsim check boot.sr --chip st7591 --map SCL=D0,SDA=D1,CS=D2,A0=D3 --html boot.html",
        "lcdsim check captures/*.vcd --chip st7539 --strict --waive no-reset --junit lcd.xml");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() throws IOException {
    Options described = board.toOptions();
    CheckSettings options = checks.values();
    if (Collections.frequency(sources.all(), "-") > 1) {
      throw new InputException("standard input (-) can be read only once");
    }
    try (OutputFiles outputs = new OutputFiles()) {
      outputs.guarding(described);
      outputs.protect(sources.all(), "the input");
      outputs.protect(board.filesRead(), "the panel description");
      outputs.protect(checks.expect().all(), "the expected picture");
      outputs.protect(checks.prom().all(), "the PROM file");
      reports.open(outputs);
      return sources.all().size() == 1
          ? checkOne(described, options)
          : checkSeveral(described, options);
    }
  }

  private int checkOne(Options described, CheckSettings options) throws IOException {
    Verdict verdict = check(sources.text(), described, options);
    reports.write(List.of(verdict));
    reports.printText(TextReport.of(verdict));
    return statusOf(verdict);
  }

  private int checkSeveral(Options described, CheckSettings options) throws IOException {
    List<Result> results = new ArrayList<>();
    int status = PASSED;
    for (String source : sources.all()) {
      Result result = checkOrExplain(source, described, options);
      if (result instanceof Verdict verdict) {
        reports.printText(TextReport.of(verdict) + "\n");
      }
      results.add(result);
      status = Math.max(status, statusOf(result));
    }
    reports.write(results);
    reports.printText(TextReport.summaryOf(results));
    return status;
  }

  private Result checkOrExplain(String source, Options described, CheckSettings options) {
    try {
      return check(source, described, options);
    } catch (InputException | InvalidPathException e) {
      String message = Failures.explain(e);
      // A fault of the options, such as a bus that this chip lacks, does not name the input.
      message = message.startsWith(source) ? message : source + ": " + message;
      console.complain(message);
      return new Result.Unusable(source, message);
    }
  }

  private Verdict check(String source, Options described, CheckSettings options) {
    try (Input input = Inputs.open(source, described)) {
      CheckRun run = new CheckRun(input, options, reports.areIllustrated());
      Report report = RunCommand.playWithProgress(run, input, console);
      return options.expected().isPresent() || reports.areIllustrated()
          ? run.measureAndConclude(report, List.of())
          : run.conclude(report);
    }
  }

  private static int statusOf(Result result) {
    if (result instanceof Result.Unusable) {
      return UNUSABLE;
    }
    return result.passed() ? PASSED : FAILED;
  }
}
