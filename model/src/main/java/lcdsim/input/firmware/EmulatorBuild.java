package lcdsim.input.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lcdsim.input.live.LinkFiles;
import lcdsim.io.InputException;
import lcdsim.io.IoErrors;
import lcdsim.io.build.BuildCache;
import lcdsim.io.build.Tool;

/** Compiles the emulator against the installed libsimavr, once. */
final class EmulatorBuild {
  private static final String PROGRAM = "avr-emulator";
  private static final String NEEDS = "running firmware needs ";
  private static final List<String> OWN_SOURCES =
      List.of(
          "emulator.h",
          "main.c",
          "cpu.c",
          "io.c",
          "calls.c",
          "pads.c",
          "wires.c",
          "spi.c",
          "twi.c",
          "usart.c",
          "usb.c");
  private static final List<String> LINK_SOURCES = List.of("lcdsim_link.h", "lcdsim_link.c");
  private static final List<String> FLAGS =
      List.of("-std=gnu11", "-O2", "-Wall", "-Wextra", "-Werror", "-o", PROGRAM);

  private EmulatorBuild() {}

  static Path program(Map<String, String> environment) {
    Tool compiler =
        Tool.find(environment, "cc")
            .orElseThrow(
                () ->
                    new InputException(
                        NEEDS
                            + "a C compiler, and there is no cc on the PATH;"
                            + " on Debian, install gcc and libsimavr-dev"));
    Map<String, String> sources = sources();
    List<String> arguments = new ArrayList<>(FLAGS);
    sources.keySet().stream().filter(name -> name.endsWith(".c")).forEach(arguments::add);
    arguments.add("-lsimavr");
    List<String> key = new ArrayList<>(sources.values());
    key.addAll(arguments);
    key.add(simavrDeclarations(compiler));
    return new BuildCache(environment, "avr", unused -> {})
        .get(
            "the AVR emulator",
            PROGRAM,
            key,
            folder -> {
              for (Map.Entry<String, String> source : sources.entrySet()) {
                Files.writeString(folder.resolve(source.getKey()), source.getValue());
              }
              compiler.run("cannot build the AVR emulator on this libsimavr", folder, arguments);
            });
  }

  /** The emulator reaches into simavr's structures, so another simavr needs another build. */
  private static String simavrDeclarations(Tool compiler) {
    try {
      return compiler.run("", List.of("-E", "-P", "-include", "simavr/sim_avr.h", "-xc", "-"));
    } catch (InputException e) {
      throw new InputException(
          NEEDS
              + "simavr's library, and cc finds no simavr/sim_avr.h; on Debian, install libsimavr-dev");
    }
  }

  private static Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    try {
      for (String name : OWN_SOURCES) {
        try (InputStream in = EmulatorBuild.class.getResourceAsStream(name)) {
          sources.put(name, new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
        }
      }
      for (String name : LINK_SOURCES) {
        sources.put(name, Files.readString(LinkFiles.of("c/" + name)));
      }
    } catch (IOException e) {
      throw new InputException("cannot read the AVR emulator's source: " + IoErrors.cause(e));
    }
    return sources;
  }
}
