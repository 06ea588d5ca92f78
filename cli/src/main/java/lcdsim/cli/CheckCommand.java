package lcdsim.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdsim.cli.options.Argument;
import lcdsim.cli.options.BoardOptions;
import lcdsim.cli.options.CheckOptions;
import lcdsim.cli.options.Syntax;
import lcdsim.cli.report.Outcome;
import lcdsim.cli.report.Result;
import lcdsim.cli.report.TextReport;
import lcdsim.input.Inputs;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.vcd.InputException;

/** {@code lcdsim check}. */
final class CheckCommand implements QuickCommand {
  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "check",
          "Check inputs against the datasheet: the findings of run, without its outputs.",
          "An unusable input gives status 2, but the others are still checked.");
  private final Argument sources =
      syntax.operands("INPUT", "Scripts or captures; - is standard input.");
  private final BoardOptions board = new BoardOptions(syntax);
  private final CheckOptions checks =
      new CheckOptions(syntax, "The PROM's contents, as run keeps them. It is only read.");
  private final Reports reports;

  CheckCommand(Console console) {
    this.console = console;
    reports = new Reports(syntax, console);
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
    CheckOptions.Values options = checks.values();
    if (Collections.frequency(sources.all(), "-") > 1) {
      throw new InputException("standard input (-) can be read only once");
    }
    try (Outputs outputs = new Outputs()) {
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

  private int checkOne(Options described, CheckOptions.Values options) throws IOException {
    Outcome outcome = check(sources.text(), described, options);
    reports.write(List.of(outcome));
    reports.printText(TextReport.of(outcome));
    return statusOf(outcome);
  }

  private int checkSeveral(Options described, CheckOptions.Values options) throws IOException {
    List<Result> results = new ArrayList<>();
    int status = PASSED;
    for (String source : sources.all()) {
      Result result = checkOrExplain(source, described, options);
      if (result instanceof Outcome outcome) {
        reports.printText(TextReport.of(outcome) + "\n");
      }
      results.add(result);
      status = Math.max(status, statusOf(result));
    }
    reports.write(results);
    reports.printText(TextReport.summaryOf(results));
    return status;
  }

  private Result checkOrExplain(String source, Options described, CheckOptions.Values options) {
    try {
      return check(source, described, options);
    } catch (InputException | InvalidPathException e) {
      String message = Main.explain(e);
      // A fault of the options, such as a bus that this chip lacks, does not name the input.
      message = message.startsWith(source) ? message : source + ": " + message;
      console.complain(message);
      return new Result.Unusable(source, message);
    }
  }

  private Outcome check(String source, Options described, CheckOptions.Values options) {
    try (Input input = Inputs.open(source, described)) {
      Trial trial = new Trial(input, options, reports.areIllustrated());
      Report report = trial.play(console);
      return options.expected().isPresent() || reports.areIllustrated()
          ? trial.measureAndConclude(report, List.of())
          : trial.conclude(report);
    }
  }

  private static int statusOf(Result result) {
    if (result instanceof Result.Unusable) {
      return UNUSABLE;
    }
    return result.passed() ? PASSED : FAILED;
  }
}
