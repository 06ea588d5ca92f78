package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.io.InputException;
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
          "--assert",
          "--no-timing",
          "--timescale",
          "1ps/1ps",
          "-Wno-fatal",
          "-Wno-lint",
          "-Wno-style");

  /** Hidden symbols keep the runtimes of several builds apart within one process. */
  private static final List<String> COMPILER_FLAGS = List.of("-O2", "-fvisibility=hidden");

  private static final String PRELUDE = "prelude.h";
  private static final List<String> HEADERS =
      List.of(
          "chip.h",
          "harness.h",
          "inner_trace.h",
          "instance.h",
          "messages.h",
          "oscillator.h",
          "settings.h");

  /** How the list of classes that Verilator writes names a part of its runtime. */
  private static final Pattern RUNTIME_PART = Pattern.compile("(?m)^\\s+(verilated\\w*) \\\\$");

  private record Build(Path file, SourceNames names) {}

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
    Build build = build(design, "library.cpp", "rtl.so", List.of(), List.of("-shared"));
    JniGlue.load(tools, cache);
    return new RtlLibrary(design, build.file(), build.names());
  }

  /**
   * The design as a program that plays a stimulus file: {@code PROGRAM STIMULUS [VCD]}. It prints
   * "N oscillator edges, M output changes". Writing a VCD needs {@code --trace}.
   */
  public Path executable(Design design, List<String> verilatorFlags, List<String> compilerFlags) {
    return build(design, "standalone.cpp", "rtl", verilatorFlags, compilerFlags).file();
  }

  private Build build(
      Design design,
      String main,
      String product,
      List<String> verilatorFlags,
      List<String> compilerFlags) {
    try (PlainPaths paths = new PlainPaths()) {
      List<String> listTexts = Sources.textsOf(design.fileLists());
      List<String> sources = Sources.arguments(design, paths);
      List<String> ownFlags = join(verilatorFlags, design.flags());
      List<String> flags = join(VERILATOR_FLAGS, List.of("--top-module", design.top()), ownFlags);
      // The preprocessed text covers included files too, wherever they lie.
      String text = verilate(design, paths, join(List.of("-E", "-Wno-fatal"), ownFlags, sources));
      List<String> key =
          join(
              List.of(
                  SourceNames.withoutFolders(text), design.chip().id(), HarnessFiles.text(main)),
              HEADERS.stream().map(HarnessFiles::text).toList(),
              listTexts,
              flags,
              compilerFlags,
              toolKey());
      BuildCache.Recipe recipe =
          folder -> {
            verilate(design, paths, join(flags, List.of("--Mdir", paths.of(folder)), sources));
            String ports =
                VerilogPort.headerFor(design.chip(), Files.readString(folder.resolve("Vdut.h")));
            Files.writeString(folder.resolve("dut_ports.h"), ports);
            compile(folder, main, join(compilerFlags, List.of("-o", product)));
          };
      Path file = cache.get(design.top() + " with Verilator", product, key, recipe);
      return new Build(file, new SourceNames(text, paths::restore));
    }
  }

  private String verilate(Design design, PlainPaths paths, List<String> arguments) {
    try {
      return tools.verilate("Verilator cannot build " + design.top(), arguments);
    } catch (InputException e) {
      throw new InputException(paths.restore(String.valueOf(e.getMessage())));
    }
  }

  private void compile(Path folder, String main, List<String> options) throws IOException {
    // One unit reads Verilator's headers once, and lets the harness inline eval().
    StringBuilder unit = new StringBuilder("#include \"" + PRELUDE + "\"\n");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".cpp")).sorted().toList()) {
        // A coverage counter need only tell whether it was reached, and a store is far cheaper.
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(
            file, text.replace("].fetch_add(1, ", "].store(1, "), StandardCharsets.ISO_8859_1);
        unit.append("#include \"").append(file.getFileName()).append("\"\n");
      }
    }
    Files.writeString(folder.resolve("all.cpp"), unit + HarnessFiles.text(main));
    for (String header : HEADERS) {
      HarnessFiles.copy(header, folder);
    }
    HarnessFiles.copy(PRELUDE, folder);
    Path includes = tools.verilatorIncludes();
    List<String> flags =
        join(COMPILER_FLAGS, List.of("-I" + includes, "-I" + includes.resolve("vltstd")));
    // GCC takes the precompiled header where it fits the flags, and else the one beside it.
    Files.createSymbolicLink(folder.resolve(PRELUDE + ".gch"), precompiledPrelude(flags));
    String classes = Files.readString(folder.resolve("Vdut_classes.mk"));
    List<String> inputs = new ArrayList<>();
    for (String feature : List.of("VM_TRACE", "VM_COVERAGE")) {
      inputs.add("-D" + feature + "=" + (classes.contains(feature + " = 1") ? 1 : 0));
    }
    inputs.add("all.cpp");
    for (Matcher part = RUNTIME_PART.matcher(classes); part.find(); ) {
      inputs.add(runtime(includes, part.group(1), flags).toString());
    }
    tools.compile(folder, join(flags, inputs, options));
  }

  /** Reading verilated.h is a third of the work of compiling a design. */
  private Path precompiledPrelude(List<String> flags) {
    String name = PRELUDE + ".gch";
    return compileOnce(
        "Verilator's header", name, join(flags, List.of("-x", "c++-header", PRELUDE, "-o", name)));
  }

  private Path runtime(Path includes, String part, List<String> flags) {
    String source = includes.resolve(part + ".cpp").toString();
    return compileOnce(
        "Verilator's runtime (" + part + ")",
        part + ".o",
        join(flags, List.of("-include", PRELUDE, "-c", source)));
  }

  private Path compileOnce(String what, String name, List<String> arguments) {
    return cache.get(
        what,
        name,
        toolKey(),
        folder -> {
          HarnessFiles.copy(PRELUDE, folder);
          tools.compile(folder, arguments);
        });
  }

  private List<String> toolKey() {
    return join(
        List.of(tools.verilatorVersion(), tools.compilerVersion(), HarnessFiles.text(PRELUDE)),
        COMPILER_FLAGS);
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
