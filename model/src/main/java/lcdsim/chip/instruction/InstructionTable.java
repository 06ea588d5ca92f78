package lcdsim.chip.instruction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A chip's instructions, on one or more command pages. Overlaps are rejected as it is built. */
public final class InstructionTable {
  private final boolean parametersAreData;
  private final List<String> pageNames;
  private final Instruction[][] byCommand;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Integer, String> unlistedHints = new HashMap<>();
  private int currentPages = 1;
  private boolean forProgramming;

  /** With {@code parametersAreData}, parameters come with A0 = 1. Page 0 is the one after reset. */
  public InstructionTable(boolean parametersAreData, String... pageNames) {
    this.parametersAreData = parametersAreData;
    this.pageNames = List.of(pageNames);
    byCommand = new Instruction[pageNames.length][256];
  }

  /** Puts the instructions added next on these pages. */
  public void onPages(int... pages) {
    currentPages = 0;
    forProgramming = false;
    for (int page : pages) {
      currentPages |= 1 << page;
    }
  }

  /**
   * Puts the instructions added next on the page for programming the PROM, and marks each as a step
   * of programming.
   */
  public void onProgrammingPage(int page) {
    onPages(page);
    forProgramming = true;
  }

  public Instruction add(String name, String pattern) {
    Instruction instruction = new Instruction(name, pattern, currentPages);
    int ones = Instruction.bitsMarked(pattern, '1');
    int free = 0xFF & ~ones & ~Instruction.bitsMarked(pattern, '0');
    for (int page = 0; page < byCommand.length; page++) {
      if (instruction.isOnPage(page)) {
        // Steps through every subset of the free bits, ending with the empty one.
        int bits = 0;
        do {
          bits = (bits - 1) & free;
          claim(page, ones | bits, instruction);
        } while (bits != 0);
      }
    }
    instructions.add(instruction);
    return forProgramming ? instruction.programsMemory() : instruction;
  }

  /** Gives the hint for a command that this table lacks, but that drivers have a reason to send. */
  public void explainUnlisted(int command, String hint) {
    unlistedHints.put(command, hint);
  }

  public Optional<String> hintForUnlisted(int command) {
    return Optional.ofNullable(unlistedHints.get(command));
  }

  public boolean parametersAreData() {
    return parametersAreData;
  }

  public List<String> pageNames() {
    return pageNames;
  }

  public List<Instruction> instructions() {
    return Collections.unmodifiableList(instructions);
  }

  public @Nullable Instruction find(int page, int command) {
    return byCommand[page][command];
  }

  public Instruction named(String name) {
    for (Instruction instruction : instructions) {
      if (instruction.name().equals(name)) {
        return instruction;
      }
    }
    throw new IllegalArgumentException("no instruction is named " + name);
  }

  /** Marks every instruction as not yet run, as after a reset. */
  public void forgetRuns() {
    for (Instruction instruction : instructions) {
      instruction.setHasRun(false);
    }
  }

  private void claim(int page, int command, Instruction instruction) {
    Instruction other = find(page, command);
    if (other != null) {
      throw new IllegalStateException(instruction.name() + " overlaps " + other.name());
    }
    byCommand[page][command] = instruction;
  }
}
