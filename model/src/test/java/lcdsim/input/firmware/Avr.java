package lcdsim.input.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdsim.check.FoldedFinding;
import lcdsim.io.Scratch;
import lcdsim.io.build.Tool;
import lcdsim.kernel.Signal;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;

/** Compiles and runs firmware for tests, at 16 MHz unless the options say otherwise. */
final class Avr {
  static final long CYCLE_PS = 62_500;
  static final Map<String, String> ENVIRONMENT = environment();

  /** Comes before each program. {@code say} prints a byte in hex on a line of its own. */
  private static final String PRELUDE =
      """
      #include <avr/cpufunc.h>
      #include <avr/interrupt.h>
      #include <avr/io.h>
      #include <avr/sleep.h>
      #include <avr/wdt.h>
      #include <util/delay.h>
      static inline void put(char c) {
        UCSR0B = 1 << TXEN0;
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = c;
      }
      static inline void say(uint8_t byte) {
        put("0123456789ABCDEF"[byte >> 4]);
        put("0123456789ABCDEF"[byte & 15]);
        put('\\n');
      }
      #line 1 "app.c"
      """;

  /** The levels that the MCU's side has from that time on. */
  record Change(long ps, int value, int unknown) {
    boolean isHigh(int pin) {
      return (value & pin) != 0;
    }
  }

  record Run(
      Session session, Report report, List<String> notes, List<String> uart, List<Change> changes) {
    List<String> rules() {
      return report.findings().stream().map(FoldedFinding::rule).toList();
    }

    FoldedFinding finding(String rule) {
      return report.findings().stream().filter(f -> f.rule().equals(rule)).findAny().orElseThrow();
    }

    /** The changes in which that pin went from one defined level to the other. */
    List<Change> edges(int pin) {
      List<Change> edges = new ArrayList<>();
      for (int i = 1; i < changes.size(); i++) {
        Change before = changes.get(i - 1);
        Change after = changes.get(i);
        if (((before.value ^ after.value) & ~before.unknown & ~after.unknown & pin) != 0) {
          edges.add(after);
        }
      }
      return edges;
    }
  }

  private Avr() {}

  static Options options(String chip, String map) {
    Options options = new Options();
    options.chip = chip;
    options.mcuHertz = 16_000_000;
    options.channelMap.addAll(map.isEmpty() ? List.of() : List.of(map.split(",")));
    return options;
  }

  /** For an ATmega328P with DWARF, unless later flags say otherwise. */
  static Path compile(String program, String... flags) {
    Path folder = folder();
    try {
      Files.writeString(folder.resolve("app.c"), PRELUDE + program);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> arguments = new ArrayList<>(List.of("-DF_CPU=16000000", "-Os", "-std=gnu11"));
    arguments.addAll(flags.length > 0 ? List.of(flags) : List.of("-mmcu=atmega328p", "-gdwarf-2"));
    arguments.addAll(List.of("app.c", "-o", "app.elf"));
    tool("avr-gcc").run("cannot compile", folder, arguments);
    return folder.resolve("app.elf");
  }

  static Run run(String program, String chip, String map) {
    return run(compile(program), options(chip, map));
  }

  static Run run(Path elf, Options options) {
    ByteArrayOutputStream uart = new ByteArrayOutputStream();
    try (Firmware firmware = open(elf, options, ENVIRONMENT, new PrintStream(uart, true, UTF_8))) {
      Session session = new Session(firmware.setup());
      List<Change> changes = new ArrayList<>();
      Signal host = session.pins().host();
      session
          .simulation()
          .task(
              () ->
                  changes.add(new Change(session.simulation().now(), host.value(), host.unknown())),
              host);
      session.play(firmware);
      session.finish(1);
      Report report = firmware.review(session.report());
      return new Run(
          session, report, firmware.notes(), uart.toString(UTF_8).lines().toList(), changes);
    }
  }

  static Firmware open(Path elf, Options options) {
    return open(elf, options, ENVIRONMENT, new PrintStream(OutputStream.nullOutputStream()));
  }

  static Firmware open(
      Path elf, Options options, Map<String, String> environment, PrintStream uart) {
    try {
      return Firmware.open(Files.newInputStream(elf), "app.elf", options, environment, uart);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Tool tool(String name) {
    return Tool.find(ENVIRONMENT, name).orElseThrow(() -> new AssertionError(name + " is missing"));
  }

  /** One that is removed when the tests end. */
  static Path folder() {
    try {
      return Scratch.folder();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("LCDSIM_CACHE", folder().toString());
    return Map.copyOf(environment);
  }
}
