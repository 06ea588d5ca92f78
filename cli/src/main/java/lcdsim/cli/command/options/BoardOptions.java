package lcdsim.cli.command.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdsim.Bus;
import lcdsim.io.Text;
import lcdsim.session.Chips;
import lcdsim.session.Options;

/** The options that describe the board and the capture, for every command that reads an input. */
public final class BoardOptions {
  private final Argument chip;
  private final Argument revision;
  private final Argument bus;
  private final Argument map;
  private final Argument resolution;
  private final Argument vdd;
  private final Argument temperature;
  private final Argument straps;
  private final Argument rails;
  private final Argument panel;
  private final Argument slave;
  private final Argument since;
  private final Argument until;
  private final Argument mcu;
  private final Argument mcuClock;
  private final Argument calls;
  private final Argument defines;
  private final Argument undefines;
  private final Argument includeFolders;

  public BoardOptions(Syntax syntax) {
    chip =
        syntax.value(
            "--chip", "CHIP", Chips.IDS, "${COMPLETION-CANDIDATES}. Overrides the script.");
    revision = revisionOption(syntax);
    bus =
        syntax.value(
            "--bus",
            "BUS",
            busNames(),
            "${COMPLETION-CANDIDATES}. Inferred from a capture's channels where they leave no"
                + " doubt.");
    map =
        syntax.repeatable(
            "--map",
            "ROLE=CHANNEL",
            "The capture's channel for RST, CS, A0, SCL, SDA, WR, RD, E, RW, D or D0 to D15;"
                + " !CHANNEL inverts. Usual names match by themselves. Repeatable.");
    resolution =
        syntax.value(
            "--resolution", "TIME", "The capture's sample period, where the file does not say.");
    vdd = syntax.value("--vdd", "V", "The supply, which picks the timing table (3.3).");
    temperature = syntax.value("--temp", "C", "The temperature (25).");
    straps =
        syntax.repeatable(
            "--strap", "PIN=0|1", "A pin that the board ties, such as ITR or SA0. Repeatable.");
    rails = syntax.repeatable("--rail", "NAME=V", "A rail that the board supplies. Repeatable.");
    panel =
        syntax.value(
            "--panel",
            "GLASS",
            "The glass: a built-in name, a file, or a description such as \"240x160"
                + " offset=48,0\".");
    slave = syntax.flag("--slave", "Add a second chip as slave; its SEGs continue the glass.");
    since = syntax.value("--since", "TIME", "Judge nothing before this time.");
    until = syntax.value("--until", "TIME", "End the input at this time.");
    mcu =
        syntax.value(
            "--mcu", "MCU", "The microcontroller that runs an ELF file, such as atmega328p.");
    mcuClock = syntax.value("--mcu-clock", "FREQ", "Its clock, as in 16MHz.");
    calls =
        syntax.repeatable(
            "--call",
            "NAME=KIND",
            "What a call in C source does, where its name does not tell. Repeatable.");
    defines = syntax.repeatable("-D", "NAME[=VALUE]", "Define a macro for C source. Repeatable.");
    undefines =
        syntax.repeatable("-U", "NAME", "Take this macro as not defined in C source. Repeatable.");
    includeFolders =
        syntax.repeatable("-I", "FOLDER", "Look for the headers of C source here too. Repeatable.");
  }

  public static Argument revisionOption(Syntax syntax) {
    return syntax.value(
        "--revision",
        "R",
        "The datasheet's revision, for a chip with several; lcdsim chips lists them.");
  }

  /** The options that say more than which chip it is and how it is wired. */
  public List<Argument> beyondTheWiring() {
    return List.of(
        map,
        resolution,
        vdd,
        temperature,
        rails,
        panel,
        since,
        until,
        mcu,
        mcuClock,
        calls,
        defines,
        undefines,
        includeFolders);
  }

  public Options toOptions() {
    Options options = new Options();
    if (chip.isGiven()) {
      Chips.named(chip.text()); // Refuses an unknown name before any file is opened.
      options.chip = chip.text().toLowerCase(Locale.ROOT);
    }
    options.revision = revision.textOrNull();
    options.bus = bus.textOrNull();
    options.channelMap.addAll(map.assignments());
    options.resolutionPs = resolution.duration(0);
    if (resolution.isGiven() && options.resolutionPs == 0) {
      throw resolution.fault("a sample period is at least 1ps");
    }
    options.vdd = vdd.isGiven() ? vdd.quantity(vdd.text(), "V") : null;
    options.temperature =
        temperature.isGiven() ? temperature.quantity(temperature.text(), "C") : null;
    for (Map.Entry<String, String> strap : straps.pairs().entrySet()) {
      options.straps.put(strap.getKey(), isHigh(strap.getValue()));
    }
    for (Map.Entry<String, String> rail : rails.pairs().entrySet()) {
      options.rails.put(rail.getKey(), rails.quantity(rail.getValue(), "V"));
    }
    options.panel = panel.textOrNull();
    options.slave = slave.isSet();
    options.sincePs = since.instant(Long.MIN_VALUE);
    options.untilPs = until.instant(Long.MAX_VALUE);
    if (options.untilPs <= options.sincePs) {
      throw until.fault("it does not lie after --since");
    }
    options.mcu = mcu.textOrNull();
    options.mcuHertz = mcuClock.frequency(0);
    options.calls.putAll(calls.pairs());
    options.defines.addAll(defines.all());
    options.undefines.addAll(undefines.all());
    for (String folder : includeFolders.all()) {
      options.includeFolders.add(Path.of(folder));
    }
    return options;
  }

  /** The value of {@code --panel}, which may name a file. */
  public List<String> filesRead() {
    return panel.all();
  }

  private boolean isHigh(String level) {
    if (!level.equals("0") && !level.equals("1")) {
      throw straps.fault(Text.quoted(level) + " is neither 0 nor 1");
    }
    return level.equals("1");
  }

  private static List<String> busNames() {
    List<String> names = new ArrayList<>();
    for (Bus each : Bus.values()) {
      names.add(each.id());
    }
    return names;
  }
}
