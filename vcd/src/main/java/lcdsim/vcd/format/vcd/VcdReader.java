package lcdsim.vcd.format.vcd;

import java.util.BitSet;
import java.util.List;
import lcdsim.io.SlidingBuffer;
import lcdsim.io.Source;
import lcdsim.io.Text;
import lcdsim.vcd.Channel;
import lcdsim.vcd.Sampling;
import lcdsim.vcd.Waveform;
import lcdsim.vcd.format.Decimal;
import lcdsim.vcd.format.SampleClock;
import lcdsim.vcd.format.TimeGrid;

/** Reads the timestamps and value changes of a VCD (IEEE 1364, clause 18). */
final class VcdReader implements Waveform {
  private static final long NO_TIME = Long.MIN_VALUE;

  private final Source source;
  private final Tokens tokens;
  private final VcdHeader header;
  private final Identifiers identifiers;
  private final VcdClock clock;
  private final VcdValue value;
  private final Sampling sampling;

  /** By id: the width, or 0 for a channel that is not selected. */
  private final int[] selectedWidths;

  private long time = NO_TIME;
  private int id;

  /** The line of the last item, to tell the first of a line. */
  private long itemLine;

  VcdReader(Source source, long resolutionPs) {
    this.source = source;
    tokens = new Tokens(source);
    header = new VcdHeader(tokens);
    identifiers = header.identifiers();
    clock = new VcdClock(header, source, resolutionPs);
    value = new VcdValue(tokens);
    selectedWidths = new int[identifiers.count()];

    long hertz = header.origin().hertz();
    if (resolutionPs > 0 || hertz > 0) {
      sampling = SampleClock.sampling(hertz, resolutionPs);
    } else {
      sampling = header.origin().isAnalyser() ? inferSampling() : Sampling.EXACT;
    }
    time = firstTimestamp();
    for (Channel channel : header.firstById()) {
      selectedWidths[channel.id()] = channel.width();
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
    return grid.sampling(clock.unitPs());
  }

  /** simavr, Aldec and ChronoVu dump the starting values before any timestamp. */
  private long firstTimestamp() {
    time = NO_TIME;
    tokens.mark();
    while (time == NO_TIME && tokens.next()) {
      readItem();
    }
    tokens.rewind();
    return time == NO_TIME ? clock.zeroPs() : time;
  }

  @Override
  public boolean next() {
    while (tokens.next()) {
      if (readItem()) {
        return true;
      }
    }
    return false;
  }

  /** Reads what begins with the current token; true if that is a change to report. */
  private boolean readItem() {
    if (isSigrokAnalogLine()) {
      return false;
    }
    int at = tokens.start;
    int first = tokens.bytes[at];
    if (VcdValue.isDigit(first) && tokens.end - at > 1) {
      int width = selectedWidth(at + 1);
      if (width != 0) {
        value.setScalar(at, width);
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

  private boolean isSigrokAnalogLine() {
    boolean beginsLine = tokens.line != itemLine;
    itemLine = tokens.line;
    return beginsLine
        && header.origin().isSigrok()
        && tokens.bytes[tokens.start] != '#'
        && SigrokAnalogLines.skip(tokens);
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
    }
    return width != 0;
  }

  /** Looks up the identifier that ends the current token; 0 if its change is to be passed over. */
  private int selectedWidth(int from) {
    id = identifiers.find(tokens, from);
    if (id == Identifiers.UNDECLARED || tokens.isUnterminated()) {
      return isWholeIdentifier(from) ? selectedWidths[id] : 0;
    }
    return selectedWidths[id];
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
    long next = clock.parse(tokens);
    if (next == Decimal.INVALID) {
      refuse(Text.quoted(tokens.text()) + " is not a timestamp within 53 days of zero");
    } else if (next < time) {
      refuse("time runs backwards, from " + time + " ps to " + next + " ps");
    } else {
      time = next;
    }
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
    for (Channel channel : header.firstById()) {
      selectedWidths[channel.id()] = ids.get(channel.id()) ? channel.width() : 0;
    }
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
