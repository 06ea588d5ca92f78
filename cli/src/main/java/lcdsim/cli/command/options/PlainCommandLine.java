package lcdsim.cli.command.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a command line that has only operands, flags and {@code --name value}. Starting picocli
 * would take a fifth of a short run, so it gets only the others: help, other spellings and
 * mistakes.
 */
final class PlainCommandLine {
  private PlainCommandLine() {}

  /** The values by each argument's name; empty unless the line is plain and right. */
  static Optional<Map<String, List<String>>> read(Map<String, Argument> declared, String[] words) {
    List<Declaration> operands = new ArrayList<>();
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Argument argument : declared.values()) {
      values.put(argument.name(), new ArrayList<>());
      if (argument.declaration().kind().isOperand()) {
        operands.add(argument.declaration());
      }
    }
    int operand = 0;
    for (int i = 0; i < words.length; i++) {
      Declaration given;
      if (words[i].startsWith("-")) {
        Argument option = declared.get(words[i]);
        given = option == null ? null : option.declaration();
        boolean needsValue = given != null && given.kind() != Declaration.Kind.FLAG;
        if (needsValue && (++i == words.length || words[i].startsWith("-"))) {
          return Optional.empty();
        }
      } else {
        given = operand < operands.size() ? operands.get(operand) : null;
        operand += given != null && given.kind().takesAllOperands() ? 0 : 1;
      }
      List<String> ofGiven = given == null ? null : values.get(given.name());
      if (given == null || ofGiven == null) {
        return Optional.empty();
      }
      ofGiven.add(given.kind() == Declaration.Kind.FLAG ? "true" : words[i]);
    }
    for (Declaration each : operands) {
      if (each.kind().isRequired() && values.getOrDefault(each.name(), List.of()).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }
}
