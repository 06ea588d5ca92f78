package lcdsim.input.log;

import java.util.List;
import java.util.regex.Pattern;
import lcdsim.io.InputException;

/** Recognises lists of bytes that cannot be played, because nothing tells commands from data. */
public final class BytesWithoutA0 {
  static final String DECODED_SPI =
      "decoded SPI bytes do not tell A0; check the capture itself (.sr, .sal, VCD or raw CSV),"
          + " with A0 among its channels";

  private static final Pattern SIGROK_SPI = Pattern.compile("(?:\\d+-\\d+ )?spi-\\d+: .*");
  private static final Pattern BYTES =
      Pattern.compile("(?i)(?:[\\s,;{}]++|(?:0x[0-9a-f]{1,2}|[0-9a-f]{2}h?)\\b)++");
  private static final Pattern HEX_ONLY = Pattern.compile("(?i).*[a-fx].*");

  private BytesWithoutA0() {}

  public static boolean beginsLikeIt(List<String> head) {
    return isDecodedSpi(head)
        || (head.stream().allMatch(BYTES.asMatchPredicate())
            && head.stream().anyMatch(HEX_ONLY.asMatchPredicate()));
  }

  public static InputException refusal(String source, List<String> head) {
    return InputException.at(
        source,
        1,
        isDecodedSpi(head)
            ? DECODED_SPI
            : "these bytes do not tell A0; begin each line with cmd (A0 = 0) or data (A0 = 1),"
                + " which makes the file a script");
  }

  private static boolean isDecodedSpi(List<String> head) {
    return !head.isEmpty() && SIGROK_SPI.matcher(head.get(0)).matches();
  }
}
