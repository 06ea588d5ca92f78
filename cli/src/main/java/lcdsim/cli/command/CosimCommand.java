package lcdsim.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import lcdsim.chip.ChipSpec;
import lcdsim.cli.command.options.Argument;
import lcdsim.cli.command.options.BoardOptions;
import lcdsim.cli.command.options.Syntax;
import lcdsim.cli.terminal.Console;
import lcdsim.cli.terminal.Progress;
import lcdsim.input.Inputs;
import lcdsim.io.InputException;
import lcdsim.io.OutputFile;
import lcdsim.io.Scratch;
import lcdsim.io.Text;
import lcdsim.output.trace.TraceFiles;
import lcdsim.rtl.build.Design;
import lcdsim.rtl.build.RtlLibrary;
import lcdsim.rtl.build.Verilator;
import lcdsim.rtl.cosim.Comparison;
import lcdsim.rtl.cosim.Cosim;
import lcdsim.rtl.cosim.CosimResult;
import lcdsim.rtl.cosim.Mismatch;
import lcdsim.rtl.cosim.MismatchAdvice;
import lcdsim.rtl.ports.Wiring;
import lcdsim.rtl.random.Campaign;
import lcdsim.rtl.random.Program;
import lcdsim.session.Chips;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Setup;

/** {@code lcdsim cosim}. */
final class CosimCommand implements Command {
  private static final int USUAL_FRAMES = 4;
  private static final int MAX_COUNT = 1_000_000;

  private final Console console;
  private final Syntax syntax =
      new Syntax(
          "cosim",
          "Run the model and RTL in lock-step, and show the first place where they differ.",
          "It needs Verilator and a C++ compiler. The bus checker's findings play no part. Exit"
              + " status: 0 they agree, 1 a mismatch or a failed assertion, 2 unusable input, options or RTL.");
  private final Argument source =
      syntax.optionalOperand("INPUT", List.of(), "A script or a capture; - is standard input.");
  private final Argument random =
      syntax.value("--random", "N", "Run N random programs in place of an input. Needs --chip.");
  private final Argument seed =
      syntax.value("--seed", "S", "The first program's seed (1). The next ones count up.");
  private final Argument noShrink =
      syntax.flag("--no-shrink", "Save a failing random program as it is.");
  private final RtlOptions rtl = new RtlOptions(syntax);
  private final Argument frames =
      syntax.value(
          "--frames", "N", "Whole frames to run after the input ends (" + USUAL_FRAMES + ").");
  private final Argument out =
      syntax.value("--out", "DIR", "Where a mismatch's waveforms and script go (out/cosim).");
  private final Argument innerSignals =
      syntax.flag("--inner-signals", "Add every signal of the RTL to a mismatch's waveforms.");
  private final BoardOptions board = new BoardOptions(syntax);

