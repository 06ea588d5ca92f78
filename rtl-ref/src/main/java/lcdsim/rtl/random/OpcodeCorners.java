package lcdsim.rtl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdsim.chip.instruction.Instruction;
import lcdsim.chip.instruction.InstructionTable;
import lcdsim.io.Units;

/**
 * The corners of a decoder: each page's instructions, and the bytes that it must not act on, which
 * are unlisted commands, and data and parameters that look like commands.
 */
final class OpcodeCorners {
  private static final int OPCODES_IN_A_CORNER = 64;

  /**
   * Inverse display on the first page of most chips. It shows if a byte has turned to that page.
   */
  private static final int INVERSE = 0xA7;

  private static final List<Integer> EVERY_BYTE = IntStream.range(0, 0x100).boxed().toList();

  private OpcodeCorners() {}

  static List<Corner> of(InstructionTable table, Recipe recipe) {
    List<Corner> corners = new ArrayList<>();
    List<String> pages = table.pageNames();
    for (int page = 0; page < pages.size(); page++) {
      String where = pages.size() > 1 ? " (" + pages.get(page) + ")" : "";
      for (int first = 0; first < 0x100; first += OPCODES_IN_A_CORNER) {
        List<Encoded> unlisted = unlisted(table, page, first);
        if (!unlisted.isEmpty()) {
          corners.add(
              Corner.of("unlisted commands from " + Units.hex(first) + where, random -> unlisted)
                  .afterReset());
        }
      }
      if (page > 0) {
        corners.add(everyInstruction(table, page, where));
      }
      List<Encoded> allData =
          List.of(
              Encoded.onPage(page, recipe.pages().get(page)).withData(EVERY_BYTE),
              Encoded.onPage(page, INVERSE));
      corners.add(Corner.of("every byte as data" + where, random -> allData).afterReset());
      for (Instruction instruction : table.instructions()) {
        if (!table.parametersAreData()
            && instruction.isOnPage(page)
            && instruction.parameterPatterns().size() == 1) {
          List<Encoded> disguised = disguised(instruction, page, recipe);
          corners.add(
              Corner.of(
                  instruction.name() + ": a parameter that looks like a command",
                  random -> disguised));
        }
      }
    }
    return corners;
  }

  /** Chance seldom turns to a later page for an instruction that the first has too. */
  private static Corner everyInstruction(InstructionTable table, int page, String where) {
    return Corner.of(
        "every instruction" + where,
        random ->
            table.instructions().stream()
                .filter(instruction -> instruction.isOnPage(page))
                .map(instruction -> Encoder.exactly(instruction, page, Map.of(), random))
                .toList());
  }

  private static List<Encoded> unlisted(InstructionTable table, int page, int first) {
    return IntStream.range(first, first + OPCODES_IN_A_CORNER)
        .filter(opcode -> table.find(page, opcode) == null)
        .mapToObj(opcode -> Encoded.onPage(page, opcode))
        .toList();
  }

  /** Taken for a command, the parameter inverts the picture, or lets the next byte do so. */
  private static List<Encoded> disguised(Instruction instruction, int page, Recipe recipe) {
    int opcode = Instruction.bitsMarked(instruction.pattern(), '1');
    return page == 0
        ? List.of(Encoded.of(opcode, INVERSE))
        : List.of(
            Encoded.onPage(page, opcode, recipe.pages().get(0)), Encoded.onPage(page, INVERSE));
  }
}
