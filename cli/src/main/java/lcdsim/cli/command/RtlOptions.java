package lcdsim.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lcdsim.chip.ChipSpec;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.Syntax;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.kernel.Time;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.cosim.Comparison;
import lcdsim.rtl.ports.ContractPort;
import lcdsim.rtl.ports.Wiring;

/** The options of {@code cosim} that say what to build, how to wire it, and how to compare it. */
final class RtlOptions {
  private static final int MAX_SETTLE_CYCLES = 10_000;
  private static final long MAX_LATENCY = Time.ms(1);

  private final Argument folders;
  private final Argument fileLists;
  private final Argument top;
  private final Argument defines;
  private final Argument parameters;
  private final Argument flags;
  private final Argument ports;
  private final Argument without;
  private final Argument ties;
  private final Argument clocks;
  private final Argument settle;
  private final Argument oscillator;
  private final Argument latency;
  private final Argument compare;
  private final Argument rateTolerance;

  RtlOptions(Syntax syntax) {
    folders =
        syntax.repeatable(
            "--rtl",
            "DIR",
            "Your RTL in place of the reference: the .sv and .v files in DIR and below, or one file."
                + " Repeatable; a file hides those of its name in later folders.");
    fileLists =
        syntax.repeatable(
            "--files", "LIST", "Your RTL as a file list, as for Verilator's -f. Repeatable.");
    top = syntax.value("--top", "NAME", "Its top module (the chip's name).");
    defines = syntax.repeatable("--define", "NAME[=TEXT]", "Define a macro. Repeatable.");
    parameters =
        syntax.repeatable("--param", "NAME=VALUE", "Set a parameter of the top. Repeatable.");
    flags = syntax.repeatable("--verilator", "FLAGS", "Pass these words to Verilator. Repeatable.");
    ports =
        syntax.repeatable(
            "--port",
            "PORT=YOURS",
            "Your name for a port of the contract; !YOURS inverts. Repeatable.");
    without =
        syntax.repeatable("--without", "PORTS", "Ports of the contract to leave out. Repeatable.");
    ties =
        syntax.repeatable(
            "--tie", "INPUT=VALUE", "Hold an input of yours at a value (0). Repeatable.");
    clocks =
        syntax.repeatable(
            "--clock",
            "INPUT[=FREQ]",
            "Clock an input of yours. Without a rate it runs only to take in each change, which is"
                + " exact and fast. Repeatable.");
    settle =
        syntax.value(
            "--settle",
            "N",
            "Cycles of that clock that each change of an input gets ("
                + Wiring.USUAL_SETTLE_CYCLES
                + ").");
    oscillator =
        syntax.value("--osc", "FREQ", "The rate of osc_i, in place of what osc_hz_o asks for.");
    latency =
        syntax.value(
            "--latency",
            "N|TIME",
            "Let the outputs follow the model by up to N periods of osc_i, or by a time.");
    compare =
        syntax.value(
            "--compare",
            "HOW",
            List.of("edges", "frames"),
            "edges, or frames: only each pixel's RMS and DC and the frame rate (edges).");
    rateTolerance =
        syntax.value(
            "--rate-tolerance", "PERCENT", "By frames, how far the frame rates may differ (0.1).");
  }

  boolean isReference() {
    return !folders.isGiven() && !fileLists.isGiven();
  }

  Design design(ChipSpec chip, boolean mayHaveSlave) {
    Design files =
        isReference()
            ? mayHaveSlave ? Design.cascadableReference(chip) : Design.reference(chip)
            : new Design(chip, top.isGiven() ? top.text() : chip.id(), paths(folders));
    List<String> all = new ArrayList<>(files.flags());
    defines.all().forEach(define -> all.add("-D" + define));
    parameters.assignments().forEach(parameter -> all.add("-G" + parameter));
    flags.all().forEach(words -> all.addAll(List.of(words.strip().split("\\s+", -1))));
    return new Design(chip, files.top(), files.folders(), paths(fileLists), all);
  }

