package lcdsim.cli.command;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.report.JsonReport;
import lcdsim.cli.report.JunitReport;
import lcdsim.cli.report.html.HtmlReport;
import lcdsim.cli.terminal.Console;
import lcdsim.io.OutputFile;
import lcdsim.verdict.Result;
import org.jspecify.annotations.Nullable;

/** The reports that the user asked for, and where each goes. */
final class ReportFiles {
  private final Console console;
  private final Argument json;
  private final Argument junit;
  private final Argument html;
  private final Map<Argument, OutputFile> files = new HashMap<>();
  private @Nullable Argument onStandardOutput;

  ReportFiles(Syntax syntax, Console console) {
    this.console = console;
    json = syntax.file("--json", "Write the report as JSON; - prints it in place of the text.");
    junit = syntax.file("--junit", "Write the report as JUnit XML, for a CI server.");
    html = syntax.file("--html", "Write one page with the picture and timing diagrams.");
  }

  void open(OutputFiles outputs) {
    for (Argument report : List.of(json, junit, html)) {
      if (report.isGiven() && !report.text().equals("-")) {
        files.put(report, outputs.create(report.name(), report.path()));
      } else if (report.isGiven()) {
        if (onStandardOutput != null) {
          throw report.fault("standard output is taken by " + onStandardOutput.name());
        }
        onStandardOutput = report;
      }
    }
  }

  /** Whether a report shows the picture and timing diagrams. */
  boolean areIllustrated() {
    return html.isGiven();
  }

  /** Prints part of the text report, unless another report has taken its place. */
  void printText(String text) {
    if (onStandardOutput == null) {
      console.print(text);
    }
  }

  void write(List<Result> results) throws IOException {
    if (json.isGiven()) {
      deliver(json, JsonReport.of(results));
    }
    if (junit.isGiven()) {
      deliver(junit, JunitReport.of(results));
    }
    if (html.isGiven()) {
      deliver(html, HtmlReport.of(results));
    }
  }

  private void deliver(Argument report, String text) throws IOException {
    OutputFile file = files.get(report);
    if (file == null) {
      console.print(text);
    } else {
      file.commitText(text);
    }
  }
}
