package lcdsim.vcd.format.vcd;

import java.util.BitSet;
import java.util.List;
import lcdsim.io.InputException;
import lcdsim.io.SlidingBuffer;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.KnownChanges;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.TimeGrid;

/** Reads the timestamps and value changes of a VCD (IEEE 1364, clause 18). */
final class VcdReader implements Waveform, KnownChanges.Reader {
  private static final long NO_TIME = Long.MIN_VALUE;

  private final Source source;
  private final Tokens tokens;
  private final VcdHeader header;
  private final Identifiers identifiers;
  private final Timescale timescale;
  private final Decimal number = new Decimal();
  private final PlainChanges plain;
  private final VcdValue value;
  private final Sampling sampling;
  private final BitSet tolerated = new BitSet();

  /** By id: the width, negated for a channel that is not selected. */
  private final int[] widths;

  /** The next of the plain changes to report, and their number. */
  private int nextPlain;

  private int plainCount;

  private long time = NO_TIME;
  private int id;

  VcdReader(Source source, VcdOrigin origin, long resolutionPs) {
    this.source = source;
    tokens = new Tokens(source);
    header = new VcdHeader(tokens, origin);
    identifiers = header.identifiers();

    timescale = new Timescale(header.tickFs(), header.zeroTicks(), origin, source, resolutionPs);
    value = new VcdValue(tokens);
    widths = header.takeWidths();
    plain = new PlainChanges(tokens, identifiers, timescale, widths);

    select(new BitSet());
    sampling =
        origin.hidesSampling(resolutionPs) ? inferSampling() : origin.statedSampling(resolutionPs);
    time = firstTimestamp();
    for (int each = 0; each < widths.length; each++) {
      widths[each] = -widths[each];
    }
  }

  private Sampling inferSampling() {
    TimeGrid grid = new TimeGrid();
    tokens.mark();
    while (!grid.isFull() && tokens.bytesSinceMark() < TimeGrid.LOOK_AHEAD_BYTES && tokens.next()) {
      readItem();
      if (time != NO_TIME) {
        grid.add(time);
      }
    }
    tokens.rewind();
    return grid.sampling(timescale.unitPs());
  }

  /** simavr, Aldec and ChronoVu dump the starting values before any timestamp. */
  private long firstTimestamp() {
    time = NO_TIME;
    tokens.mark();
    while (time == NO_TIME && tokens.next()) {
      readItem();
    }
    tokens.rewind();
    return time == NO_TIME ? timescale.timeOf(0) : time;
  }

  @Override
  public boolean next() {
    if (nextPlain == plainCount && !readOn()) {
      return false;
    }
    if (plainCount > 0) {
      time = plain.run.times[nextPlain];
      id = plain.run.ids[nextPlain];
      value.setKnown(plain.run.values[nextPlain++], widths[id]);
    }
    return true;
  }

  @Override
  public KnownChanges takeKnown() {
    plain.run.from = nextPlain;
    plain.run.to = plainCount;
    nextPlain = plainCount;
    return plain.run;
  }

  /** Reads a batch of plain changes, or else one other change; false at the end of the file. */
  private boolean readOn() {
    time = plainCount > 0 ? plain.time : time;
    nextPlain = 0;
    do {
      plainCount = plain.read(time);
      time = plain.time;
      if (plainCount == 0 && !tokens.next()) {
        return false;
      }
    } while (plainCount == 0 && !readItem());
    return true;
  }

  /** Reads what begins with the current token; true if that is a change to report. */
  private boolean readItem() {
    if (header.origin().isSigrok() && SigrokAnalogLines.skip(tokens)) {
      return false;
    }
    int at = tokens.start;
    int first = tokens.bytes[at];
    if (VcdValue.isDigit(first) && tokens.end - at > 1) {
      int width = selectedWidth(at + 1);
      if (width != 0) {
        value.set('b', at, at + 1, width);
      }
      return width != 0;
    }
    switch (first) {
      case '#' -> readTimestamp();
      case '$' -> readKeyword();
      case 'b', 'B', 'r', 'R', 's', 'S' -> {
        return readSpacedChange(first | 0x20, at + 1);
      }
      default -> {
        if (VcdValue.isDigit(first)) { // "1 !", as some scripts write scalars.
          return readSpacedChange('b', at);
        }
        refuse("expected a timestamp or a value change, found " + Text.quoted(tokens.text()));
      }
    }
    return false;
  }

