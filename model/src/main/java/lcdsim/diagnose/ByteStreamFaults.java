package lcdsim.diagnose;

import java.util.ArrayList;
import java.util.List;
import lcdsim.Bus;
import lcdsim.check.Rule;
import lcdsim.io.Units;
import lcdsim.session.Session;

/**
 * The hypotheses that the host sends the right bytes, but pads each with 00h, or swaps the I2C
 * addresses for commands and for data.
 */
final class ByteStreamFaults {
  /** Fewer words than this could alternate with 00h by design. */
  private static final int MIN_PADDED_WORDS = 16;

  private final Session session;
  private final TransferLog log;

  ByteStreamFaults(Session session, TransferLog log) {
    this.session = session;
    this.log = log;
  }

  /** Whether the words look padded. On some chips such a run is legal throughout. */
  boolean showPadding() {
    return isPadding(0) != isPadding(1);
  }

  List<Hypothesis> all() {
    List<Hypothesis> all = new ArrayList<>();
    if (showPadding()) {
      all.add(paddedWords(isPadding(0) ? 0 : 1));
    }
    if (session.setup().bus() == Bus.I2C && session.setup().chip().takesA0FromI2cAddress()) {
      all.add(swappedAddresses());
    }
    return all;
  }

  /** Whether all the writes with an even number, or all with an odd one, are 00h. */
  private boolean isPadding(int parity) {
    int writes = 0;
    for (int i = 0; i < log.count(); i++) {
      if (log.isWrite(i) && writes++ % 2 == parity && log.value(i) != 0) {
        return false;
      }
    }
    return writes >= MIN_PADDED_WORDS;
  }

  private Hypothesis paddedWords(int parity) {
    return new Hypothesis(
        Rule.PADDED_WORDS,
        0,
        Hypothesis.Basis.OBSERVED,
        0,
        new Hypothesis.Wording(
            "00h comes " + (parity == 0 ? "before" : "after") + " every byte",
            "Without those bytes",
            "The host writes 16 bits for each byte. Set its unit to 8-bit frames, and write the data register through an 8-bit pointer."),
        new Hypothesis.OnWords(
            session.setup().copy(),
            (write, wasData) ->
                write % 2 == parity ? WordEdit.Play.DROPPED : WordEdit.Play.withA0(wasData)));
  }

  private Hypothesis swappedAddresses() {
    return new Hypothesis(
        Rule.I2C_ADDRESS,
        0,
        Hypothesis.Basis.GUESSED,
        0,
        new Hypothesis.Wording(
            "the addresses for commands and for data look swapped",
            "Swapped back",
            addressHint(session)),
        new Hypothesis.OnWords(
            session.setup().copy(), (write, wasData) -> WordEdit.Play.withA0(!wasData)));
  }

  static String addressHint(Session session) {
    int own = session.chip().i2cAddress();
    return "Send commands to "
        + Units.hex(own)
        + " and data to "
        + Units.hex(own + 1)
        + " (7-bit addresses), with no control bytes.";
  }
}
