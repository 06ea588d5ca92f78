package lcdsim.input.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lcdsim.io.Text;
import org.jspecify.annotations.Nullable;

/**
 * Tells a name's kind: from {@code --call}, or else by the usual names. These are matched in lower
 * case and without underscores and dots. A prefix is allowed only if it means a display or its bus,
 * so that {@code uart_send_data} is not taken for display data.
 */
final class CallNames {
  private static final int MAX_USUAL_NAME_LENGTH = 48;
  private static final String OWNER =
      "(?:g?lcd|lcm|oled|tft|display|disp|panel|this|spi\\d?|i2c|iic|u8x8cad|u8x8|hw"
          + "|(?:st|uc|lcd|nhd|jlx|erc)\\d{3,6}[a-z]??){0,3}";
  private static final String VERB = "(?:write|wr|w|send|transfer|tx|put|out)";
  private static final String COMMAND = "(?:commands?|cmds?|comm?|instruction|inst?)";
  private static final String DATA = "(?:data|dat)";
  private static final String TIMER = "(?:hal|bsp|sys|os|ll|k|nrf|ets|esprom|rtthread|busy|dev)?";
  private static final String PAUSE = "(?:delays?|sleep|wait)";
  private static final String HIGH = "(?:high|hi|h|set|1)";
  private static final String LOW = "(?:low|lo|l|clr|clear|0)";

  private static final Pattern ENDS_HIGH = Pattern.compile(".*" + HIGH);
  private static final Pattern ENDS_LOW = Pattern.compile(".*" + LOW);
  private static final Pattern ENDS_IN_PIN = Pattern.compile(".*(?:reset|a0|pin)");
  private static final Pattern COMMAND_FLAG = Pattern.compile(flag(COMMAND));
  private static final Pattern DATA_FLAG = Pattern.compile(flag(DATA));
  private static final Pattern HANDLE =
      Pattern.compile(
          "dev|device|handle|ctx|h?spi\\d?|u8x8|lcd|disp|display|panel|self|this|io|par|client");

  private static final Pattern U8G2_MACRO =
      Pattern.compile("U8X8_(?:[CAD]+\\d?|DLY|START_TRANSFER|END_TRANSFER|END)");
  private static final Pattern DELAY =
      Pattern.compile("(?i)delay|pause|sleep(?!_?(?:in|out|mode))");
  private static final Pattern WAIT = Pattern.compile("(?i)delay|wait");
  private static final Pattern BUS = Pattern.compile("(?i)spi|i2c|iic");

  private static final Pattern BUS_PIN =
      Pattern.compile("(?:\\w*_)?(?:SCLK?|SCK|CLK|SDA|SDIN|SI|SID|MOSI|WR|SPDR)(?:_\\w*)?");

  private record Usual(CallKind kind, Pattern pattern) {
    Usual(CallKind kind, String pattern) {
      this(kind, Pattern.compile(pattern));
    }
  }

  private static final List<Usual> USUAL =
      List.of(
          new Usual(CallKind.U8G2_SEQUENCE, "u8x8cadsendsequence"),
          new Usual(CallKind.CMD, sends(COMMAND) + "|" + OWNER + VERB + "(?:reg|index|i|c)"),
          new Usual(CallKind.DATA, sends(DATA) + "|" + OWNER + VERB + "d"),
          new Usual(
              CallKind.BYTE, "spi\\d?" + VERB + "(?:byte)?|wire\\d?(?:write|send)|halspitransmit"),
          new Usual(CallKind.FLAGGED, OWNER + VERB + OWNER + "(?:byte)?"),
          new Usual(
              CallKind.DELAY_MS,
              delays("m", "ms|1ms|nms|xms|msec|millis|milliseconds")
                  + "|delay|haldelay|vtaskdelay"),
          new Usual(CallKind.DELAY_US, delays("u", "us|1us|nus|usec|micros|microseconds")),
          new Usual(CallKind.RESET_MS, OWNER + "resetms"),
          new Usual(CallKind.RESET_US, OWNER + "resetus"),
          new Usual(CallKind.RESET, OWNER + "(?:hard|hardware)?reset"),
          new Usual(CallKind.RESET_PIN, pin("(?:reset|rst|res)")),
          new Usual(CallKind.A0_PIN, pin("(?:a0|dc|cd|rs)")),
          new Usual(CallKind.CS_PIN, pin("(?:cs|ss)")),
          new Usual(
              CallKind.PIN_WRITE,
              "digitalwrite(?:fast)?|halgpiowritepin|gpio(?:put|setlevel|setvalue|write|writebit)"),
          new Usual(CallKind.PIN_HIGH, "gpioset(?:bits)?|llgpiosetoutputpin|nrfgpiopinset"),
          new Usual(
              CallKind.PIN_LOW, "gpio(?:clear|resetbits)|llgpioresetoutputpin|nrfgpiopinclear"),
          new Usual(CallKind.NOP, "nop|nooperation"),
          new Usual(CallKind.I2C_START, "wire\\d?begintransmission"),
          new Usual(CallKind.I2C_STOP, "wire\\d?endtransmission"),
          new Usual(
              CallKind.IGNORE,
              "pinmode|ddr[a-l]|spisettings|millis|printf|printk|puts|esplog[diewv]|serial\\d?(?:begin|print|println|printf)"
                  + "|spi\\d?(?:begin|(?:begin|end)transaction|setclockdivider|setbitorder|setdatamode)"
                  + "|wire\\d?(?:begin|setclock)|"
                  + pin("(?:bl|blk|backlight|led|ledbuiltin)")));

