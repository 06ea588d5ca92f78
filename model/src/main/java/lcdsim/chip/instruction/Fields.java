package lcdsim.chip.instruction;

/** The values in one instruction's bytes, by the letters of its bit patterns. */
public final class Fields {
  private final int[] values = new int[128];
  private final int[] parameters = new int[Instruction.MAX_PARAMETERS];

  /** The bits marked with that letter, first one highest. */
  public int get(char letter) {
    return values[letter];
  }

  public boolean isSet(char letter) {
    return values[letter] != 0;
  }

  /** A whole parameter byte, counted from 0. */
  public int parameter(int index) {
    return parameters[index];
  }

  public void begin(Instruction instruction, int command) {
    String letters = instruction.letters();
    for (int i = 0; i < letters.length(); i++) {
      values[letters.charAt(i)] = 0;
    }
    take(instruction.pattern(), command);
  }

  public void addParameter(int index, String pattern, int value) {
    parameters[index] = value;
    take(pattern, value);
  }

  private void take(String pattern, int value) {
    for (int bit = 0; bit < 8; bit++) {
      char mark = pattern.charAt(bit);
      if (Character.isLetter(mark)) {
        values[mark] = (values[mark] << 1) | ((value >> (7 - bit)) & 1);
      }
    }
  }
}
