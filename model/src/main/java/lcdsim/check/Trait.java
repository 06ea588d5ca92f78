package lcdsim.check;

/**
 * What a {@link Rule} says about its findings. Code that treats some findings differently asks for
 * a trait, so a new rule needs no entry anywhere else.
 */
public enum Trait {
  /** No datasheet forbids it. Advice is listed apart, and never fails a run. */
  ADVICE,
  /** A word did not reach the chip as it was sent. */
  LOSES_WORDS,
  /** A word arrived, but the chip cannot use it. Garbled traffic is full of these. */
  ILLEGAL_WORD,
  /** It measures the time between two events, so an input without times cannot show it. */
  ABOUT_A_WAIT,
  /** It concerns the input file, and not what the chip was sent. */
  ABOUT_THE_FILE,
  /** It concerns the external clock, and not the bus. */
  ABOUT_THE_EXTERNAL_CLOCK,
  /** It holds whatever the words were, so it stands even if the capture has lost clocks. */
  SURVIVES_LOST_CLOCKS,
  /**
   * It rests on the registers or the RAM. Garbled words explain it, and a late capture voids it.
   */
  ABOUT_THE_STATE,

  /** As an error it says what is wrong with the board, so it can be a report's cause. */
  NAMES_A_CAUSE,
  /** It is found when the input ends, but dated to an earlier transfer. */
  BACKDATED,
  /** It is found when the next command comes, but concerns the word before that. */
  ABOUT_THE_PREVIOUS_WORD,
  /** The final picture does not show this fault, so the HTML report adds the preview. */
  SHOWS_IN_THE_PREVIEW
}