  private final Map<String, CallKind> given = new LinkedHashMap<>();
  private final Map<String, Optional<CallKind>> usual = new HashMap<>();

  CallNames(Map<String, String> calls) {
    calls.forEach((name, kind) -> given.put(name, CallKind.parse(name, kind)));
  }

  /** What {@code --call} gives, in its order. */
  Map<String, CallKind> given() {
    return given;
  }

  boolean isGiven(String name) {
    return given.containsKey(name);
  }

  @Nullable CallKind kindOf(String name) {
    CallKind kind = given.get(name);
    return kind != null ? kind : usual.computeIfAbsent(name, CallNames::usualKind).orElse(null);
  }

  /** The kind of a name that is used as a pin: a pin's, {@code IGNORE}, or null. */
  @Nullable CallKind pinKindOf(String name) {
    CallKind kind = kindOf(name);
    if (kind == CallKind.RESET) {
      return CallKind.RESET_PIN;
    }
    return kind != null && (kind.isPin() || kind == CallKind.IGNORE) ? kind : null;
  }

  /** A refusal that {@code --call} settles, unless that was already given for the name. */
  Refusal askKind(CToken place, String name, String cause, CallKind guess) {
    CallKind kind = given.get(name);
    return kind == null
        ? new Refusal(place, cause, "--call " + name + "=" + guess.id())
        : place.error(Text.plain(name) + " cannot be read as " + kind.meaning() + ": " + cause);
  }

  /** The arguments without a timeout, and with FreeRTOS's ticks turned into milliseconds. */
  List<List<CToken>> argumentsThatCount(CToken name, List<List<CToken>> arguments) {
    if (name.is("HAL_SPI_Transmit") && arguments.size() == 4) {
      return arguments.subList(1, 3);
    } else if (!name.is("vTaskDelay") || arguments.size() != 1) {
      return arguments;
    }
    List<CToken> ticks = arguments.get(0);
    TokenCursor in = new TokenCursor(ticks, name);
    if (in.accepts("pdMS_TO_TICKS")) {
      List<CToken> milliseconds = in.bracketed("(");
      if (in.atEnd()) {
        return List.of(milliseconds);
      }
    } else {
      List<CToken> milliseconds = in.until("/+-");
      if (in.accepts("/") && in.take().text().startsWith("portTICK_") && in.atEnd()) {
        return List.of(milliseconds);
      }
    }
    if (isGiven(name.text())) {
      return arguments;
    }
    throw askKind(
        name,
        name.text(),
        "the length of a tick is not known (delay-ms if it is 1 ms)",
        CallKind.DELAY_MS);
  }

  /** A kind to suggest for an unknown function. */
  static CallKind guess(Call call) {
    String name = call.name();
    int arguments = call.size();
    String plain = plain(name);
    if (arguments > 0 && (suggestsDelay(name) || suggestsWait(name))) {
      return plain.matches(".*(?:(?<!pa)us|micro).*") ? CallKind.DELAY_US : CallKind.DELAY_MS;
    } else if (arguments == 0 || plain.matches(".*(?:init|config|clock|uart|usart|log).*")) {
      return CallKind.IGNORE;
    } else if (plain.contains("cmd") || plain.contains("comm")) {
      return arguments == 1 ? CallKind.CMD : CallKind.CMD_PARAMS;
    } else if (plain.contains("dat")) {
      return CallKind.DATA;
    }
    return plain.matches(".*(?:write|send|trans|tx).*") ? guessWriter(call) : CallKind.IGNORE;
  }

