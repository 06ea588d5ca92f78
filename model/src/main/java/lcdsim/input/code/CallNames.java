package lcdsim.input.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a name's kind: from {@code --call}, or else by the usual names. These are matched in lower
 * case and without underscores and dots. Only prefixes that mean a display or its bus are passed
 * over, so that {@code uart_send_data} is not taken for display data.
 */
final class CallNames {
  private static final int LONGEST_USUAL_NAME = 48;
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
          new Usual(CallKind.BYTE, "spi\\d?" + VERB + "(?:byte)?|wire\\d?(?:write|send)"),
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
              "digitalwrite(?:fast)?|halgpiowritepin|gpio(?:put|setlevel|setvalue|write)"),
          new Usual(CallKind.I2C_START, "wire\\d?begintransmission"),
          new Usual(CallKind.I2C_STOP, "wire\\d?endtransmission"),
          new Usual(
              CallKind.IGNORE,
              "pinmode|printf|printk|puts|esplog[diewv]|serial\\d?(?:begin|print|println|printf)"
                  + "|spi\\d?(?:begin|(?:begin|end)transaction|setclockdivider)"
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

  /** The level that a name such as {@code LCD_RST_LOW} ends in, or -1. */
  static int levelIn(String name) {
    String plain = plain(name);
    if (ENDS_IN_PIN.matcher(plain).matches()) {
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
    if (name.startsWith("U8X8_")) {
      return Optional.of(CallKind.U8G2);
    }
    String plain = plain(name);
    // Arduino's delay() counts milliseconds. A Delay() is a loop of any length.
    if (plain.length() > LONGEST_USUAL_NAME || (plain.equals("delay") && !name.equals(plain))) {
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
    String noise = "(?:pin|gpio|num){0,2}";
    return noise + OWNER + noise + "[nx]?" + role + "[bn]?" + noise + "(?:" + HIGH + "|" + LOW
        + ")?";
  }

  private static String flag(String what) {
    return OWNER + "(?:type|mode|is)?" + what + "(?:type|mode)?";
  }
}
