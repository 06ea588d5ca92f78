package lcdsim.chip;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lcdsim.check.FoldedFinding;
import lcdsim.check.Garble;
import lcdsim.chip.instruction.Instruction;

/**
 * What has reached a chip since its run began.
 *
 * @param commands words written with A0 low, parameters included
 * @param listed those of them that the instruction table knows
 * @param data words written with A0 high
 * @param instructions how many different ones ran
 */
public record Traffic(long commands, long listed, long data, long reads, int instructions) {
  /** A working driver may send up to three kinds of illegal word, and more if its init is long. */
  private static final int MIN_KINDS_OF_FAULT = 4;

  private static final int MAX_INSTRUCTIONS_PER_KIND = 3;
  private static final int MIN_COMMANDS = 8;

  public long writes() {
    return commands + data;
  }

  public long transfers() {
    return writes() + reads;
  }

  /** Whether those findings show so many illegal words that no driver can have meant this. */
  public boolean isGarbled(List<FoldedFinding> findings) {
    int kinds = 0;
    for (FoldedFinding finding : findings) {
      kinds += Garble.isFault(finding) ? 1 : 0;
    }
    return (kinds >= MIN_KINDS_OF_FAULT && MAX_INSTRUCTIONS_PER_KIND * kinds > instructions)
        || (commands >= MIN_COMMANDS && 2 * listed < commands);
  }

  /** Counts the words as they come. */
  static final class Counter {
    private final Set<Instruction> instructions =
        Collections.newSetFromMap(new IdentityHashMap<>());
    long commands;
    long unlisted;
    long data;
    long reads;

    /** Returns how many different instructions have run. */
    int ran(Instruction instruction) {
      instructions.add(instruction);
      return instructions.size();
    }

    void clear() {
      instructions.clear();
      commands = 0;
      unlisted = 0;
      data = 0;
      reads = 0;
    }

    Traffic total() {
      return new Traffic(commands, commands - unlisted, data, reads, instructions.size());
    }
  }
}
