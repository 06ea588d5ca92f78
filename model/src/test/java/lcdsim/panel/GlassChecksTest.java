package lcdsim.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdsim.Bus;
import lcdsim.Picture;
import lcdsim.check.FoldedFinding;
import lcdsim.check.timing.Limits;
import lcdsim.io.Units;
import lcdsim.session.Session;
import lcdsim.support.PinLog;
import lcdsim.support.Runs;
import lcdsim.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlassChecksTest {
  private static final String ST7539 = "chip st7539\nreset 1ms\nwait 1ms\ncmd EB 81 99\n";
  private static final String TEXT = "data 7E 11 11 7E 00 7F 49 36 00 3E 41 22 00*19\n";

  private static Verdict check(String script) {
    return Runs.check(Runs.script(script));
  }

  private static Optional<FoldedFinding> find(Verdict verdict, String rule) {
    return Stream.concat(verdict.findings().stream(), verdict.advice().stream())
        .filter(f -> f.rule().equals(rule))
        .findFirst();
  }

  private static String init(String chip, String panel) {
    return "panel " + panel + "\n" + PinLog.init(chip, Bus.I8080, new Random(1));
  }

  /** The ST7539 gives 7.20 V + 18.36 mV a step at bias 1/9, and RMS is in proportion to Vop. */
  @ParameterizedTest
  @CsvSource({"99, ''", "85, ''", "79, faint", "B0, ''", "BC, dark"})
  void aDriveMoreThanFivePercentOffIsFaintOrDark(String contrast, String word) {
    Optional<FoldedFinding> finding =
        find(
            check("panel 192x64 vop=10.0 bias=9\n" + ST7539 + "cmd 81 " + contrast + " AF"),
            "contrast");

    assertThat(finding.map(f -> f.message().split("[ :]", -1)[3]).orElse("")).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource({
    "st7586s, 160x160 vop=15.5 bias=1/13",
    "st7539, 160x64 vop=7.5 bias=7",
    "st7591, 160x64 vop=5.0 bias=5",
    "st7592, 160x64 vop=17 bias=10",
    "st7529, 160x160 vop=16V bias=11 duty=1/160"
  })
  void theBytesOfTheHintMendTheContrast(String chip, String panel) {
    String script = init(chip, panel);
    String hint = find(check(script), "contrast").orElseThrow().hint();
    boolean parametersAreData = Runs.play(script).chip().controller().table().parametersAreData();

    script += hint.contains("Ext=1") ? "\ncmd 31" : "";
    for (MatchResult bytes :
        Pattern.compile("(\\p{XDigit}{2})h((?: \\p{XDigit}{2}h)*) for")
            .matcher(hint)
            .results()
            .toList()) {
      String parameters = bytes.group(2).replace("h", "");
      script +=
          "\ncmd "
              + bytes.group(1)
              + (parametersAreData && !parameters.isEmpty() ? "\ndata" : "")
              + parameters;
      script += bytes.group(1).equals("32") ? "\ncmd 30" : "";
    }

    assertThat(find(check(script), "contrast")).as(hint).isEmpty();
  }

  @Test
  void theRatedVoltagesAreThoseOfAltAndPleshko() {
    // On: sqrt((13² + 159 (13/14)²) / 160). Off: the same with 13 (1 − 2/14) in place of 13.
    assertThat(
            find(check(init("st7586s", "48x16 vop=13.0 bias=14 duty=160")), "contrast")
                .orElseThrow()
                .message())
        .contains("the 1.383 V and 1.278 V RMS");
  }

  @Test
  void contrastIsNotJudgedInTheCold() {
    Verdict verdict = check("panel 192x64 vop=12 bias=9\ntemp -10\n" + ST7539 + "cmd AF");

    assertThat(find(verdict, "contrast")).isEmpty();
    assertThat(verdict.report().unchecked())
        .extracting(Limits.Unchecked::what)
        .contains("contrast");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vop=13",
        "bias=14 duty=160",
        "vop=0 bias=9",
        "vop=13 bias=1",
        "vop=13 bias=9 duty=0"
      })
  void anIncompleteRatingIsRefused(String words) {
    assertThatThrownBy(() -> Panel.describedBy("64x16 " + words, 192, 65))
        .hasMessageContaining("vop=13.0 bias=14");
  }

  @Test
  void thePreviewIsFaintRightOrBlackAsTheRmsSays() {
    List<Picture> previews =
        Stream.of("10", "99", "FF")
            .map(
                contrast ->
                    preview(
                        "panel 2x8 vop=10.0 bias=9 duty=64\n"
                            + ST7539
                            + "cmd 81 "
                            + contrast
                            + "\ndata FF 00\ncmd AF"))
            .toList();

    assertThat(previews.get(0).grey(0, 0)).as("an on pixel at 7.5 V").isGreaterThan(220);
    assertThat(previews.get(1).grey(0, 0)).isLessThan(60);
    assertThat(previews.get(1).grey(1, 0)).isGreaterThan(190);
    assertThat(previews.get(2).grey(1, 0)).as("an off pixel at 11.9 V").isLessThan(40);
  }

  @Test
  void thePreviewShowsUnwrittenRamAsNoise() {
    Picture preview = preview("panel 64x16\n" + ST7539 + "data 00*64\ncmd AF");

    assertThat(IntStream.range(0, 64).filter(x -> preview.grey(x, 0) < 128)).isEmpty();
    assertThat(IntStream.range(0, 64).filter(x -> preview.grey(x, 8) < 128).count())
        .isBetween(16L, 48L);
  }

  @Test
  void unwrittenRamNamesWhatWasWrittenInstead() {
    assertThat(
            find(
                    check(
                        "panel 32x8 offset=4,0\n" + ST7539 + TEXT.replace("*19", "*20") + "cmd AF"),
                    "unwritten-ram")
                .orElseThrow()
                .message())
        .contains("SEG32..35", "4 written columns are off the glass, within SEG0..3");
  }

  @Test
  void aPictureOffTheGlassIsAdviceAndAFillIsNot() {
    String shown = "panel 31x8\n" + ST7539 + TEXT + "cmd AF B1 10 00\n";

    assertThat(find(check(shown + TEXT), "off-glass").orElseThrow().message())
        .contains("RAM rows 9..15");
    assertThat(find(check(shown + "data FF*10 00*100"), "off-glass")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20ms, true", "500ms, false"})
  void clearingAndRedrawingIsFlickerUnlessItBlinksOnPurpose(String gap, boolean flickers) {
    String draw = "cmd B0 10 00\n" + TEXT + "wait " + gap + "\n";
    String clear = "cmd B0 10 00\ndata 00*31\nwait " + gap + "\n";

    Verdict verdict = check("panel 31x8\n" + ST7539 + draw + "cmd AF\n" + (clear + draw).repeat(3));

    assertThat(find(verdict, "flicker").isPresent()).isEqualTo(flickers);
    assertThat(verdict.findings()).isEmpty();
  }

  @Test
  void changingPicturesAreNoFlicker() {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder(ST7539 + "cmd AF\n");
    for (int picture = 0; picture < 50; picture++) {
      script
          .append("cmd B0 10 00\ndata")
          .append(
              random
                  .ints(64, 0, 256)
                  .mapToObj(value -> " " + Units.hexDigits(value))
                  .collect(Collectors.joining()))
          .append("\n");
    }

    assertThat(find(check(script.toString()), "flicker")).isEmpty();
  }

  @Test
  void aLowFrameRateIsFlicker() {
    // A quarter of the 592.8 kHz that give 95 Hz.
    assertThat(
            find(check("strap CLS 0\nextclock 148.2kHz\n" + ST7539 + "cmd AF"), "flicker")
                .orElseThrow()
                .message())
        .contains("23.8 Hz");
  }

  private static Picture preview(String script) {
    Session session = Runs.play(script);
    return Preview.of(session.measurePicture(), session.chips(), session.panel());
  }
}
