package lcdsim.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import lcdsim.Bus;
import lcdsim.chip.ChipSpec;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.input.Inputs;
import lcdsim.io.InputException;
import lcdsim.io.OutputFile;
import lcdsim.io.Text;
import lcdsim.io.Units;
import lcdsim.output.trace.TraceFiles;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.cosim.Mismatch;
import lcdsim.rtl.random.Campaign;
import lcdsim.rtl.random.Coverage;
import lcdsim.rtl.random.Program;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Setup;

/** {@code lcdsim cosim}. */
final class CosimCommand implements Command {
  private static final int USUAL_FRAMES = 4;
  private static final int MOST = 1_000_000;
  private static final List<String> NOT_FOR_RANDOM_PROGRAMS =
      List.of(
          "--map",
          "--resolution",
          "--vdd",
          "--temp",
          "--rail",
          "--panel",
          "--slave",
          "--since",
          "--until",
          "--mcu",
          "--mcu-clock",
          "--call");

  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "cosim",
          "Run the model and RTL in lock-step, and show the first place where they differ.",
          "It needs Verilator and a C++ compiler. The bus checker's findings play no part. Exit"
              + " status: 0 they agree, 1 a mismatch, 2 unusable input, options or RTL.");
  private final Argument source =
      syntax.optionalOperand("INPUT", List.of(), "A script or a capture; - is standard input.");
  private final Argument random =
      syntax.value("--random", "N", "Run N random programs in place of an input. Needs --chip.");
  private final Argument seed =
      syntax.value("--seed", "S", "The first program's seed (1). The next ones count up.");
  private final Argument noShrink =
      syntax.flag("--no-shrink", "Save a failing random program as it is.");
  private final Argument folders =
      syntax.repeatable(
          "--rtl",
          "DIR",
          "Your RTL in place of the reference: the .sv and .v files in DIR and below. Repeatable;"
              + " a file hides those of its name in later folders.");
  private final Argument top = syntax.value("--top", "NAME", "Its top module (the chip's name).");
  private final Argument frames =
      syntax.value(
          "--frames", "N", "Whole frames to run after the input ends (" + USUAL_FRAMES + ").");
  private final Argument out =
      syntax.value("--out", "DIR", "Where a mismatch's waveforms and script go (out/cosim).");
  private final BoardOptions board = new BoardOptions(syntax);

  CosimCommand(Console console) {
    this.console = console;
    syntax.examples(
        "lcdsim cosim examples/st7539.lcd",
        "lcdsim cosim --chip st7591 --random 20",
        "lcdsim cosim --chip st7539 --bus i2c --random 20 --rtl my/rtl --top my_lcd");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public Integer call() throws IOException {
    if (source.isGiven() == random.isGiven()) {
      throw new InputException(
          "cosim takes either an INPUT or --random N; see lcdsim cosim --help");
    } else if (top.isGiven() && !folders.isGiven()) {
      throw top.fault("it needs --rtl, the folder that has that module");
    } else if (source.isGiven() && (seed.isGiven() || noShrink.isGiven())) {
      throw (seed.isGiven() ? seed : noShrink).fault("it goes with --random");
    }
    int extraFrames = frames.integer(0, MOST, USUAL_FRAMES);
    Path folder = out.isGiven() ? out.path() : Path.of("out", "cosim");
    return source.isGiven() ? runInput(extraFrames, folder) : runRandom(extraFrames, folder);
  }

  private int runInput(int extraFrames, Path folder) {
    try (Input input = Inputs.open(source.text(), board.toOptions());
        OutputFiles outputs = new OutputFiles()) {
      String name = source.text().equals("-") ? "input" : source.path().getFileName().toString();
      Path waveforms = waveformsOf(name, folder);
      outputs.protect(source.all(), "the input");
      outputs.protect(board.filesRead(), "the panel description");
      outputs.claim("--out", waveforms);
      TraceFiles.companionsOf(waveforms).forEach(file -> outputs.claim("--out", file));
      Cosim.checkBoard(input.setup());
      input.notes().forEach(console::note);
      Cosim cosim = cosimOf(input.setup().chip());
      CosimResult outcome;
      Progress progress = console.progress(input.source(), input::progress);
      try (progress) {
        outcome = cosim.run(input, extraFrames);
      }
      if (outcome.mismatch().isPresent()) {
        return report(input.source(), outcome.mismatch().get(), waveforms);
      }
      console.println(Text.plain(input.source()) + ": " + agreement(outcome));
      return PASSED;
    }
  }

  private int runRandom(int extraFrames, Path folder) throws IOException {
    int count = random.integer(1, MOST, 1);
    long first = seed.integer(0, Integer.MAX_VALUE, 1);
    Options options = board.toOptions();
    ChipSpec chip = chipOfRandomPrograms(options);
    Campaign campaign = new Campaign(cosimOf(chip), options, extraFrames);
    AtomicInteger passed = new AtomicInteger();
    Optional<Campaign.Failure> failure = Optional.empty();
    Progress progress = console.progress(chip.id(), () -> (double) passed.get() / count);
    try (progress) {
      while (failure.isEmpty() && passed.get() < count) {
        failure = campaign.run(first + passed.get());
        passed.addAndGet(failure.isEmpty() ? 1 : 0);
      }
    }
    if (failure.isPresent()) {
      console.println(chip.id() + ": the program of seed " + (first + passed.get()) + " fails");
      return report(noShrink.isSet() ? failure.get() : campaign.shrink(failure.get()), folder);
    }
    String programs = count == 1 ? "1 random program" : count + " random programs";
    console.println(chip.id() + ", " + programs + ": " + agreement(campaign.total()));
    console.print(describe(campaign.coverage(), campaign.total()));
    return PASSED;
  }

  private ChipSpec chipOfRandomPrograms(Options options) {
    if (options.chip == null) {
      throw random.fault("it needs --chip (" + Chips.names() + ")");
    }
    for (String option : NOT_FOR_RANDOM_PROGRAMS) {
      if (!syntax.spec().findOption(option).originalStringValues().isEmpty()) {
        throw InputException.in(option, "random programs take only --chip, --bus and --strap");
      }
    }
    Setup setup = new Setup(Chips.named(options.chip)).apply(options);
    Cosim.checkBoard(setup);
    return setup.chip();
  }

  private Cosim cosimOf(ChipSpec chip) {
    Design design =
        folders.isGiven()
            ? new Design(
                chip,
                top.isGiven() ? top.text() : chip.id(),
                folders.all().stream().map(Path::of).toList())
            : Design.reference(chip);
    return new Cosim(new Verilator(console::note).library(design));
  }

  private int report(Campaign.Failure failure, Path folder) throws IOException {
    Program program = failure.program();
    Path script = folder.resolve(program.name());
    try (OutputFile file = OutputFile.create(script)) {
      file.stream().write(program.text().getBytes(StandardCharsets.UTF_8));
      file.commit();
    }
    String name = script + " (" + program.lines().size() + " lines)";
    return report(name, failure.mismatch(), waveformsOf(program.name(), folder));
  }

  private int report(String input, Mismatch mismatch, Path waveforms) {
    console.println(Text.plain(input) + ": " + mismatch.describe());
    Path saveFile = mismatch.writeWaveforms(waveforms);
    console.println("  both sides: gtkwave " + Text.plain(saveFile.toString()));
    return FAILED;
  }

  private static Path waveformsOf(String inputName, Path folder) {
    return folder.resolve(inputName.replaceFirst("\\.\\w+(\\.gz)?$", "") + "-mismatch.vcd");
  }

  private static String agreement(CosimResult outcome) {
    return String.format(
        Locale.ROOT,
        "model and RTL agree\n  compared      %,d output changes in %s, %,d frames, %,d oscillator edges",
        outcome.changes(),
        Units.trimmed(outcome.simulatedPs() / 1e12, 3) + " s",
        outcome.frames(),
        outcome.ticks());
  }

  private static String describe(Coverage coverage, CosimResult total) {
    List<String> missing = coverage.missing();
    return String.format(
        Locale.ROOT,
        "  picture       shown %d %% of that time\n  buses         %s\n  instructions  %d of %d%s\n",
        Math.round(100.0 * coverage.picturePs() / total.simulatedPs()),
        String.join(", ", coverage.buses().stream().map(Bus::id).toList()),
        coverage.covered(),
        coverage.covered() + missing.size(),
        missing.isEmpty() ? "" : "; not executed: " + String.join(", ", missing));
  }
}
