package lcdsim.cli.command;

import java.io.IOException;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.input.Inputs;
import lcdsim.output.decode.Decode;
import lcdsim.session.Input;

/** {@code lcdsim decode}. */
final class DecodeCommand implements Command {
  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "decode",
          "Print the transfers as a script that replays them, with the instructions' names.",
          "It judges nothing: the exit status is 0 unless the input is unusable.");
  private final Argument source =
      syntax.operand("INPUT", "A script, a capture, init code or firmware; - is standard input.");
  private final BoardOptions board = new BoardOptions(syntax);

  DecodeCommand(Console console) {
    this.console = console;
    syntax.examples(
        "lcdsim decode boot.sr --chip st7591",
        "lcdsim decode boot.csv --chip st7586s --map 'SCL=Channel 0,SDA=Channel 1' > boot.lcd");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() throws IOException {
    try (Input input = Inputs.open(source.text(), board.toOptions())) {
      Progress progress = console.progressBesideOutput(input.source(), input::progress);
      try (progress) {
        Decode.print(input, console);
      }
    }
    return PASSED;
  }
}
