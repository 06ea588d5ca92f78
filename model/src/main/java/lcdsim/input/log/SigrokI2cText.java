package lcdsim.input.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdsim.io.InputException;
import lcdsim.io.Text;

/** The annotations of sigrok's I2C decoder, as sigrok-cli prints and PulseView exports them. */
final class SigrokI2cText implements I2cExport.Layout {
  private static final Pattern LINE =
      Pattern.compile(
          "(?:\\d+-\\d+ )?(i2c-\\d+|I.{1,2}C): (?:[\\w/ ]+: (?=[A-Z][a-z]|N?ACK|[01]$))?(.*)");
  private static final Pattern BYTE =
      Pattern.compile("(Address|Data) (read|write): ([0-9A-Fa-f]{2})");

  private String decoder = "";

  static boolean beginsLikeIt(List<String> head) {
    return !head.isEmpty() && LINE.matcher(head.get(0)).matches();
  }

  @Override
  public boolean hasTimes() {
    return false;
  }

  @Override
  public void play(String text, I2cReplay replay) {
    Matcher line = LINE.matcher(text);
    if (!line.matches() || !(decoder.isEmpty() || decoder.equals(line.group(1)))) {
      throw unknown(text);
    }
    decoder = line.group(1);
    Matcher value = BYTE.matcher(line.group(2));
    if (!value.matches()) {
      switch (line.group(2)) {
        case "Start", "Start repeat", "Stop" -> replay.stop();
        case "NACK" -> replay.notAcknowledged();
        case "ACK", "Read", "Write", "0", "1" -> {}
        default -> throw unknown(text);
      }
    } else if (value.group(1).equals("Address")) {
      replay.start(Integer.parseInt(value.group(3), 16), value.group(2).equals("read"));
    } else {
      replay.data(Integer.parseInt(value.group(3), 16));
    }
  }

  private static InputException unknown(String text) {
    return new InputException(
        Text.quoted(text) + " is not from the I2C decoder; export one bus, with -A i2c=addr-data");
  }
}
