package lcdsim.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import lcdsim.Bus;
import lcdsim.Pin;
import lcdsim.chip.ChipSpec;
import lcdsim.chip.power.Prom;
import lcdsim.io.InputException;
import lcdsim.io.Text;
import lcdsim.io.TextLines;
import lcdsim.panel.Panel;
import lcdsim.vcd.Sampling;
import org.jspecify.annotations.Nullable;

/** A chip and its board, checked as it is put together. */
public final class Setup {
  private static final double MAX_VOLTS = 50;
  private static final double COLDEST = -273;
  private static final double HOTTEST = 300;
  private static final int MAX_PANEL_FILE_CHARS = 10_000;
  private static final ChipSpec.BuiltInPanel NO_MODULE = ChipSpec.BuiltInPanel.of("");

  /** Only those that were given. */
  private final Map<String, Boolean> straps = new LinkedHashMap<>();

  private final Map<String, Double> rails = new LinkedHashMap<>();
  private ChipSpec.BuiltInPanel module = NO_MODULE;
  private ChipSpec chip;
  private Bus bus;
  private double vdd = 3.3;
  private double temperature = 25;
  private @Nullable String panel;
  private boolean slave;
  private Prom prom = new Prom();
  private Sampling sampling = Sampling.EXACT;
  private boolean capture;
  private long origin;
  private long since = Long.MIN_VALUE;
  private long until = Long.MAX_VALUE;

  public Setup(ChipSpec chip) {
    this.chip = chip;
    bus = chip.buses().get(0);
  }

  /** The same board for another run, which leaves this one's PROM as it is. */
  public Setup copy() {
    Setup copy = new Setup(chip);
    copy.straps.putAll(straps);
    copy.rails.putAll(rails);
    copy.module = module;
    copy.bus = bus;
    copy.vdd = vdd;
    copy.temperature = temperature;
    copy.panel = panel;
    copy.slave = slave;
    copy.prom = new Prom(prom.offset(), prom.writes());
    copy.sampling = sampling;
    copy.capture = capture;
    copy.origin = origin;
    copy.since = since;
    copy.until = until;
    return copy;
  }

  /** Takes everything that the options give, except the chip. */
  public Setup apply(Options options) {
    since = options.sincePs;
    until = options.untilPs;
    if (options.revision != null) {
      revision(options.revision);
    }
    if (options.bus != null) {
      bus(options.bus);
    }
    if (options.vdd != null) {
      vdd(options.vdd);
    }
    if (options.temperature != null) {
      temperature(options.temperature);
    }
    if (options.slave) {
      withSlave();
    }
    if (options.panel != null) {
      panel(options.panel, Path.of(""));
    }
    for (Map.Entry<String, Boolean> strap : options.straps.entrySet()) {
      strap(strap.getKey(), strap.getValue());
    }
    for (Map.Entry<String, Double> rail : options.rails.entrySet()) {
      rails.put(railName(rail.getKey(), rail.getValue()), rail.getValue());
    }
    return this;
  }

  /** Makes the chip that of another revision of its datasheet. */
  public Setup revision(String name) {
    if (!chip.hasRevisions()) {
      throw new InputException(
          "the "
              + chip.title()
              + " has no revision "
              + Text.quoted(name)
              + "; it is modelled from one datasheet");
    }
    List<String> names = new ArrayList<>();
    for (ChipSpec candidate : chip.revisions()) {
      if (candidate.revision().equalsIgnoreCase(name)) {
        chip = candidate;
        return this;
      }
      names.add(candidate.revision());
    }
    throw notOneOf("revision", "revisions", name, names);
  }

  public Setup bus(String id) {
    List<String> ids = new ArrayList<>();
    for (Bus candidate : chip.buses()) {
      if (candidate.id().equalsIgnoreCase(id)) {
        bus = candidate;
        return this;
      }
      ids.add(candidate.id());
    }
    throw notOneOf("bus", "buses", id, ids);
  }

  public Setup strap(String name, boolean high) {
    // The datasheet writes MS as M/S.
    String key = name.toUpperCase(Locale.ROOT).replace("/", "");
    if (!straps().containsKey(key)) {
      throw notOneOf("strap", "straps", name, straps().keySet());
    }
    straps.put(key, high);
    return this;
  }

  public Setup vdd(double volts) {
    if (!(volts > 0 && volts <= MAX_VOLTS)) {
      throw new InputException("a supply of " + volts + " V is not possible");
    }
    vdd = volts;
    return this;
  }

  public Setup temperature(double celsius) {
    checkTemperature(celsius);
    temperature = celsius;
    return this;
  }

  /** A built-in name, a description, or a file of one, relative to that folder. */
  public Setup panel(String text, Path folder) {
    return panel(text, folder, new Options());
  }

