package lcdsim.input.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdsim.input.live.LinkFiles;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.build.BuildCache;
import lcdsim.io.build.Tool;

/**
 * Compiles a platform's stand-in into the cache, and gives the compiler's arguments that use it. It
 * is compiled apart from the program, since only the program's own loops may be counted.
 */
public final class PlatformBuild {
  private static final String BUILT = "built";
  private static final String OBJECT = "platform.o";
  private static final String HEADERS = "include";

  /** The frame pointers and the debug information let a finding name the calls that led to it. */
  private static final List<String> SHARED_FLAGS =
      List.of("-g", "-fno-omit-frame-pointer", "-fno-optimize-sibling-calls");

  /**
   * The targets' builds also drop unused functions before they look for what those call. Without
   * PIE, a pointer to static data survives a cast to 32 bits.
   */
  private static final List<String> PROGRAM_FLAGS =
      List.of(
          "-fsanitize-coverage=trace-pc",
          "-fcommon",
          "-ffunction-sections",
          "-fdata-sections",
          "-Wl,--gc-sections",
          "-no-pie");

  private final Platform platform;
  private final Map<String, String> environment;
  private final Path links;
  private final BuildCache cache;

  public PlatformBuild(Platform platform, Map<String, String> environment) {
    this.platform = platform;
    this.environment = environment;
    links = LinkFiles.forCommandLine(environment);
    cache = new BuildCache(environment, "platforms", unused -> {});
  }

  /** For Arduino, {@code sources} may name a sketch and libraries. */
  public List<String> arguments(List<Path> sources) {
    List<String> words = new ArrayList<>();
    if (!sources.isEmpty()) {
      words.addAll(inOneWordEach(new SketchSources(sources, cache).arguments()));
    } else if (platform == Platform.ARDUINO) {
      words.addAll(List.of("-include", "Arduino.h"));
    }
    Path built = build();
    if (!isOneWord(built.toString())) {
      throw InputException.in(
          built.toString(), "a shell splits this path; set LCDSIM_CACHE to a plain one");
    }
    words.addAll(includeFlags());
    // Searched last, so that the project's own main.h or sdkconfig.h wins.
    words.addAll(List.of("-idirafter", built.resolve(HEADERS).toString()));
    words.addAll(targetMacros());
    words.addAll(dialect());
    words.addAll(SHARED_FLAGS);
    words.addAll(PROGRAM_FLAGS);
    // Ends a -x c++ that the user has put before a sketch.
    words.addAll(List.of("-x", "none", built.resolve(OBJECT).toString(), "-lm"));
    return words;
  }

  /** As system headers, they stay quiet under any warnings that the user asks for. */
  private List<String> includeFlags() {
    return List.of(
        "-isystem" + links.resolve(platform.id()).resolve(HEADERS),
        "-isystem" + links.resolve("platform").resolve(HEADERS));
  }

  /** As the platform's own build has them. */
  private List<String> targetMacros() {
    return switch (platform) {
      case ARDUINO -> List.of("-DARDUINO=10819");
      case STM32 -> List.of("-DUSE_HAL_DRIVER", "-DUSE_FULL_LL_DRIVER");
      case ESP_IDF -> List.of("-DESP_PLATFORM");
    };
  }

  /** The IDE is lenient, and the other two targets have an unsigned char. */
  private List<String> dialect() {
    return platform == Platform.ARDUINO
        ? List.of("-fpermissive", "-Wno-narrowing", "-Wno-builtin-declaration-mismatch")
        : List.of("-funsigned-char");
  }

  private Path build() {
    String name = platform == Platform.ARDUINO ? "c++" : "cc";
    Tool compiler =
        Tool.find(environment, name)
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no " + name + " on the PATH; on Debian, install g++"));
    List<Path> files = new ArrayList<>();
    List<String> key = new ArrayList<>(List.of(links.toString()));
    try {
      for (String folder : List.of("c", "platform", platform.id())) {
        try (Stream<Path> all = Files.walk(links.resolve(folder))) {
          all.filter(Files::isRegularFile).sorted().forEach(files::add);
        }
      }
      for (Path file : files) {
        key.add(Files.readString(file));
      }
    } catch (IOException e) {
      throw InputException.in(links.toString(), IoErrors.cause(e));
    }
    List<String> arguments = compilerArguments(files);
    key.addAll(arguments);
    return cache.get(
        "the " + platform.id() + " link",
        BUILT,
        key,
        work -> {
          Path built = Files.createDirectory(work.resolve(BUILT));
          HeaderAliases.write(links.resolve(platform.id()), built.resolve(HEADERS));
          compiler.run("cannot build the " + platform.id() + " link", built, arguments);
        });
  }

  /** For one object file of them all. */
  private List<String> compilerArguments(List<Path> files) {
    List<String> arguments = new ArrayList<>(SHARED_FLAGS);
    arguments.addAll(List.of("-Og", "-fPIC", "-D_GNU_SOURCE", "-r", "-nostdlib", "-o", OBJECT));
    arguments.addAll(includeFlags());
    arguments.addAll(targetMacros());
    arguments.addAll(List.of("-I" + links.resolve("c"), "-I" + links.resolve("platform")));
    for (Path file : files) {
      String path = file.toString();
      if (path.endsWith(".c") || path.endsWith(".cpp")) {
        arguments.addAll(List.of("-x", path.endsWith(".c") ? "c" : "c++", path));
      }
    }
    return arguments;
  }

  /** If a shell would split one of the words, the compiler reads them all from a file. */
  private List<String> inOneWordEach(List<String> words) {
    if (words.stream().allMatch(PlatformBuild::isOneWord)) {
      return words;
    }
    List<String> lines =
        words.stream().map(word -> word.replaceAll("[\\s'\"\\\\]", "\\\\$0")).toList();
    String name = "arguments";
    return List.of(
        "@"
            + cache.get(
                "a list of files", name, lines, work -> Files.write(work.resolve(name), lines)));
  }

  private static boolean isOneWord(String word) {
    return word.matches("[^\\s*?\\[]+");
  }
}
