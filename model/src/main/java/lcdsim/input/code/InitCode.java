package lcdsim.input.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lcdsim.input.code.CodeStep.Action;
import lcdsim.io.InputException;
import lcdsim.io.TextLines;
import lcdsim.session.Input;
import lcdsim.session.Options;
import lcdsim.session.Report;
import lcdsim.session.Session;
import lcdsim.session.Setup;
import org.jspecify.annotations.Nullable;

/** C or Arduino source as an input. All of it is read, or refused, when it is opened. */
public final class InitCode implements Input {
  private static final Pattern LINE_OF_CODE =
      Pattern.compile(
          String.join(
              "|",
              "#(?:define\\s+\\w|include\\s*[<\"]).*",
              "U8X8_\\w+\\(.*",
              // A call alone on its line, or with a number. "Time (s);CH1 (V);" is neither.
              "[\\w.:>-]++\\s*\\([^;]*\\)\\s*;\\s*(?:/[/*].*)?",
              "[\\w.:>-]++\\s*\\([^;]*\\b\\d[^;]*\\)\\s*;.*",
              "(?:static\\s+)?void\\s+[\\w:]+\\s*\\(.*",
              "[\\w\\s]++\\[\\w*][\\w\\s]*=\\s*(?:\\{.*)?"));

  private final String source;
  private final Setup setup;
  private final List<CodeStep> steps;
  private final List<String> notes = new ArrayList<>();
  private final boolean showsWaits;
  private @Nullable TransferPlayer player;
  private volatile double progress;

  /** Reads and closes the lines. Headers are looked for in that folder. */
  public InitCode(TextLines lines, Path folder, Options options) {
    source = lines.source();
    try (lines) {
      setup = TransferPlayer.setup(source, "source code", options);
      CallNames names = new CallNames(options.calls);
      List<CToken> tokens = Preprocessor.run(lines, folder, names, options);
      if (tokens.isEmpty()) {
        throw InputException.in(source, "has no code");
      }
      COutline outline = new COutline(tokens);
      List<String> entries = EntryPoint.choose(outline, names, source);
      StepRecorder recorder = new StepRecorder();
      run(
          new CProgram(outline, names, recorder, Math.max(8, setup.bus().dataLines())),
          outline,
          entries);
      steps = recorder.finish();
      notes.add(EntryPoint.describe(entries, outline));
      notes.addAll(recorder.readings());
      showsWaits =
          entries.stream()
              .allMatch(name -> outline.functions.containsKey(name) || outline.isSequence(name));
    }
    if (steps.isEmpty()) {
      throw InputException.in(source, "nothing is sent. " + notes.get(0));
    }
    if (steps.stream().anyMatch(step -> step.action() == Action.I2C_START)) {
      TransferPlayer.requireI2c(setup, source, options);
    }
  }

  /** Whether text that begins with these lines is source code. */
  public static boolean beginsLikeIt(List<String> head) {
    return !head.isEmpty()
        && !head.get(0).startsWith("$") // A VCD file's comments may hold anything.
        && head.stream().anyMatch(line -> LINE_OF_CODE.matcher(line).matches());
  }

  private static void run(CProgram program, COutline outline, List<String> entries) {
    try {
      if (entries.isEmpty()) {
        program.runLooseCode();
        return;
      }
      program.declareGlobals();
      for (String name : entries) {
        COutline.Function function = outline.functions.get(name);
        COutline.Table table = outline.tables.get(name);
        if (function != null) {
          program.run(function);
        } else if (table != null) {
          program.send(table);
        }
      }
    } catch (CProgram.Halt halt) {
      // The steps so far are all that the code does.
    } catch (InputException e) {
      if (entries.size() != 1 || !EntryPoint.isMain(entries.get(0))) {
        throw e;
      }
      throw new InputException(
          e.getMessage() + ". To run only the init function, give --call NAME=entry");
    }
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public void play(Session session) {
    TransferPlayer transfers = new TransferPlayer(session);
    player = transfers;
    for (int i = 0; i < steps.size(); i++) {
      CodeStep step = steps.get(i);
      transfers.at(step.place().file(), step.place().line(), () -> play(step, transfers, session));
      progress = (i + 1.0) / steps.size();
    }
  }

  private static void play(CodeStep step, TransferPlayer transfers, Session session) {
    int value = (int) step.value();
    switch (step.action()) {
      case COMMAND -> transfers.write(false, value);
      case DATA -> transfers.write(true, value);
      case PARAMETER -> transfers.writeParameter(value);
      case WAIT -> transfers.pause(step.value());
      case RESET -> transfers.reset(step.value());
      case WHOLE_RESET -> transfers.wholeReset();
      case I2C_START -> session.master().setI2cAddress(value);
      case I2C_STOP -> session.master().setI2cAddress(session.chip().i2cAddress());
    }
  }

  @Override
  public double progress() {
    return progress;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public Report review(Report report) {
    return player == null
        ? report
        : player.review(report, showsWaits ? "source code" : "an array", showsWaits);
  }

  @Override
  public void close() {}
}
