package lcdsim.cli.options;

import java.io.File;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Tells picocli what a {@link Syntax} declares. The type {@code File} is for shell completion. */
final class PicocliModel {
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_COLUMN = 26;

  private PicocliModel() {}

  static CommandSpec command(String name, List<String> description, List<String> examples) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(description.toArray(new String[0]))
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_COLUMN)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer("  " + String.join("%n  ", examples));
    return spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
  }

  static void add(CommandSpec spec, Argument argument) {
    ArgSpec parsed =
        switch (argument.kind()) {
          case FLAG -> option(argument).arity("0").type(boolean.class).build();
          case VALUE -> option(argument).type(String.class).build();
          case FILE -> option(argument).type(File.class).build();
          case REPEATABLE -> option(argument).type(List.class).auxiliaryTypes(String.class).build();
          case OPERAND -> operand(spec, argument, "1").type(File.class).build();
          case OPERANDS ->
              operand(spec, argument, "1..*").type(List.class).auxiliaryTypes(File.class).build();
          case OPTIONAL_OPERAND -> operand(spec, argument, "0..1").type(String.class).build();
        };
    spec.add(parsed);
    argument.readFrom(parsed);
  }

  private static OptionSpec.Builder option(Argument argument) {
    return OptionSpec.builder(argument.name())
        .paramLabel(argument.label())
        .arity("1")
        .completionCandidates(argument.choices().isEmpty() ? null : argument.choices())
        .description(argument.help());
  }

  private static PositionalParamSpec.Builder operand(
      CommandSpec spec, Argument argument, String arity) {
    return PositionalParamSpec.builder()
        .index(spec.positionalParameters().size() + (arity.endsWith("*") ? "..*" : ""))
        .paramLabel(argument.label())
        .arity(arity)
        .required(arity.startsWith("1"))
        .completionCandidates(argument.choices().isEmpty() ? null : argument.choices())
        .description(argument.help());
  }
}
