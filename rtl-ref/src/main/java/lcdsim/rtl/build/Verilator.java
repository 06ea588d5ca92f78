package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.io.build.BuildCache;

/**
 * Builds a design with the harness around it. The compiler is called directly, since Verilator's
 * makefiles would compile the runtime anew for each design, and refuse paths with spaces.
 */
public final class Verilator {
  private static final List<String> VERILATOR_FLAGS =
      List.of(
          "--cc",
          "--prefix",
          "Vdut",
          "-O3",
          "--no-timing",
          "--timescale",
          "1ps/1ps",
          "-Wno-fatal",
          "-Wno-lint",
          "-Wno-style");

  /** Hidden symbols keep the runtimes of several builds apart within one process. */
  private static final List<String> COMPILER_FLAGS =
      List.of(
          "-O2",
          "-fvisibility=hidden",
          "-DVL_USER_FATAL",
          "-DVL_USER_FINISH",
          // What the RTL displays is no result, so it stays out of standard output.
          "-DVL_PRINTF(...)=fprintf(stderr,__VA_ARGS__)");

  private static final List<String> HEADERS = List.of("harness.h", "instance.h");

  /** How the list of classes that Verilator writes names a part of its runtime. */
  private static final Pattern RUNTIME_PART = Pattern.compile("(?m)^\\s+(verilated\\w*) \\\\$");

  private final Toolchain tools;
  private final BuildCache cache;

  /** Finds the tools. {@code progress} gets a line for each thing that is not in the cache. */
  public Verilator(Consumer<String> progress) {
    this(System.getenv(), progress);
  }

  /** With these values of PATH, CXX, LCDSIM_CACHE, XDG_CACHE_HOME and HOME. */
  public Verilator(Map<String, String> environment, Consumer<String> progress) {
    tools = new Toolchain(environment);
    cache = new BuildCache(environment, "rtl", progress);
  }

  /** The design, ready to run in this JVM. */
  public RtlLibrary library(Design design) {
    Path file = build(design, "library.cpp", "rtl.so", List.of(), List.of("-shared"));
    JniGlue.load(tools, cache);
    return new RtlLibrary(design, file);
  }

  /**
   * The design as a program that plays a stimulus file: {@code PROGRAM STIMULUS [VCD]}. It prints
   * "N oscillator edges, M output changes". Writing a VCD needs {@code --trace}.
   */
  public Path executable(Design design, List<String> verilatorFlags, List<String> compilerFlags) {
    return build(design, "standalone.cpp", "rtl", verilatorFlags, compilerFlags);
  }

  private Path build(
      Design design,
      String main,
      String product,
      List<String> verilatorFlags,
      List<String> compilerFlags) {
    List<String> sources = Sources.arguments(design.folders());
    List<String> flags =
        join(VERILATOR_FLAGS, List.of("--top-module", design.top()), verilatorFlags);
    String failure = "Verilator cannot build " + design.top();
    // The preprocessed text covers included files too, wherever they lie, and names no path.
    String text = tools.verilate(failure, join(List.of("-E", "-P"), verilatorFlags, sources));
    List<String> key =
        join(
            List.of(text, design.chip().id(), HarnessFiles.text(main)),
            HEADERS.stream().map(HarnessFiles::text).toList(),
            flags,
            compilerFlags,
            toolKey());
    return cache.get(
        design.top() + " with Verilator",
        product,
        key,
        folder -> {
          tools.verilate(failure, join(flags, List.of("--Mdir", folder.toString()), sources));
          Ports.check(design, Files.readString(folder.resolve("Vdut.h")));
          compile(folder, main, join(compilerFlags, List.of("-o", product)));
        });
  }

  private void compile(Path folder, String main, List<String> options) throws IOException {
    // One unit reads Verilator's headers once, and lets the harness inline eval().
    StringBuilder unit = new StringBuilder("#include \"verilated.h\"\n");
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".cpp"))
          .sorted()
          .forEach(name -> unit.append("#include \"").append(name).append("\"\n"));
    }
    Files.writeString(folder.resolve("all.cpp"), unit + HarnessFiles.text(main));
    for (String header : HEADERS) {
      HarnessFiles.copy(header, folder);
    }
    Path includes = tools.verilatorIncludes();
    List<String> flags =
        join(COMPILER_FLAGS, List.of("-I" + includes, "-I" + includes.resolve("vltstd")));
    String classes = Files.readString(folder.resolve("Vdut_classes.mk"));
    List<String> inputs = new ArrayList<>();
    inputs.add("-DVM_TRACE=" + (classes.contains("VM_TRACE = 1") ? 1 : 0));
    inputs.add("all.cpp");
    for (Matcher part = RUNTIME_PART.matcher(classes); part.find(); ) {
      inputs.add(runtime(includes, part.group(1), flags).toString());
    }
    // GCC takes the precompiled header where it fits the flags, and else searches on.
    List<String> precompiled = List.of("-I" + precompiledHeader(includes, flags).getParent());
    tools.compile(folder, join(precompiled, flags, inputs, options));
  }

  /** Reading verilated.h is a third of the work of compiling a design. */
  private Path precompiledHeader(Path includes, List<String> flags) {
    String name = "verilated.h.gch";
    List<String> job = List.of("-x", "c++-header", includes + "/verilated.h", "-o", name);
    return cache.get(
        "Verilator's header", name, toolKey(), folder -> tools.compile(folder, join(flags, job)));
  }

  private Path runtime(Path includes, String part, List<String> flags) {
    String source = includes.resolve(part + ".cpp").toString();
    return cache.get(
        "Verilator's runtime (" + part + ")",
        part + ".o",
        toolKey(),
        folder -> tools.compile(folder, join(flags, List.of("-c", source))));
  }

  private List<String> toolKey() {
    return join(List.of(tools.verilatorVersion(), tools.compilerVersion()), COMPILER_FLAGS);
  }

  @SafeVarargs
  private static List<String> join(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> list : lists) {
      all.addAll(list);
    }
    return all;
  }
}
