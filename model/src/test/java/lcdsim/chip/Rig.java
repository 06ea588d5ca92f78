package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lcdsim.Finding;
import lcdsim.Picture;
import lcdsim.Severity;
import lcdsim.chip.instruction.Fields;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.power.Prom;
import lcdsim.chip.power.Rails;
import lcdsim.input.script.Script;
import lcdsim.session.Session;
import lcdsim.support.Runs;

/**
 * One chip under test. It takes pieces of script, with semicolons for line breaks, and asserts what
 * can be seen from outside.
 */
public final class Rig {
  private static final double MILLIVOLT = 1e-3;

  private final Part part;
  private final Session session;
  private final BitSet sent = new BitSet();
  private Consumer<BitSet> onObserved = instructions -> {};

  /** A chip as power leaves it, on the 8080 bus unless the board's statements name another. */
  public Rig(Part part, String board) {
    this(part, board, new Prom());
  }

  Rig(Part part, String board, Prom prom) {
    this.part = part;
    String bus = board.contains("bus ") ? "" : "bus i8080";
    try (Script script = script(bus + ";" + board)) {
      session = new Session(script.setup().prom(prom));
      script.play(session);
    }
    List<Instruction> table = session.chip().controller().table().instructions();
    session
        .chip()
        .addListener(
            new TransferListener() {
              @Override
              public void completed(Instruction instruction, Fields fields) {
                sent.set(table.indexOf(instruction));
              }
            });
  }

  /** A chip that shows {@link Part#noise}. */
  public static Rig lit(Part part, String board) {
    return new Rig(part, board).reset().light("");
  }

  /** Reports, by their place in the table, the instructions that each assertion follows. */
  Rig onObserved(Consumer<BitSet> listener) {
    onObserved = listener;
    return this;
  }

  public Session session() {
    return session;
  }

  /** A hardware reset, with a pulse and a wait that suit every chip and its PROM. */
  public Rig reset() {
    return prepare("reset 1ms; wait 120ms");
  }

  /** Wakes the chip, draws the noise, sends the settings and turns the display on. */
  public Rig light(String settings) {
    return prepare(part.wake()).draw(part.noise()).send(settings).prepare(part.displayOn);
  }

  /** Wakes the chip and shows whatever is in RAM. */
  Rig relight() {
    return prepare(part.wake() + ";" + part.displayOn);
  }

  Rig draw(IntBinaryOperator ink) {
    boolean wide = session.setup().bus().dataLines() == 16;
    StringBuilder script = new StringBuilder();
    for (int y = 0; y < part.coms; y++) {
      script.append(part.row(y, ink, wide));
    }
    return prepare(script.toString());
  }

  /** Plays statements that are not the subject of the test. */
  Rig prepare(String statements) {
    BitSet before = (BitSet) sent.clone();
    send(statements);
    sent.and(before);
    return this;
  }

  public Rig send(String statements) {
    // The wait ends the script's head, where a temperature would describe the board.
    try (Script script = script("wait 0ns;" + statements)) {
      script.play(session);
    }
    session.finish(0);
    return this;
  }

  /** Plays statements among which {@code read} or {@code status} expects something. */
  Rig reads(String statements) {
    assertThat(statements).contains("expect");
    send(statements);
    assertThat(findings()).noneMatch(finding -> finding.severity() == Severity.ERROR);
    return observed();
  }

