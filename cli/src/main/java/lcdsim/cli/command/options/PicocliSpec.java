package lcdsim.cli.command.options;

import java.io.File;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments to picocli. Its annotations would do the same by reflection, which
 * is slower to start. The type {@code File} is for shell completion.
 */
final class PicocliSpec {
  private static final int HELP_WIDTH = 100;
  private static final int OPTION_COLUMN = 26;

  private PicocliSpec() {}

  static CommandSpec of(
      String command,
      List<String> description,
      List<String> examples,
      Collection<Argument> arguments) {
    CommandSpec spec = CommandSpec.create().name(command);
    spec.usageMessage()
        .description(description.toArray(new String[0]))
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_COLUMN)
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
    if (!examples.isEmpty()) {
      spec.usageMessage().footer("  " + String.join("%n  ", examples));
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
    for (Argument argument : arguments) {
      ArgSpec declared = of(argument.declaration(), spec.positionalParameters().size());
      spec.add(declared);
      argument.parsedBy(declared);
    }
    return spec;
  }

  private static ArgSpec of(Declaration declared, int index) {
    return switch (declared.kind()) {
      case FLAG -> option(declared).arity("0").type(boolean.class).build();
      case VALUE -> option(declared).type(String.class).build();
      case FILE -> option(declared).type(File.class).build();
      case REPEATABLE -> option(declared).type(List.class).auxiliaryTypes(String.class).build();
      case OPERAND -> positional(declared, index, "1").type(File.class).build();
      case OPTIONAL_OPERAND -> positional(declared, index, "0..1").type(String.class).build();
      case OPERANDS, OPTIONAL_OPERANDS ->
          positional(declared, index, declared.kind().isRequired() ? "1..*" : "0..*")
              .type(List.class)
              .auxiliaryTypes(File.class)
              .build();
    };
  }

  private static OptionSpec.Builder option(Declaration declared) {
    return OptionSpec.builder(declared.name())
        .paramLabel(declared.label())
        .arity("1")
        .completionCandidates(declared.choices().isEmpty() ? null : declared.choices())
        .description(declared.help());
  }

  private static PositionalParamSpec.Builder positional(
      Declaration declared, int index, String arity) {
    return PositionalParamSpec.builder()
        .index(index + (declared.kind().takesAllOperands() ? "..*" : ""))
        .paramLabel(declared.label())
        .arity(arity)
        .required(declared.kind().isRequired())
        .completionCandidates(declared.choices().isEmpty() ? null : declared.choices())
        .description(declared.help());
  }
}
