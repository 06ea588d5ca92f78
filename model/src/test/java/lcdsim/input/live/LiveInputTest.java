package lcdsim.input.live;

import static lcdsim.bus.Pins.A0;
import static lcdsim.bus.Pins.CS;
import static lcdsim.bus.Pins.RD;
import static lcdsim.bus.Pins.RST;
import static lcdsim.bus.Pins.WR;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdsim.check.FoldedFinding;
import lcdsim.kernel.Time;
import lcdsim.session.Options;
import lcdsim.support.Runs;
import lcdsim.verdict.CheckRun;
import lcdsim.verdict.CheckSettings;
import lcdsim.verdict.Policy;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chip on an 8080 bus, which is powered 5 ms after the peer's time began. */
class LiveInputTest implements LiveInput.Reporter {
  private static final long POWER_ON_NS = 5_000_000;
  private static final int D = 0xFF << 16;
  private static final int SELECTED = RST | WR | RD;

  private final Options options = new Options();
  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
  private final List<Verdict> reports = new ArrayList<>();
  private String chip = "st7539";
  private Requests requests;
  private long ns;
  private CheckRun run;

  @Test
  void timesCountFromThePeersZero() {
    chip = "st7591";
    begin(0);
    long rose = write(0, 20, 0xAF);
    requests.pins(ns, RST | WR, D, 0).sample(ns);
    long readBegan = ns;

    FoldedFinding finding = Runs.errors(play()).get(0);

    assertThat(finding.rule()).isEqualTo("tCCLW");
    assertThat(finding.firstPs()).isEqualTo(1000 * rose);
    // The access time is 140 ns. STATE follows READY, and each has a head of 8 bytes.
    assertThat(answer(8 + 16 + 8)).isEqualTo(1000 * (readBegan + 140));
  }

  /** From the levels at rest, these would be a reset pulse of 1 us. */
  @Test
  void theLevelsAtHelloAreWhereThePinsStart() {
    requests = new Requests().add(POWER_ON_NS, Link.HELLO, Link.MAGIC, 1, 0);
    requests.pins(POWER_ON_NS, CS | WR | RD, D, 0).pins(POWER_ON_NS + 1000, SELECTED | CS, D, 0);
    ns = POWER_ON_NS + 2000;

    Verdict verdict = play();

    assertThat(Runs.rules(verdict)).containsExactly("no-picture");
    assertThat(verdict.findings().get(0).firstPs()).isEqualTo(1000 * POWER_ON_NS);
  }

  @ParameterizedTest
  @CsvSource({"0, 8", "16, 13"})
  void untilCountsFromPowerOnOnlyIfThePeerAsks(int flags, int endMs) {
    options.untilPs = Time.ms(8);
    begin(flags);
    play();

    assertThat(answer(8)).isEqualTo(Time.ms(endMs));
  }

  /** The requests all lie right behind HELLO, as from a peer that does not wait for READY. */
  @Test
  void aReportShowsTheRunSoFarAndLeavesItAsItWas() {
    Verdict unasked = drawAndAsk(false);
    Verdict asked = drawAndAsk(true);

    assertThat(Runs.rules(reports.get(0))).containsExactly("tCCLW", "no-picture");
    for (int column = 0; column < 8; column++) {
      assertThat(reports.get(1 + column).picture().orElseThrow().grey(column, 0)).isZero();
      assertThat(reports.get(1 + column).picture().orElseThrow().grey(column + 1, 0))
          .isEqualTo(255);
    }
    assertThat(asked.findings()).isEqualTo(unasked.findings());
    assertThat(asked.report().margins()).isEqualTo(unasked.report().margins());
    assertThat(reports.get(8).findings()).isEqualTo(unasked.findings());
    assertThat(reports.get(8).picture()).isEqualTo(unasked.picture());
  }

  /** The status is 18h. Flag 1 says that the peer sends the wires, and 8 that they must show it. */
  @ParameterizedTest
  @CsvSource({"9, 0x18, 0, 0", "9, 0, 0xFF, 1", "9, 0, 0, 1", "9, 0xFF, 0, 1", "1, 0, 0xFF, 0"})
  void theWiresMustShowTheReplyIfThePeerSaysSo(int flags, int value, int unknown, int errors) {
    begin(flags);
    write(0, 200, 0xAF);
    requests.pins(ns, RST | WR, D, 0);
    requests.pins(ns + 300, RST | WR | value << 16, unknown << 16, 0);
    requests.pins(ns + 500, SELECTED, D, 0);
    ns += 1000;

    assertThat(Runs.errors(play())).hasSize(errors).allMatch(f -> f.rule().equals("unheard-reply"));
  }

  private Verdict drawAndAsk(boolean asks) {
    begin(Link.WANTS_REPORTS);
    write(0, 20, 0xEB);
    for (int step = 0; step <= 8; step++) {
      if (step > 0) {
        write(A0, 200, 0x01);
      }
      if (step == 1) {
        write(0, 200, 0xAF);
      }
      if (asks) {
        requests.add(ns, Link.REPORT, 0, 0, 0);
      }
    }
    return play();
  }

  private void begin(int flags) {
    requests = new Requests().add(POWER_ON_NS, Link.HELLO, Link.MAGIC, 1, flags);
    requests.pins(POWER_ON_NS, CS | WR | RD, D, 0);
    requests.pins(POWER_ON_NS + 1_000_000, SELECTED, D, 0);
    ns = POWER_ON_NS + 2_000_000;
  }

  /** Returns when /WR rose. */
  private long write(int a0, long lowNs, int value) {
    int levels = SELECTED | a0 | value << 16;
    long rose = ns + 200 + lowNs;
    requests.pins(ns, levels, 0, 0).pins(ns + 200, levels & ~WR, 0, 0).pins(rose, levels, 0, 0);
    requests.pins(rose + 100, SELECTED, D, 0);
    ns += 1000;
    return rose;
  }

  private Verdict play() {
    options.chip = chip;
    options.bus = "i8080";
    options.panel = "16x8";
    Link link = new Link("the peer", requests.end(ns, 0, 0).stream(), answers);
    CheckSettings settings =
        new CheckSettings(1, Optional.empty(), Optional.empty(), 0, new Policy(Set.of(), false));
    run = new CheckRun(LiveInput.open(link, "", options, this), settings, false);
    return run.measureAndConclude(run.play(), List.of());
  }

  private long answer(int offset) {
    return ByteBuffer.wrap(answers.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).getLong(offset);
  }

  @Override
  public boolean failsOn(FoldedFinding finding) {
    return false;
  }

  @Override
  public String describe(FoldedFinding finding) {
    return "";
  }

  @Override
  public void report(String expectedPicture) {
    reports.add(run.soFar(Optional.empty()));
  }
}
