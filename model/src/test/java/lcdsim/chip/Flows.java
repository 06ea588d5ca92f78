package lcdsim.chip;

/** The bytes and waits of the datasheets' reference flows. */
final class Flows {
  static final String ST7586S_OTP_READ =
      "cmd D7; data 9F; cmd E0; data 00; wait 10ms; cmd E3; wait 20ms; cmd E1;";
  static final String ST7586S_OTP_WRITE =
      """
      cmd 28; wait 50ms; cmd F1; data 12*4; cmd E4; data 59; cmd E5; data 0F
      cmd E0; data 20; wait 100ms; cmd E2; wait 100ms; cmd E1
      """;

  static final String ST7591_POWER =
      "cmd 98; wait 20ms; cmd 9C; wait 50ms; cmd 9E; wait 20ms; cmd 9F; wait 40ms;";
  static final String ST7591_PROM_READ =
      "cmd FB 96 10 95 08 91 00; wait 10ms; cmd 94; wait 10ms; cmd 92 F8; wait 20ms;";
  static final String ST7591_PROM_WRITE =
      "cmd FB 95 08 91 20; wait 10ms; cmd 93; wait 50ms; cmd 92 F8;";

  static final String ST7592_POWER =
      """
      cmd 25; data 20; wait 20ms; cmd 25; data 26; wait 80ms; cmd 25; data 36; wait 40ms
      cmd 25; data 3E; wait 20ms; cmd 25; data 3F; wait 20ms
      """;
  static final String ST7592_PROM_PREPARE = "cmd FF 96; data 10; cmd 94; wait 50ms;";
  static final String ST7592_PROM_WRITE =
      """
      cmd 95; data 08; cmd 91; data 20; wait 50ms; cmd 93; wait 50ms
      cmd 92 94; wait 50ms; cmd FC
      """;

  /** The module's sheet lists these instructions, and gives no flow or waits. */
  static final String ST7529_EEPROM_WRITE = "cmd 07; data 19; cmd 31 CD; data 20; cmd FC CC 30;";

  static final String ST7529_EEPROM_READ = "cmd 07; data 19; cmd 31 CD; data 00; cmd FD CC 30;";

  private Flows() {}

  static String st7592OffsetIs(String offset) {
    return "cmd FF 91; data 00; wait 50ms; cmd 94; wait 50ms; cmd 92 34; data 03; cmd 35;"
        + ("read expect " + offset + "; cmd 92 FC;");
  }
}
