package lcdsim.cli.report.html;

import java.util.List;
import java.util.stream.LongStream;
import lcdsim.Pin;
import lcdsim.bus.Pins;
import lcdsim.check.FoldedFinding;
import lcdsim.cli.report.Markup;
import lcdsim.io.Units;
import lcdsim.output.excerpt.Excerpt;
import lcdsim.output.excerpt.ExcerptRecorder;
import lcdsim.session.Setup;

/** Draws the pins around a violation as SVG, with the offending interval marked. */
final class TimingDiagram {
  private static final int WIDTH = 860;
  private static final int LEFT = 70;
  private static final int RIGHT = WIDTH - 6;
  private static final int TOP = 48;
  private static final int LANE = 28;
  private static final int SWING = 16;
  private static final int FOOT = 22;
  private static final int RULER_PITCH = 18;
  private static final double LETTER = 7.3;

  private final Markup svg;
  private final Setup setup;
  private final FoldedFinding finding;
  private final Excerpt excerpt;
  private final List<Pin> pins;
  private final TimeAxis axis;
  private final int bottom;

  TimingDiagram(Markup svg, Setup setup, FoldedFinding finding, Excerpt excerpt) {
    this.svg = svg;
    this.setup = setup;
    this.finding = finding;
    this.excerpt = excerpt;
    boolean ofClock = ExcerptRecorder.isOfClock(finding);
    pins = setup.pins().stream().filter(pin -> (pin == Pin.CL) == ofClock).toList();
    bottom = TOP + pins.size() * LANE;
    LongStream edges = excerpt.steps().stream().skip(1).mapToLong(Excerpt.Step::ps);
    LongStream ends = LongStream.of(excerpt.startPs(), excerpt.endPs());
    axis = new TimeAxis(LongStream.concat(edges, ends).sorted().distinct().toArray(), LEFT, RIGHT);
  }

  void draw() {
    svg.open("svg", "viewBox", "0 0 " + WIDTH + " " + (bottom + FOOT), "role", "img");
    svg.element(
        "title", "The pins around " + Units.instant(excerpt.endPs(), finding.resolutionPs()));
    markInterval();
    for (int lane = 0; lane < pins.size(); lane++) {
      drawLane(pins.get(lane), TOP + lane * LANE + (LANE - SWING) / 2);
    }
    markBreaks();
    svg.close().newline();
  }

  private void markInterval() {
    double from = axis.x(excerpt.startPs());
    double to = axis.x(excerpt.endPs());
    int measured = TOP - 6;
    svg.empty("path", "class", "interval", "d", box(from, to, measured, bottom));
    if (finding.interval().isEmpty()) {
      ruler("measured", from, to, measured, finding.rule());
      return;
    }
    FoldedFinding.Interval interval = finding.interval().get();
    ruler(
        "measured",
        from,
        to,
        measured,
        finding.rule() + " " + Units.duration(interval.firstPs(), finding.resolutionPs()));
    double limit = limitEnd(interval, from, to);
    ruler("limit", from, limit, measured - RULER_PITCH, "limit " + Units.time(interval.limitPs()));
  }

  /** Across a shortened pause the axis is not to scale, so there the interval gives the scale. */
  private double limitEnd(FoldedFinding.Interval interval, double from, double to) {
    long endPs = excerpt.startPs() + interval.limitPs();
    if (interval.firstPs() <= 0
        || axis.isToScale(excerpt.startPs(), Math.max(endPs, excerpt.endPs()))) {
      return axis.x(endPs);
    }
    return Math.min(
        RIGHT, from + (to - from) * (double) interval.limitPs() / (double) interval.firstPs());
  }