  /** A kind to suggest for a function that sends, and whose name does not tell A0. */
  static CallKind guessWriter(Call call) {
    if (call.size() < 2 || !(call.value(call.size() - 2) instanceof CValue.Known first)) {
      return CallKind.BYTE;
    }
    return first.value() > 1 ? CallKind.BYTE_A0 : CallKind.A0_BYTE;
  }

  /** A kind to suggest for an unknown pin. */
  static CallKind guessPin(String name) {
    for (String part : name.split("[^A-Za-z0-9]+", -1)) {
      CallKind kind = usualKind(part).orElse(CallKind.IGNORE);
      if (kind.isPin() || kind == CallKind.RESET) {
        return kind.isPin() ? kind : CallKind.RESET_PIN;
      }
    }
    return CallKind.IGNORE;
  }

  static boolean suggestsDelay(String name) {
    return DELAY.matcher(name).find();
  }

  /** Whether a function of that name may be a delay, or may poll the hardware. */
  static boolean suggestsWait(String name) {
    return WAIT.matcher(name).find();
  }

  static boolean namesBus(String name) {
    return BUS.matcher(name).find();
  }

  /** Whether the name is that of a clock or data pin, or of the AVR's SPI data register. */
  static boolean namesBusPin(String name) {
    return BUS_PIN.matcher(name).matches();
  }

  static boolean isU8g2Macro(String name) {
    return U8G2_MACRO.matcher(name).matches();
  }

  /** The level that a name such as {@code LCD_RST_LOW} ends in, or -1. */
  static int levelIn(String name) {
    String plain = plain(name);
    if (name.startsWith("SET_") || name.startsWith("CLR_")) {
      return name.startsWith("SET_") ? 1 : 0;
    } else if (ENDS_IN_PIN.matcher(plain).matches()) {
      return -1;
    }
    return ENDS_LOW.matcher(plain).matches() ? 0 : ENDS_HIGH.matcher(plain).matches() ? 1 : -1;
  }

  /** The A0 level that a constant such as {@code COMMAND} or {@code LCD_DATA} names, or -1. */
  static int a0In(String name) {
    String plain = plain(name);
    return COMMAND_FLAG.matcher(plain).matches() ? 0 : DATA_FLAG.matcher(plain).matches() ? 1 : -1;
  }

  /** Whether a first argument of that name is the driver's own state. */
  static boolean isHandle(String name) {
    return HANDLE.matcher(plain(name)).matches();
  }

  private static Optional<CallKind> usualKind(String name) {
    if (isU8g2Macro(name)) {
      return Optional.of(CallKind.U8G2);
    }
    String plain = plain(name);
    // Arduino's delay() counts milliseconds, but a Delay() is usually a loop of unknown length.
    if (plain.length() > MAX_USUAL_NAME_LENGTH || (plain.equals("delay") && !name.equals(plain))) {
      return Optional.empty();
    }
    return USUAL.stream()
        .filter(candidate -> candidate.pattern().matcher(plain).matches())
        .map(Usual::kind)
        .findFirst();
  }

  private static String plain(String name) {
    StringBuilder letters = new StringBuilder();
    name.chars().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    return letters.toString().toLowerCase(Locale.ROOT);
  }

  private static String sends(String what) {
    return OWNER + VERB + "?" + OWNER + what + VERB + "?(?:bytes?|8|8bit|list|buf|buffer)?" + OWNER;
  }

  private static String delays(String letter, String units) {
    return OWNER + TIMER + "(?:" + letter + "s?" + PAUSE + "|" + PAUSE + "(?:" + units + "))";
  }

  private static String pin(String role) {
    String noise = "(?:pin|gpio|num|mask){0,2}";
    return "(?:set|clr)?"
        + noise
        + OWNER
        + noise
        + "[nx]?"
        + role
        + "[bn]?"
        + noise
        + "(?:"
        + HIGH
        + "|"
        + LOW
        + ")?";
  }

  private static String flag(String what) {
    return OWNER + "(?:type|mode|is)?" + what + "(?:type|mode)?";
  }
}
