package lcdsim.io.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;

/** An installed program, such as a compiler: finds it, runs it, and passes its complaints on. */
public final class Tool {
  private static final int MAX_LINES_PASSED_ON = 40;

  private final Path file;
  private final UnaryOperator<String> complaints;

  private Tool(Path file, UnaryOperator<String> complaints) {
    this.file = file;
    this.complaints = complaints;
  }

  /** Looks for a name in the environment's PATH. An absolute path stands for itself. */
  public static Optional<Tool> find(Map<String, String> environment, String program) {
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path file = Path.of(folder).resolve(program);
      if (Files.isExecutable(file) && !Files.isDirectory(file)) {
        return Optional.of(new Tool(file.toAbsolutePath(), UnaryOperator.identity()));
      }
    }
    return Optional.empty();
  }

  /** The same tool, with a filter that picks from the output of a failed run what to show. */
  public Tool withComplaints(UnaryOperator<String> filter) {
    return new Tool(file, filter);
  }

  public Path file() {
    return file;
  }

  /** Runs in the working folder, so that messages name files as the user did. */
  public String run(String failure, List<String> arguments) {
    return run(failure, Path.of("").toAbsolutePath(), arguments);
  }

  /**
   * Runs to the end, and returns standard output and standard error together.
   *
   * @param failure opens the {@link InputException} of a failed run; the tool's words follow
   */
  public String run(String failure, Path folder, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(file.toString()));
    command.addAll(arguments);
    try {
      Process process =
          ChildProcesses.start(
              new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true));
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (ChildProcesses.exitStatus(process) != 0) {
        throw new InputException(failure + ":" + excerpt(complaints.apply(output)));
      }
      return output;
    } catch (IOException e) {
      throw new InputException(failure + ": " + IoErrors.cause(e));
    }
  }

  private static String excerpt(String output) {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    StringBuilder text = new StringBuilder();
    lines.stream().limit(MAX_LINES_PASSED_ON).forEach(line -> text.append("\n  ").append(line));
    if (lines.size() > MAX_LINES_PASSED_ON) {
      text.append("\n  and ").append(lines.size() - MAX_LINES_PASSED_ON).append(" more lines");
    }
    return text.toString();
  }
}
