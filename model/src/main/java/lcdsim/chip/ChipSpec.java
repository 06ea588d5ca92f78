package lcdsim.chip;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lcdsim.Bus;
import lcdsim.check.timing.AcTables;
import lcdsim.check.timing.Limits;

/**
 * The facts about one type of chip in one revision of its datasheet, and the way to build its
 * controller. Revisions share their name, size, buses and straps.
 */
public interface ChipSpec {
  /** A pin that the board ties high or low. */
  record Strap(String name, boolean usuallyHigh) {}

  /** The operating ranges and the highest supply that does no damage, in volts and °C. */
  record Ratings(
      double minVdd,
      double maxVdd,
      double absoluteVdd,
      double minAnalogVdd,
      int coldest,
      int hottest) {}

  /**
   * The glass of a module, with what the module ties and supplies.
   *
   * @param description as {@code --panel} takes it
   * @param rails in volts
   */
  record BuiltInPanel(String description, Map<String, Boolean> straps, Map<String, Double> rails) {
    public static BuiltInPanel of(String description) {
      return new BuiltInPanel(description, Map.of(), Map.of());
    }
  }

  /** How certain the model is of the lines at which N-line inversion flips the polarity. */
  enum NLineCounting {
    /** The datasheet says it. */
    STATED,
    ASSUMED,
    /** Assumed, and the datasheet's own example leaves DC under the assumption. */
    DOUBTFUL
  }

  /** The chip's name, as the datasheet prints it. */
  String title();

  /** The name in scripts, options and waveforms. */
  default String id() {
    return title().toLowerCase(Locale.ROOT);
  }

  /** A note for the report if the user named a relative that has no model; else empty. */
  default String standInNote() {
    return "";
  }

  /** The pages under docs/chips that describe this chip, its own first. */
  default List<String> docPages() {
    return List.of(id());
  }

  /** The datasheet's revision, such as {@code 1.6}; empty if there is none to choose. */
  default String revision() {
    return "";
  }

  /** This chip in every revision, the default first. */
  default List<ChipSpec> revisions() {
    return List.of(this);
  }

  default boolean hasRevisions() {
    return revisions().size() > 1;
  }

  /** The place in {@link #revisions}, which is the RTL's parameter {@code REVISION}. */
  default int revisionIndex() {
    return revisions().indexOf(this);
  }

  /** As in {@code ST7586S revision 1.6}; the title alone for the default revision. */
  default String titleWithRevision() {
    return revisionIndex() == 0 ? title() : title() + " revision " + revision();
  }

  int segs();

  /** The COM pads, including the icon line if there is one. */
  int coms();

  /** The drive, in a few words. */
  String summary();

  /** The buses that the chip has. The first is the default. */
  List<Bus> buses();

  /** The straps, in the order of their bits in the cycle contract. */
  List<Strap> straps();

  AcTables acTables();

  /** The limits that hold on that board, with those of the other revisions to compare with. */
  default Limits limits(Bus bus, double vdd, boolean externalClock) {
    Limits limits = acTables().select(bus, vdd, externalClock);
    for (ChipSpec other : revisions()) {
      if (other != this) {
        limits = limits.besides(other.revision(), other.acTables().select(bus, vdd, externalClock));
      }
    }
    return limits;
  }

  Ratings ratings();

  /** The levels and edges that the pins of that bus need at that supply. */
  InputRatings inputRatings(Bus bus, double vdd);

  Controller create(Board board);

  /** Rails that the board may supply. */
  default List<String> externalRails() {
    return List.of();
  }

  /** Whether that one of {@link #externalRails} lies below ground. */
  default boolean isNegativeRail(String rail) {
    return false;
  }

  /** Output pins besides the pads, in the order of the bits of {@link Controller#outputs}. */
  default List<String> outputPins() {
    return List.of();
  }

  /** The built-in panels, by their names in lower case. */
  default Map<String, BuiltInPanel> panels() {
    return Map.of();
  }

  default NLineCounting nLineCounting() {
    return NLineCounting.STATED;
  }

  /** Whether commands and data have an I2C address each, in place of control bytes. */
  default boolean takesA0FromI2cAddress() {
    return true;
  }

  /** Whether the last COM pad is the icon line, COMS. */
  default boolean hasIconLine() {
    return false;
  }

  default boolean hasStrap(String name) {
    return straps().stream().anyMatch(strap -> strap.name().equals(name));
  }

  /** Whether two of these can share a glass, as master and slave. */
  default boolean takesSlave() {
    return hasStrap("MS");
  }

  /** The width of the signed Vop offset that the PROM stores; 0 without a PROM. */
  int promBits();

  default boolean hasProm() {
    return promBits() > 0;
  }
}