  /** Reads a change whose identifier is a token of its own. */
  private boolean readSpacedChange(int format, int valueStart) {
    int length = tokens.end - valueStart;
    tokens.held = valueStart;
    boolean complete = tokens.next();
    int from = tokens.held;
    tokens.held = SlidingBuffer.NONE;
    if (!complete) {
      source.warnCutShort();
      return false;
    }
    int width = selectedWidth(tokens.start);
    if (width != 0) {
      value.set(format, from, from + length, width);
      if (length > width && value.isTooWide()) {
        if (!tolerated.get(id)) {
          throw tooWide(tokens.text(from, from + length), width);
        }
        value.set('b', from, from, width); // No digits read as x.
      }
    }
    return width != 0;
  }

  private InputException tooWide(String digits, int width) {
    String name = "";
    for (Channel channel : channels()) {
      name = name.isEmpty() && channel.id() == id ? channel.path() : name;
    }
    return tokens.error(
        "the value "
            + Text.quoted(digits)
            + " is wider than "
            + Text.quoted(name)
            + ", whose $var declares a width of "
            + width);
  }

  /** Looks up the identifier that ends the current token; 0 if its change is to be passed over. */
  private int selectedWidth(int from) {
    id = identifiers.find(tokens, from);
    boolean doubtful = id == Identifiers.UNDECLARED || tokens.isUnterminated();
    return doubtful && !isWholeIdentifier(from)
        ? 0
        : Math.max(widths[id], 0) & ~VcdHeader.NOT_LOGIC;
  }

  private boolean isWholeIdentifier(int from) {
    if (id == Identifiers.UNDECLARED) {
      refuse("the identifier " + Text.quoted(tokens.text(from, tokens.end)) + " is not declared");
      return false;
    }
    if (identifiers.beginsAnother(tokens, from)) {
      source.warnCutShort();
      return false;
    }
    return true;
  }

  private void readTimestamp() {
    long next = parseTimestamp();
    if (next == Decimal.INVALID) {
      refuse(Text.quoted(tokens.text()) + " is not a timestamp within 53 days of zero");
    } else if (next < time) {
      refuse("time runs backwards, from " + time + " ps to " + next + " ps");
    } else {
      time = next;
    }
  }

  private long parseTimestamp() {
    if (!number.parse(tokens.bytes, tokens.start + 1, tokens.end)) {
      return Decimal.INVALID;
    }
    long count = number.exponent() == 0 ? number.scaled(0) : Decimal.INVALID;
    return count == Decimal.INVALID
        ? timescale.timeOfFraction(number.toDouble())
        : timescale.timeOf(count);
  }

  private void readKeyword() {
    if (tokens.is("$comment") || tokens.is("$attrbegin")) { // SystemC; nvc
      while (!tokens.is("$end")) {
        if (!tokens.next()) {
          source.warnCutShort();
          return;
        }
      }
    } else if (!tokens.is("$end")
        && !tokens.is("$dumpvars")
        && !tokens.is("$dumpall")
        && !tokens.is("$dumpoff")
        && !tokens.is("$dumpon")) {
      refuse(Text.quoted(tokens.text()) + " cannot follow $enddefinitions");
    }
  }

  /** Throws, unless the bad token is the file's very last: then the writer was stopped in it. */
  private void refuse(String cause) {
    if (!tokens.isUnterminated()) {
      throw tokens.error(cause);
    }
    source.warnCutShort();
  }

  @Override
  public void select(BitSet ids) {
    for (int each = 0; each < widths.length; each++) {
      widths[each] = ids.get(each) ? Math.abs(widths[each]) : -Math.abs(widths[each]);
    }
  }

  @Override
  public void tolerate(BitSet ids) {
    tolerated.or(ids);
  }

  @Override
  public String source() {
    return source.name();
  }

  @Override
  public List<Channel> channels() {
    return header.channels();
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public long time() {
    return time;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long value() {
    return value.bits();
  }

  @Override
  public long unknown() {
    return value.unknown();
  }

  @Override
  public double real() {
    return value.real();
  }

  @Override
  public String text() {
    return value.text();
  }

  @Override
  public double progress() {
    return source.progress();
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }

  @Override
  public void close() {
    source.close();
  }
}
