package lcdsim.diagnose;

import java.util.List;
import java.util.function.ObjIntConsumer;
import lcdsim.Bus;
import lcdsim.bus.Pins;
import lcdsim.check.Rule;

/**
 * The hypotheses about the words on a serial bus: their bit order, their size, and the timing of
 * A0.
 */
final class WordFaults {
  private final SerialClocks clocks;
  private final Bus bus;

  WordFaults(SerialClocks clocks, Bus bus) {
    this.clocks = clocks;
    this.bus = bus;
  }

  List<Hypothesis> all() {
    return switch (bus) {
      case SPI4 -> List.of(lsbFirst(8, 0, 8, 0), nineBitWords(), earlyA0());
      case SPI3 -> List.of(lsbFirst(9, 0, 9, 0), lsbFirst(9, 1, 8, 0));
      default -> List.of(lsbFirst(9, 0, 8, 0), lsbFirst(9, 0, 8, 1));
    };
  }

  /**
   * Reverses {@code bits} bits of each word, starting at bit {@code from}. The first {@code
   * keptWords} words of each selection, such as an I2C address, stay as they are.
   */
  private Hypothesis lsbFirst(int wordClocks, int from, int bits, int keptWords) {
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            "the words look sent least significant bit first",
            "With the bits reversed",
            "Send the most significant bit first.");
    return new Hypothesis(
        Rule.BIT_ORDER,
        Pins.SDA,
        Hypothesis.Basis.GUESSED,
        0,
        wording,
        new Hypothesis.OnPins(
            bus,
            () ->
                editWords(
                    wordClocks,
                    keptWords,
                    (edit, word) -> {
                      for (int bit = 0; bit < bits; bit++) {
                        edit.force(
                            word + from + bit,
                            Pins.SDA,
                            clocks.samples(word + from + bits - 1 - bit, Pins.SDA));
                      }
                    })));
  }

  private Hypothesis nineBitWords() {
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            "the words have 9 bits, but 4-line SPI takes 8",
            "With each first bit taken as A0",
            "Send 8-bit words and drive A0. If the chip is strapped for 3-line SPI, give --bus spi3.");
    return new Hypothesis(
        Rule.PARTIAL_BYTE,
        Pins.SCL,
        Hypothesis.Basis.GUESSED,
        0,
        wording,
        new Hypothesis.OnPins(
            bus,
            () ->
                editWords(
                    9,
                    0,
                    (edit, word) -> {
                      edit.drop(word);
                      for (int bit = 0; bit < 9; bit++) {
                        edit.force(word + bit, Pins.A0, clocks.samples(word, Pins.SDA));
                      }
                    })));
  }

  private Hypothesis earlyA0() {
    Hypothesis.Wording wording =
        new Hypothesis.Wording(
            "A0 changes for the next byte before the last one has left",
            "With A0 held through each byte",
            "Wait until the SPI unit is idle, not only until its buffer is empty, before changing A0.");
    return new Hypothesis(
        Rule.A0_IN_WORD,
        Pins.A0,
        Hypothesis.Basis.OBSERVED,
        0,
        wording,
        new Hypothesis.OnPins(
            bus,
            () ->
                editWords(
                    8,
                    0,
                    (edit, word) -> {
                      for (int bit = 0; bit < 8; bit++) {
                        edit.force(word + bit, Pins.A0, clocks.samples(word, Pins.A0));
                      }
                    })));
  }

  /** {@code change} gets the first clock of each whole word. */
  private PinEdit editWords(int wordClocks, int keptWords, ObjIntConsumer<ClockEdit> change) {
    ClockEdit edit = new ClockEdit(clocks);
    for (SerialClocks.Selection selection : clocks.selections()) {
      for (int word = selection.first() + keptWords * wordClocks;
          word + wordClocks <= selection.end();
          word += wordClocks) {
        change.accept(edit, word);
      }
    }
    return edit;
  }
}
