package lcdsim.cli.command.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lcdsim.cli.command.options.Declaration.Kind;
import picocli.CommandLine.Model.CommandSpec;

/** A command's arguments, and their help. */
public final class Syntax {
  private final String command;
  private final List<String> description;
  private final Map<String, Argument> arguments = new LinkedHashMap<>();
  private List<String> examples = List.of();

  /** The first line of the description is the command's summary. */
  public Syntax(String command, String... description) {
    this.command = command;
    this.description = List.of(description);
  }

  /** For picocli. From now on, the arguments have the values that it parses into this. */
  public CommandSpec spec() {
    return PicocliSpec.of(command, description, examples, arguments.values());
  }

  /** Gives the arguments their values, if that takes no more than a {@link PlainCommandLine}. */
  public boolean parsePlain(String... words) {
    Optional<Map<String, List<String>>> values = PlainCommandLine.read(arguments, words);
    if (values.isPresent()) {
      for (Map.Entry<String, List<String>> given : values.get().entrySet()) {
        argument(given.getKey()).setValues(given.getValue());
      }
    }
    return values.isPresent();
  }

  /** One that has been declared. */
  public Argument argument(String name) {
    return Objects.requireNonNull(arguments.get(name), name);
  }

  public void examples(String... commandLines) {
    examples = List.of(commandLines);
  }

  public Argument flag(String name, String help) {
    return add(Kind.FLAG, name, "", List.of(), help);
  }

  /** If it is given twice, the last one counts. */
  public Argument value(String name, String label, String help) {
    return value(name, label, List.of(), help);
  }

  /** A value with choices, which shell completion keeps by its label: no two may share one. */
  public Argument value(String name, String label, List<String> choices, String help) {
    return add(Kind.VALUE, name, label, choices, help);
  }

  public Argument file(String name, String help) {
    return add(Kind.FILE, name, "FILE", List.of(), help);
  }

  public Argument repeatable(String name, String label, String help) {
    return add(Kind.REPEATABLE, name, label, List.of(), help);
  }

  /** The next argument without a name: one file. */
  public Argument operand(String label, String help) {
    return add(Kind.OPERAND, label, label, List.of(), help);
  }

  /** All further arguments without a name: at least one file. */
  public Argument operands(String label, String help) {
    return add(Kind.OPERANDS, label, label, List.of(), help);
  }

  /** As {@link #operands}, but there may be none. */
  public Argument optionalOperands(String label, String help) {
    return add(Kind.OPTIONAL_OPERANDS, label, label, List.of(), help);
  }

  public Argument optionalOperand(String label, List<String> choices, String help) {
    return add(Kind.OPTIONAL_OPERAND, label, label, choices, help);
  }

  private Argument add(Kind kind, String name, String label, List<String> choices, String help) {
    arguments.put(name, new Argument(new Declaration(kind, name, label, choices, help)));
    return argument(name);
  }
}
