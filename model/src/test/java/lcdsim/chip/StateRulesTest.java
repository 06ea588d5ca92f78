package lcdsim.chip;

import static org.assertj.core.api.Assertions.assertThat;

import lcdsim.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Faults of the state, whether an instruction, a rail, the clock or the temperature brings them
 * about.
 */
class StateRulesTest {
  @ParameterizedTest
  @MethodSource("lcdsim.session.Chips#all")
  void aSupplyBelowTheOperatingRange(ChipSpec chip) {
    // No chip here works below 1.6 V, and every one works at 3.3 V.
    assertThat(Runs.play("chip " + chip.id() + "\nvdd 1.5").report().findings())
        .anyMatch(
            finding ->
                finding.message().equals("a supply of 1.50 V is outside the operating range"));
    assertThat(Runs.rules(Runs.play("chip " + chip.id() + "\nvdd 3.3")))
        .doesNotContain("voltage-range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7591 | rail V3 9.5   | V3 is 9.50 V, past its limit of 9.00 V
      ST7591 | rail MV3 -9.5 | MV3 is -9.50 V, past its limit of -9.00 V
      ST7591 | rail V1 2.5   | V1 is 2.50 V, past its limit of 2.40 V
      ST7591 | rail V1 3.7   | V1 is 3.70 V, past its absolute maximum of 3.60 V
      ST7591 | rail MV1 -3.7 | MV1 is -3.70 V, past its absolute maximum of -3.60 V
      ST7592 | rail AVDD 6.1 | AVDD is 6.10 V, past its absolute maximum of 6.00 V
      ST7592 | rail V3 13    | V3 is 13.00 V, past its limit of 12.50 V
      ST7592 | rail V3 14    | V3 is 14.00 V, past its absolute maximum of 13.75 V
      ST7592 | rail V2 6.1   | V2 is 6.10 V, past its absolute maximum of 6.00 V
      ST7592 | rail V1 6.1   | V1 is 6.10 V, past its absolute maximum of 6.00 V
      ST7529 | rail VLCD 19  | VLCD is 19.00 V, past its limit of 18.00 V
      ST7529 | rail V0 19    | V0 is 19.00 V, past its limit of 18.00 V
      """)
  void aRailOfTheBoardIsJudgedWithTheDisplayOffAndAfterItIsGone(
      Part part, String fault, String message) {
    new Rig(part, "")
        .reset()
        .send(fault + "; wait 1ms;" + fault.replaceAll("[-0-9.]+(?=;|$)", "off"))
        .light("")
        .raises("voltage-range")
        .says(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd C0; data 90 01 | cmd C0; data 42 01 | absolute maximum of 19.00 V
      ST7591  | cmd 50             | cmd 54             | limit of 2.40 V
      ST7592  | cmd A2; data 00    | cmd A2; data 04    | limit of 4.30 V
      ST7529  | cmd 81; data 00 07 | cmd 81; data 01 04 | limit of 18.00 V
      """)
  void aBuiltInRailIsJudgedOnceItLasts(Part part, String fault, String repair, String message) {
    Rig rig = new Rig(part, "").reset().draw(part.noise()).send(part.wake());
    rig.send(fault + "; wait 2ms;" + repair + ";" + part.displayOn).isQuiet();
    rig.send(part.displayOff() + ";" + fault + "; wait 11ms;" + repair + ";" + part.displayOn)
        .raises("voltage-range")
        .says(message);
  }

  @Test
  void st7591OuterRailsHaveAnAbsoluteSpan() {
    new Rig(Part.ST7591, "rail V3 10; rail MV3 -8.5")
        .says("V3 - MV3 is 18.50 V, past its absolute maximum of 18.00 V");
  }

  @Test
  void aFaultIsSeenThroughAStreamOfInstructions() {
    Rig.lit(Part.ST7539, "")
        .send("cmd 81 FF;" + "cmd E3; wait 1ms;".repeat(25) + "cmd 81 49")
        .raises("voltage-range");
  }

  /** The slopes are 75 mV a degree from 24 C, and on the ST7539 0.06 % a degree from 25 C. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd F4; data FF*8                         | -30 | V0 is 20.53 V
      ST7539  | cmd 81 E8                                 | -30 | V0 is 11.84 V
      ST7591  | cmd F9 69 32 FF 33 FF F8                  | -8  | V3 is 10.16 V
      ST7592  | cmd 69 4E; data FF*8                      | 56  | V3 is 5.60 V
      """)
  void aTemperatureStepMovesARailOutOfRange(Part part, String slopes, int celsius, String message) {
    Rig.lit(part, "")
        .send(slopes)
        .isQuiet()
        .send("temp " + celsius + "; wait 50ms; temp 25")
        .raises("voltage-range")
        .says(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7591 | rail V3 7.76
      ST7591 | rail MV3 -7.76
      ST7591 | rail MV1 -1.3
      ST7592 | rail V3 8
      ST7592 | rail V2 3.2
      ST7592 | rail V1 1.6
      ST7529 | rail V0 13.88
      """)
  void aRailHasOneSource(Part part, String rail) {
    Rig.lit(part, "").send(rail).raises("voltage-range").says("built-in source");
  }

  /** V2 is 0.4 x V3 at bias 1/10, and may reach AVDD - 0.7 V. */
  @ParameterizedTest
  @CsvSource({"vdd 4.5, AF 00, B0 00", "vdd 5.5, 2C 01, 2D 01", "rail AVDD 4, 70 00, 71 00"})
  void st7592V2FollowsAvdd(String board, String legal, String fault) {
    String flow = Flows.ST7592_POWER.replace("data 2", "data 0").replace("data 3", "data 1");
    new Rig(Part.ST7592, board)
        .reset()
        .draw(Part.ST7592.noise())
        .send("cmd AB A2; data 04; cmd 81; data " + legal + ";" + flow + "; cmd AF")
        .isQuiet()
        .send("cmd 81; data " + fault)
        .raises("voltage-range");
  }

  @Test
  void st7592VolumeAndOffsetStayWithinTheRegister() {
    Rig.lit(Part.ST7592, "")
        .send("cmd A2; data 06; cmd 81; data 00 00")
        .isQuiet()
        .send("cmd FF D7 FC")
        .raises("out-of-range")
        .says("25.00 V");
    Rig.lit(Part.ST7592, "")
        .send("cmd A2; data 06; cmd 81; data 45 01")
        .isQuiet()
        .send("cmd FF D6 FC")
        .raises("out-of-range");
    Rig.lit(Part.ST7592, "")
        .send("cmd FF D3; data 7F; cmd FC")
        .isQuiet()
        .send("cmd FF D6 D3; data 00; cmd FC")
        .raises("out-of-range");
  }

  @Test
  void st7529NeedsVlcdFromSomewhere() {
    String boosterOff = "cmd 20; data 03";
    Rig.lit(Part.ST7529, "").send(boosterOff).raises("voltage-range").says("nothing supplies VLCD");
    Rig.lit(Part.ST7529, "rail VLCD 13").send(boosterOff).raises("voltage-range");
    Rig.lit(Part.ST7529, "rail VLCD 14").send(boosterOff).isQuiet();
    String glassVop = "cmd 81; data 2B 03; ";
    Rig.lit(Part.ST7529, "panel cg160160b").send(glassVop + boosterOff).isQuiet();
  }

  @ParameterizedTest
  @CsvSource({"ST7586S, 3.6", "ST7539, 4.0", "ST7591, 6.0", "ST7592, 6.0", "ST7529, 4.0"})
  void theSupplyHasAnAbsoluteMaximum(Part part, double volts) {
    new Rig(part, "vdd " + volts).says("outside the operating range");
    new Rig(part, "vdd " + (volts + 0.1)).says("past the absolute maximum");
  }

  @Test
  void st7592PowerNeedsTheClockThroughout() {
    Rig.lit(Part.ST7592, "strap CLS 0; extclock 163kHz")
        .send("cmd AE; extclock off; wait 1ms; extclock 163kHz; wait 1ms; cmd AF")
        .raises("sequence");
  }

  @Test
  void powerWaitsCountWhileTheStageRuns() {
    String rest = "cmd 9C; wait 50ms; cmd 9E; wait 20ms; cmd 9F; wait 40ms; cmd A3";
    drawn(Part.ST7591).send("cmd 54 81 C0 98; wait 50ms; cmd AB; wait 20ms;" + rest).isQuiet();
    drawn(Part.ST7591)
        .send("cmd 54 81 C0 98; wait 50ms; cmd AB; wait 19ms;" + rest)
        .raises("sequence");
    drawn(Part.ST7591)
        .send("cmd 54 81 C0;" + Flows.ST7591_POWER + "cmd AB; wait 1s; cmd A3")
        .raises("sequence")
        .says("no clock");
  }

  @ParameterizedTest
  @CsvSource({"ST7591, 59, 58, 40", "ST7592, A9, A8, 50"})
  void theDisplayWaitsAfterStandby(Part part, String enter, String leave, int milliseconds) {
    String flow = "cmd " + enter + "; wait 1s; cmd " + leave + "; wait %dms;" + part.displayOn;
    Rig.lit(part, "")
        .send(flow.formatted(milliseconds))
        .isQuiet()
        .send(flow.formatted(milliseconds - 1))
        .raises("sequence");
  }

  @ParameterizedTest
  @CsvSource({"49, sequence", "50,"})
  void st7592WaitsForAnExternalV3(int milliseconds, String rule) {
    new Rig(Part.ST7592, "vdd 5")
        .reset()
        .draw(Part.ST7592.noise())
        .send(
            "cmd AB A2; data 04; rail V3 9; wait "
                + milliseconds
                + "ms; cmd 25; data 08; wait 20ms")
        .send("cmd 25; data 0E; wait 40ms; cmd 25; data 0F; wait 20ms; cmd AF")
        .raises(rule == null ? new String[0] : new String[] {rule});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7591 | cmd 59 37; wait 50ms | cmd 36 58 | cmd 58 36
      ST7592 | cmd A9 EA; data 0F; wait 50ms | cmd EA; data 00; cmd A8 | cmd A8 EA; data 00
      """)
  void dischargeIsFreeInStandbyOnly(Part part, String discharge, String legal, String fault) {
    String show = "; wait 50ms;" + part.displayOn;
    Rig.lit(part, "").send(discharge + ";" + legal + show).isQuiet();
    Rig.lit(part, "").send(discharge + ";" + fault + show).raises("sequence");
    Rig.lit(part, "")
        .send(discharge + "; rail V3 8; rail V3 off;" + legal + show)
        .raises("sequence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cmd DC 83       | number of lines
      cmd 30 55 31 55 | frame rate
      cmd FD 71 69 F8 | dummy period
      cmd FD 77 62 F8 | drive mode
      cmd 4C 0F       | N-line inversion
      """)
  void aSlaveSharesAllThatShapesTheFrame(String setting, String name) {
    BoardTest.masterAndSlave().send("select both;" + setting).isQuiet();
    BoardTest.masterAndSlave().send("select master;" + setting).raises("sequence").says(name);
  }

  private static Rig drawn(Part part) {
    return new Rig(part, "").reset().draw(part.noise());
  }
}
