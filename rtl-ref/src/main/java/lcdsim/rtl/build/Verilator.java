package lcdsim.rtl.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdsim.io.InputException;
import lcdsim.io.build.BuildCache;

/**
 * Builds a design with the C++ that drives it. The compiler is called directly, since Verilator's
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

  private static final String LIBRARY = "rtl.so";

  /**
   * What is made of some sources.
   *
   * @param main the C++ file that drives the design
   * @param padRingParameters the top's parameters, if it is to be built within a {@link PadRing}
   */
  private record Target(
      String main,
      String product,
      List<String> compilerFlags,
      Optional<Map<String, String>> padRingParameters) {
    Target(String main, String product, List<String> compilerFlags) {
      this(main, product, compilerFlags, Optional.empty());
    }

    /** The files of this package that go into the build, or that write a part of it. */
    List<String> ingredients() {
      return join(
          HEADERS, padRingParameters.isPresent() ? List.of(main, "PadRing.class") : List.of(main));
    }
  }

  record Build(Path file, SourceNames names) {
    /** Loads a library to ask it. */
    List<VerilogPort> ports() {
      try {
        return VerilogPort.parseAll(Bridge.ports(file.toString()));
      } catch (RuntimeException e) {
        throw BuildCache.cannotLoad(e);
      }
    }
  }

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

  /** A chip in the harness of the cycle contract, ready to run in this JVM. */
  public RtlLibrary library(Design design) {
    Target target = new Target("library.cpp", LIBRARY, join(padCounts(design), List.of("-shared")));
    return new RtlLibrary(design, loadable(build(design.sources(), target)));
  }

  /**
   * The design as a program that plays a stimulus file: {@code PROGRAM STIMULUS [VCD]}. It prints
   * "N oscillator edges, M output changes". Writing a VCD needs {@code --trace}.
   */
  public Path executable(Design design, List<String> verilatorFlags, List<String> compilerFlags) {
    RtlSources sources =
        new RtlSources(
            design.top(),
            design.folders(),
            design.fileLists(),
            join(verilatorFlags, design.flags()));
    return build(
            sources, new Target("standalone.cpp", "rtl", join(padCounts(design), compilerFlags)))
        .file();
  }

  /** A running copy of any top, with those values of its parameters. */
  public RtlInstance instance(RtlSources sources, Map<String, String> parameters) {
    Target target = new Target("module.cpp", LIBRARY, List.of("-shared"), Optional.of(parameters));
    return new RtlInstance(loadable(build(sources, target)));
  }

  private static List<String> padCounts(Design design) {
    return List.of(
        "-DLCDSIM_COMS=" + design.chip().coms(), "-DLCDSIM_SEGS=" + design.chip().segs());
  }

  private Build loadable(Build build) {
    JniGlue.load(tools, cache);
    return build;
  }

  private Build build(RtlSources design, Target target) {
    try (PlainPaths paths = new PlainPaths()) {
      List<String> listTexts = Sources.textsOf(design.fileLists());
      List<String> sources = Sources.arguments(design, paths);
      Consumer<List<String>> verilator =
          more -> verilate(design, paths, join(VERILATOR_FLAGS, design.flags(), sources, more));
      // The preprocessed text covers included files too, wherever they lie.
      String text =
          verilate(design, paths, join(List.of("-E", "-Wno-fatal"), design.flags(), sources));
      SourceNames names = new SourceNames(text, paths::restore);
      List<String> key =
          join(
              List.of(SourceNames.withoutFolders(text), design.top(), target.toString()),
              target.ingredients().stream().map(HarnessFiles::text).toList(),
              listTexts,
              LibraryFiles.textsFor(text, names, join(design.flags(), sources, listTexts)),
              VERILATOR_FLAGS,
              design.flags(),
              toolKey());
      BuildCache.Recipe recipe =
          folder -> {
            List<String> top =
                target.padRingParameters().isPresent()
                    ? addPadRing(
                        design.top(), target.padRingParameters().get(), verilator, folder, paths)
                    : List.of("--top-module", design.top());
            verilator.accept(join(top, List.of("--Mdir", paths.of(folder))));
            String ports = VerilogPort.headerFor(Files.readString(folder.resolve("Vdut.h")));
            Files.writeString(folder.resolve("dut_ports.h"), ports);
            compile(
                folder,
                target.main(),
                join(target.compilerFlags(), List.of("-o", target.product())));
          };
      Path file = cache.get(design.top() + " with Verilator", target.product(), key, recipe);
      return new Build(file, names);
    }
  }

  /**
   * Verilates the top alone, to learn its ports. Returns the arguments that put the ring around it.
   */
  private static List<String> addPadRing(
      String top,
      Map<String, String> parameters,
      Consumer<List<String>> verilator,
      Path folder,
      PlainPaths paths)
      throws IOException {
    Path alone = Files.createDirectory(folder.resolve("alone"));
    List<String> arguments =
        new ArrayList<>(List.of("--top-module", top, "--Mdir", paths.of(alone)));
    parameters.forEach((name, value) -> arguments.add("-G" + name + "=" + value));
    verilator.accept(arguments);
    String header = Files.readString(alone.resolve("Vdut.h"));
    List<String> others = VerilogPort.othersIn(header);
    if (!others.isEmpty()) {
      throw new InputException(
          top
              + " has ports that are not packed bits, which no signal can carry: "
              + String.join(", ", others));
    }
    Path ring = folder.resolve(PadRing.NAME + ".sv");
    Files.writeString(
        ring,
        PadRing.around(top, parameters, List.copyOf(VerilogPort.declaredIn(header).values())));
    return join(PadRing.FLAGS, List.of("--top-module", PadRing.NAME, paths.of(ring)));
  }

  private String verilate(RtlSources design, PlainPaths paths, List<String> arguments) {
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
