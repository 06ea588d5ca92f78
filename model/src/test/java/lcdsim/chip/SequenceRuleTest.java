package lcdsim.chip;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the datasheets say must come first, or must be waited for. */
class SequenceRuleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 30; data 00 00 00 77
      ST7591  | cmd D3 04
      ST7591  | cmd 37 36
      ST7591  | cmd A2 FD 70 29 F8 A3
      ST7591  | cmd F9
      ST7592  | cmd EA; data 08; cmd EA; data 00
      ST7592  | cmd EA; data 04; cmd EA; data 00
      ST7592  | cmd EA; data 02; cmd EA; data 00
      ST7592  | cmd EA; data 01; cmd EA; data 00
      ST7592  | cmd AA AB
      ST7592  | cmd FE FC
      ST7592  | cmd FF
      ST7592  | cmd A9 A8; wait 49ms; cmd AF
      ST7529  | cmd CA; data 00 27 00
      ST7529  | cmd 95 AF 94
      ST7529  | cmd AB; data 01
      ST7529  | cmd 7C 25
      ST7529  | cmd 7C; status; cmd A6
      """)
  void whileThePictureShows(Part part, String fault) {
    Rig.lit(part, "").send(fault).raises("sequence");
  }

  /** Each wait of a flow in turn is one millisecond short. */
  @ParameterizedTest
  @CsvSource({"ST7591, 4", "ST7592, 5"})
  void powerStagesNeedEachWait(Part part, int waits) {
    for (int i = 0; i < waits; i++) {
      new Rig(part, "")
          .reset()
          .send(shorten(part.wake(), i) + ";" + part.displayOn)
          .draw(part.noise())
          .raises("sequence");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7591 | cmd AB 9F; wait 130ms; cmd 90
      ST7591 | cmd AB 94; wait 130ms; cmd 90
      ST7591 | cmd AB 98; wait 20ms; cmd 99; wait 130ms; cmd 90
      ST7592 | cmd 25; data 20; wait 20ms; cmd 25; data 00
      ST7592 | cmd AB 25; data 3F; wait 200ms; cmd 25; data 00
      ST7592 | cmd AB 25; data 06; wait 200ms; cmd 25; data 00
      ST7592 | cmd EA; data 0F; cmd AB 25; data 20; wait 20ms; cmd 25; data 26; wait 80ms; cmd 25; data 00; cmd EA; data 00
      ST7592 | cmd EA; data 0F; wait 29ms; cmd EA; data 00
      """)
  void powerOutOfOrder(Part part, String fault) {
    new Rig(part, "").reset().send(fault).light("").raises("sequence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7591 | cmd 37 36
      ST7592 | cmd EA; data 08; wait 50ms; cmd EA; data 00
      """)
  void dischargeAgainstAnExternalRail(Part part, String discharge) {
    new Rig(part, "")
        .reset()
        .send("rail V3 8;" + discharge + "; rail V3 off")
        .light("")
        .raises("sequence");
    new Rig(part, "").reset().send("rail V3 8; rail V3 off;" + discharge).light("").isQuiet();
  }

  @ParameterizedTest
  @CsvSource({"ST7591, 120, cmd FB 96 10 F8", "ST7592, 50, cmd FF 96; data 10; cmd FC"})
  void promIsBusyAfterReset(Part part, int milliseconds, String access) {
    String wait = "reset 1ms; wait %dms;" + access;
    new Rig(part, wait.formatted(milliseconds - 1)).light("").raises("sequence");
    new Rig(part, wait.formatted(milliseconds)).light("").isQuiet();
  }

  @ParameterizedTest
  @CsvSource({"ST7586S, 1", "ST7586S, 2", "ST7591, 0", "ST7591, 1", "ST7592, 0", "ST7592, 1"})
  void programmingNeedsEachWait(Part part, int wait) {
    Rig.lit(part, "strap EXTB 0")
        .send(shorten(PromTest.write(part), wait) + ";" + part.displayOn)
        .raises("sequence");
  }

  @ParameterizedTest
  @CsvSource({"ST7586S, 0", "ST7586S, 1", "ST7591, 0", "ST7591, 1"})
  void loadingNeedsEachWait(Part part, int wait) {
    String flow = part == Part.ST7586S ? Flows.ST7586S_OTP_READ : Flows.ST7591_PROM_READ;
    Rig.lit(part, "").send(shorten(flow, wait)).raises("sequence");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ST7586S | cmd 28; wait 50ms; | ''             | display on
      ST7586S | cmd E5; data 0F    | ''             | programming setting
      ST7591  | 95 08              | ''             | programming setting
      ST7592  | cmd 95; data 08;   | ''             | programming setting
      """)
  void programmingFollowsTheReferenceCode(Part part, String step, String instead, String message) {
    Rig.lit(part, "strap EXTB 0")
        .send(PromTest.write(part).replace(step, instead) + ";" + part.displayOn)
        .raises("sequence")
        .says(message);
  }

  private static String shorten(String flow, int index) {
    int at = -1;
    for (int i = 0; i <= index; i++) {
      at = flow.indexOf("wait ", at + 1);
    }
    int end = flow.indexOf("ms", at);
    int milliseconds = Integer.parseInt(flow.substring(at + "wait ".length(), end));
    return flow.substring(0, at) + "wait " + (milliseconds - 1) + flow.substring(end);
  }
}