  /** The same, with the options' guard on files. */
  public Setup panel(String text, Path folder, Options options) {
    ChipSpec.BuiltInPanel builtIn = chip.panels().get(text.toLowerCase(Locale.ROOT));
    module = builtIn == null ? NO_MODULE : builtIn;
    if (builtIn != null) {
      panel = builtIn.description();
    } else if (!text.matches("\\d+[xX]\\d+") && isFile(folder, text)) {
      return panelFrom(options.fileToRead(folder, text));
    } else if (text.contains("=") || text.matches("\\d+[xX]\\d+")) {
      panel = text;
    } else {
      throw new InputException(
          "the panel "
              + Text.quoted(text)
              + " is no file, no description such as 240x160, and not built in for the "
              + chip.title()
              + (chip.panels().isEmpty()
                  ? ""
                  : " (" + String.join(", ", new TreeSet<>(chip.panels().keySet())) + ")"));
    }
    panel();
    return this;
  }

  /** Adds a second chip of the same type, whose SEGs continue the glass. */
  public Setup withSlave() {
    if (!chip.takesSlave()) {
      throw new InputException("the " + chip.title() + " cannot work as master and slave");
    }
    slave = true;
    return this;
  }

  public Setup prom(Prom contents) {
    prom = contents;
    return this;
  }

  /**
   * Makes the pins those of a capture, which shows what the chip drove too.
   *
   * @param startPs the capture's own time at its start, which becomes the simulation's time 0
   */
  public Setup capture(Sampling howSampled, long startPs) {
    capture = true;
    sampling = howSampled;
    origin = startPs;
    return this;
  }

  public ChipSpec chip() {
    return chip;
  }

  public Bus bus() {
    return bus;
  }

  /**
   * Every strap of the chip, in its order: as given, or else as a built-in panel's module has it.
   */
  public Map<String, Boolean> straps() {
    Map<String, Boolean> all = new LinkedHashMap<>();
    for (ChipSpec.Strap strap : chip.straps()) {
      all.put(strap.name(), strap.usuallyHigh());
    }
    all.putAll(module.straps());
    all.putAll(straps);
    return Collections.unmodifiableMap(all);
  }

  public boolean hasExternalClock() {
    return !straps().getOrDefault("CLS", true);
  }

  public double vdd() {
    return vdd;
  }

  public double temperature() {
    return temperature;
  }

  /** What the board supplies, and else what a built-in panel's module does. */
  public Map<String, Double> rails() {
    Map<String, Double> all = new LinkedHashMap<>(module.rails());
    all.putAll(rails);
    return Collections.unmodifiableMap(all);
  }

  public boolean hasSlave() {
    return slave;
  }

  public Prom prom() {
    return prom;
  }

  public Sampling sampling() {
    return sampling;
  }

  public boolean isCapture() {
    return capture;
  }

  public long origin() {
    return origin;
  }

  /** Nothing before this is judged. In the input's own time, as is {@link #until}. */
  public long since() {
    return since;
  }

  public long until() {
    return until;
  }

  /** With a slave, its SEGs are numbered on from the master's. */
  public Panel panel() {
    int segs = (slave ? 2 : 1) * chip.segs();
    return panel == null
        ? Panel.whole(segs, chip.coms())
        : Panel.describedBy(panel, segs, chip.coms());
  }

  /** The pins that this board connects. */
  public List<Pin> pins() {
    List<Pin> pins = new ArrayList<>(bus.pins());
    if (slave) {
      pins.add(pins.indexOf(Pin.CS) + 1, Pin.CS_SLAVE);
    }
    if (hasExternalClock()) {
      pins.add(Pin.CL);
    }
    return pins;
  }

  /** The chip's own spelling of a rail that the board may supply with that voltage. */
  String railName(String name, double volts) {
    String key = name.toUpperCase(Locale.ROOT);
    if (!chip.externalRails().contains(key)) {
      throw notOneOf("external rail", "external rails", name, chip.externalRails());
    }
    if (!(Math.abs(volts) <= MAX_VOLTS) || (chip.isNegativeRail(key) ? volts > 0 : volts < 0)) {
      throw new InputException(volts + " V is not possible on " + key);
    }
    return key;
  }

  static void checkTemperature(double celsius) {
    if (!(celsius >= COLDEST && celsius <= HOTTEST)) {
      throw new InputException("a temperature of " + celsius + " C is not possible");
    }
  }

  private static boolean isFile(Path folder, String name) {
    return name.indexOf(0) < 0 && Files.exists(folder.resolve(name));
  }

  private Setup panelFrom(Path file) {
    panel = readPanel(file);
    try {
      panel();
    } catch (InputException e) {
      throw InputException.in(Text.plain(file.toString()), String.valueOf(e.getMessage()));
    }
    return this;
  }

  private static String readPanel(Path file) {
    StringBuilder description = new StringBuilder();
    try (TextLines lines = TextLines.open(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        description.append(line.split("#", -1)[0]).append(' ');
        if (description.length() > MAX_PANEL_FILE_CHARS) {
          throw InputException.in(lines.source(), "too long for a panel description");
        }
      }
    }
    return description.toString();
  }

  private InputException notOneOf(
      String kind, String kinds, String name, Collection<String> valid) {
    return new InputException(
        "the "
            + chip.title()
            + " has no "
            + kind
            + " "
            + Text.quoted(name)
            + (valid.isEmpty()
                ? ", nor any other"
                : "; its " + kinds + " are " + String.join(", ", valid)));
  }
}