  /** A dimension line, with its label on whichever side has room. */
  private void ruler(String style, double from, double to, int y, String label) {
    String farTick = to < RIGHT ? " v-4 v8" : " l-5 -4 m5 4 l-5 4";
    svg.open("g", "class", style);
    svg.empty("path", "d", "M" + at(from) + " " + (y - 4) + " v8 v-4 H" + at(to) + farTick);
    if (to + (label.length() + 1) * LETTER < RIGHT) {
      svg.element("text", label, "x", at(to + LETTER), "y", y + 4);
    } else if (from - (label.length() + 1) * LETTER > 0) {
      svg.element("text", label, "x", at(from - LETTER), "y", y + 4, "text-anchor", "end");
    } else {
      svg.element("text", label, "x", at((from + to) / 2), "y", y - 4, "text-anchor", "middle");
    }
    svg.close();
  }

  private void drawLane(Pin pin, int high) {
    svg.element("text", pin.name(), "x", LEFT - 8, "y", high + SWING - 4, "text-anchor", "end");
    List<Excerpt.Step> steps = excerpt.steps();
    StringBuilder line = new StringBuilder();
    double from = LEFT;
    for (int i = 0; i < steps.size(); i++) {
      Level level = levelOf(pin, steps.get(i));
      boolean last = i + 1 == steps.size();
      if (last || !level.equals(levelOf(pin, steps.get(i + 1)))) {
        double to = last ? RIGHT : axis.x(steps.get(i + 1).ps());
        drawLevel(line, level, from, to, high);
        from = to;
      }
    }
    svg.empty("path", "class", "wave", "d", line.toString().strip());
  }

  /** Continues the lane's line, or interrupts it with a box. */
  private void drawLevel(StringBuilder line, Level level, double from, double to, int high) {
    int low = high + SWING;
    if (level.isLine()) {
      int y = level.floats() ? high + SWING / 2 : level.value() == 0 ? low : high;
      line.append(line.isEmpty() ? "M" : " L").append(at(from) + " " + y + " H" + at(to));
      return;
    }
    line.append(" M" + at(to) + " " + (high + SWING / 2));
    boolean known = level.unknown() == 0 && !level.busy();
    svg.empty("path", "class", known ? "word" : "vague", "d", box(from, to, high, low));
    String label = known ? Units.hexDigits(level.value()) : level.busy() ? "many edges" : "x";
    if (label.length() * LETTER < to - from) {
      svg.element("text", label, "x", at((from + to) / 2), "y", low - 4, "text-anchor", "middle");
    }
  }

  private void markBreaks() {
    double labelsEnd = 0;
    for (TimeAxis.Break pause : axis.breaks()) {
      String zigzag = " l3 7 l-6 14 l3 7".repeat(pins.size());
      svg.empty("path", "class", "break", "d", "M" + at(pause.x()) + " " + TOP + zigzag);
      String label = Units.duration(pause.toPs() - pause.fromPs(), finding.resolutionPs());
      double half = label.length() * LETTER / 2;
      if (pause.x() - half > labelsEnd) {
        svg.element("text", label, "x", at(pause.x()), "y", bottom + 15, "class", "pause");
        labelsEnd = pause.x() + half;
      }
    }
  }

  private Level levelOf(Pin pin, Excerpt.Step step) {
    int mask = pin == Pin.D ? (1 << setup.bus().dataLines()) - 1 : 1;
    int shift = Pins.shiftOf(pin);
    return new Level(
        mask,
        (step.value() >>> shift) & mask,
        (step.unknown() >>> shift) & mask,
        ((step.busy() >>> shift) & mask) != 0);
  }

  private static String box(double from, double to, int top, int foot) {
    return "M" + at(from) + " " + top + " H" + at(to) + " V" + foot + " H" + at(from) + " Z";
  }

  private static String at(double x) {
    return Units.trimmed(x, 1);
  }

  private record Level(int mask, int value, int unknown, boolean busy) {
    boolean floats() {
      return unknown == mask && value == 0;
    }

    boolean isLine() {
      return !busy && (floats() || (mask == 1 && unknown == 0));
    }
  }
}
