package lcdsim.input.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcdsim.chip.scan.DriveRating;
import lcdsim.io.Units;
import lcdsim.panel.Panel;

/**
 * The channels in which a trace records its supplies and glass, so that replay needs no options.
 */
public final class BoardChannels {
  /** The name of the real channel that holds the supply, in volts. */
  public static final String VDD = "VDD";

  /** The name of the vector that holds, as ASCII, the text of {@link #describe}. */
  public static final String PANEL = "panel";

  /** The name of the vector that holds the revision of the datasheet, as ASCII. */
  public static final String REVISION = "revision";

  private BoardChannels() {}

  /**
   * The name of the real channel with the volts that the board supplies to a rail; 0 V for none.
   */
  public static String external(String rail) {
    return rail + "_ext";
  }

  /** The glass as {@code --panel} takes it, such as {@code seg=0..159 com=63..0}. */
  public static String describe(Panel panel) {
    int[] segs = new int[panel.width()];
    int[] coms = new int[panel.height()];
    Arrays.setAll(segs, panel::seg);
    Arrays.setAll(coms, panel::com);
    return "seg="
        + runs(segs)
        + " com="
        + runs(coms)
        + panel.rating().map(BoardChannels::describe).orElse("");
  }

  private static String describe(DriveRating rating) {
    return " vop="
        + Units.trimmed(rating.vop(), 6)
        + " bias="
        + Units.trimmed(rating.bias(), 6)
        + " duty="
        + rating.duty();
  }

  /** Decodes a vector's bits as ASCII. The result is empty unless it describes a panel. */
  static String descriptionIn(String bits) {
    String text = textIn(bits);
    return text.startsWith("seg=") ? text : "";
  }

  /** Decodes a vector's bits as ASCII. */
  static String textIn(String bits) {
    StringBuilder text = new StringBuilder();
    for (int end = bits.length(); end > 0; end -= Byte.SIZE) {
      int character = 0;
      for (int i = Math.max(0, end - Byte.SIZE); i < end; i++) {
        character = (character << 1) | (bits.charAt(i) == '1' ? 1 : 0);
      }
      text.append(character == 0 ? "" : (char) character);
    }
    return text.reverse().toString();
  }

  private static String runs(int[] pads) {
    List<String> runs = new ArrayList<>();
    for (int from = 0; from < pads.length; ) {
      int length = runLength(pads, from, -1);
      String skip = "";
      for (int skipped = 0; skipped < 3; skipped++) {
        if (runLength(pads, from, skipped) > length) {
          length = runLength(pads, from, skipped);
          skip = "/skip" + skipped;
        }
      }
      runs.add(pads[from] + (length == 1 ? "" : ".." + pads[from + length - 1] + skip));
      from += length;
    }
    return String.join(",", runs);
  }

  /**
   * The number of pads from index {@code from} on that count up or down by one, where the count
   * jumps over every pad whose number modulo 3 is {@code skipped}.
   */
  private static int runLength(int[] pads, int from, int skipped) {
    if (from + 1 == pads.length || pads[from] % 3 == skipped) {
      return 1;
    }
    int step = pads[from + 1] < pads[from] ? -1 : 1;
    int end = from + 1;
    for (; end < pads.length; end++) {
      int next = pads[end - 1] + step;
      if (pads[end] != (next % 3 == skipped ? next + step : next)) {
        break;
      }
    }
    return end - from;
  }
}