  CosimCommand(Console console) {
    this.console = console;
    syntax.examples(
        "lcdsim cosim examples/st7539.lcd",
        "lcdsim cosim --chip st7591 --random 20",
        "lcdsim cosim --chip st7539 --bus i2c --random 20 --rtl my/rtl --top my_lcd",
        "lcdsim cosim init.lcd --files lcd.f --top lcd --clock clk --port 'rst_ni=!rst' --latency 1");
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
    } else if (source.isGiven() && (seed.isGiven() || noShrink.isGiven())) {
      throw (seed.isGiven() ? seed : noShrink).fault("it goes with --random");
    } else if (source.isGiven() && innerSignals.isGiven() && !canReadAgain()) {
      throw innerSignals.fault("it plays the input twice, and so needs an ordinary file");
    }
    // Faults in these are reported before a build, which takes a while.
    Wiring wiring = rtl.wiring();
    Comparison comparison = rtl.comparison();
    Function<Design, Cosim> builder = design -> new Cosim(build(design), wiring, comparison);
    Path folder = out.isGiven() ? out.path() : Path.of("out", "cosim");
    return source.isGiven()
        ? runInput(builder, extraFrames(), folder)
        : runRandom(builder, extraFrames(), folder);
  }

  private int runInput(Function<Design, Cosim> builder, int extraFrames, Path folder)
      throws IOException {
    Supplier<Input> opener = () -> Inputs.open(source.text(), board.toOptions());
    try (Input input = opener.get();
        OutputFiles outputs = new OutputFiles()) {
      String name = source.text().equals("-") ? "input" : source.path().getFileName().toString();
      Path waveforms = waveformsOf(name, folder);
      outputs.protect(source.all(), "the input");
      outputs.protect(board.filesRead(), "the panel description");
      outputs.claim("--out", waveforms);
      TraceFiles.companionsOf(waveforms).forEach(file -> outputs.claim("--out", file));
      Cosim.checkBoard(input.setup());
      input.notes().forEach(console::note);
      Cosim cosim = builder.apply(rtl.design(input.setup().chip(), input.setup().hasSlave()));

      CosimResult outcome;
      Progress progress = console.progress(input.source(), input::progress);
      try (progress) {
        outcome = cosim.run(input, extraFrames);
      }
      if (outcome.mismatch().isEmpty()) {
        console.println(
            Text.plain(input.source())
                + ": "
                + new CosimSummary(cosim, outcome, input.setup().hasSlave()).text());
        return PASSED;
      }
      Mismatch mismatch = outcome.mismatch().get();
      report(input.source(), mismatch, waveforms, cosim, opener);
      advise(
          cosim,
          canReadAgain()
              ? MismatchAdvice.on(mismatch, cosim, variant -> opener.get(), extraFrames)
              : List.of());
      return FAILED;
    }
  }

  private int runRandom(Function<Design, Cosim> builder, int extraFrames, Path folder)
      throws IOException {
    int count = random.integer(1, MAX_COUNT, 1);
    long first = seed.integer(0, Integer.MAX_VALUE, 1);
    Options options = board.toOptions();
    ChipSpec chip = chipOfRandomPrograms(options);
    Cosim cosim = builder.apply(rtl.design(chip, true).withCoverage());
    Campaign campaign = new Campaign(cosim, options, extraFrames);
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
      console.println(chip.id() + ": the program of seed " + failure.get().seed() + " fails");
      report(noShrink.isSet() ? failure.get() : campaign.shrink(failure.get()), folder, cosim);
      advise(cosim, campaign.adviceOn(failure.get()));
      return FAILED;
    }
    String programs = count == 1 ? "1 random program" : count + " random programs";
    CosimSummary summary =
        new CosimSummary(cosim, campaign.total(), chip.takesSlave())
            .with(campaign.coverage(), campaign.total());
    console.println(chip.id() + ", " + programs + ": " + summary.text());
    return PASSED;
  }

  private int extraFrames() {
    return frames.integer(0, MAX_COUNT, USUAL_FRAMES);
  }

  private boolean canReadAgain() {
    return !source.text().equals("-") && Files.isRegularFile(source.path());
  }

  private RtlLibrary build(Design design) {
    return new Verilator(console::note).library(design);
  }

  private ChipSpec chipOfRandomPrograms(Options options) {
    if (options.chip == null) {
      throw random.fault("it needs --chip (" + Chips.names() + ")");
    }
    for (Argument option : board.beyondTheWiring()) {
      if (option.isGiven()) {
        throw option.fault(
            "random programs take only --chip, --revision, --bus, --strap and --slave");
      }
    }
    Setup setup = new Setup(Chips.named(options.chip)).apply(options);
    Cosim.checkBoard(setup);
    return setup.chip();
  }

  private void report(Campaign.Failure failure, Path folder, Cosim cosim) throws IOException {
    Program program = failure.program();
    Path script = folder.resolve(program.name());
    OutputFile.writeText(script, program.text());
    String name = script + " (" + program.lines().size() + " lines)";
    report(name, failure.mismatch(), waveformsOf(program.name(), folder), cosim, program::open);
  }

  private void report(
      String name, Mismatch mismatch, Path waveforms, Cosim cosim, Supplier<Input> opener)
      throws IOException {
    console.println(Text.plain(name) + ": " + mismatch.describe());
    Path saveFile;
    if (innerSignals.isSet()) {
      Path scratch = Scratch.folder();
      try (Input input = opener.get()) {
        Path inner = scratch.resolve("inner.vcd");
        cosim.traceInnerSignals(
            build(cosim.design().withTrace()), input, extraFrames(), mismatch, inner);
        saveFile = mismatch.writeWaveforms(waveforms, Optional.of(inner));
      } finally {
        Scratch.delete(scratch);
      }
    } else {
      saveFile = mismatch.writeWaveforms(waveforms, Optional.empty());
    }
    console.println("  both sides: gtkwave " + Text.plain(saveFile.toString()));
  }

  private void advise(Cosim cosim, List<String> advice) {
    advice.forEach(sentence -> console.println("  hint: " + sentence));
    List<String> undriven = cosim.binding().undrivenInputs();
    if (advice.isEmpty() && !undriven.isEmpty()) {
      console.println(
          "  hint: these inputs stayed at 0: "
              + String.join(", ", undriven)
              + "; see --port, --tie and --clock");
    }
  }

  private static Path waveformsOf(String inputName, Path folder) {
    return folder.resolve(inputName.replaceFirst("\\.\\w+(\\.gz)?$", "") + "-mismatch.vcd");
  }
}
