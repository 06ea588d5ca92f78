package lcdsim.output.excerpt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lcdsim.Severity;
import lcdsim.bus.PinRecording;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Tally;
import lcdsim.check.Trait;
import lcdsim.session.Session;

/** Watches the pins, and keeps an excerpt of them around each violation's first occurrence. */
public final class ExcerptRecorder {
  /**
   * A sampled clock is judged by its mean when the burst ends, so the ring must span a burst: here
   * one that fills the largest RAM over SPI. That is 32 MB at most.
   */
  private static final int BUS_CHANGES = 1 << 21;

  private static final int CLOCK_CHANGES = 1 << 16;

  /** A finding whose excerpt is cut once its history has that many changes. */
  private record Wanted(Tally tally, long dueAt) {}

  private final Session session;
  private final Map<Tally, Excerpt> excerpts = new LinkedHashMap<>();

  // An external clock never rests, and would crowd the bus out of a common history.
  private final Track bus = new Track(~Pins.CL, BUS_CHANGES);
  private final Track clock = new Track(Pins.CL, CLOCK_CHANGES);

  public ExcerptRecorder(Session session) {
    this.session = session;
    if (!session.setup().isCapture()) {
      pinsChanged();
    }
    session.simulation().task(this::pinsChanged, session.pins().host(), session.pins().chip());
    if (session.setup().hasExternalClock()) {
      session.chip().scan().timebase().wave();
    }
    session.findings().addListener(this::found);
  }

  /** Whether the finding concerns the external clock, and not the bus. */
  public static boolean isOfClock(FoldedFinding finding) {
    return finding.has(Trait.ABOUT_THE_EXTERNAL_CLOCK);
  }

  /** Stops recording. What the pins do from now on is no part of the input. */
  public void finish() {
    bus.cutThoseDueBy(Long.MAX_VALUE);
    clock.cutThoseDueBy(Long.MAX_VALUE);
  }

  /** The pins around a finding that was recorded as it happened. */
  public Optional<Excerpt> of(FoldedFinding finding) {
    for (Map.Entry<Tally, Excerpt> entry : excerpts.entrySet()) {
      FoldedFinding recorded = entry.getKey().snapshot();
      if (recorded.is(finding.kind())
          && recorded.firstPs() == finding.firstPs()
          && recorded.interval().equals(finding.interval())) {
        return Optional.of(entry.getValue());
      }
    }
    return Optional.empty();
  }

  /**
   * For a finding that only a diagnosis has made: the first place in the run's recorded start, from
   * the finding's time on, where as many of its pins move as anywhere.
   */
  public Optional<Excerpt> wherePinsMove(PinRecording start, FoldedFinding finding) {
    long origin = session.setup().origin();
    int named = 0;
    for (int pin = 1; pin != 0; pin <<= 1) {
      boolean isOfBus = (pin & Pins.usedBy(session.setup().bus())) != 0;
      named |= isOfBus && finding.pins().contains(Pins.nameOf(pin)) ? pin : 0;
    }
    int first = 0;
    while (first < start.count() && origin + start.time(first) < finding.firstPs()) {
      first++;
    }
    if (first == start.count() && start.isCut()) {
      return Optional.empty();
    }
    int centre = busiestPlace(start, Math.min(first, start.count() - 1), named);
    PinHistory history = new PinHistory(1 << Byte.SIZE);
    for (int i = Math.max(0, centre - PinHistory.WORD);
        i < Math.min(start.count(), centre + PinHistory.WORD);
        i++) {
      history.add(origin + start.time(i), start.value(i), start.unknown(i));
    }
    long ps = origin + start.time(centre);
    return history.around(ps, ps, PinHistory.WORD);
  }

  /** The first change from {@code from} on whose excerpt shows the most of those pins moving. */
  private static int busiestPlace(PinRecording start, int from, int pins) {
    int best = from;
    int mostMoving = -1;
    for (int centre = from;
        centre < start.count() && mostMoving < Integer.bitCount(pins);
        centre++) {
      int moving = 0;
      int end = Math.min(start.count(), centre + PinHistory.CONTEXT);
      for (int i = Math.max(1, centre - PinHistory.WORD + 1); i < end; i++) {
        moving |= (start.value(i) ^ start.value(i - 1)) & pins;
      }
      if (Integer.bitCount(moving) > mostMoving) {
        mostMoving = Integer.bitCount(moving);
        best = centre;
      }
    }
    return best;
  }

  private void pinsChanged() {
    long ps = session.setup().origin() + session.simulation().now();
    int value = session.pins().wireValue();
    int unknown = session.pins().wireUnknown();
    bus.add(ps, value, unknown);
    clock.add(ps, value, unknown);
  }

  private void found(Tally tally, boolean first) {
    if (first) {
      FoldedFinding finding = tally.snapshot();
      if (finding.interval().isPresent() || finding.severity() == Severity.ERROR) {
        Track track = isOfClock(finding) ? clock : bus;
        track.wanted.add(new Wanted(tally, track.history.count() + PinHistory.CONTEXT + 2));
      }
    }
  }

  /** The history of some pins, and the findings that wait for the edges that follow them. */
  private final class Track {
    private final int mask;
    private final PinHistory history;
    private final Deque<Wanted> wanted = new ArrayDeque<>();

    Track(int mask, int capacity) {
      this.mask = mask;
      history = new PinHistory(capacity);
    }

    void add(long ps, int value, int unknown) {
      history.add(ps, value & mask, unknown & mask);
      cutThoseDueBy(history.count());
    }

    void cutThoseDueBy(long count) {
      while (!wanted.isEmpty() && wanted.getFirst().dueAt() <= count) {
        Tally tally = wanted.removeFirst().tally();
        FoldedFinding finding = tally.snapshot();
        long length = finding.interval().map(FoldedFinding.Interval::firstPs).orElse(0L);
        long end = finding.firstPs();
        history
            .around(
                end - Math.max(0, length),
                end,
                finding.interval().isPresent() ? PinHistory.CONTEXT : PinHistory.WORD)
            .ifPresent(excerpt -> excerpts.put(tally, excerpt));
      }
    }
  }
}
