package lcdsim.vcd.format.vcd;

import java.util.Arrays;
import java.util.List;
import lcdsim.io.InputLimits;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;

/** The declarations of a VCD, up to {@code $enddefinitions}. */
final class VcdHeader {
  /** Text beyond this in one section is of no use to anyone, and is dropped. */
  private static final int SECTION_CHARS = 1 << 16;

  /** Added to the width of a real or a string, which is thus too wide for the fast path. */
  static final int NOT_LOGIC = 1 << 30;

  private final Tokens tokens;
  private final Identifiers identifiers = new Identifiers();
  private final VcdOrigin origin;
  private final DumpHierarchy hierarchy;

  /** By id. Its first declaration settles how its values are read. */
  private int[] widths = new int[64];

  private long tickFs;
  private long zeroTicks;

  /** Tells {@code origin} what the header says of the program that wrote it. */
  VcdHeader(Tokens tokens, VcdOrigin origin) {
    this.origin = origin;
    this.tokens = tokens;
    hierarchy = new DumpHierarchy(tokens);
    do { // sigrok-cli prints a "META samplerate" line ahead of a converted file.
      advance();
    } while (tokens.bytes[tokens.start] != '$');
    for (; !tokens.is("$enddefinitions"); advance()) {
      readSection();
    }
    if (channels().isEmpty()) {
      throw tokens.error("the VCD declares no signals");
    }
  }

  List<Channel> channels() {
    return hierarchy.channels();
  }

  /** Hands over the width of each id. */
  int[] takeWidths() {
    int[] taken = Arrays.copyOf(widths, identifiers.count());
    widths = new int[0];
    return taken;
  }

  Identifiers identifiers() {
    return identifiers;
  }

  VcdOrigin origin() {
    return origin;
  }

  /** The timescale in femtoseconds; 0 if there is none. */
  long tickFs() {
    return tickFs;
  }

  /** What {@code $timezero} adds to every timestamp. */
  long zeroTicks() {
    return zeroTicks;
  }

  private void readSection() {
    String keyword = tokens.text();
    switch (keyword) {
      case "$var" -> readVariable();
      case "$scope" -> readScope();
      case "$upscope" -> closeScope();
      case "$timescale" -> readTimescale();
      case "$timezero" -> readTimezero(); // GTKWave's extension, which fst2vcd writes.
      case "$version" -> origin.noteVersion(restOfSection());
      case "$comment" -> origin.noteComment(restOfSection());
      case "$end" -> {}
      default -> {
        if (!keyword.startsWith("$")) {
          throw tokens.error(
              "expected a declaration or $enddefinitions, found " + Text.quoted(keyword));
        }
        restOfSection(); // $date in any language; $attrbegin from nvc and fst2vcd.
      }
    }
  }

  private void readTimescale() {
    String text = restOfSection(); // "1ns" from Icarus, "1 ns" from GHDL and sigrok.
    tickFs = UnitSuffixes.femtoseconds(text);
    if (tickFs <= 0) {
      throw tokens.error(Text.quoted(text) + " is not a timescale, such as 10 ns");
    }
  }

  private void readTimezero() {
    String text = restOfSection();
    zeroTicks = Decimal.scaled(text, 0);
    if (zeroTicks == Decimal.INVALID) {
      throw tokens.error("$timezero needs a number, not " + Text.quoted(text));
    }
  }

  private void readScope() {
    // The type does not matter: Questa writes "unknown", nvc "vhdl_architecture".
    String typeAndName = restOfSection();
    int space = typeAndName.indexOf(' ');
    hierarchy.enterScope(space < 0 ? "" : typeAndName.substring(space + 1));
  }

  private void closeScope() {
    restOfSection();
    hierarchy.leaveScope();
  }

  private void readVariable() {
    advance();
    Channel.Kind kind =
        switch (tokens.text()) {
          case "real", "realtime", "shortreal", "real_parameter" -> Channel.Kind.REAL;
          case "string" -> Channel.Kind.TEXT;
          default -> Channel.Kind.LOGIC;
        };
    advance();
    int width = width();
    advance();
    int known = identifiers.count();
    int id = identifiers.declare(tokens);
    hierarchy.spend(tokens.end - tokens.start);
    String reference = restOfSection(); // simavr's names may hold spaces.
    Channel channel = hierarchy.declare(id, reference, width, kind);
    if (channel.name().isEmpty() || reference.contains(" $var ")) {
      throw tokens.error("$var needs a type, a width, an identifier, a name and $end");
    }
    if (id == known) {
      widths = id == widths.length ? Arrays.copyOf(widths, 2 * id) : widths;
      widths[id] = channel.width() | (kind == Channel.Kind.LOGIC ? 0 : NOT_LOGIC);
    }
    origin.noteSignal(channel.name());
  }

  private int width() {
    long width = Decimal.scaled(tokens.text(), 0);
    if (width < 0 || width > InputLimits.MAX_VECTOR_WIDTH) {
      throw tokens.error(
          "a width is a number up to "
              + InputLimits.MAX_VECTOR_WIDTH
              + ", not "
              + Text.quoted(tokens.text()));
    }
    return (int) width;
  }

  /** The tokens up to {@code $end}, joined by spaces. */
  private String restOfSection() {
    StringBuilder text = new StringBuilder();
    for (advance(); !tokens.is("$end"); advance()) {
      if (text.length() < SECTION_CHARS) {
        text.append(text.isEmpty() ? "" : " ").append(tokens.text());
      }
    }
    return text.toString();
  }

  private void advance() {
    if (!tokens.next()) {
      throw tokens.error("the VCD ends before $enddefinitions, so it holds no values");
    }
  }
}
