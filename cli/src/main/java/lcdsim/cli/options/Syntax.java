package lcdsim.cli.options;

import java.io.File;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares a command's arguments to picocli without annotations, which are slow to read. */
public final class Syntax {
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_COLUMN = 26;

  private final CommandSpec spec;

  /** The first line of the description is the command's summary. */
  public Syntax(String name, String... description) {
    this(CommandSpec.create().name(name));
    spec.usageMessage()
        .description(description)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_COLUMN)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  /** Adds to a command that exists. */
  public Syntax(CommandSpec spec) {
    this.spec = spec;
  }

  public CommandSpec spec() {
    return spec;
  }

  public void examples(String... commands) {
    spec.usageMessage().footerHeading("%nExamples:%n").footer("  " + String.join("%n  ", commands));
  }

  public Argument flag(String name, String description) {
    return add(OptionSpec.builder(name).type(boolean.class).description(description));
  }

  /** If it is given twice, the last one counts. */
  public Argument value(String name, String label, String description) {
    return add(option(name, label, description).type(String.class));
  }

  /** A value that shell completion offers names for. */
  public Argument value(String name, String label, Iterable<String> names, String description) {
    return add(option(name, label, description).type(String.class).completionCandidates(names));
  }

  public Argument file(String name, String description) {
    return add(option(name, "FILE", description).type(File.class));
  }

  public Argument repeatable(String name, String label, String description) {
    return add(option(name, label, description).type(List.class).auxiliaryTypes(String.class));
  }

  /** The next argument without a name: one file. */
  public Argument operand(String label, String description) {
    return add(positional(label, "1", description).required(true).type(File.class));
  }

  /** All arguments without a name: at least one file. */
  public Argument operands(String label, String description) {
    return add(
        positional(label, "1..*", description)
            .index("*")
            .required(true)
            .type(List.class)
            .auxiliaryTypes(File.class));
  }

  public Argument optionalOperand(String label, Iterable<String> names, String description) {
    return add(
        positional(label, "0..1", description).type(String.class).completionCandidates(names));
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).arity("1").description(description);
  }

  private PositionalParamSpec.Builder positional(String label, String arity, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(spec.positionalParameters().size()))
        .paramLabel(label)
        .arity(arity)
        .description(description);
  }

  private Argument add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return new Argument(option.longestName(), option);
  }

  private Argument add(PositionalParamSpec.Builder builder) {
    PositionalParamSpec operand = builder.build();
    spec.addPositional(operand);
    return new Argument(operand.paramLabel(), operand);
  }
}
