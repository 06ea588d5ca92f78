package lcdsim.vcd.format.vcd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lcdsim.io.InputLimits;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.UnitSuffixes;
import org.jspecify.annotations.Nullable;

/** The declarations of a VCD, up to {@code $enddefinitions}. */
final class VcdHeader {
  /** Text beyond this in one section is of no use to anyone, and is dropped. */
  private static final int SECTION_CHARS = 1 << 16;

  private final Tokens tokens;
  private final Identifiers identifiers = new Identifiers();
  private final VcdOrigin origin = new VcdOrigin();
  private final List<Channel> channels = new ArrayList<>();
  private final List<Channel> firstById = new ArrayList<>();
  private final List<String> openScopes = new ArrayList<>();

  /** {@link #openScopes} as its variables share it; null until one needs it. */
  private @Nullable List<String> scope;

  private long nameBytes;
  private long tickFs;
  private long zeroTicks;

  VcdHeader(Tokens tokens) {
    this.tokens = tokens;
    do { // sigrok-cli prints a "META samplerate" line ahead of a converted file.
      advance();
    } while (tokens.bytes[tokens.start] != '$');
    for (; !tokens.is("$enddefinitions"); advance()) {
      readSection();
    }
    if (channels.isEmpty()) {
      throw tokens.error("the VCD declares no signals");
    }
  }

  List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  /** The first declaration of each id, which settles how its values are read. */
  List<Channel> firstById() {
    return firstById;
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
      case "$version", "$comment" -> origin.note(restOfSection());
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
    if (openScopes.size() == InputLimits.MAX_SCOPE_DEPTH) {
      throw tokens.error("scopes are nested more than " + InputLimits.MAX_SCOPE_DEPTH + " deep");
    }
    openScopes.add(space < 0 ? "" : unescaped(typeAndName.substring(space + 1)));
    spend(typeAndName.length());
    scope = null;
  }

  private void closeScope() {
    restOfSection();
    if (!openScopes.isEmpty()) {
      openScopes.remove(openScopes.size() - 1);
    }
    scope = null;
  }

  private List<String> scope() {
    if (scope == null) {
      List<String> named = new ArrayList<>(openScopes);
      named.removeAll(List.of("")); // Verilator's root may have no name.
      scope = List.copyOf(named);
      spend(96 + 4 * named.size()); // The list and its newest string, on the heap.
    }
    return scope;
  }

  private void readVariable() {
    if (channels.size() == InputLimits.MAX_SIGNALS) {
      throw tokens.error("more than " + InputLimits.MAX_SIGNALS + " signals; dump fewer scopes");
    }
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
    int id = identifiers.declare(tokens);
    spend(tokens.end - tokens.start);
    String reference = restOfSection(); // simavr's names may hold spaces.
    String name = name(reference);
    if (name.isEmpty() || reference.contains(" $var ")) {
      throw tokens.error("$var needs a type, a width, an identifier, a name and $end");
    }
    spend(name.length());
    Channel channel = new Channel(id, scope(), name, width, kind);
    channels.add(channel);
    if (id == firstById.size()) {
      firstById.add(channel);
    }
    origin.noteSignal(name);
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
    return Math.max((int) width, 1); // nvc gives strings the width 0.
  }

  /**
   * Drops a range, which GHDL glues to the name; keeps the index of a bit that Questa split off.
   */
  private static String name(String reference) {
    String name = unescaped(reference);
    int open = name.lastIndexOf('[');
    if (open <= 0 || !name.endsWith("]")) {
      return name;
    }
    String stem = name.substring(0, open).strip().replace("] [", "][");
    String[] bounds = name.substring(open + 1, name.length() - 1).split(":", -1);
    String left = bounds[0].strip();
    boolean oneBit = bounds.length == 1 || (left.equals(bounds[1].strip()) && !left.equals("0"));
    return oneBit ? stem + "[" + left + "]" : stem;
  }

  /** Icarus and Yosys keep the backslash of an escaped Verilog identifier. */
  private static String unescaped(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }

  private void spend(int bytes) {
    nameBytes += bytes;
    if (nameBytes > InputLimits.MAX_NAME_BYTES) {
      throw tokens.error(
          "the names take more than "
              + (InputLimits.MAX_NAME_BYTES >> 20)
              + " MiB; dump fewer scopes");
    }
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
