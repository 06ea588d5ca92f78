package lcdsim.rtl.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;

/** Verilator and the C++ compiler: finds them, runs them, and passes their complaints on. */
final class Toolchain {
  private static final Pattern VERSION = Pattern.compile("Verilator (\\d+\\.\\d{3})");
  private static final double OLDEST_VERILATOR = 5.006;
  private static final int MOST_LINES_PASSED_ON = 40;
  private static final Path HERE = Path.of("").toAbsolutePath();

  private final Path verilator;
  private final Path compiler;
  private final String verilatorVersion;
  private final String compilerVersion;

  Toolchain(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", "");
    String cxx = environment.getOrDefault("CXX", "");
    verilator = find(path, "Verilator 5.006 or newer", "verilator");
    compiler = find(path, "a C++ compiler", cxx.isEmpty() ? "c++" : cxx);
    verilatorVersion = verilate("Verilator does not run", List.of("--version")).strip();
    compilerVersion = run("the C++ compiler does not run", HERE, compiler, List.of("--version"));
    Matcher version = VERSION.matcher(verilatorVersion);
    if (version.find() && Double.parseDouble(version.group(1)) < OLDEST_VERILATOR) {
      throw new InputException(
          "cosim needs Verilator 5.006 or newer, and " + verilator + " is " + version.group(1));
    }
  }

  String verilatorVersion() {
    return verilatorVersion;
  }

  /** With the processor, since machines may share a home folder. */
  String compilerVersion() {
    return compilerVersion + System.getProperty("os.arch");
  }

  /** Runs in the working folder, so that messages name files as the user did. */
  String verilate(String failure, List<String> arguments) {
    return run(failure, HERE, verilator, arguments);
  }

  Path verilatorIncludes() {
    String root = verilate("Verilator does not run", List.of("--getenv", "VERILATOR_ROOT"));
    return Path.of(root.strip(), "include");
  }

  void compile(Path folder, List<String> arguments) {
    List<String> all = new ArrayList<>(List.of("-std=gnu++17", "-w", "-fPIC", "-pthread", "-I."));
    all.addAll(arguments);
    run("the C++ compiler failed", folder, compiler, all);
  }

  private static Path find(String path, String what, String program) {
    for (String folder : path.split(File.pathSeparator, -1)) {
      Path file = Path.of(folder).resolve(program);
      if (Files.isExecutable(file) && !Files.isDirectory(file)) {
        return file.toAbsolutePath();
      }
    }
    throw new InputException(
        "cosim needs "
            + what
            + ", and there is no "
            + program
            + " on the PATH. On Debian and Ubuntu: apt install verilator g++");
  }

  private static String run(String failure, Path folder, Path program, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    try {
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(failure + ":" + excerpt(output));
      }
      return output;
    } catch (IOException e) {
      throw new InputException(failure + ": " + IoErrors.cause(e));
    }
  }

  /** From Verilator's first error on, so that warnings cannot crowd it out. */
  private static String excerpt(String output) {
    List<String> lines =
        output
            .substring(Math.max(0, output.indexOf("%Error")))
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("%Error: Exiting due to"))
            .toList();
    StringBuilder text = new StringBuilder();
    lines.stream().limit(MOST_LINES_PASSED_ON).forEach(line -> text.append("\n  ").append(line));
    if (lines.size() > MOST_LINES_PASSED_ON) {
      text.append("\n  and ").append(lines.size() - MOST_LINES_PASSED_ON).append(" more lines");
    }
    return text.toString();
  }
}
