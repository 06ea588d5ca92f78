package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.Finding;
import lcdsim.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The DC that is worked out for {@code dc-bias}, against the DC measured from the pads. */
class DcBiasTest {
  private static final double LIMIT = 0.06;
  private static final Pattern VOLTS = Pattern.compile("up to ([0-9.]+) V");

  @ParameterizedTest
  @EnumSource(names = {"ST7586S", "ST7591", "ST7592", "ST7529"})
  void theFindingAgreesWithTheMeasurement(Part part) {
    Random random = new Random(part.segs);
    int found = 0;
    for (int round = 0; round < 10; round++) {
      Rig rig = Rig.lit(part, round % 2 == 0 ? "" : "panel 24x8");
      rig.send(part.displayOff() + ";" + randomFrame(part, random) + ";" + part.displayOn);
      double stated = statedDc(rig);
      double measured = measuredDc(rig);
      assertThat(stated).isCloseTo(measured > LIMIT ? measured : 0, within(0.0051));
      found += stated > 0 ? 1 : 0;
    }
    assertThat(found).isBetween(1, 9);
  }

  private static String randomFrame(Part part, Random random) {
    String count = Part.hex(2 + random.nextInt(6));
    return switch (part) {
      case ST7586S ->
          "cmd B0; data "
              + Part.hex(15 + 4 * random.nextInt(36))
              + "; cmd B5; data 8"
              + count.charAt(1);
      case ST7591 ->
          "cmd DC "
              + Part.hex(9 + random.nextInt(40))
              + " FD 77 "
              + (random.nextBoolean() ? "62" : "22")
              + " F8 4C "
              + count;
      case ST7592 ->
          "cmd 6D; data "
              + Part.hex(3 + 4 * random.nextInt(4))
              + " 00; cmd 36; data "
              + count
              + "; cmd E5";
      default -> "cmd CA; data 00 " + Part.hex(1 + random.nextInt(8)) + " 1" + count.charAt(1);
    };
  }

  @ParameterizedTest
  @CsvSource({"ST7539, 500kHz", "ST7591, 1630kHz", "ST7592, 163kHz", "ST7529, 400kHz"})
  void padsThatAStoppedClockFreezesAreDc(Part part, String clock) {
    String board = "strap CLS 0; extclock " + clock;
    Rig unwatched = Rig.lit(part, board).send("wait 17ms; extclock off; wait 1s");
    Rig watched = Rig.lit(part, board);
    Waves.record(watched, false, () -> watched.send("wait 17ms; extclock off; wait 1s"), "COM0");

    assertThat(measuredDc(unwatched)).isGreaterThan(5).isEqualTo(measuredDc(watched));
    assertThat(statedDc(unwatched)).isCloseTo(measuredDc(watched), within(0.0051));
    assertThat(statedDc(unwatched.send("extclock " + clock + "; wait 1s"))).isGreaterThan(5);
    assertThat(statedDc(Rig.lit(part, board).send(part.displayOff() + "; extclock off; wait 1s")))
        .isZero();
  }

  /** Every SEG spends half its time on each inner rail, so its mean is half their sum. */
  @Test
  void railsThatAreNotOppositeLeaveDc() {
    Rig rig =
        Rig.lit(Part.ST7591, "")
            .send("cmd 98; rail V3 8; rail MV3 -8; rail V1 1.5; rail MV1 -1.6")
            .isQuiet();
    rig.send("rail MV1 -2").raises("dc-bias").says("0.25 V");
    assertThat(measuredDc(rig)).isCloseTo(0.25, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"ST7591, cmd 9D", "ST7592, cmd 25; data 3E", "ST7529, cmd 20; data 09"})
  void aRailThatIsDownLeavesDc(Part part, String fault) {
    Rig rig = Rig.lit(part, "panel 24x8").draw((x, y) -> 0).send(fault);
    double stated = statedDc(rig);
    double measured = measuredDc(rig);
    assertThat(stated).isCloseTo(measured > LIMIT ? measured : 0, within(0.0051));
  }

  /**
   * One table is all on and one all off, so a SEG is V0 - V2 = 2 V from its usual level for half
   * the time.
   */
  @Test
  void greyTablesThatDifferLeaveDc() {
    Rig rig =
        Rig.lit(Part.ST7529, "")
            .draw((x, y) -> 16)
            .send("cmd 31 20; data 1F*16; cmd 21; data 00*16; cmd 30");

    assertThat(statedDc(rig)).isCloseTo(measuredDc(rig), within(0.0051)).isCloseTo(1, within(0.1));
  }

  @Test
  void dcThatRestsOnADoubtfulCountIsUnresolved() {
    assertThat(Rig.lit(Part.ST7591, "").send("cmd 4C 0A").findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.UNRESOLVED);
  }

  private static double statedDc(Rig rig) {
    for (Finding finding : rig.findings()) {
      Matcher volts = VOLTS.matcher(finding.message());
      if (finding.rule().equals("dc-bias") && volts.find()) {
        return Double.parseDouble(volts.group(1));
      }
    }
    return 0;
  }

  private static double measuredDc(Rig rig) {
    return rig.session().measureWithDc().worstDc(rig.session().panel());
  }
}