  /** The glass has that darkness at each place. */
  public Rig shows(IntBinaryOperator ink) {
    Picture picture = Runs.picture(session);
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        double grey = 255 * (1 - part.onShare(ink.applyAsInt(x, y)));
        if (Math.abs(picture.grey(x, y) - grey) > 1) {
          fail("pixel %d,%d is %d, not %.0f", x, y, picture.grey(x, y), grey);
        }
      }
    }
    return observed();
  }

  public Rig showsNoise() {
    return shows(part.noise());
  }

  /** Every pad stays at the rest level for longer than a frame. */
  Rig rests() {
    Waves waves = Waves.record(this, false, () -> send("wait 50ms"), "COM*", "SEG*");
    for (String pad : waves.names()) {
      assertThat(waves.of(pad).values()).as(pad).containsOnly(part.restCode);
    }
    return observed();
  }

  /** The rails have those voltages, in the order of the level codes. */
  Rig hasRails(double... volts) {
    int count = session.chip().scan().drive().levels().count();
    double[] rails = IntStream.range(0, count).mapToDouble(session.chip().rails()::volts).toArray();
    assertThat(rails).containsExactly(volts, within(MILLIVOLT));
    return observed();
  }

  /** The highest rail, V0 or V3, has that voltage. */
  Rig hasTopRail(double volts) {
    return hasTopRail(volts, MILLIVOLT);
  }

  Rig hasTopRail(double volts, double tolerance) {
    int top = session.chip().scan().drive().levels().count() - 1;
    assertThat(session.chip().rails().volts(top)).isCloseTo(volts, within(tolerance));
    return observed();
  }

  /** With one line at a time: the level above the rest level is the highest over that ratio. */
  Rig hasBias(int ratio) {
    Rails rails = session.chip().rails();
    assertThat(rails.vop() / rails.volts(part.restCode + 1)).isCloseTo(ratio, within(1e-9));
    return observed();
  }

  /** The next whole frame of the waveform has that rate. */
  public Rig runsAt(double hertz, double tolerance) {
    long[] starts = Waves.ofFrames(this, 1, false, "frame").frameStarts();
    assertThat(1e12 / (starts[1] - starts[0])).isCloseTo(hertz, within(tolerance));
    return observed();
  }

  public Rig runsAt(double hertz) {
    return runsAt(hertz, 0.01);
  }

  /** Within a frame, FR flips every so many slots; 0 for never. */
  Rig invertsEvery(int slots) {
    Waves waves = Waves.ofFrames(this, 1, false, "frame", "FR", "DCLK");
    String polarities = waves.polarities().get(0);
    List<String> runs = List.of(polarities.split("(?<=\\+)(?=-)|(?<=-)(?=\\+)"));
    if (slots == 0) {
      assertThat(runs).hasSize(1);
    } else {
      assertThat(runs.subList(1, runs.size() - 1)).extracting(String::length).containsOnly(slots);
    }
    return observed();
  }

  /** The report has these rules and no other. */
  public Rig raises(String... rules) {
    assertThat(findings().stream().map(Finding::rule).distinct())
        .as(() -> findings().toString())
        .containsExactlyInAnyOrder(rules);
    return observed();
  }

  /** One finding has that text in its message. */
  Rig says(String text) {
    assertThat(findings())
        .as(text)
        .extracting(Finding::message)
        .anyMatch(message -> message.contains(text));
    return this;
  }

  Rig neverSays(String text) {
    assertThat(findings()).extracting(Finding::message).noneMatch(found -> found.contains(text));
    return observed();
  }

  /** The report has one finding, which came up once. */
  Rig raisesOnce(String rule) {
    assertThat(findings()).singleElement().extracting(Finding::count).isEqualTo(1L);
    return raises(rule);
  }

  /** The advice has these rules, besides {@code never-set}. */
  Rig advises(String... rules) {
    assertThat(session.report().advice().stream().map(Finding::rule))
        .filteredOn(rule -> !rule.equals("never-set"))
        .containsExactly(rules);
    return observed();
  }

  /** The messages of the advice of that rule. */
  List<String> advice(String rule) {
    return session.report().advice().stream()
        .filter(entry -> entry.rule().equals(rule))
        .map(Finding::message)
        .toList();
  }

  public Rig isQuiet() {
    return raises();
  }

  /** The statements are taken whole, and change neither picture, rails nor frame rate. */
  Rig ignores(String statements) {
    Rails rails = session.chip().rails();
    double hertz = session.report().display().frameHz();
    send(statements).showsNoise().runsAt(hertz);
    assertThat(session.chip().rails().sameVoltsAs(rails)).isTrue();
    return isQuiet();
  }

  List<? extends Finding> findings() {
    return session.report().findings();
  }

  Rig observed() {
    onObserved.accept(sent);
    return this;
  }

  private Script script(String statements) {
    return Runs.script(("chip " + part.id() + ";" + statements).replace(';', '\n'));
  }
}
