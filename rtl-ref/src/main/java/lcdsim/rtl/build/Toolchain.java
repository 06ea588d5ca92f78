package lcdsim.rtl.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.build.Tool;

/** Verilator and the C++ compiler. */
final class Toolchain {
  private static final Pattern VERSION = Pattern.compile("Verilator (\\d+\\.\\d{3})");
  private static final double OLDEST_VERILATOR = 5.006;

  private final Tool verilator;
  private final Tool compiler;
  private final String verilatorVersion;
  private final String compilerVersion;

  Toolchain(Map<String, String> environment) {
    String cxx = environment.getOrDefault("CXX", "");
    verilator =
        find(environment, "Verilator 5.006 or newer", "verilator")
            .withComplaints(Toolchain::fromFirstError);
    compiler = find(environment, "a C++ compiler", cxx.isEmpty() ? "c++" : cxx);
    verilatorVersion = verilate("Verilator does not run", List.of("--version")).strip();
    compilerVersion = compiler.run("the C++ compiler does not run", List.of("--version"));
    Matcher version = VERSION.matcher(verilatorVersion);
    if (version.find() && Double.parseDouble(version.group(1)) < OLDEST_VERILATOR) {
      throw new InputException(
          "RTL needs Verilator 5.006 or newer, and "
              + verilator.file()
              + " is "
              + version.group(1));
    }
  }

  String verilatorVersion() {
    return verilatorVersion;
  }

  /** With the processor, since machines may share a home folder. */
  String compilerVersion() {
    return compilerVersion + System.getProperty("os.arch");
  }

  String verilate(String failure, List<String> arguments) {
    return verilator.run(failure, arguments);
  }

  Path verilatorIncludes() {
    String root = verilate("Verilator does not run", List.of("--getenv", "VERILATOR_ROOT"));
    return Path.of(root.strip(), "include");
  }

  void compile(Path folder, List<String> arguments) {
    List<String> all = new ArrayList<>(List.of("-std=gnu++17", "-w", "-fPIC", "-pthread", "-I."));
    all.addAll(arguments);
    compiler.run("the C++ compiler failed", folder, all);
  }

  private static Tool find(Map<String, String> environment, String what, String program) {
    return Tool.find(environment, program)
        .orElseThrow(
            () ->
                new InputException(
                    "RTL needs "
                        + what
                        + ", and there is no "
                        + program
                        + " on the PATH. On Debian and Ubuntu: apt install verilator g++"));
  }

  /** Leaves out the warnings before the first error, which could crowd it out. */
  private static String fromFirstError(String output) {
    return output
        .substring(Math.max(0, output.indexOf("%Error")))
        .replaceAll("(?m)^%Error: Exiting due to.*", "");
  }
}