  Wiring wiring() {
    if (top.isGiven() && isReference()) {
      throw top.fault("it needs --rtl, the folder that has that module");
    }
    Map<ContractPort, String> names = new EnumMap<>(ContractPort.class);
    Set<ContractPort> inverted = EnumSet.noneOf(ContractPort.class);
    for (Map.Entry<String, String> pair : ports.pairs().entrySet()) {
      ContractPort port = contractPort(ports, pair.getKey());
      names.put(port, pair.getValue().replaceFirst("^[!~]", ""));
      if (pair.getValue().matches("[!~].*") && inverted.add(port) && !port.canBeInverted()) {
        throw ports.fault(port.id() + " holds numbers, and cannot be inverted");
      }
    }
    Set<ContractPort> leftOut = EnumSet.noneOf(ContractPort.class);
    without.items().forEach(name -> leftOut.add(contractPort(without, name)));
    Map<String, Long> levels = new LinkedHashMap<>();
    ties.pairs().forEach((name, level) -> levels.put(name, levelOf(level)));
    Map<String, Long> rates = clockRates();
    int cycles =
        settle.integer(
            rates.containsValue(0L) ? 1 : 0, MAX_SETTLE_CYCLES, Wiring.USUAL_SETTLE_CYCLES);
    if (settle.isGiven() && rates.isEmpty()) {
      throw settle.fault("it goes with --clock");
    }
    return new Wiring(names, inverted, leftOut, levels, rates, cycles);
  }

  Comparison comparison() {
    boolean byFrames = compare.isGiven() && compare.text().equals("frames");
    if (compare.isGiven() && !byFrames && !compare.text().equals("edges")) {
      throw compare.fault(Text.quoted(compare.text()) + " is neither edges nor frames");
    }
    boolean inCycles = !latency.isGiven() || latency.text().matches("-?\\d+");
    int cycles = inCycles ? latency.integer(0, Comparison.MAX_LATENCY_CYCLES, 0) : 0;
    long ps = inCycles ? 0 : latency.duration(0);
    if (ps > MAX_LATENCY) {
      throw latency.fault("it may be up to 1ms; beyond that, use --compare frames");
    }
    long hertz = oscillator.frequency(0);
    if (hertz > Comparison.MAX_OSCILLATOR_HZ) {
      throw oscillator.fault("it may be up to 16MHz; give a faster clock with --clock");
    }
    return new Comparison(cycles, ps, byFrames, rateTolerance(byFrames), hertz);
  }

  private double rateTolerance(boolean byFrames) {
    if (!rateTolerance.isGiven()) {
      return Comparison.USUAL_RATE_TOLERANCE;
    }
    double share = rateTolerance.quantity(rateTolerance.text(), "%") / 100;
    if (!byFrames) {
      throw rateTolerance.fault("it goes with --compare frames");
    } else if (share < 0 || share > Comparison.MAX_RATE_TOLERANCE) {
      throw rateTolerance.fault("it may be from 0 to 20 percent");
    }
    return share;
  }

  private Map<String, Long> clockRates() {
    Map<String, Long> rates = new LinkedHashMap<>();
    for (String clock : clocks.all()) {
      String[] nameAndRate = clock.split("=", 2);
      try {
        rates.put(
            nameAndRate[0], nameAndRate.length == 1 ? 0 : Units.parseFrequency(nameAndRate[1]));
      } catch (InputException e) {
        throw clocks.fault(String.valueOf(e.getMessage()));
      }
    }
    return rates;
  }

  private long levelOf(String text) {
    try {
      return text.matches("0[xX].*")
          ? Long.parseUnsignedLong(text.substring(2), 16)
          : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw ties.fault(Text.quoted(text) + " is not a number such as 1 or 0x2A");
    }
  }

  private static ContractPort contractPort(Argument option, String name) {
    List<String> all = Arrays.stream(ContractPort.values()).map(ContractPort::id).toList();
    return ContractPort.named(name)
        .orElseThrow(
            () ->
                option.fault(
                    Text.quoted(name)
                        + " is not a port of the contract; choose from "
                        + String.join(", ", all)));
  }

  private static List<Path> paths(Argument option) {
    return option.all().stream().map(Path::of).toList();
  }
}
