package lcdsim.chip.instruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import lcdsim.io.Units;
import org.jspecify.annotations.Nullable;

/**
 * One row of a datasheet's instruction table.
 *
 * <p>A pattern has a mark for each bit, D7 first: 0 and 1 are fixed, and a letter is part of a
 * field. Both {@code -} and {@code ~} are bits that the chip ignores, but {@code ~} lies just above
 * a number, so a 1 there is reported as a value too wide for its field.
 */
public final class Instruction {
  static final int MAX_PARAMETERS = 16;

  /** The values that a field may take; the chip ignores the instruction for any other. */
  public record Range(char letter, int min, int max, IntSupplier inEffect) {}

  private final String name;
  private final String pattern;
  private final int pages;
  private final List<Range> ranges = new ArrayList<>();
  private List<String> parameters = List.of();
  private String letters = "";
  private String template = "";
  private @Nullable Function<Fields, String> describer;
  private @Nullable Consumer<Fields> action;
  private boolean hasRun;
  private boolean programsMemory;

  Instruction(String name, String pattern, int pages) {
    this.name = name;
    this.pattern = pattern;
    this.pages = pages;
    noteLetters(pattern);
  }

  public Instruction parameters(String... patterns) {
    parameters = List.of(patterns);
    for (String parameter : patterns) {
      noteLetters(parameter);
    }
    return this;
  }

  /** Adds that many parameters of one pattern, to be read with {@link Fields#parameter}. */
  public Instruction parameters(int count, String each) {
    return parameters(Collections.nCopies(count, each).toArray(new String[0]));
  }

  /** {@code inEffect} gives the value that stays when the instruction is ignored. */
  public Instruction range(char letter, int min, int max, IntSupplier inEffect) {
    ranges.add(new Range(letter, min, max, inEffect));
    return this;
  }

  /**
   * The values in words: {@code {v}} is field v, and {@code {d:off|on}} picks a word by field d.
   */
  public Instruction shows(String text) {
    template = text;
    return this;
  }

  public Instruction shows(Function<Fields, String> words) {
    describer = words;
    return this;
  }

  /** Marks it as a step of programming the OTP, PROM or EEPROM, which no hint may ever suggest. */
  public Instruction programsMemory() {
    programsMemory = true;
    return this;
  }

  public boolean isProgrammingStep() {
    return programsMemory;
  }

  public Instruction does(Consumer<Fields> effect) {
    action = effect;
    return this;
  }

  public String name() {
    return name;
  }

  /** The name and the command codes, as in {@code Set Bias (E8h to EBh)}. */
  public String title() {
    int min = bitsMarked(pattern, '1');
    int max = 0xFF & ~bitsMarked(pattern, '0');
    return name
        + " ("
        + Units.hex(min)
        + (max == min ? "" : (Integer.bitCount(max ^ min) == 1 ? " or " : " to ") + Units.hex(max))
        + ")";
  }

  public String pattern() {
    return pattern;
  }

  public List<String> parameterPatterns() {
    return parameters;
  }

  public List<Range> ranges() {
    return Collections.unmodifiableList(ranges);
  }

  public boolean isOnPage(int page) {
    return (pages & (1 << page)) != 0;
  }

  /** The name and the values, as in {@code Set Vop 11.00 V}. */
  public String describe(Fields fields) {
    String values = describer == null ? fill(fields) : describer.apply(fields);
    return values.isEmpty() ? name : name + " " + values;
  }

  /** The bits of a pattern that carry that mark. */
  public static int bitsMarked(String bitPattern, char mark) {
    int bits = 0;
    for (int bit = 0; bit < 8; bit++) {
      bits = (bits << 1) | (bitPattern.charAt(bit) == mark ? 1 : 0);
    }
    return bits;
  }

  String letters() {
    return letters;
  }

  /** Whether it has run since the reset that last restored what it sets. */
  public boolean hasRun() {
    return hasRun;
  }

  public void setHasRun(boolean run) {
    hasRun = run;
  }

  public void execute(Fields fields) {
    hasRun = true;
    if (action != null) {
      action.accept(fields);
    }
  }

  private String fill(Fields fields) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', from)) {
      int close = template.indexOf('}', open);
      int value = fields.get(template.charAt(open + 1));
      text.append(template, from, open);
      if (close == open + 2) {
        text.append(value);
      } else {
        String[] words = template.substring(open + 3, close).split("\\|", -1);
        text.append(value < words.length ? words[value] : "reserved");
      }
      from = close + 1;
    }
    return text.append(template, from, template.length()).toString();
  }

  private void noteLetters(String bitPattern) {
    if (bitPattern.length() != 8) {
      throw new IllegalStateException(name + ": " + bitPattern + " is not eight bits");
    }
    for (int bit = 0; bit < 8; bit++) {
      char mark = bitPattern.charAt(bit);
      if (Character.isLetter(mark) && letters.indexOf(mark) < 0) {
        letters += mark;
      }
    }
  }
}
