package lcdsim.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdsim.cli.options.Argument.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A command's arguments, declared without touching picocli.
 *
 * <p>Loading picocli takes as long as checking a small script, and Java's class-data archive cannot
 * help, since its class files are too old. So {@link #parseIfPlain} takes the command lines that
 * leave no doubt. Help, completion, mistakes and the finer points go to picocli, by {@link #spec}.
 */
public final class Syntax {
  private final String command;
  private final List<String> description;
  private final Map<String, Argument> options = new LinkedHashMap<>();
  private final List<Argument> operands = new ArrayList<>();
  private List<String> examples = List.of();
  private @Nullable CommandSpec spec;

  /** The first line of the description is the command's summary. */
  public Syntax(String command, String... description) {
    this.command = command;
    this.description = List.of(description);
  }

  public void examples(String... commandLines) {
    examples = List.of(commandLines);
  }

  public Argument flag(String name, String help) {
    return add(new Argument(Kind.FLAG, name, "", List.of(), help));
  }

  /** If it is given twice, the last one counts. */
  public Argument value(String name, String label, String help) {
    return value(name, label, List.of(), help);
  }

  /** A value with choices, which shell completion keeps by its label: no two may share one. */
  public Argument value(String name, String label, List<String> choices, String help) {
    return add(new Argument(Kind.VALUE, name, label, choices, help));
  }

  public Argument file(String name, String help) {
    return add(new Argument(Kind.FILE, name, "FILE", List.of(), help));
  }

  public Argument repeatable(String name, String label, String help) {
    return add(new Argument(Kind.REPEATABLE, name, label, List.of(), help));
  }

  /** The next argument without a name: one file. */
  public Argument operand(String label, String help) {
    return add(new Argument(Kind.OPERAND, label, label, List.of(), help));
  }

  /** All further arguments without a name: at least one file. */
  public Argument operands(String label, String help) {
    return add(new Argument(Kind.OPERANDS, label, label, List.of(), help));
  }

  public Argument optionalOperand(String label, List<String> choices, String help) {
    return add(new Argument(Kind.OPTIONAL_OPERAND, label, label, choices, help));
  }

  /** From the first call on, the arguments have the values that picocli parses into the result. */
  public CommandSpec spec() {
    if (spec == null) {
      spec = PicocliModel.command(command, description, examples);
      for (Argument operand : operands) {
        PicocliModel.add(spec, operand);
      }
      for (Argument option : options.values()) {
        PicocliModel.add(spec, option);
      }
    }
    return spec;
  }

  /**
   * Takes a command line of known options and the right number of operands, in which no value
   * begins like an option. If it is anything else, false; then parse it by {@link #spec}.
   */
  public boolean parseIfPlain(String... args) {
    int operandCount = 0;
    for (int i = 0; i < args.length; i++) {
      Argument argument = isValue(args[i]) ? operandAt(operandCount++) : options.get(args[i]);
      if (argument == null) {
        return false;
      }
      if (argument.kind().takesNextWord() && (++i == args.length || !isValue(args[i]))) {
        return false;
      }
      argument.take(args[i]);
    }
    return operandCount >= operands.size()
        || operands.get(operandCount).kind() == Kind.OPTIONAL_OPERAND;
  }

  private @Nullable Argument operandAt(int index) {
    if (index < operands.size()) {
      return operands.get(index);
    }
    Argument last = operands.isEmpty() ? null : operands.get(operands.size() - 1);
    return last != null && last.kind() == Kind.OPERANDS ? last : null;
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-") || word.equals("-");
  }

  private Argument add(Argument argument) {
    if (argument.name().startsWith("-")) {
      options.put(argument.name(), argument);
    } else {
      operands.add(argument);
    }
    return argument;
  }
}
