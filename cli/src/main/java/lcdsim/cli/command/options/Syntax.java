package lcdsim.cli.command.options;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments to picocli. Its annotations would do the same by reflection, which
 * is slower to start. The type {@code File} is for shell completion.
 */
public final class Syntax {
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_COLUMN = 26;

  private final CommandSpec spec;
  private final Map<String, Argument> arguments = new HashMap<>();

  /** The first line of the description is the command's summary. */
  public Syntax(String command, String... description) {
    spec = CommandSpec.create().name(command);
    spec.usageMessage()
        .description(description)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_COLUMN)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  public CommandSpec spec() {
    return spec;
  }

  /** One that has been declared. */
  public Argument argument(String name) {
    return Objects.requireNonNull(arguments.get(name), name);
  }

  public void examples(String... commandLines) {
    spec.usageMessage().footer("  " + String.join("%n  ", commandLines));
  }

  public Argument flag(String name, String help) {
    return add(name, option(name, "", List.of(), help).arity("0").type(boolean.class).build());
  }

  /** If it is given twice, the last one counts. */
  public Argument value(String name, String label, String help) {
    return value(name, label, List.of(), help);
  }

  /** A value with choices, which shell completion keeps by its label: no two may share one. */
  public Argument value(String name, String label, List<String> choices, String help) {
    return add(name, option(name, label, choices, help).type(String.class).build());
  }

  public Argument file(String name, String help) {
    return add(name, option(name, "FILE", List.of(), help).type(File.class).build());
  }

  public Argument repeatable(String name, String label, String help) {
    return add(
        name,
        option(name, label, List.of(), help).type(List.class).auxiliaryTypes(String.class).build());
  }

  /** The next argument without a name: one file. */
  public Argument operand(String label, String help) {
    return add(label, positional(label, "1", List.of(), help).type(File.class).build());
  }

  /** All further arguments without a name: at least one file. */
  public Argument operands(String label, String help) {
    return files(label, "1..*", help);
  }

  /** As {@link #operands}, but there may be none. */
  public Argument optionalOperands(String label, String help) {
    return files(label, "0..*", help);
  }

  private Argument files(String label, String arity, String help) {
    return add(
        label,
        positional(label, arity, List.of(), help)
            .type(List.class)
            .auxiliaryTypes(File.class)
            .build());
  }

  public Argument optionalOperand(String label, List<String> choices, String help) {
    return add(label, positional(label, "0..1", choices, help).type(String.class).build());
  }

  private static OptionSpec.Builder option(
      String name, String label, List<String> choices, String help) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .arity("1")
        .completionCandidates(choices.isEmpty() ? null : choices)
        .description(help);
  }

  private PositionalParamSpec.Builder positional(
      String label, String arity, List<String> choices, String help) {
    return PositionalParamSpec.builder()
        .index(spec.positionalParameters().size() + (arity.endsWith("*") ? "..*" : ""))
        .paramLabel(label)
        .arity(arity)
        .required(arity.startsWith("1"))
        .completionCandidates(choices.isEmpty() ? null : choices)
        .description(help);
  }

  private Argument add(String name, ArgSpec argument) {
    spec.add(argument);
    arguments.put(name, new Argument(name, argument));
    return argument(name);
  }
}
