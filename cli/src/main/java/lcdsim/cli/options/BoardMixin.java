package lcdsim.cli.options;

import java.util.List;
import java.util.Objects;
import lcdsim.session.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@link BoardOptions} for a command that is declared by annotations, as a {@code @Mixin}. */
@Command
public final class BoardMixin {
  private @Nullable BoardOptions board;

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    board = new BoardOptions(new Syntax(command));
  }

  public Options toOptions() {
    return Objects.requireNonNull(board).toOptions();
  }

  public List<String> filesRead() {
    return Objects.requireNonNull(board).filesRead();
  }
}
