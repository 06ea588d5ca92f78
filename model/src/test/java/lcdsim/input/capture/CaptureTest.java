package lcdsim.input.capture;

import static lcdsim.input.capture.SpiSamples.CS;
import static lcdsim.input.capture.SpiSamples.DC;
import static lcdsim.input.capture.SpiSamples.RES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lcdsim.Finding;
import lcdsim.check.FoldedFinding;
import lcdsim.io.InputException;
import lcdsim.kernel.Time;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Session;
import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How captures begin, end, and are sampled. */
class CaptureTest {
  private static final String HEADER =
      """
      $timescale 1us $end
      $var wire 1 r RST $end $var wire 1 c CS $end $var wire 1 a A0 $end
      $var wire 1 w WR $end $var wire 8 d D $end
      $enddefinitions $end
      """;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 7})
  void wordsAreCountedBackFromTheFirstDeselect(int strayBits) {
    SpiSamples samples = new SpiSamples().hold(DC, true, 0).hold(CS, false, 2);
    samples.bits(0x55, strayBits).bits(0x1234, 16).hold(CS, false, 4).hold(CS, true, 8);
    Input input = Captures.open(samples.send(false, 0x29).csv(0, 1000), options(1000));
    assertThat(input.notes()).hasSize(strayBits == 0 ? 1 : 2);

    Captures.Played played = Captures.play(input);

    assertThat(played.transfers()).containsExactly("D12", "D34", "C29");
    assertThat(Runs.rules(played.session())).containsExactly("no-reset", "no-picture");
  }

  @Test
  void aLaterSelectionThatEndsWithinAWordIsAFault() {
    SpiSamples samples = new SpiSamples().hold(CS, true, 2).hold(CS, false, 4);
    samples.bits(0x55, 11).hold(CS, false, 4).hold(CS, true, 8);

    assertThat(rules(samples.csv(0, 1000), options(1000))).contains("partial-byte");
  }

  @Test
  void aResetThatBeganBeforeTheCaptureIsNotTooShort() {
    SpiSamples samples = new SpiSamples().hold(RES, false, 2).hold(RES, true, 130_000);

    assertThat(rules(samples.send(false, 0x11).csv(0, 1000), options(1000)))
        .containsExactly("no-picture");
  }

  @Test
  void findingsKeepTheCapturesOwnTimeBelowZero() {
    String csv = new SpiSamples().reset(5, 10).csv(-1_000_000, 1000);

    FoldedFinding pulse = findings(csv, options(1000)).get(0);

    assertThat(pulse.rule()).isEqualTo("tRW");
    assertThat(pulse.firstPs()).isEqualTo(Time.us(-1000 + 3 + 5));
  }

  /** The ST7586S needs SCL high for 140 ns. */
  @ParameterizedTest
  @CsvSource({"6, error", "7, unresolved", "8, ''"})
  void samplingDecidesOnlyWhatItCan(int highSamples, String severity) {
    String csv = new SpiSamples().clock(highSamples, 20).send(false, 0x11).csv(0, 20);

    assertThat(findings(csv, options(20)))
        .filteredOn(finding -> finding.rule().equals("tSHW"))
        .extracting(finding -> finding.severity().id())
        .isEqualTo(severity.isEmpty() ? List.of() : List.of(severity));
  }

  @Test
  void tiedPinsTakeTheirWorkingLevels() {
    String csv = new SpiSamples().send(false, 0x11, 0x29).csv(0, 1000);

    Input input = Captures.open(csv.replace("RES,CS", "other,spare"), options(1000));

    assertThat(Captures.play(input).transfers()).containsExactly("C11", "C29");
  }

  @Test
  void unknownLevelsAreNoFaultUntilTheyAreSampled() {
    String idle =
        HEADER + "#0 xr zc xa zw bz d #5 1r 1c 1w #9 0c 0a #10 0w b10001 d #11 1w #12 bz d";

    assertThat(Captures.play(Captures.open(idle + "\n", options(0))).transfers())
        .containsExactly("C11");
    assertThat(rules(idle + "\n", options(0))).containsExactly("no-reset", "no-picture");
    assertThat(rules(idle + " #13 0w b1x001 d #14 1w\n", options(0))).contains("undefined-level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1w b0 d", "b0 d 1w"})
  void theOrderWithinATimestampDoesNotMatter(String changes) {
    String vcd = HEADER + "#0 1r 1c 0a 1w b10001 d #1 0c #2 0w #3 " + changes + " #4 1c\n";

    assertThat(Captures.play(Captures.open(vcd, options(0))).transfers()).containsExactly("C11");
  }

  @Test
  void playsToTheLastTimestamp() {
    try (Input input = Captures.open(HEADER + "#7 1r 1c 0a 1w b0 d #5007\n", options(0))) {
      Session session = new Session(input.setup());
      input.play(session);

      assertThat(session.simulation().now()).isEqualTo(Time.ms(5));
    }
  }

  @Test
  void aFileCutShortIsCheckedAsFarAsItGoes() {
    String vcd = HEADER + "#0 1r 1c 0a 1w b10001 d #1 0c #2 0w #3 1w #4 b101";

    Captures.Played played = Captures.play(Captures.open(vcd, options(0)));

    assertThat(played.transfers()).containsExactly("C11");
    assertThat(Runs.rules(played.session())).contains("incomplete-capture");
  }

  @ParameterizedTest
  @CsvSource({
    "'#0 1r #86400000001 0r', test: lasts longer than the limit of 24 hours",
    "'#0 1r #86400000001', test: lasts longer than the limit of 24 hours",
    "'#0', test: holds no levels for the chip's pins"
  })
  void isRefused(String changes, String message) {
    assertThatThrownBy(() -> rules(HEADER + changes + "\n", options(0)))
        .isInstanceOf(InputException.class)
        .hasMessage(message);
  }

  private static Options options(int resolutionNs) {
    Options options = Captures.options("st7586s");
    options.resolutionPs = Time.ns(resolutionNs);
    return options;
  }

  private static List<FoldedFinding> findings(String file, Options options) {
    return Runs.play(Captures.open(file, options)).report().findings();
  }

  private static List<String> rules(String file, Options options) {
    return findings(file, options).stream().map(Finding::rule).toList();
  }

  @Test
  void aColumnOfRemarksIsNoObstacle() {
    StringBuilder csv = new StringBuilder("Time [us],CS,DC,SCK,MOSI,Remarks\n0,1,0,0,1,start\n");
    for (int edge = 1; edge <= 17; edge++) {
      csv.append(edge).append(",0,0,").append((edge + 1) % 2).append(",1,checked\n");
    }
    assertThat(
            Captures.play(Captures.open(csv.toString(), Captures.options("st7586s"))).transfers())
        .containsExactly("CFF");
  }
}
