package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdsim.bus.Pins;
import org.jspecify.annotations.Nullable;

/**
 * What a channel's name says about its role: in {@code lcd_cs_n}, "lcd" is the qualifier, "cs" the
 * core, and "n" a mark of polarity or direction.
 *
 * @param roles the pins that the core may stand for; {@link Role#DATA} for any data line
 * @param line the number of a data line such as {@code DB3}, or {@link #NO_LINE}
 * @param family the name without the line's number, which all lines of one bus share
 */
record ChannelName(
    String core,
    int roles,
    int line,
    String family,
    Fit fit,
    Qualifier qualifier,
    boolean isInput) {
  static final int NO_LINE = -1;

  /** How strongly a name suggests its role, strongest first. */
  enum Fit {
    EXACT,
    USUAL,
    /** A word such as {@code clk}, which every design has for other purposes too. */
    VAGUE
  }

  /** What the words before the core name, the likeliest to be the display's first. */
  enum Qualifier {
    DISPLAY,
    NONE,
    BUS,
    OTHER,
    /** As in {@code SD_CS}: never one of the display's pins. */
    OTHER_DEVICE
  }

  private static final Map<String, Integer> ROLES = new HashMap<>();

  static {
    usual(Pins.RST, "RST", "RES", "RESET", "RSTB", "RESB", "RESETB", "RESX");
    usual(Pins.CS, "CS", "CSB", "CSX", "SS", "SSEL", "CE", "SCE", "CHIPSELECT");
    usual(Pins.A0, "A0", "DC", "DCX", "RS", "CD");
    usual(Pins.SCL, "SCL", "SCK", "SCLK", "CLK", "CLOCK");
    usual(Pins.SDA, "SDA", "MOSI", "COPI", "SI", "SID", "SDI", "SDIN", "SDIO", "DIN", "DAT");
    usual(Pins.WR, "WR", "WRB", "WRX", "WE");
    usual(Pins.RD, "RD", "RDB", "RDX", "OE");
    usual(Pins.E, "E", "EN", "ENABLE");
    usual(Pins.RW, "RW", "RNW");
    usual(Pins.CL, "CL");
    usual(Pins.CS_SLAVE, "CSSLAVE");
    usual(Role.DATA, "D", "DB");
    usual(Pins.SDA | Role.DATA, "DATA");
    // The datasheets' names for the two pins that the 8080 and the 6800 share.
    usual(Pins.WR | Pins.RW, "RWR");
    usual(Pins.RD | Pins.E, "ERD");
  }

  private static final Set<String> VAGUE =
      Set.of("CLK", "CLOCK", "DATA", "DAT", "EN", "ENABLE", "WE", "OE", "CE");
  private static final Set<String> TOO_SHORT_AFTER_UNKNOWN_WORD =
      Set.of("D", "DB", "E", "CL", "CD", "RS", "SI", "RES");
  private static final Set<String> DISPLAYS = Set.of("LCD", "GLCD", "LCM", "DISP", "DISPLAY");
  private static final Set<String> BUSES = Set.of("SPI", "I2C", "IIC", "TWI", "PARALLEL");
  private static final Set<String> OTHER_DEVICES =
      Set.of("SD", "SDCARD", "CARD", "FLASH", "EEPROM", "TOUCH", "TP");
  private static final Set<String> INPUT_MARKS = Set.of("I", "NI", "IN");
  private static final Set<String> OTHER_MARKS =
      Set.of(
          "N", "B", "L", "O", "NO", "IO", "OUT", "PIN", "PAD", "OBUF", "IBUF", "IOBUF", "OBUFT",
          "BUFG", "REG", "REG0", "OUTPUT");
  private static final int ACTIVE_LOW = Pins.RST | Pins.CS | Pins.WR | Pins.RD;
  private static final int MAX_NAME_LENGTH = 200;

  /** Null if the name suggests no role. */
  static @Nullable ChannelName parse(String name) {
    List<String> words = name.length() > MAX_NAME_LENGTH ? new ArrayList<>() : words(name);
    int line = NO_LINE;
    if (words.size() > 1 && trailingDigitsStart(last(words)) == 0 && last(words).length() <= 2) {
      line = Integer.parseInt(words.remove(words.size() - 1));
    }
    String family = String.join("_", words);
    boolean isInput = dropMarks(words);
    if (words.isEmpty()) {
      return null;
    }
    String core = takeCore(words);
    int digits = trailingDigitsStart(core);
    if (line == NO_LINE && !ROLES.containsKey(core) && digits > 0 && core.length() - digits <= 2) {
      line = digits < core.length() ? Integer.parseInt(core.substring(digits)) : NO_LINE;
      family = family.replace(core, core.substring(0, digits));
      core = core.substring(0, digits);
    }
    int roles = rolesOf(core) & (line == NO_LINE ? -1 : Role.DATA | Pins.CS);
    Qualifier qualifier = qualifier(words);
    boolean vague = VAGUE.contains(core);
    if (roles == 0
        || (qualifier.compareTo(Qualifier.OTHER) >= 0
            && (vague || TOO_SHORT_AFTER_UNKNOWN_WORD.contains(core)))) {
      return null;
    }
    boolean oneOfSeveralSelects = roles == Pins.CS && line != NO_LINE;
    Fit fit = oneOfSeveralSelects || (vague && qualifier == Qualifier.NONE) ? Fit.VAGUE : Fit.USUAL;
    boolean exact = Role.named(name) != 0 || (family.equals("D") && name.endsWith("]"));
    return new ChannelName(core, roles, line, family, exact ? Fit.EXACT : fit, qualifier, isInput);
  }

  /** Whether the name is that of a chip select, the display's or another device's. */
  static boolean isSelect(String name) {
    ChannelName parsed = parse(name);
    return parsed != null && parsed.roles() == Pins.CS && parsed.fit() != Fit.VAGUE;
  }

  /** The runs of letters and digits, in upper case, up to any remark in parentheses. */
  static List<String> words(String name) {
    String text = name.toUpperCase(Locale.ROOT);
    int end = text.indexOf('(') > 0 ? text.indexOf('(') : text.length();
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= end; i++) {
      if (i == end || !Character.isLetterOrDigit(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Drops marks of polarity and direction, and says whether one made it an input port. */
  private static boolean dropMarks(List<String> words) {
    boolean isInput = false;
    while (words.size() > 1 && isMark(last(words))) {
      isInput |= INPUT_MARKS.contains(words.remove(words.size() - 1));
    }
    while (words.size() > 1 && isMark(words.get(0))) {
      isInput |= INPUT_MARKS.contains(words.remove(0));
    }
    return isInput;
  }

  private static boolean isMark(String word) {
    return INPUT_MARKS.contains(word) || OTHER_MARKS.contains(word);
  }

  /**
   * Removes and returns the core: the last word, or the last two if they make one name, as in
   * {@code D/C}.
   */
  private static String takeCore(List<String> words) {
    String core = words.remove(words.size() - 1);
    if (!words.isEmpty() && rolesOf(last(words) + core) != 0) {
      return words.remove(words.size() - 1) + core;
    }
    if (core.length() > 3 && (core.startsWith("LCD") || core.startsWith("SPI"))) { // lcdCs
      words.add(core.substring(0, 3));
      return core.substring(3);
    }
    return core;
  }

  /**
   * The roles of a core. Active-low pins may also be written as in {@code nCS}, {@code XCS} and
   * {@code CSn}.
   */
  private static int rolesOf(String core) {
    int roles = ROLES.getOrDefault(core, 0);
    if (roles == 0 && (core.startsWith("N") || core.startsWith("X"))) {
      roles = ROLES.getOrDefault(core.substring(1), 0) & ACTIVE_LOW;
    }
    if (roles == 0 && core.endsWith("N")) {
      roles = ROLES.getOrDefault(core.substring(0, core.length() - 1), 0) & ACTIVE_LOW;
    }
    return roles;
  }

  private static Qualifier qualifier(List<String> words) {
    if (words.isEmpty()) {
      return Qualifier.NONE;
    }
    for (String word : words) {
      if (DISPLAYS.contains(word)) {
        return Qualifier.DISPLAY;
      }
    }
    String word = last(words);
    if (OTHER_DEVICES.contains(word)) {
      return Qualifier.OTHER_DEVICE;
    }
    return BUSES.contains(word.substring(0, trailingDigitsStart(word)))
        ? Qualifier.BUS
        : Qualifier.OTHER;
  }

  private static int trailingDigitsStart(String word) {
    int at = word.length();
    while (at > 0 && word.charAt(at - 1) >= '0' && word.charAt(at - 1) <= '9') {
      at--;
    }
    return at;
  }

  private static String last(List<String> words) {
    return words.get(words.size() - 1);
  }

  private static void usual(int roles, String... names) {
    for (String name : names) {
      ROLES.put(name, roles);
    }
  }
}
